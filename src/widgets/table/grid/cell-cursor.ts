import type { IndexRange } from '../../../core/index-set.js';
import { isSameValue } from '../../../model/markers.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { RowSelection, Gesture } from '../rows/row-selection.js';
import type { ItemInput, SelectionMode } from '../shared/item-input.js';
import { SingleBlock, type CellBlock, type SelectedCells } from './selected-cells.js';

export interface CellCursorHost<Item> {
  readonly owner: { readonly selectionMode: SelectionMode };
  readonly columnSet: ColumnSet<Item>;
  readonly selection: Pick<RowSelection<Item>, 'cursor' | 'rows' | 'together' | 'set'>;
  readonly input: Pick<ItemInput<Item>, 'selectsMany' | 'goTo'>;
}

/** The column that keys act on, and the run of columns that is selected. They are held by id, so they survive a rearrangement. */
export class CellCursor<Item> {
  readonly #host: CellCursorHost<Item>;
  #active: string | null = null;
  #anchor: string | null = null;
  #isWide = false;
  #runs: readonly [IndexRange] = [{ start: 0, end: 0 }];
  #ids: readonly string[] = [];

  constructor(host: CellCursorHost<Item>) {
    this.#host = host;
  }

  /** Whether the user selects cells, and not whole rows. */
  get isByCell(): boolean {
    return this.#host.owner.selectionMode === 'cells';
  }

  /** The row that keys act on, or -1. */
  get row(): number {
    return this.#host.selection.cursor;
  }

  get index(): number {
    return Math.max(0, this.#host.columnSet.indexOf(this.#active));
  }

  get column(): Column<Item> | undefined {
    return this.#host.columnSet.shown.at(this.index);
  }

  /** The cells that are selected now. Among rows, that is all the cells of each. */
  get selected(): SelectedCells {
    const { start, end } = this.#span;
    if (start !== this.#runs[0].start || end !== this.#runs[0].end) this.#runs = [{ start, end }];
    return new SingleBlock(this.#host.selection.rows, this.#runs);
  }

  /** Some text that changes when the active column or the selected ones do. */
  get fingerprint(): string {
    const { column, ids } = this.isByCell ? this : { column: null, ids: [] };
    return JSON.stringify([column?.id, ids.at(0), ids.length]);
  }

  /** The selected columns, which among rows are all of them. */
  get #span(): IndexRange {
    const { columnSet } = this.#host;
    const { index } = this;
    const { length } = columnSet.shown;
    if (this.#isWide || !this.isByCell || length === 0) return { start: 0, end: length };
    const marked = columnSet.indexOf(this.#anchor);
    const anchor = marked < 0 ? index : marked;
    return { start: Math.min(index, anchor), end: Math.max(index, anchor) + 1 };
  }

  /** Of the selected columns. It is the same array until they change. */
  get ids(): readonly string[] {
    const { start, end } = this.#span;
    const ids = this.#host.columnSet.shown.slice(start, end).map(({ id }) => id);
    return isSameValue(ids, this.#ids) ? this.#ids : (this.#ids = Object.freeze(ids));
  }

  /**
   * The anchor is the other end of the selection. Null leaves it where it is. What `selectRows` does
   * is part of the same change, so that no listener hears of a cell that was never selected.
   */
  set(index: number, anchor: number | null = index, selectRows?: () => void): void {
    const { columnSet, selection } = this.#host;
    const idAt = (at: number): string | null => columnSet.shown[at]?.id ?? null;
    this.#anchor = anchor === null ? (this.#anchor ?? idAt(this.index)) : idAt(anchor);
    this.#active = idAt(index);
    this.#isWide = false;
    selection.together(() => selectRows?.());
  }

  /** Selects a block, if the selection mode allows more than one row. */
  selectBlock({ rows, columns }: CellBlock): void {
    const { input, selection } = this.#host;
    if (!input.selectsMany) return;
    this.set(columns.start, columns.end - 1, () => selection.set(rows, rows.first, rows.last));
  }

  /** Selects a cell as a key would, and shows it. */
  goTo(row: number, index: number = this.index, gesture: Gesture = 'replace'): void {
    this.set(index, gesture === 'replace' ? index : null, () =>
      this.#host.input.goTo(row, gesture),
    );
  }

  /** Selects every column, and leaves the active one as it is. The caller then selects the rows. */
  widen(): void {
    this.#isWide = true;
  }
}
