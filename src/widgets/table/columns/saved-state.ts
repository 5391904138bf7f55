import {
  aBoolean,
  aLength,
  arrayOf,
  aString,
  checkThat,
  oneOf,
  shapeOf,
} from '../../../core/checks.js';
import type { SavedColumnState } from './column-set.js';
import { aSortOrder, type ColumnSort } from './column-sorting.js';

/** What the user has changed in a table or an outline, as plain JSON. */
export interface TableState {
  readonly version: 1;
  /** The ids of the columns, once one has been moved. */
  readonly order?: readonly string[];
  readonly columns?: readonly SavedColumnState[];
  readonly sort?: readonly ColumnSort[];
  /** The keys of an outline's expanded items, as far as they are strings or numbers. */
  readonly expanded?: readonly (string | number)[];
}

export const isStorableKey = (key: unknown): key is string | number =>
  typeof key === 'string' || Number.isFinite(key);

export const aTableState = shapeOf<TableState>(
  {
    version: oneOf(1),
    order: arrayOf(aString),
    columns: arrayOf(
      shapeOf<SavedColumnState>(
        { id: aString, width: aLength, isHidden: aBoolean, isFrozen: aBoolean },
        ['id'],
      ),
    ),
    sort: aSortOrder,
    expanded: arrayOf(checkThat('a string or a number', isStorableKey)),
  },
  ['version'],
);

export function columnIdsIn({ order = [], columns = [], sort = [] }: TableState): Set<string> {
  return new Set([...order, ...columns.map(({ id }) => id), ...sort.map(({ column }) => column)]);
}
