import {
  aCount,
  aFunction,
  anObject,
  aString,
  requireUniqueIds,
  shapeOf,
  arrayOf,
  type Check,
} from '../../../core/checks.js';
import { aText, type Text } from '../../../model/binding-types.js';
import type { PagedRows } from '../../../model/collections/paged-rows.js';

/** Rows that are made on demand. Only those that show are ever asked for. */
export interface RowSource<Item> {
  readonly count: number;
  itemAt(row: number): Item;
  /** The row of an item, or -1. With it, the selection and an edit follow their items any distance. */
  rowOf?(item: Item): number;
}

/** An `ObservableArray` and an `ArrayController` count as row sources. */
export type TableRows<Item> = readonly Item[] | PagedRows<Item> | RowSource<Item>;

/** Rows under a header of their own. */
export interface TableSection<Item> {
  /** Tells the section from the others when `sections` is set again. By default its place does. */
  readonly id?: string;
  readonly title: Text;
  readonly rows: TableRows<Item>;
}

/** The same, in a collection. */
export interface CollectionSection<Item> extends Omit<TableSection<Item>, 'rows'> {
  readonly items: TableRows<Item>;
}

export const someRows: Check<never> = (value, what) => {
  if (!Array.isArray(value)) {
    const source: RowSource<unknown> = anObject(value, what);
    aCount(source.count, () => `${what()}.count`);
    aFunction(source.itemAt, () => `${what()}.itemAt`);
  }
  return value as never;
};

/** Checks sections that keep what they hold under some name. */
function sectionsWith(name: 'rows' | 'items'): Check<never> {
  const aSection = shapeOf<{ id?: string }>(
    { id: aString, title: aText, [name]: someRows } as never,
    ['title', name] as never,
  );
  return (value, what) => {
    const sections = arrayOf(aSection)(value, what);
    requireUniqueIds(sections, what);
    return sections as never;
  };
}

export const someSections = sectionsWith('rows');
export const someItemSections = sectionsWith('items');
