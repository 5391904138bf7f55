import type { IndexRange, IndexSet } from '../../../core/index-set.js';

/** The cells where some rows cross a run of columns. */
export interface CellBlock {
  readonly rows: IndexSet;
  readonly columns: IndexRange;
}

/** The selected cells at one moment. Whoever draws, describes or copies them must allow for several blocks. */
export interface SelectedCells {
  /** The rows that have a selected cell. */
  readonly rows: IndexSet;
  /** They do not overlap. */
  readonly blocks: readonly CellBlock[];
  /** The block that is copied, and at whose corner a paste starts. */
  readonly main: CellBlock;
  /** The runs of selected columns in a row, ascending. It is the same array until they change. */
  columnsIn(row: number): readonly IndexRange[];
  equals(other: SelectedCells): boolean;
}

const NO_RUNS: readonly IndexRange[] = [];

export function cellCountOf(blocks: readonly CellBlock[]): number {
  return blocks.reduce(
    (sum, { rows, columns }) => sum + rows.count * (columns.end - columns.start),
    0,
  );
}

/** The same run of columns in every selected row. */
export class SingleBlock implements SelectedCells {
  readonly rows: IndexSet;
  readonly #runs: readonly [IndexRange];

  constructor(rows: IndexSet, runs: readonly [IndexRange]) {
    this.rows = rows;
    this.#runs = runs;
  }

  get blocks(): readonly CellBlock[] {
    return [this.main];
  }

  get main(): CellBlock {
    return { rows: this.rows, columns: this.#runs[0] };
  }

  columnsIn(row: number): readonly IndexRange[] {
    return this.rows.has(row) ? this.#runs : NO_RUNS;
  }

  /** Rows are compared by identity, since the same numbers may stand for other items after a change. */
  equals({ blocks, main: { rows, columns } }: SelectedCells): boolean {
    const [{ start, end }] = this.#runs;
    return (
      blocks.length === 1 && rows === this.rows && columns.start === start && columns.end === end
    );
  }
}
