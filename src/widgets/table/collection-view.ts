import {
  aCount,
  aFunction,
  aLength,
  aPositive,
  invalidValue,
  oneOf,
  orNull,
  shapeOf,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import type { Point, Rect, Size } from '../../core/geometry.js';
import { IndexSet, someIndices } from '../../core/index-set.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import { handlerIn, type ActionHandler, type ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { Live, LiveOptionsOf } from '../../model/binding-types.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { MenuContext } from '../../view/interaction/menu-model.js';
import { CollectionBody } from './collection/collection-body.js';
import { CollectionInput } from './collection/collection-input.js';
import { describeCollection } from './collection/collection-semantics.js';
import { ItemLayout } from './collection/item-layout.js';
import {
  ADOPT_SHAPE,
  BODY,
  BUILT_IN_HANDLER,
  DROP_SPOT_AT,
  FRAME_OF_ROW,
  INPUT,
  ITEM_LAYOUT,
  MAKE_SHAPE,
  PUBLIC_INDEX_OF,
  REVEAL_CURSOR,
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
import {
  ItemsView,
  type ItemsDelegate,
  type ItemsViewNotifications,
  type ItemsViewOptions,
} from './items-view.js';
import type { KeyOf } from './rows/row-list.js';
import { flatShape, sectionShape, type RowShape } from './rows/row-shape.js';
import {
  someItemSections,
  someRows,
  type CollectionSection,
  type TableRows,
} from './rows/row-source.js';
import type { RecycledCell } from './shared/cell-pool.js';
import type { DropSpot } from './shared/item-drags.js';
import { GROUP_HEIGHT } from './shared/shared-look.js';

export interface CollectionViewNotifications<Item> extends ItemsViewNotifications<Item> {
  /** Carries the new `selectedIndices`. */
  selectionChange: IndexSet;
}

export type CollectionViewOptions<Item> = ItemsViewOptions<CollectionView<Item>, Item> &
  LiveOptionsOf<CollectionView<Item>, 'arrangement' | 'itemSize' | 'gap' | 'selectionMode'> & {
    readonly items?: TableRows<Item> | Live<TableRows<Item>>;
    readonly sections?:
      readonly CollectionSection<Item>[] | null | Live<readonly CollectionSection<Item>[] | null>;
    readonly cell?: (() => RecycledCell<Item>) | null;
    readonly titleOf?: ((item: Item) => string) | null;
    readonly selectedIndices?: Iterable<number>;
    readonly delegate?: ItemsDelegate<Item> | null;
  };

const aSize = shapeOf<Size>({ width: aPositive, height: aPositive }, ['width', 'height']);

/**
 * Items in a grid or a list, each shown by a recycled view. Indices count the items of all sections.
 * A double click on an item, or Return, sends its action.
 */
export class CollectionView<Item = unknown> extends ItemsView<Item> {
  /** @internal */ static override readonly name: string = 'CollectionView';

  declare readonly notifications: CollectionViewNotifications<Item>;

  /** Anything that a table takes as its `rows`. */
  declare items: TableRows<Item>;
  /** Shown in place of `items`, each under a header that stays in sight. */
  declare sections: readonly CollectionSection<Item>[] | null;
  /** Makes a view for an item. It is called only as often as there are items in sight. */
  declare cell: (() => RecycledCell<Item>) | null;
  /** An item's name for screen readers, for typing to select it and while it is dragged. */
  declare titleOf: { of(item: Item): string }['of'] | null;
  /** A grid has as many columns as fit, and a list one. Either widens its items to fill the width. */
  declare arrangement: 'grid' | 'list';
  declare itemSize: Size;
  /** Between the items and around them. */
  declare gap: number;
  /** `'multiple'` by default. */
  declare selectionMode: 'none' | 'single' | 'multiple';

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'selectedItems',
    'selectedIndices',
    'scrollOffset',
  ];

  /** @internal */
  override readonly [BODY]: CollectionBody<Item> = new CollectionBody(this);
  readonly #input: CollectionInput<Item> = new CollectionInput(this);
  #known: { readonly settings: string; readonly layout: ItemLayout<Item> } | null = null;

  static {
    const adopt = (view: CollectionView): void => view[ADOPT_SHAPE]();
    const shape = {
      affects: 'layout',
      didChange: (view: CollectionView) => view[BODY].hold(),
    } as const;
    defineProperties<CollectionView>(this, {
      items: { initial: Object.freeze([]), check: someRows, didChange: adopt },
      sections: { initial: null, check: orNull(someItemSections), didChange: adopt },
      cell: {
        initial: null,
        check: orNull(aFunction),
        affects: 'layout',
        didChange: (view) => view[BODY].forgetCells(),
      },
      titleOf: { initial: null, check: orNull(aFunction), affects: 'semantics' },
      arrangement: { ...shape, initial: 'grid', check: oneOf('grid', 'list') },
      itemSize: { ...shape, initial: Object.freeze({ width: 120, height: 96 }), check: aSize },
      gap: { ...shape, initial: 8, check: aLength },
      selectionMode: {
        initial: 'multiple',
        check: oneOf('none', 'single', 'multiple'),
        affects: 'semantics',
      },
    });
  }

  constructor(options: CollectionViewOptions<Item> = {}) {
    super();
    this[SCROLL_VIEW].documentView = this[BODY];
    this.configure(options, CollectionView);
  }

  get itemCount(): number {
    return this[ITEM_LAYOUT].itemCount;
  }

  get selectedIndices(): IndexSet {
    const { [ITEM_LAYOUT]: itemLayout } = this;
    return IndexSet.fromRanges(
      this[SELECTION].rows.ranges.map(({ start, end }) => ({
        start: itemLayout.indexOf(start),
        end: itemLayout.indexOf(end - 1) + 1,
      })),
    );
  }

  set selectedIndices(indices: Iterable<number>) {
    const { ranges, last } = someIndices(indices, () => `${this}.selectedIndices`);
    const { [ITEM_LAYOUT]: itemLayout } = this;
    if (last >= 0) this.#rowOf(last);
    this[SELECTION].set(
      IndexSet.fromRanges(
        ranges.map(({ start, end }) => ({
          start: itemLayout.rowOf(start),
          end: itemLayout.rowOf(end - 1) + 1,
        })),
      ),
    );
  }

  /** Where an item now shows, in this view's coordinates. It may lie outside the bounds. */
  rectOfItem(index: number): Rect {
    return this[FRAME_OF_ROW](this.#rowOf(index));
  }

  /** The index of the item that shows at a point in this view's coordinates, or -1. */
  indexAt(point: Point): number {
    return this[ITEM_LAYOUT].indexOf(this[ROW_AT_POINT](point));
  }

  scrollItemToVisible(index: number): void {
    this.#reveal(this.#rowOf(index));
  }

  override reloadData(): void {
    super.reloadData();
    this[BODY].refillCells();
  }

  override layoutSubviews(): void {
    const room = this.contentRect;
    if (room.width !== this[SCROLL_VIEW].frame.width) this[BODY].hold();
    this[SCROLL_VIEW].frame = room;
    super.layoutSubviews();
    this[STATUS].layOut(this[VIEWPORT_RECT], this[BODY].layOut(), null, null);
  }

  override semantics(): Semantics {
    return describeCollection(this);
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this.#input.press(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this.#input.drag(event);
  }

  /** A finger selects as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this.#input.press(event);
    this.#input.release(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const { [INPUT]: input } = this;
    if (this.isFirstResponder) this[STATUS].say(null);
    const isTaken =
      this.isFirstResponder &&
      ((this.titleOf !== null && input.typeSelect(event)) || input.toggleByKey(event));
    if (!isTaken) super.keyDown(event);
  }

  /** @internal */
  get [ITEM_LAYOUT](): ItemLayout<Item> {
    const { [TREE]: tree, itemSize, gap, direction } = this;
    const given = {
      width: this[SCROLL_VIEW].viewport.width,
      itemSize,
      gap,
      isList: this.arrangement === 'list',
      direction,
    };
    const settings = JSON.stringify([tree.count, tree.revision, given]);
    if (this.#known?.settings !== settings)
      this.#known = { settings, layout: new ItemLayout(tree, given) };
    return this.#known.layout;
  }

  /** @internal */
  override get [SELECTS_MANY](): boolean {
    return this.selectionMode === 'multiple';
  }

  /** @internal */
  override get [SELECTS_ANY](): boolean {
    return this.selectionMode !== 'none';
  }

  /** @internal */
  override [TITLE_OF_ROW](row: number): string {
    const { [TREE]: tree } = this;
    const place = tree.placeOf(row);
    const held = tree.heldAt(place);
    if (tree.isGroup(place)) return tree.shape.titleOf?.(place.branch.list.peek(place.index)) ?? '';
    return held && this.titleOf ? String(this.titleOf(held.item)) : '';
  }

  /** @internal */
  override [DROP_SPOT_AT](point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    return this.#input.dropSpotAt(point, allowsDropOn);
  }

  /** @internal */
  override [REVEAL_CURSOR](): void {
    if (this[SELECTION].cursor >= 0) this.#reveal(this[SELECTION].cursor);
  }

  /** @internal */
  protected override [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item> {
    const sections = this.sections?.map(({ items, ...section }) => ({ ...section, rows: items }));
    return sections ? sectionShape(sections, keyOf) : flatShape(this.items, keyOf);
  }

  /** @internal */
  protected override [BUILT_IN_HANDLER](name: ActionName): ActionHandler | undefined {
    return handlerIn(this.#input.actions(), name);
  }

  /** @internal */
  protected override [ROW_AT_POINT](point: Point): number {
    this.layoutIfNeeded();
    return this.#input.rowAt(this[BODY].convertPointFrom(point, this));
  }

  /** @internal */
  protected override [FRAME_OF_ROW](row: number): Rect {
    this.layoutIfNeeded();
    return this[BODY].convertRectTo(this[ITEM_LAYOUT].rectOf(row), this);
  }

  /** @internal */
  protected override [SELECTION_DID_CHANGE](): void {
    this.emit('selectionChange', this.selectedIndices);
  }

  /** @internal */
  protected override [PUBLIC_INDEX_OF](row: number): number {
    return this[ITEM_LAYOUT].indexOf(row);
  }

  /** @internal */
  protected override [ROW_OF_MENU]({ row }: MenuContext): number {
    return row === undefined ? -1 : this[ITEM_LAYOUT].rowOf(row);
  }

  /** @internal */
  protected override [ROWS_WILL_CHANGE](): void {
    this[BODY].hold();
    this[BODY].holdFocusedCell();
  }

  #rowOf(index: number): number {
    const what = (): string => `The index of an item in ${this}`;
    if (aCount(index, what) >= this.itemCount)
      throw invalidValue(what(), `below ${this.itemCount}`, index);
    return this[ITEM_LAYOUT].rowOf(index);
  }

  #reveal(row: number): void {
    this.layoutIfNeeded();
    const rect = this[ITEM_LAYOUT].rectOf(row);
    const above = this.gap + (this.sections ? GROUP_HEIGHT : 0);
    this[BODY].scrollToVisible({
      ...rect,
      y: rect.y - above,
      height: rect.height + above + this.gap,
    });
  }
}
