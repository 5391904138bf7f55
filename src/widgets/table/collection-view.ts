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
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { Live, LiveOptionsOf } from '../../model/binding-types.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { CollectionPresenter } from './collection-presenter.js';
import { ADOPT_SHAPE, ITEM_PARTS, MAKE_SHAPE, PRESENTER } from './internal-keys.js';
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
  protected override readonly [PRESENTER]: CollectionPresenter<Item> =
    new CollectionPresenter<Item>(this, this[ITEM_PARTS], () =>
      this.emit('selectionChange', this.selectedIndices),
    );

  static {
    const adopt = (view: CollectionView): void => view[ADOPT_SHAPE]();
    const shape = {
      affects: 'layout',
      didChange: (view: CollectionView) => view[PRESENTER].body.keepScrollPosition(),
    } as const;
    defineProperties<CollectionView>(this, {
      items: { initial: Object.freeze([]), check: someRows, didChange: adopt },
      sections: { initial: null, check: orNull(someItemSections), didChange: adopt },
      cell: {
        initial: null,
        check: orNull(aFunction),
        affects: 'layout',
        didChange: (view) => view[PRESENTER].body.forgetCells(),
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
    this[ITEM_PARTS].scrollView.documentView = this[PRESENTER].body;
    this.configure(options, CollectionView);
  }

  get itemCount(): number {
    return this[PRESENTER].geometry.itemLayout.itemCount;
  }

  get selectedIndices(): IndexSet {
    const { itemLayout } = this[PRESENTER].geometry;
    return IndexSet.fromRanges(
      this[ITEM_PARTS].selection.rows.ranges.map(({ start, end }) => ({
        start: itemLayout.indexOf(start),
        end: itemLayout.indexOf(end - 1) + 1,
      })),
    );
  }

  set selectedIndices(indices: Iterable<number>) {
    const { ranges, last } = someIndices(indices, () => `${this}.selectedIndices`);
    const { itemLayout } = this[PRESENTER].geometry;
    if (last >= 0) this.#rowOf(last);
    this[ITEM_PARTS].selection.set(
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
    return this[PRESENTER].rectOfRow(this.#rowOf(index));
  }

  /** The index of the item that shows at a point in this view's coordinates, or -1. */
  indexAt(point: Point): number {
    return this[PRESENTER].geometry.itemLayout.indexOf(this[PRESENTER].rowAt(point));
  }

  scrollItemToVisible(index: number): void {
    this[PRESENTER].revealRow(this.#rowOf(index));
  }

  override reloadData(): void {
    super.reloadData();
    this[PRESENTER].body.refillCells();
  }

  override layoutSubviews(): void {
    const { scrollView, notices, viewportRect } = this[ITEM_PARTS];
    const room = this.contentRect;
    if (room.width !== scrollView.frame.width) this[PRESENTER].body.keepScrollPosition();
    scrollView.frame = room;
    super.layoutSubviews();
    notices.layOut(viewportRect(), this[PRESENTER].body.layOut(), null, null);
  }

  override semantics(): Semantics {
    return this[PRESENTER].describe();
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this[PRESENTER].input.press(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this[PRESENTER].input.drag(event);
  }

  /** A finger selects as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this[PRESENTER].input.press(event);
    this[PRESENTER].input.release(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const { input, notices } = this[ITEM_PARTS];
    if (this.isFirstResponder) notices.say(null);
    const isTaken =
      this.isFirstResponder &&
      ((this.titleOf !== null && input.typeSelect(event)) || input.toggleByKey(event));
    if (!isTaken) super.keyDown(event);
  }

  /** @internal */
  protected override [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item> {
    const sections = this.sections?.map(({ items, ...section }) => ({ ...section, rows: items }));
    return sections ? sectionShape(sections, keyOf) : flatShape(this.items, keyOf);
  }

  #rowOf(index: number): number {
    const what = (): string => `The index of an item in ${this}`;
    if (aCount(index, what) >= this.itemCount)
      throw invalidValue(what(), `below ${this.itemCount}`, index);
    return this[PRESENTER].geometry.itemLayout.rowOf(index);
  }
}
