import { textOf } from '../../../model/binding-types.js';
import { ArrayController } from '../../../model/controllers/array-controller.js';
import type { RowsByParent } from '../../../model/controllers/index-paths.js';
import { CURRENT_VERSIONS_OF, ITEMS_DID_CHANGE } from '../../../model/internal-keys.js';
import { listOf } from './list-adapters.js';
import type { KeyOf, ListListener, RowList } from './row-list.js';
import type { TableSection, TableRows } from './row-source.js';

/** Which items of an outline are expanded. */
export interface Expansion<Item> {
  keys: ReadonlySet<unknown>;
  isExpandable(item: Item): boolean;
  /** Whether an expandable item has no triangle just now. Items can still be dropped on it. */
  isBare?(item: Item): boolean;
  set(item: Item, isExpanded: boolean): void;
}

/** A selection that a whole tree keeps for itself. */
export interface TreeSelection<Item> {
  /** The same object until it changes. */
  read(): RowsByParent<Item>;
  /** `items` are those rows' in tree order, and `ancestors` lead from the top to the first of them. */
  select(rows: RowsByParent<Item>, items: Item[], ancestors: readonly Item[]): void;
}

export interface Sorter<Item> extends Pick<
  ArrayController<Item>,
  'sortDescriptors' | 'undoManager'
> {
  [CURRENT_VERSIONS_OF](items: readonly Item[]): readonly Item[];
  [ITEMS_DID_CHANGE](items: readonly Item[]): void;
}

export interface ShapeListener<Item> extends Omit<ListListener<Item>, 'didChange'> {
  expansionDidChange(): void;
}

/** How the rows of a view hang together: as one list, as sections or as a tree. */
export interface RowShape<Item> {
  readonly keyOf: KeyOf<Item>;
  /** `previous` is the list that the same parent had until now. */
  listFor(parent: { readonly item: Item } | null, previous: RowList<Item> | null): RowList<Item>;
  /** Asked of the root's children. A group is always open, and cannot be selected. */
  isGroup?(item: Item): boolean;
  /** Of a section, whose row holds no item of the user's. */
  titleOf?(group: Item): string;
  readonly expansion?: Expansion<Item>;
  readonly selection?: TreeSelection<Item>;
  /** The controllers that a click on a header sorts. */
  readonly sorters: readonly Sorter<Item>[];
  follow?(listener: ShapeListener<Item>): () => void;
}

const sortersAmong = <Item>(lists: readonly TableRows<Item>[]): Sorter<Item>[] =>
  lists.filter((rows) => rows instanceof ArrayController);

export function flatShape<Item>(rows: TableRows<Item>, keyOf: KeyOf<Item> | null): RowShape<Item> {
  return {
    keyOf: keyOf ?? ((item) => item),
    sorters: sortersAmong([rows]),
    listFor: () => listOf(rows, keyOf),
  };
}

/** The root's children are the sections themselves, which pass as items only within the tree. */
export function sectionShape<Item>(
  sections: readonly TableSection<Item>[],
  keyOf: KeyOf<Item> | null,
): RowShape<Item> {
  const groups = Object.freeze(
    sections.map((section, index) => ({ ...section, id: section.id ?? index })),
  );
  const group = (item: Item): (typeof groups)[number] => item as (typeof groups)[number];
  return {
    keyOf: keyOf ?? ((item) => item),
    listFor: (parent) =>
      parent
        ? listOf(group(parent.item).rows, keyOf)
        : listOf(groups as readonly Item[], (item) => group(item).id),
    sorters: sortersAmong(sections.map(({ rows }) => rows)),
    isGroup: () => true,
    titleOf: (item) => textOf(group(item).title),
  };
}
