import type { IndexRange } from '../../../core/index-set.js';
import { isSameValue } from '../../../model/markers.js';
import type { ColumnView } from '../column-view.js';
import type { Column } from '../columns/column.js';
import { COLUMN_SET, INPUT, SELECTION } from '../internal-keys.js';
import type { Gesture } from '../rows/row-selection.js';

/** The column that keys act on, and the run of columns that is selected. They are held by id, so they survive a rearrangement. */
export class CellCursor<Item> {
  readonly #table: ColumnView<Item>;
  #active: string | null = null;
  #anchor: string | null = null;
  #isWide = false;
  #ids: readonly string[] = [];

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  get index(): number {
    return Math.max(0, this.#table[COLUMN_SET].indexOf(this.#active));
  }

  get column(): Column<Item> | undefined {
    return this.#table[COLUMN_SET].shown.at(this.index);
  }

  /** The selected columns, which among rows are all of them. */
  get span(): IndexRange {
    const { index } = this;
    const { [COLUMN_SET]: columnSet, selectionMode } = this.#table;
    const { length } = columnSet.shown;
    if (this.#isWide || selectionMode !== 'cells' || length === 0) return { start: 0, end: length };
    const marked = columnSet.indexOf(this.#anchor);
    const anchor = marked < 0 ? index : marked;
    return { start: Math.min(index, anchor), end: Math.max(index, anchor) + 1 };
  }

  /** Of the selected columns. It is the same array until they change. */
  get ids(): readonly string[] {
    const { start, end } = this.span;
    const ids = this.#table[COLUMN_SET].shown.slice(start, end).map(({ id }) => id);
    return isSameValue(ids, this.#ids) ? this.#ids : (this.#ids = Object.freeze(ids));
  }

  /**
   * The anchor is the other end of the selection. Null leaves it where it is. What `selectRows` does
   * is part of the same change, so that no listener hears of a cell that was never selected.
   */
  set(index: number, anchor: number | null = index, selectRows?: () => void): void {
    const { [COLUMN_SET]: columnSet, [SELECTION]: selection } = this.#table;
    const idAt = (at: number): string | null => columnSet.shown[at]?.id ?? null;
    this.#anchor = anchor === null ? (this.#anchor ?? idAt(this.index)) : idAt(anchor);
    this.#active = idAt(index);
    this.#isWide = false;
    selection.together(() => selectRows?.());
  }

  /** Selects a cell as a key would, and shows it. */
  goTo(row: number, index: number = this.index, gesture: Gesture = 'replace'): void {
    this.set(index, gesture === 'replace' ? index : null, () =>
      this.#table[INPUT].goTo(row, gesture),
    );
  }

  /** Selects every column, and leaves the active one as it is. The caller then selects the rows. */
  widen(): void {
    this.#isWide = true;
  }
}
