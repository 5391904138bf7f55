import { aBoolean, anArray, anObject, aPoint, aString, orNull } from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import { centerOf, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import { IndexSet, NO_INDICES } from '../../core/index-set.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { anItemKey, readerOf, type ItemKey } from '../../model/controllers/criteria.js';
import { isSameValue } from '../../model/markers.js';
import { keyPath } from '../../model/property.js';
import type { UndoManager } from '../../model/undo-manager.js';
import type { MenuContext } from '../../view/interaction/menu-model.js';
import {
  aView,
  type Measurement,
  type View,
  type ViewNotifications,
} from '../../view/tree/view.js';
import { DID_SHIFT, DOCUMENT_RECT } from '../containers/internal-keys.js';
import { aScrollerStyle, ScrollView, type ScrollerStyle } from '../containers/scroll-view.js';
import { Control, type ControlOptions } from '../controls/control.js';
import { FALLBACK_SIZE, fillingLayout } from '../shared/filling-layout.js';
import type { Branch, Place } from './rows/branch.js';
import type { Mark } from './rows/mark.js';
import type { KeyOf } from './rows/row-list.js';
import { RowSelection } from './rows/row-selection.js';
import type { RowShape } from './rows/row-shape.js';
import { RowTree } from './rows/row-tree.js';
import {
  anItemDropTarget,
  ItemDrags,
  type DropPlace,
  type DropSpot,
  type ItemDropTarget,
} from './shared/item-drags.js';
import { ItemInput } from './shared/item-input.js';
import { StatusViews } from './shared/status-views.js';

export interface ItemsViewNotifications<Item> extends ViewNotifications {
  /** Carries the new `scrollOffset`. */
  scroll: Point;
  /** The user has moved these items, or undone that, and the model has the new order. */
  reorder: readonly Item[];
}

/** Makes decisions for a table, an outline or a collection. */
export interface ItemsDelegate<Item> {
  /** Return false to keep the user from moving some items to a place. */
  shouldMove?(items: readonly Item[], place: DropPlace<Item>): boolean;
}

export type ItemsViewOptions<Self extends ItemsView<Item>, Item> = Omit<
  ControlOptions<Self>,
  'subviews'
> &
  LiveOptionsOf<
    Self,
    | 'scrollers'
    | 'scrollOffset'
    | 'selectedItems'
    | 'emptyText'
    | 'emptyView'
    | 'allowsReordering'
    | 'allowsDragging'
    | 'keepsSelectionActive'
  > & {
    readonly key?: ItemKey<Item> | null;
    readonly itemDropTarget?: ItemDropTarget<Item> | null;
  };

/** What tables, outlines and collections have in common: items, a selection among them, scrolling and dragging. */
export abstract class ItemsView<Item> extends Control {
  declare readonly notifications: ItemsViewNotifications<Item>;

  /** What makes two objects the same item after a reload. A controller has its own. */
  declare key: ItemKey<Item> | null;
  declare scrollers: ScrollerStyle;
  /** Shows while there are no items. Null is "No items". */
  declare emptyText: string | null;
  /** Shows in place of `emptyText`. */
  declare emptyView: View | null;
  /** Whether the user can move items, which changes the arrays that they are in. */
  declare allowsReordering: boolean;
  /** Whether items can be dragged to other views, as the drag type `items`, even without reordering. */
  declare allowsDragging: boolean;
  /** Keeps the selection's colour while the keyboard is elsewhere, for a list that a field works. */
  declare keepsSelectionActive: boolean;
  declare itemDropTarget: ItemDropTarget<Item> | null;
  declare delegate: ItemsDelegate<Item> | null;

  /** @internal */
  readonly tree: RowTree<Item> = new RowTree({
    willChange: (isReload) => this.rowsWillChange(isReload),
    didChange: () => this.rowsDidChange(),
    itemsWereWritten: () => this.itemsWereWritten(),
    expansionDidChange: () => this.expansionDidChange(),
    selectionDidChange: () => this.selection.sourceDidChange(),
    isArranging: (settled) =>
      this.window?.app.waitFor(
        settled.catch((error: unknown) => this.window && this.report(error)),
      ),
    report: (error) => this.report(error),
  });
  /** @internal */
  readonly selection: RowSelection<Item> = new RowSelection(this.tree, () =>
    this.#publishSelection(),
  );
  /** @internal */
  readonly scrollView: ScrollView = new ScrollView({
    frame: ZERO_RECT,
    acceptsFirstResponder: false,
  });
  /** @internal */
  readonly status: StatusViews<Item> = new StatusViews(this);
  /** @internal */
  readonly drags: ItemDrags<Item> = new ItemDrags(this);
  /** @internal */
  readonly input: ItemInput<Item> = new ItemInput(this);
  /** @internal The view that is scrolled. */
  abstract readonly body: View;

  #published = { rows: NO_INDICES, lead: -1, item: null as unknown, columns: '' };
  #selectedItems: { readonly rows: IndexSet; readonly items: readonly Item[] } | null = null;
  #menuMark: Mark<Item> | null = null;
  #seenRevision = -1;
  #wantsRing = true;
  #hadKeyboard = false;

  static {
    const didChange = (view: ItemsView<unknown>): void => {
      view.body.dragSource = view.drags.source;
      view.body.dropTarget = view.drags.target;
    };
    defineProperties<ItemsView<unknown>>(this, {
      key: { initial: null, check: orNull(anItemKey), didChange: (view) => view.adoptShape() },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
      emptyText: { initial: null, check: orNull(aString), affects: 'layout' },
      emptyView: { initial: null, check: orNull(aView), affects: 'layout' },
      allowsReordering: { initial: false, check: aBoolean, didChange },
      allowsDragging: { initial: false, check: aBoolean, didChange },
      keepsSelectionActive: {
        initial: false,
        check: aBoolean,
        didChange: (view) => view.body.invalidateDisplay(),
      },
      itemDropTarget: { initial: null, check: orNull(anItemDropTarget), didChange },
      delegate: {
        initial: null,
        check: orNull(anObject),
        didChange: (view) => view.rowsDidChange(),
      },
    });
  }

  constructor() {
    super({ background: 'contentBackground', clipsToBounds: true });
    this.addSubview(this.scrollView);
    this.scrollView[DID_SHIFT] = () => this.invalidatePlaces();
    this.scrollView.on('scroll', (offset) => this.emit('scroll', offset));
    this.whileInWindow(() => this.tree.connect());
    this.whileInWindow(() => () => (this.#hadKeyboard = false));
    for (const name of ['keyChange', 'firstResponderChange'] as const)
      this.whileInWindow((window) => window.on(name, () => this.#followKeyboard()));
    // The toolkit's own strings are read during layout, which does not follow them by itself.
    this.whileInWindow(
      ({ app }) =>
        keyPath(app, 'localization.locale').subscribe(() => this.invalidateLayout()).unsubscribe,
    );
    this.on('menuWillOpen', ({ context }) => this.#ring(this.rowOfMenu(context)));
    this.on('menuDidClose', () => this.#ring(-1));
  }

  /** 0 at the first item. It is kept within the content. */
  get scrollOffset(): Point {
    return this.scrollView.scrollOffset;
  }

  set scrollOffset(offset: Point) {
    this.scrollView.scrollOffset = aPoint(offset, () => `${this}.scrollOffset`);
  }

  /** The one that the keys act on, or null. */
  get selectedItem(): Item | null {
    return this.selection.leadItem;
  }

  /** In the order in which they show. It costs as much as there are of them. Setting it ignores items that do not show. */
  get selectedItems(): readonly Item[] {
    const { rows } = this.selection;
    if (this.#selectedItems?.rows !== rows) {
      const { items } = this.selection;
      const before = this.#selectedItems?.items;
      this.#selectedItems = {
        rows,
        items: before && isSameValue(items, before) ? before : Object.freeze(items),
      };
    }
    return this.#selectedItems.items;
  }

  set selectedItems(items: readonly Item[]) {
    const places = this.tree.find(anArray(items, () => `${this}.selectedItems`) as Item[]);
    this.selection.set(
      new IndexSet(places.flatMap((place) => place?.branch.rowOf(place.index) ?? [])),
    );
  }

  selectAll(): void {
    const { cursor } = this.selection;
    this.selection.set(
      IndexSet.range(0, this.tree.count),
      cursor >= 0 ? cursor : this.input.stopNear(0, 1),
    );
  }

  /** Reads the items again, after a change that could not be seen. Observable ones need no call of this. */
  reloadData(): void {
    this.tree.reload(this.tree.root);
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    this.scrollView.scrollers = this.scrollers;
    this.tree.settle();
    if (this.#seenRevision !== this.tree.revision) {
      this.#seenRevision = this.tree.revision;
      this.selection.remember();
      this.selection.announce();
    }
    this.#refreshRing();
    this.invalidateSemantics();
  }

  /** @internal */
  override invalidateLayout(): void {
    super.invalidateLayout();
    if (this.window) this.body.invalidateDisplay();
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const row = point ? this.rowAtPoint(point) : this.selection.cursor;
    const held = row < 0 ? null : this.tree.heldAt(this.tree.placeOf(row));
    if (!held) return {};
    if (!point) this.revealCursor();
    return { row: this.publicIndexOf(row), item: held.item, point: centerOf(this.frameOfRow(row)) };
  }

  /** The selection shows the focus, if there is one. */
  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this.selection.cursor < 0 ? super.focusRing(isKeyboardInUse) : null;
  }

  override didBecomeFirstResponder(): void {
    this.body.invalidateDisplay();
  }

  override didResignFirstResponder(): void {
    this.body.invalidateDisplay();
  }

  /** It looks the same under the pointer, so it need not be redrawn as other controls are. */
  override mouseEntered(): void {}

  override mouseExited(): void {}

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || !this.isEnabled) return own;
    if (name === 'selectAll' && this.selectsMany) return () => this.selectAll();
    return this.builtInHandler(name) ?? this.scrollView.handlerForAction(name);
  }

  // For the collaborators

  /** @internal */
  abstract get selectsMany(): boolean;

  /** @internal */
  abstract get selectsAny(): boolean;

  /** @internal Whether the selection shows in its active colour. */
  get hasKeyboard(): boolean {
    const { window } = this;
    return window?.isKey === true && (window.firstResponder?.isDescendantOf(this) ?? false);
  }

  /** @internal The row whose context menu is open, or -1. */
  get menuRow(): number {
    return this.#menuMark?.row ?? -1;
  }

  /** @internal A controller's undo manager has the say over changes to its items. */
  get historyOfEdits(): UndoManager | null {
    return this.tree.shape.sorters.at(0)?.undoManager ?? this.findUndoManager();
  }

  /** @internal Where the rows show, in this view's coordinates. */
  get viewportRect(): Rect {
    return this.scrollView.convertRectTo(this.scrollView.viewport, this);
  }

  /** @internal What shows of the body, in its coordinates. */
  get bodyRect(): Rect {
    return this.scrollView[DOCUMENT_RECT];
  }

  /** @internal For typing to select and for dragging. */
  abstract titleOfRow(row: number): string;

  /** @internal The point is in the body's coordinates. */
  abstract dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null;

  /** @internal The row that a drag from a point of the body would take, or -1. */
  draggableRowAt(point: Point): number {
    return this.rowAtPoint(this.convertPointFrom(point, this.body));
  }

  /** @internal */
  abstract revealCursor(): void;

  /** @internal Throws if the item lies within itself. */
  expandPlace(place: Place<Item>): Branch<Item> {
    const branch = this.tree.open(place);
    if (!branch.isGroup) this.tree.shape.expansion?.set(branch.item, true);
    return branch;
  }

  /** @internal */
  report(error: unknown): void {
    this.reportError(error);
  }

  // For subclasses

  protected override get needsHandler(): boolean {
    return false;
  }

  /** @internal */
  protected abstract makeShape(keyOf: KeyOf<Item> | null): RowShape<Item>;

  /** @internal */
  protected abstract builtInHandler(name: ActionName): ActionHandler | undefined;

  /** @internal In this view's coordinates, as is the next. */
  protected abstract rowAtPoint(point: Point): number;

  /** @internal */
  protected abstract frameOfRow(row: number): Rect;

  /** @internal */
  protected abstract selectionDidChange(lead: number): void;

  /** @internal Some text that changes when the selected columns do. */
  protected get columnsOfSelection(): string {
    return '';
  }

  /** @internal The number by which the program knows a row. */
  protected publicIndexOf(row: number): number {
    return row;
  }

  /** @internal */
  protected rowOfMenu({ row = -1 }: MenuContext): number {
    return row;
  }

  /** @internal */
  protected adoptShape(): void {
    this.tree.shape = this.makeShape(this.key && readerOf(this.key, []));
  }

  /** @internal */
  protected rowsWillChange(_isReload: boolean): void {}

  /** @internal */
  protected rowsDidChange(): void {
    this.invalidateLayout();
  }

  /** @internal Cells follow what they have read by themselves. */
  protected itemsWereWritten(): void {
    this.invalidateSemantics();
  }

  /** @internal Has the rows laid out again, without reading those that show. */
  protected invalidatePlaces(): void {
    super.invalidateLayout();
  }

  /** @internal */
  protected expansionDidChange(): void {}

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }

  #publishSelection(): void {
    const { rows, lead } = this.selection;
    const before = this.#published;
    const list = lead < 0 ? null : this.tree.placeOf(lead).branch.list;
    // A source may make its items afresh at each reading.
    const item = list?.content !== undefined || list?.loader ? this.selectedItem : null;
    const columns = lead < 0 ? '' : this.columnsOfSelection;
    this.#published = { rows, lead, item, columns };
    this.#refreshRing();
    this.body.invalidateDisplay();
    this.invalidateSemantics();
    const isSameCell = lead === before.lead && columns === before.columns;
    if (!isSameCell || !Object.is(item, before.item) || !rows.equals(before.rows))
      this.selectionDidChange(lead);
  }

  /** The focus ring is drawn by this view and not by its body, so it is redrawn only as it comes or goes. */
  #refreshRing(): void {
    const wantsRing = this.focusRing(true) !== null;
    if (wantsRing !== this.#wantsRing && this.isFirstResponder) this.invalidateDisplay();
    this.#wantsRing = wantsRing;
  }

  /** The keyboard may come and go by way of a cell's view, of which this view hears nothing. */
  #followKeyboard(): void {
    if (this.hasKeyboard !== this.#hadKeyboard) this.body.invalidateDisplay();
    this.#hadKeyboard = this.hasKeyboard;
  }

  #ring(row: number): void {
    this.tree.release(this.#menuMark);
    this.#menuMark = row >= 0 && row < this.tree.count ? this.tree.mark(row, true) : null;
    this.body.invalidateDisplay();
  }
}
