import {
  aFunction,
  aLength,
  arrayOf,
  aString,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { aText, type Text } from '../../model/binding-types.js';
import { anAlignment } from '../../render/typesetter.js';
import { aFont, type Font } from '../../text/font.js';
import type { TextAlignment } from '../../text/text-layout.js';

export interface TableColumn<Item> {
  readonly id: string;
  readonly title?: Text;
  /** 120 by default. */
  readonly width?: number;
  /** What a cell shows. Null and undefined show as nothing, and anything else as its string. */
  value(item: Item, row: number): unknown;
  readonly alignment?: TextAlignment;
  readonly font?: Font;
}

const DEFAULT_WIDTH = 120;

const aColumn = shapeOf<TableColumn<unknown>>(
  {
    id: aString,
    title: aText,
    width: aLength,
    value: aFunction,
    alignment: anAlignment,
    font: aFont,
  },
  ['id', 'value'],
);

export const someColumns: Check<readonly TableColumn<unknown>[]> = (value, what) => {
  const columns = arrayOf(aColumn)(value, what);
  requireUniqueIds(columns, what);
  return columns;
};

/** A table's columns, and where they lie, counting from the leading edge. */
export class ColumnSet<Item> {
  readonly columns: readonly TableColumn<Item>[];
  readonly #edges: number[] = [0];

  constructor(columns: readonly TableColumn<Item>[]) {
    this.columns = columns;
    for (const { width = DEFAULT_WIDTH } of columns) this.#edges.push(this.totalWidth + width);
  }

  get totalWidth(): number {
    return this.#edges[this.#edges.length - 1];
  }

  startOf(index: number): number {
    return this.#edges[index];
  }

  widthOf(index: number): number {
    return this.#edges[index + 1] - this.#edges[index];
  }

  /** The indices of the columns that lie partly within a stretch. */
  indicesIn(start: number, length: number): number[] {
    let [low, high] = [0, this.columns.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#edges[middle + 1] > start) high = middle;
      else low = middle + 1;
    }
    const indices: number[] = [];
    while (low < this.columns.length && this.#edges[low] < start + length) indices.push(low++);
    return indices;
  }
}
