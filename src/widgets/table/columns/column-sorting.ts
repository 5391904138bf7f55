import { aBoolean, arrayOf, aString, shapeOf } from '../../../core/checks.js';
import type { ItemKey } from '../../../model/controllers/criteria.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ColumnSet } from './column-set.js';
import type { Column } from './column.js';

/** One key of a table's order. */
export interface ColumnSort {
  /** The column's `id`. */
  readonly column: string;
  /** True by default. */
  readonly ascending?: boolean;
}

export const aSortOrder = arrayOf(
  shapeOf<ColumnSort>({ column: aString, ascending: aBoolean }, ['column']),
);

/** Which columns the rows are sorted by. Where the rows come from a controller, its sort descriptors are the truth. */
export class ColumnSorting<Item> {
  readonly #tree: RowTree<Item>;
  readonly #columns: ColumnSet<Item>;
  /** The columns that keys were given out for, which outlasts their being set again. */
  #owners = new Map<unknown, string>();
  #own: readonly ColumnSort[] = Object.freeze([]);
  #known: {
    readonly descriptors: object;
    readonly columns: object;
    readonly order: readonly ColumnSort[];
  } | null = null;

  constructor(tree: RowTree<Item>, columns: ColumnSet<Item>) {
    this.#tree = tree;
    this.#columns = columns;
  }

  get order(): readonly ColumnSort[] {
    const descriptors = this.#tree.shape.sorters.at(0)?.sortDescriptors;
    const columns = this.#columns.all;
    if (!descriptors) return this.#own;
    if (this.#known?.descriptors === descriptors && this.#known.columns === columns)
      return this.#known.order;
    const order = descriptors.flatMap(({ key, ascending = true }) => {
      const column =
        this.#owners.get(key) ??
        columns.find(({ id, sortKey }) => key === sortKey || key === id)?.id;
      return column === undefined ? [] : [{ column, ascending }];
    });
    this.#known = { descriptors, columns, order: Object.freeze(order) };
    return order;
  }

  /** Columns that cannot be sorted by are left out. */
  set order(wanted: readonly ColumnSort[]) {
    const keyOf = (id: string): ItemKey<Item> | null => this.#columns.get(id)?.sortKey ?? null;
    const { sorters } = this.#tree.shape;
    const order = wanted
      .filter(({ column }) => (sorters.length > 0 ? keyOf(column) : this.#columns.get(column)))
      .map(({ column, ascending = true }) => ({ column, ascending }));
    const descriptors = order.map(({ column, ascending }) => ({
      key: keyOf(column) as ItemKey<Item>,
      ascending,
    }));
    for (const sorter of sorters) sorter.sortDescriptors = descriptors;
    this.#owners = new Map(order.map(({ column }) => [keyOf(column), column]));
    this.#own = Object.freeze(order);
    this.#known = null;
  }

  canSortBy({ spec, sortKey }: Column<Item>): boolean {
    return this.#tree.shape.sorters.length > 0
      ? sortKey !== null && spec.isSortable !== false
      : spec.isSortable === true;
  }

  /** The order after a click on a header: ascending, then descending, then not at all. */
  afterClick({ id }: Column<Item>, addsKey: boolean): ColumnSort[] {
    const { order } = this;
    const present = order.find(({ column }) => column === id);
    const isFresh = !present || (!addsKey && order.length > 1);
    const next = isFresh
      ? [{ column: id, ascending: true }]
      : present.ascending
        ? [{ column: id, ascending: false }]
        : [];
    if (!addsKey) return next;
    return present ? order.flatMap((key) => (key === present ? next : key)) : [...order, ...next];
  }
}
