import { fromLeading, type Direction, type Rect } from '../../../core/geometry.js';
import type { ColumnSet } from '../columns/column-set.js';

/** A part of the viewport, and the columns that show in it. */
export interface Region {
  readonly rect: Rect;
  readonly indices: readonly number[];
}

/** Where the columns are at one moment, in the coordinates of the header or the body. */
export class ColumnSpans {
  readonly #columns: ColumnSet<unknown>;
  readonly #visible: Rect;
  readonly #scrolled: number;
  readonly #direction: Direction;

  /** `visible` is the viewport, and `scrolled` how far the columns have gone past its leading edge. */
  constructor(columns: ColumnSet<unknown>, visible: Rect, scrolled: number, direction: Direction) {
    this.#columns = columns;
    this.#visible = visible;
    this.#scrolled = scrolled;
    this.#direction = direction;
  }

  get frozen(): Region {
    return this.#region(0, this.#columns.frozenWidth, 0, this.#columns.frozenCount);
  }

  get scrolling(): Region {
    const columns = this.#columns;
    const { frozenWidth } = columns;
    const { width } = this.#visible;
    const end = Math.min(columns.shown.length, columns.indexAt(this.#scrolled + width - 0.001) + 1);
    return this.#region(
      frozenWidth,
      width - frozenWidth,
      columns.indexAt(this.#scrolled + frozenWidth),
      end,
    );
  }

  /** Of all that show. */
  get indices(): number[] {
    return [...this.frozen.indices, ...this.scrolling.indices];
  }

  /** A column's part of a strip of the viewport. */
  cellRect(index: number, { y, height }: Rect): Rect {
    const columns = this.#columns;
    const x = columns.startOf(index) - (index < columns.frozenCount ? 0 : this.#scrolled);
    return fromLeading(
      { x, y, width: columns.widthOf(index), height },
      this.#visible,
      this.#direction,
    );
  }

  /** How far into the columns an x lies, from their leading edge. */
  distanceAt(x: number): number {
    const visible = this.#visible;
    const fromEdge = this.#direction === 'rtl' ? visible.x + visible.width - x : x - visible.x;
    return fromEdge < this.#columns.frozenWidth ? fromEdge : fromEdge + this.#scrolled;
  }

  /** Past the last column it is their number. */
  indexAt(x: number): number {
    // A pixel's own x is its left edge, which in right-to-left is its trailing one.
    return this.#columns.indexAt(this.distanceAt(x + (this.#direction === 'rtl' ? 0.001 : 0)));
  }

  #region(x: number, width: number, start: number, end: number): Region {
    const { y, height } = this.#visible;
    return {
      rect: fromLeading(
        { x, y, width: Math.max(0, width), height },
        this.#visible,
        this.#direction,
      ),
      indices: Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset),
    };
  }
}
