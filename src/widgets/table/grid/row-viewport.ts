import { aPositive } from '../../../core/checks.js';
import { intersectRects, ORIGIN, type Rect } from '../../../core/geometry.js';
import type { IndexRange } from '../../../core/index-set.js';
import type { View } from '../../../view/tree/view.js';
import { DOCUMENT_RECT } from '../../containers/internal-keys.js';
import type { ScrollView } from '../../containers/scroll-view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Mark } from '../rows/mark.js';
import type { RowTree } from '../rows/row-tree.js';
import { GROUP_HEIGHT } from '../shared/shared-look.js';
import { ColumnSpans } from './column-spans.js';
import type { RowBand } from './row-band.js';
import { RowGeometry } from './row-geometry.js';

/** Up to this many rows are all measured, so that the scroller is exact. More are measured as they show. */
const MOST_MEASURED_AT_ONCE = 1000;

/** Past this many heights, they are forgotten, so that memory stays flat. */
const MOST_KEPT = 10_000;

/** A row, and how far its top is below that of the viewport. */
interface Anchor {
  readonly row: number;
  readonly offset: number;
}

export interface RowViewportHost<Item> {
  readonly owner: View & {
    readonly delegate: { heightOfRow?(item: Item, row: number): number } | null;
  };
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly scrollView: ScrollView;
  report(error: unknown): void;
}

/** The band of rows that scrolls. It sizes the body, measures the rows that show, and keeps them still while rows and heights change around them. */
export class RowViewport<Item> implements RowBand {
  readonly geometry = new RowGeometry();
  /** As of the last layout. */
  shownRows: IndexRange = { start: 0, end: 0 };
  readonly #host: RowViewportHost<Item>;
  #held: { readonly mark: Mark<Item>; readonly offset: number } | null = null;
  #isStale = true;
  #keptLimit = MOST_KEPT;
  #lastY = 0;

  constructor(host: RowViewportHost<Item>) {
    this.#host = host;
  }

  get view(): View {
    return this.#host.scrollView.documentView as View;
  }

  get visibleRect(): Rect {
    return this.#host.scrollView[DOCUMENT_RECT];
  }

  /** Whether the delegate gives rows their own heights. */
  get hasOwnHeights(): boolean {
    return this.#host.owner.delegate?.heightOfRow !== undefined;
  }

  get spans(): ColumnSpans {
    const { owner, columnSet } = this.#host;
    return new ColumnSpans(columnSet, this.visibleRect, this.view.bounds, owner.direction);
  }

  /** Call before the rows or their heights change. At the very top nothing is held, so that new rows show. */
  keepScrollPosition(): void {
    const { tree, scrollView } = this.#host;
    const { scrollOffset } = scrollView;
    const row = this.geometry.slotAt(scrollOffset.y);
    if (!this.#isStale && scrollOffset.y > 0 && row < tree.root.size)
      this.#held = {
        mark: tree.mark(row, false),
        offset: this.geometry.topOf(row) - scrollOffset.y,
      };
    this.#isStale = true;
  }

