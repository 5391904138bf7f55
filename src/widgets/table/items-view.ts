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
import {
  ADOPT_SHAPE,
  BODY,
  BODY_RECT,
  BUILT_IN_HANDLER,
  COLUMNS_OF_SELECTION,
  DRAGGABLE_ROW_AT,
  DRAGS,
  DROP_SPOT_AT,
  EXPAND_PLACE,
  EXPANSION_DID_CHANGE,
  FRAME_OF_ROW,
  HAS_KEYBOARD,
  HISTORY_OF_EDITS,
  INPUT,
  INVALIDATE_PLACES,
  ITEMS_WERE_WRITTEN,
  MAKE_SHAPE,
  MENU_ROW,
  PUBLIC_INDEX_OF,
  REPORT,
  REVEAL_CURSOR,
  ROWS_DID_CHANGE,
  ROWS_WILL_CHANGE,
  ROW_AT_POINT,
  ROW_OF_MENU,
  SCROLL_VIEW,
  SELECTION,
  SELECTION_DID_CHANGE,
  SELECTS_ANY,
  SELECTS_MANY,
  STATUS,
  TITLE_OF_ROW,
  TREE,
  VIEWPORT_RECT,
} from './internal-keys.js';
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
  readonly [TREE]: RowTree<Item> = new RowTree({
    willChange: (isReload) => this[ROWS_WILL_CHANGE](isReload),
    didChange: () => this[ROWS_DID_CHANGE](),
    itemsWereWritten: () => this[ITEMS_WERE_WRITTEN](),
    expansionDidChange: () => this[EXPANSION_DID_CHANGE](),
    selectionDidChange: () => this[SELECTION].sourceDidChange(),
    isArranging: (settled) =>
      this.window?.app.waitFor(
        settled.catch((error: unknown) => this.window && this[REPORT](error)),
      ),
    report: (error) => this[REPORT](error),
  });
  /** @internal */
  readonly [SELECTION]: RowSelection<Item> = new RowSelection(this[TREE], () =>
    this.#publishSelection(),
  );
  /** @internal */
  readonly [SCROLL_VIEW]: ScrollView = new ScrollView({
    frame: ZERO_RECT,
    acceptsFirstResponder: false,
  });
  /** @internal */
  readonly [STATUS]: StatusViews<Item> = new StatusViews(this);
  /** @internal */
  readonly [DRAGS]: ItemDrags<Item> = new ItemDrags(this);
  /** @internal */
  readonly [INPUT]: ItemInput<Item> = new ItemInput(this);
  /** @internal The view that is scrolled. */
  abstract readonly [BODY]: View;

  #published = { rows: NO_INDICES, lead: -1, item: null as unknown, columns: '' };
  #selectedItems: { readonly rows: IndexSet; readonly items: readonly Item[] } | null = null;
  #menuMark: Mark<Item> | null = null;
  #seenRevision = -1;
  #wantsRing = true;
  #hadKeyboard = false;

  static {
    const didChange = (view: ItemsView<unknown>): void => {
      view[BODY].dragSource = view[DRAGS].source;
      view[BODY].dropTarget = view[DRAGS].target;
    };
    defineProperties<ItemsView<unknown>>(this, {
      key: { initial: null, check: orNull(anItemKey), didChange: (view) => view[ADOPT_SHAPE]() },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
      emptyText: { initial: null, check: orNull(aString), affects: 'layout' },
      emptyView: { initial: null, check: orNull(aView), affects: 'layout' },
      allowsReordering: { initial: false, check: aBoolean, didChange },
      allowsDragging: { initial: false, check: aBoolean, didChange },
      keepsSelectionActive: {
        initial: false,
        check: aBoolean,
        didChange: (view) => view[BODY].invalidateDisplay(),
      },
      itemDropTarget: { initial: null, check: orNull(anItemDropTarget), didChange },
      delegate: {
        initial: null,
        check: orNull(anObject),
        didChange: (view) => view[ROWS_DID_CHANGE](),
      },
    });
  }

  constructor() {
    super({ background: 'contentBackground', clipsToBounds: true });
    this.addSubview(this[SCROLL_VIEW]);
    this[SCROLL_VIEW][DID_SHIFT] = () => this[INVALIDATE_PLACES]();
    this[SCROLL_VIEW].on('scroll', (offset) => this.emit('scroll', offset));
    this.whileInWindow(() => this[TREE].connect());
    this.whileInWindow(() => () => (this.#hadKeyboard = false));
    for (const name of ['keyChange', 'firstResponderChange'] as const)
      this.whileInWindow((window) => window.on(name, () => this.#followKeyboard()));
    // The toolkit's own strings are read during layout, which does not follow them by itself.
    this.whileInWindow(
      ({ app }) =>
        keyPath(app, 'localization.locale').subscribe(() => this.invalidateLayout()).unsubscribe,
    );
    this.on('menuWillOpen', ({ context }) => this.#ring(this[ROW_OF_MENU](context)));
    this.on('menuDidClose', () => this.#ring(-1));
  }

  /** 0 at the first item. It is kept within the content. */
  get scrollOffset(): Point {
    return this[SCROLL_VIEW].scrollOffset;
  }

  set scrollOffset(offset: Point) {
    this[SCROLL_VIEW].scrollOffset = aPoint(offset, () => `${this}.scrollOffset`);
  }

  /** The one that the keys act on, or null. */
  get selectedItem(): Item | null {
    return this[SELECTION].leadItem;
  }

  /** In the order in which they show. It costs as much as there are of them. Setting it ignores items that do not show. */
  get selectedItems(): readonly Item[] {
    const { rows } = this[SELECTION];
    if (this.#selectedItems?.rows !== rows) {
      const { items } = this[SELECTION];
      const before = this.#selectedItems?.items;
      this.#selectedItems = {
        rows,
        items: before && isSameValue(items, before) ? before : Object.freeze(items),
      };
    }
    return this.#selectedItems.items;
  }

  set selectedItems(items: readonly Item[]) {
    const places = this[TREE].find(anArray(items, () => `${this}.selectedItems`) as Item[]);
    this[SELECTION].set(
      new IndexSet(places.flatMap((place) => place?.branch.rowOf(place.index) ?? [])),
    );
  }

  selectAll(): void {
    const { cursor } = this[SELECTION];
    this[SELECTION].set(
      IndexSet.range(0, this[TREE].count),
      cursor >= 0 ? cursor : this[INPUT].stopNear(0, 1),
    );
  }

  /** Reads the items again, after a change that could not be seen. Observable ones need no call of this. */
  reloadData(): void {
    this[TREE].reload(this[TREE].root);
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    this[SCROLL_VIEW].scrollers = this.scrollers;
    this[TREE].settle();
    if (this.#seenRevision !== this[TREE].revision) {
      this.#seenRevision = this[TREE].revision;
      this[SELECTION].remember();
      this[SELECTION].announce();
    }
    this.#refreshRing();
    this.invalidateSemantics();
  }

  /** @internal */
  override invalidateLayout(): void {
    super.invalidateLayout();
    if (this.window) this[BODY].invalidateDisplay();
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const row = point ? this[ROW_AT_POINT](point) : this[SELECTION].cursor;
    const held = row < 0 ? null : this[TREE].heldAt(this[TREE].placeOf(row));
    if (!held) return {};
    if (!point) this[REVEAL_CURSOR]();
    return {
      row: this[PUBLIC_INDEX_OF](row),
      item: held.item,
      point: centerOf(this[FRAME_OF_ROW](row)),
    };
  }

  /** The selection shows the focus, if there is one. */
  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this[SELECTION].cursor < 0 ? super.focusRing(isKeyboardInUse) : null;
  }

  override didBecomeFirstResponder(): void {
    this[BODY].invalidateDisplay();
  }

  override didResignFirstResponder(): void {
    this[BODY].invalidateDisplay();
  }

  /** It looks the same under the pointer, so it need not be redrawn as other controls are. */
  override mouseEntered(): void {}

  override mouseExited(): void {}

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || !this.isEnabled) return own;
    if (name === 'selectAll' && this[SELECTS_MANY]) return () => this.selectAll();
    return this[BUILT_IN_HANDLER](name) ?? this[SCROLL_VIEW].handlerForAction(name);
  }

  // For the collaborators

  /** @internal */
  abstract get [SELECTS_MANY](): boolean;

  /** @internal */
  abstract get [SELECTS_ANY](): boolean;

  /** @internal Whether the selection shows in its active colour. */
  get [HAS_KEYBOARD](): boolean {
    const { window } = this;
    return window?.isKey === true && (window.firstResponder?.isDescendantOf(this) ?? false);
  }

  /** @internal The row whose context menu is open, or -1. */
  get [MENU_ROW](): number {
    return this.#menuMark?.row ?? -1;
  }

  /** @internal A controller's undo manager has the say over changes to its items. */
  get [HISTORY_OF_EDITS](): UndoManager | null {
    return this[TREE].shape.sorters.at(0)?.undoManager ?? this.findUndoManager();
  }

  /** @internal Where the rows show, in this view's coordinates. */
  get [VIEWPORT_RECT](): Rect {
    return this[SCROLL_VIEW].convertRectTo(this[SCROLL_VIEW].viewport, this);
  }

  /** @internal What shows of the body, in its coordinates. */
  get [BODY_RECT](): Rect {
    return this[SCROLL_VIEW][DOCUMENT_RECT];
  }

  /** @internal For typing to select and for dragging. */
  abstract [TITLE_OF_ROW](row: number): string;

  /** @internal The point is in the body's coordinates. */
  abstract [DROP_SPOT_AT](point: Point, allowsDropOn: boolean): DropSpot<Item> | null;

  /** @internal The row that a drag from a point of the body would take, or -1. */
  [DRAGGABLE_ROW_AT](point: Point): number {
    return this[ROW_AT_POINT](this.convertPointFrom(point, this[BODY]));
  }

  /** @internal */
  abstract [REVEAL_CURSOR](): void;

  /** @internal Throws if the item lies within itself. */
  [EXPAND_PLACE](place: Place<Item>): Branch<Item> {
    const branch = this[TREE].open(place);
    if (!branch.isGroup) this[TREE].shape.expansion?.set(branch.item, true);
    return branch;
  }

  /** @internal */
  [REPORT](error: unknown): void {
    this.reportError(error);
  }

  // For subclasses

  protected override get needsHandler(): boolean {
    return false;
  }

  /** @internal */
  protected abstract [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item>;

  /** @internal */
  protected abstract [BUILT_IN_HANDLER](name: ActionName): ActionHandler | undefined;

  /** @internal In this view's coordinates, as is the next. */
  protected abstract [ROW_AT_POINT](point: Point): number;

  /** @internal */
  protected abstract [FRAME_OF_ROW](row: number): Rect;

  /** @internal */
  protected abstract [SELECTION_DID_CHANGE](lead: number): void;

  /** @internal Some text that changes when the selected columns do. */
  protected get [COLUMNS_OF_SELECTION](): string {
    return '';
  }

  /** @internal The number by which the program knows a row. */
  protected [PUBLIC_INDEX_OF](row: number): number {
    return row;
  }

  /** @internal */
  protected [ROW_OF_MENU]({ row = -1 }: MenuContext): number {
    return row;
  }

  /** @internal */
  protected [ADOPT_SHAPE](): void {
    this[TREE].shape = this[MAKE_SHAPE](this.key && readerOf(this.key, []));
  }

  /** @internal */
  protected [ROWS_WILL_CHANGE](_isReload: boolean): void {}

  /** @internal */
  protected [ROWS_DID_CHANGE](): void {
    this.invalidateLayout();
  }

  /** @internal Cells follow what they have read by themselves. */
  protected [ITEMS_WERE_WRITTEN](): void {
    this.invalidateSemantics();
  }

  /** @internal Has the rows laid out again, without reading those that show. */
  protected [INVALIDATE_PLACES](): void {
    super.invalidateLayout();
  }

  /** @internal */
  protected [EXPANSION_DID_CHANGE](): void {}

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }

  #publishSelection(): void {
    const { rows, lead } = this[SELECTION];
    const before = this.#published;
    const list = lead < 0 ? null : this[TREE].placeOf(lead).branch.list;
    // A source may make its items afresh at each reading.
    const item = list?.content !== undefined || list?.loader ? this.selectedItem : null;
    const columns = lead < 0 ? '' : this[COLUMNS_OF_SELECTION];
    this.#published = { rows, lead, item, columns };
    this.#refreshRing();
    this[BODY].invalidateDisplay();
    this.invalidateSemantics();
    const isSameCell = lead === before.lead && columns === before.columns;
    if (!isSameCell || !Object.is(item, before.item) || !rows.equals(before.rows))
      this[SELECTION_DID_CHANGE](lead);
  }

  /** The focus ring is drawn by this view and not by its body, so it is redrawn only as it comes or goes. */
  #refreshRing(): void {
    const wantsRing = this.focusRing(true) !== null;
    if (wantsRing !== this.#wantsRing && this.isFirstResponder) this.invalidateDisplay();
    this.#wantsRing = wantsRing;
  }

  /** The keyboard may come and go by way of a cell's view, of which this view hears nothing. */
  #followKeyboard(): void {
    if (this[HAS_KEYBOARD] !== this.#hadKeyboard) this[BODY].invalidateDisplay();
    this.#hadKeyboard = this[HAS_KEYBOARD];
  }

  #ring(row: number): void {
    this[TREE].release(this.#menuMark);
    this.#menuMark = row >= 0 && row < this[TREE].count ? this[TREE].mark(row, true) : null;
    this[BODY].invalidateDisplay();
  }
}
