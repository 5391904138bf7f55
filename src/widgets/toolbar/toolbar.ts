import { Search } from 'lucide';
import { aBoolean, anObject } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { insetRect, rectContains, type Point } from '../../core/geometry.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import { textOf, type LiveOptionsOf } from '../../model/binding-types.js';
import { keyPath } from '../../model/property.js';
import { computed } from '../../model/signals.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { MenuDraft } from '../../view/interaction/menu-model.js';
import { View, type ViewNotifications, type ViewOptions } from '../../view/tree/view.js';
import type { Window } from '../../view/windows/window.js';
import { GRIP_MARGIN } from '../containers/split-divider.js';
import { drawBottomRule } from '../controls/button-look.js';
import { Menu } from '../menu/menu.js';
import { firstTabStop } from '../shared/first-tab-stop.js';
import { SearchField, type SearchFieldOptions } from '../text/search/search-field.js';
import { overflowEntries } from './overflow-menu.js';
import { ToolbarArrangement, type ToolbarState } from './toolbar-arrangement.js';
import { ToolbarEditor, type ToolbarEdits } from './toolbar-editor.js';
import {
  aDisplayMode,
  aTrackingSeparator,
  someEntries,
  type ToolbarDisplayMode,
  type ToolbarEntry,
  type ToolbarItem,
  type ToolbarItemRights,
  type ToolbarSpace,
  type ToolbarTrackingSeparator,
} from './toolbar-item.js';
import { DEFAULT_GAP, ToolbarLayout } from './toolbar-layout.js';
import { customizingEntries, showPalette } from './toolbar-palette.js';
import { ToolbarViews } from './toolbar-views.js';

export interface ToolbarNotifications extends ViewNotifications, ToolbarEdits {}

export type ToolbarOptions = Omit<ViewOptions, 'subviews'> &
  LiveOptionsOf<
    Toolbar,
    'items' | 'displayMode' | 'allowsCustomization' | 'arrangement' | 'savedState'
  >;

/** The options of the item, and those of its field. */
export type ToolbarSearchOptions = Pick<ToolbarItem, 'id' | 'label' | 'priority' | 'isCentered'> &
  ToolbarItemRights &
  Omit<SearchFieldOptions, 'id'>;

/** A bar of buttons and other views. It is a view like any other, and can head a window or a pane. */
export class Toolbar extends View {
  /** @internal */ static override readonly name: string = 'Toolbar';

  declare readonly notifications: ToolbarNotifications;