  layOut(): void {
    const { owner, tree, scrollView, columnSet } = this.#host;
    const { geometry } = this;
    const { width, height } = scrollView.viewport;
    const { count } = tree;
    const { y } = scrollView.scrollOffset;
    const isAtEnd = !this.#isStale && y > this.#lastY && y >= geometry.topOf(count) - height - 1;
    const { row, offset } = this.#takeAnchor(y, height);
    if (this.#isStale || geometry.measuredCount > this.#keptLimit) this.#measureAfresh(count);
    if (owner.delegate?.heightOfRow)
      this.#measureFrom(isAtEnd ? { row: count, offset: height } : { row, offset }, height);

    const total = geometry.topOf(count);
    this.view.frame = {
      ...ORIGIN,
      width: Math.max(columnSet.totalWidth, width),
      height: Math.max(total, height),
    };
    const wanted = isAtEnd ? total - height : geometry.topOf(row) - offset;
    if (Math.abs(wanted - y) > (isAtEnd ? 1 : 0.01))
      scrollView.correctScrollOffset({ x: scrollView.scrollOffset.x, y: Math.max(0, wanted) });
    const top = (this.#lastY = scrollView.scrollOffset.y);
    const end = Math.min(count, height > 0 ? geometry.slotAt(top + height - 0.001) + 1 : 0);
    this.shownRows = { start: Math.min(geometry.slotAt(top), end), end };
    tree.show(this.shownRows);
  }

  stripOf(row: number, visible: Rect = this.visibleRect): Rect {
    return {
      x: visible.x,
      y: this.geometry.topOf(row),
      width: visible.width,
      height: this.geometry.heightOf(row),
    };
  }

  stickyHeader(visible: Rect): { readonly row: number; readonly rect: Rect } | null {
    const { tree } = this.#host;
    const { start, end } = this.shownRows;
    if (!tree.shape.titleOf || start === end || start >= tree.count) return null;
    const { branch, index } = tree.placeOf(start);
    const section = branch.parent ? branch.index : index;
    const row = tree.root.rowOf(section);
    const strip = this.stripOf(row, visible);
    const y = Math.min(visible.y, this.geometry.topOf(tree.root.rowOf(section + 1)) - strip.height);
    return { row, rect: { ...strip, y } };
  }

  belowStickyHeader(rect: Rect): Rect {
    const sticky = this.stickyHeader(rect)?.rect;
    return sticky ? intersectRects(rect, { ...rect, y: sticky.y + sticky.height }) : rect;
  }

  revealRow(row: number): void {
    const { owner, tree } = this.#host;
    // The rows on the way may turn out to have other heights than was assumed.
    for (let pass = owner.delegate?.heightOfRow ? 3 : 1; pass > 0; pass--) {
      owner.layoutIfNeeded();
      const strip = this.stripOf(row);
      const isUnderHeader =
        tree.shape.titleOf && row < tree.count && tree.placeOf(row).branch.parent;
      const above = isUnderHeader ? GROUP_HEIGHT : 0;
      this.view.scrollToVisible({ ...strip, y: strip.y - above, height: strip.height + above });
    }
  }

  revealColumn(index: number): void {
    const { owner, columnSet, scrollView } = this.#host;
    owner.layoutIfNeeded();
    if (index < columnSet.frozenCount || index >= columnSet.shown.length) return;
    const { x, y } = scrollView.scrollOffset;
    const start = columnSet.startOf(index) - columnSet.frozenWidth;
    const least = columnSet.startOf(index + 1) - scrollView.viewport.width;
    const wanted = Math.min(start, Math.max(x, least));
    if (wanted !== x) scrollView.scrollOffset = { x: wanted, y };
  }

  #takeAnchor(y: number, height: number): Anchor {
    const held = this.#held;
    this.#held = null;
    this.#host.tree.release(held?.mark ?? null);
    if (held) return { row: held.mark.nearestRow, offset: held.offset };
    // Going up, the rows that showed already must move by just the distance scrolled, whatever is measured above them.
    const earlier = this.shownRows.start;
    const isStillShown =
      !this.#isStale && y > 0 && y < this.#lastY && this.geometry.topOf(earlier) < y + height;
    const row = isStillShown ? earlier : this.geometry.slotAt(y);
    return { row, offset: this.geometry.topOf(row) - y };
  }

  #measureAfresh(count: number): void {
    const { owner, tree } = this.#host;
    const { delegate } = owner;
    this.geometry.forget();
    this.#isStale = false;
    for (const { isGroup, index } of tree.shape.isGroup ? tree.root.open : [])
      if (isGroup) this.geometry.setHeight(tree.root.rowOf(index), GROUP_HEIGHT);
    if (delegate?.heightOfRow && count <= MOST_MEASURED_AT_ONCE)
      this.#measureFrom({ row: 0, offset: 0 }, Infinity);
    this.#keptLimit = this.geometry.measuredCount + MOST_KEPT;
  }

  #measureFrom({ row, offset }: Anchor, height: number): void {
    const { owner, tree, report } = this.#host;
    const { delegate } = owner;
    const { geometry } = this;
    const { count } = tree;
    const errors: unknown[] = [];
    const heightOf = (index: number): number => {
      const held = geometry.isMeasured(index) ? null : tree.heldAt(tree.placeOf(index));
      try {
        if (held) {
          const what = (): string => `What the heightOfRow of ${owner} returns`;
          geometry.setHeight(index, aPositive(delegate?.heightOfRow?.(held.item, index), what));
        }
      } catch (error) {
        errors.push(error);
        geometry.setHeight(index, geometry.rowHeight);
      }
      return geometry.heightOf(index);
    };
    for (let next = Math.min(row, count) - 1, top = offset; next >= 0 && top > 0; next--)
      top -= heightOf(next);
    for (let next = row, bottom = offset; next < count && bottom < height; next++)
      bottom += heightOf(next);
    if (errors.length > 0) report(errors[0]);
  }
}
