import { fromLeading, insetRect, intersectRects, type Rect } from '../../../core/geometry.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { RowTree } from '../rows/row-tree.js';
import { type CellPool, RING_ROOM, type RecycledCell } from '../shared/cell-pool.js';
import { Pane } from '../shared/pane.js';
import { CELL_PADDING } from '../shared/shared-look.js';
import { indentOf } from './cell-painter.js';
import type { RowBand } from './row-band.js';
import type { RowMotion } from './row-motion.js';
import type { RowReader } from './row-reader.js';

export interface CellViewsHost<Item> {
  readonly owner: View;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly reader: Pick<RowReader<Item>, 'depthOf'>;
  readonly motion: Pick<RowMotion<Item>, 'place' | 'isArriving' | 'progress'>;
  makePool(make: () => RecycledCell<Item>, name: string): CellPool<Item>;
}

/** The recycled views of the columns that have a `cell`. A table with none has no view here. */
export class CellViews<Item> {
  readonly #host: CellViewsHost<Item>;
  readonly #pools = new Map<Column<Item>, CellPool<Item>>();
  /** Of columns that are out of sight. */
  readonly #idle = new WeakMap<Column<Item>, CellPool<Item>>();
  /** Holds the views row by row, which is the order of Tab. */
  #pane: Pane | null = null;
  /** For each view that can scroll under frozen columns, what clips it. */
  readonly #clips = new WeakMap<View, Pane>();
  #known: { readonly shown: object; readonly hasAny: boolean } | null = null;

  constructor(host: CellViewsHost<Item>) {
    this.#host = host;
    host.owner.whileInWindow(() => () => this.#pools.forEach((pool) => pool.rest()));
  }

  get hasAny(): boolean {
    const { shown } = this.#host.columnSet;
    if (this.#known?.shown !== shown)
      this.#known = { shown, hasAny: shown.some(({ spec }) => spec.cell) };
    return this.#known.hasAny;
  }

  viewAt(row: number, column: Column<Item>): View | undefined {
    return this.#pools.get(column)?.viewAt(row);
  }

  /** The rows that have views, which may include one that is out of sight and has focus. */
  get places(): { readonly row: number; readonly column: Column<Item> }[] {
    return [...this.#pools].flatMap(([column, pool]) =>
      [...pool.views.keys()].map((row) => ({ row, column })),
    );
  }

  /** What a cell's view would like, as far as its content has a size of its own. */
  naturalWidth(row: number, column: Column<Item>): number {
    const { columnSet } = this.#host;
    const widthOf = (view: View): number => {
      const { subviews, layout } = view;
      if (typeof layout.width === 'number') return layout.width;
      if (view.measure) return view.measure({ width: Infinity, height: Infinity }).width;
      const widths = subviews.filter(({ isHidden }) => !isHidden).map(widthOf);
      const gaps = typeof layout.gap === 'number' ? layout.gap * (widths.length - 1) : 0;
      const content = layout.flexDirection?.startsWith('row')
        ? widths.reduce((a, b) => a + b, gaps)
        : Math.max(0, ...widths);
      return content + view.bounds.width - view.contentRect.width;
    };
    const box = this.viewAt(row, column);
    return box
      ? widthOf(box) + columnSet.widthOf(columnSet.indexOf(column.id)) - box.frame.width
      : 0;
  }

  invalidate(): void {
    for (const pool of this.#pools.values()) pool.invalidate();
  }

  /** Fills the views of a row again, or that of one column. */
  reload(row: number, id: string | undefined): void {
    for (const [column, pool] of this.#pools)
      if (id === undefined || id === column.id) pool.reload(row);
  }

  /** Call before the rows change. */
  holdFocused(): void {
    for (const pool of this.#pools.values()) pool.holdFocused();
  }

  layOut(): void {
    const { columnSet, band } = this.#host;
    if (!this.hasAny && this.#pools.size === 0) return;
    const { shown } = columnSet;
    const { start, end } = band.shownRows;
    const rows = Array.from({ length: end - start }, (_, offset) => start + offset);
    const wanted = band.spans.indices.map((index) => shown[index]).filter(({ spec }) => spec.cell);
    for (const column of wanted)
      if (!this.#pools.has(column))
        this.#pools.set(column, this.#idle.get(column) ?? this.#poolFor(column));
    for (const [column, pool] of this.#pools) {
      pool.assign(wanted.includes(column) ? rows : []);
      if (wanted.includes(column) || (pool.views.size > 0 && shown.includes(column))) continue;
      pool.rest();
      this.#pools.delete(column);
      this.#idle.set(column, pool);
    }
    this.place();
  }

  /** Puts the views where their rows are drawn now. */
  place(): void {
    const { owner, columnSet, motion, band, tree, reader } = this.#host;
    if (!this.#pane && this.#pools.size === 0) return;
    const { spans, visibleRect } = band;
    const { direction } = owner;
    const pane = (this.#pane ??= new Pane());
    const cells = [...this.#pools]
      .flatMap(([column, pool]) => {
        const index = columnSet.indexOf(column.id);
        return [...pool.views].map(([row, view]) => ({ row, index, view }));
      })
      .filter(({ row, index }) => index >= 0 && row < tree.root.size)
      .sort((a, b) => a.row - b.row || a.index - b.index);
    for (const { row, index, view } of cells) {
      const inner = insetRect(
        spans.cellRect(index, motion.place(row, band.stripOf(row, visibleRect))),
        CELL_PADDING,
        0,
      );
      const indent =
        index === 0 ? Math.min(inner.width, indentOf(reader.depthOf(tree.placeOf(row)))) : 0;
      const frame: Rect = fromLeading(
        { ...inner, x: indent, width: inner.width - indent },
        inner,
        direction,
      );
      view.frame = insetRect(frame, -RING_ROOM, 0);
      view.opacity = motion.isArriving(row) ? motion.progress ** 2 : 1;
    }
    if (!pane.superview) band.view.insertSubview(pane, 0);
    const { frozenCount } = columnSet;
    const { rect } = spans.scrolling;
    pane.cover(band.belowStickyHeader(visibleRect));
    pane.setViews(
      cells.map(({ index, view }) =>
        frozenCount > 0 && index >= frozenCount ? this.#clip(view, rect) : view,
      ),
    );
  }

  #clip(view: View, rect: Rect): Pane {
    const clip = this.#clips.get(view) ?? new Pane();
    this.#clips.set(view, clip);
    clip.cover(intersectRects(view.frame, rect));
    clip.setViews([view]);
    return clip;
  }

  #poolFor({ spec, id }: Column<Item>): CellPool<Item> {
    return this.#host.makePool(() => spec.cell?.() as RecycledCell<Item>, `its column "${id}"`);
  }
}
