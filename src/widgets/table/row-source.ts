import { aCount, aFunction, anObject, type Check } from '../../core/checks.js';

/** Rows that are made on demand. Only those that show are ever asked for. */
export interface RowSource<Item> {
  readonly count: number;
  itemAt(row: number): Item;
}

export type TableRows<Item> = readonly Item[] | RowSource<Item>;

export const someRows: Check<never> = (value, what) => {
  if (!Array.isArray(value)) {
    const source: RowSource<unknown> = anObject(value, what);
    aCount(source.count, () => `${what()}.count`);
    aFunction(source.itemAt, () => `${what()}.itemAt`);
  }
  return value as never;
};

export function rowSourceOf<Item>(rows: TableRows<Item>): RowSource<Item> {
  if (!Array.isArray(rows)) return rows as RowSource<Item>;
  return { count: rows.length, itemAt: (row) => rows[row] as Item };
}