  /** All that the toolbar can show, in the order of its default set. */
  declare items: readonly ToolbarEntry[];
  /** Gives the toolbar a context menu, from which the user can open the palette. */
  declare allowsCustomization: boolean;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'arrangement',
    'savedState',
  ];

  readonly #arrangement = new ToolbarArrangement(this);
  readonly #views = new ToolbarViews(() => keyPath(this as Toolbar, 'displayMode').value);
  readonly #layout = new ToolbarLayout(this, this.#views);
  readonly #menu = new Menu();
  readonly #editor = new ToolbarEditor(this.#arrangement, (edits) => {
    this.#rearrange();
    for (const [name, payload] of edits) (this as Toolbar).emit(name, payload);
  });
  #displayMode: ToolbarDisplayMode = 'iconAndLabel';
  #palette: Promise<void> | null = null;

  static {
    defineProperties(this, {
      items: { initial: Object.freeze([]), check: someEntries, didChange: (bar) => bar.#build() },
      allowsCustomization: {
        initial: false,
        check: aBoolean,
        didChange(bar) {
          if (bar.allowsCustomization) bar.menu ??= bar.#menu;
          else if (bar.menu === bar.#menu) bar.menu = null;
        },
      },
    });
  }

  /** Takes the spare room, shared evenly with other flexible spaces. */
  static flexibleSpace(): ToolbarSpace {
    return { space: 'flexible' };
  }

  static fixedSpace(): ToolbarSpace {
    return { space: 'fixed' };
  }

  /** Keeps in line with a divider of a split view, and so parts the toolbar into sections. */
  static trackingSeparator(options: ToolbarTrackingSeparator): ToolbarTrackingSeparator {
    return aTrackingSeparator(options, () => 'The options of Toolbar.trackingSeparator');
  }

  /** A `SearchField` that narrows before anything overflows, and by default is the last to. */
  static searchItem(options: ToolbarSearchOptions): ToolbarItem & { readonly view: SearchField } {
    anObject(options, () => 'The options of Toolbar.searchItem');
    const {
      label,
      priority = 1,
      isCentered,
      isInDefaultSet,
      isRemovable,
      isMovable,
      ...rest
    } = options;
    const view = new SearchField({ layout: { width: 200, minWidth: 110 }, ...rest });
    const rights = { isInDefaultSet, isRemovable, isMovable };
    return { id: rest.id, label, icon: Search, view, priority, isCentered, ...rights };
  }

  constructor(options: ToolbarOptions = {}) {
    super({ background: 'barBackground', clipsToBounds: true });
    this.#menu.on('willOpen', (draft) => (draft.items = customizingEntries(this, this.#editor)));
    this.#layout.overflowButton.pullDown.on('willOpen', (draft) => this.#fillOverflowMenu(draft));
    this.whileInWindow((window) => this.#follow(window));
    this.configure(options, Toolbar);
  }

  /** An item that lacks what is asked for shows what it has. The user's saved choice comes first. */
  get displayMode(): ToolbarDisplayMode {
    return this.savedState?.displayMode ?? this.#displayMode;
  }

  set displayMode(mode: ToolbarDisplayMode) {
    this.#displayMode = aDisplayMode(mode, () => `${this}.displayMode`);
    if (mode !== this.displayMode) this.#arrangement.saveDisplayMode(null);
    this.didChange('displayMode');
  }

  /**
   * The ids of what is in the toolbar, in order. Spaces are `'praline.flexibleSpace'` and
   * `'praline.fixedSpace'`. Setting it is saved as the user's choice would be, but not reported.
   */
  get arrangement(): readonly string[] {
    return this.#arrangement.ids;
  }

  set arrangement(ids: readonly string[]) {
    this.#arrangement.saveOrder(this.#arrangement.check(ids, () => `${this}.arrangement`));
    this.#rearrange();
  }

  /**
   * The user's arrangement and display mode as plain JSON, or null while there are none. Bind it to
   * a user default. Setting null resets, as does anything not understood, with a warning.
   */
  get savedState(): ToolbarState | null {
    return this.#arrangement.saved.value;
  }

  set savedState(state: ToolbarState | null) {
    if (this.#arrangement.saved.take(state)) this.#rearrange();
  }

  /** The ids of the items in the overflow menu, as of the last layout. */
  get overflowedIds(): readonly string[] {
    return this.#layout.overflowedItems.map(({ id }) => id);
  }

  /** Null for an unknown id. The view of an item that the user has removed is in no window. */
  viewForItem(id: string): View | null {
    return this.#views.viewOf(id);
  }

  /** Opens the palette in a sheet. Resolves when it has closed. */
  customize(): Promise<void> {
    if (!this.window)
      throw new PralineError(
        'not-in-window',
        `Cannot customise ${this}. Add it to a window first.`,
      );
    return (this.#palette ??= showPalette(this, this.#editor, this.#layout).finally(
      () => (this.#palette = null),
    ));
  }

  override defaultLayout(): LayoutStyle {
    const row = { flexDirection: 'row', alignItems: 'center' } as const;
    return { ...row, gap: DEFAULT_GAP, padding: 8, minHeight: 44 };
  }

  override layoutSubviews(): void {
    this.#layout.run();
  }

  override draw(context: DrawingContext): void {
    drawBottomRule(context, this);
  }

  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    const grip = this.#layout.separators.find(
      ({ handle, frame }) => handle && rectContains(insetRect(frame, -GRIP_MARGIN, 0), point),
    );
    return hit && grip && !this.#palette ? grip : hit;
  }

  override semantics(): Semantics {
    return { role: 'toolbar' };
  }

  /** The toolbar's background is a handle for its window. */
  override mouseDown(event: PralineMouseEvent): void {
    const { window } = this;
    const isOnBackground = this.hitTest(event.locationIn(this)) === this;
    if (isOnBackground && window && window !== window.app.window) window.performDrag(event);
    else super.mouseDown(event);
  }

  /** Left and Right go from item to item, unless the one that has the keyboard takes them. */
  override keyDown(event: PralineKeyEvent): void {
    const stopsIn = (view: View): View[] =>
      !view.isShowing ? [] : view.isTabStop ? [view] : view.subviews.flatMap(stopsIn);
    const stops = this.subviews
      .flatMap(stopsIn)
      .filter((view) => view.shouldBecomeFirstResponder());
    const at = stops.findIndex((view) => view.isFirstResponder);
    const { command } = event;
    if (at < 0 || (command !== 'moveLeft' && command !== 'moveRight')) return super.keyDown(event);
    const step = (command === 'moveLeft') === (this.direction === 'rtl') ? 1 : -1;
    this.window?.makeFirstResponder(stops.at((at + step) % stops.length) ?? null);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || name !== 'customizeToolbar') return own;
    return { perform: () => this.customize(), isEnabled: () => this.allowsCustomization };
  }

  #build(): void {
    this.#arrangement.setEntries(this.items);
    this.#views.build(this.#arrangement.items);
    this.#rearrange();
  }

  #rearrange(): void {
    this.#layout.show(this.arrangement);
    this.didChange('arrangement');
  }

  #follow(window: Window): () => void {
    const layout = this.#layout;
    const mode = keyPath(this as Toolbar, 'displayMode');
    const wording = computed(() => {
      const labels = keyPath(this as Toolbar, 'items').value.map((item) =>
        'id' in item ? textOf(item.label ?? '') : '',
      );
      return [mode.value, window.app.localization.locale, ...labels].join('\n');
    });
    const stops = [
      wording.subscribe(() => layout.remeasure()),
      window.on(
        'firstResponderChange',
        () => layout.overflowButton.isShowing && this.invalidateLayout(),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }

  #fillOverflowMenu(draft: MenuDraft): void {
    const layout = this.#layout;
    const reveal = (id: string): void => {
      const view = this.viewForItem(id);
      layout.pinnedId = id;
      this.invalidateLayout();
      this.layoutIfNeeded();
      layout.pinnedId = null;
      this.window?.makeFirstResponder((view && firstTabStop(view)) ?? null);
    };
    const source = { viewOf: (id: string) => this.viewForItem(id), reveal };
    const extras = this.allowsCustomization ? customizingEntries(this, this.#editor).slice(-2) : [];
    draft.items = [...overflowEntries(layout.overflowedItems, source, draft.context), ...extras];
  }
}
