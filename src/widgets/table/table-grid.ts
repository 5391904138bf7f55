import { fromLeading, type Direction, type Rect } from '../../core/geometry.js';
import type { ColumnSet } from './column-set.js';
import type { RowGeometry } from './row-geometry.js';
import type { RowSource } from './row-source.js';

/** Shown in a cell whose callback threw. */
export const FAILED_CELL = '#ERROR';

/** What a table shows at one moment. Its header, body and semantics all read this. */
export class TableGrid<Item> {
  readonly columns: ColumnSet<Item>;
  readonly rows: RowGeometry;
  readonly #source: RowSource<Item>;

  constructor(columns: ColumnSet<Item>, rows: RowGeometry, source: RowSource<Item>) {
    this.columns = columns;
    this.rows = rows;
    this.#source = source;
  }

  itemAt(row: number): Item {
    return this.#source.itemAt(row);
  }

  /** The texts of some cells of a row. Where a callback throws, the text is null. */
  textsOf(
    row: number,
    indices: readonly number[],
    onError: (error: unknown) => void,
  ): (string | null)[] {
    let item: Item;
    try {
      item = this.itemAt(row);
    } catch (error) {
      onError(error);
      return indices.map(() => null);
    }
    return indices.map((index) => {
      try {
        return String(this.columns.columns[index].value(item, row) ?? '');
      } catch (error) {
        onError(error);
        return null;
      }
    });
  }

  /** A column's part of a strip that spans the whole table. */
  cellRect(index: number, strip: Rect, direction: Direction): Rect {
    const [x, width] = [this.columns.startOf(index), this.columns.widthOf(index)];
    return fromLeading({ x, y: strip.y, width, height: strip.height }, strip, direction);
  }

  /** The columns that show in `visible`, which lies within a strip that spans the whole table. */
  columnsIn(visible: Rect, strip: Rect, direction: Direction): number[] {
    const start =
      direction === 'rtl' ? strip.x + strip.width - visible.x - visible.width : visible.x - strip.x;
    return this.columns.indicesIn(start, visible.width);
  }
}
