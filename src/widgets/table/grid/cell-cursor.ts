import type { IndexRange } from '../../../core/index-set.js';
import type { ColumnSet } from '../columns/column-set.js';

/** The column that keys act on, and the run of columns that is selected. They are held by id, so they survive a rearrangement. */
export class CellCursor {
  readonly #columns: ColumnSet<unknown>;
  #active: string | null = null;
  #anchor: string | null = null;
  #isWide = false;

  constructor(columns: ColumnSet<unknown>) {
    this.#columns = columns;
  }

  get index(): number {
    return Math.max(0, this.#columns.indexOf(this.#active));
  }

  get span(): IndexRange {
    const { index } = this;
    const { length } = this.#columns.shown;
    if (this.#isWide || length === 0) return { start: 0, end: length };
    const marked = this.#columns.indexOf(this.#anchor);
    const anchor = marked < 0 ? index : marked;
    return { start: Math.min(index, anchor), end: Math.max(index, anchor) + 1 };
  }

  /** The anchor is the other end of the selection. Null leaves it where it is. */
  set(index: number, anchor: number | null = index): void {
    const idAt = (at: number): string | null => this.#columns.shown[at]?.id ?? null;
    this.#anchor = anchor === null ? (this.#anchor ?? idAt(this.index)) : idAt(anchor);
    this.#active = idAt(index);
    this.#isWide = false;
  }

  /** Selects every column, and leaves the active one as it is. */
  widen(): void {
    this.#isWide = true;
  }
}
