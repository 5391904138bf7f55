import type { Branch, Place } from './branch.js';

/** The index of each item in a branch, as `RowList.find` gives it. */
type Search<Item> = (branch: Branch<Item>, items: Item[]) => (number | null)[] | undefined;

/** Looks for the very objects first, so that another with the same key is never preferred, and then searches for the rest. */
export function findPlaces<Item>(
  items: readonly Item[],
  branches: readonly Branch<Item>[],
  search: Search<Item>,
): (Place<Item> | null)[] {
  const places = new Map<Item, Place<Item>>();
  const missing = new Set(items);
  const note = (item: Item, branch: Branch<Item>, index: number): void => {
    if (missing.delete(item)) places.set(item, { branch, index });
  };
  for (const branch of branches.length > 1 ? branches : []) {
    const { list } = branch;
    const count = list.content === undefined ? 0 : list.count;
    for (let index = 0; index < count && missing.size > 0; index++)
      note(list.peek(index), branch, index);
  }
  for (const branch of branches) {
    if (missing.size === 0) break;
    const wanted = [...missing];
    search(branch, wanted)?.forEach((index, at) => {
      if (index !== null && index >= 0) note(wanted[at], branch, index);
    });
  }
  return items.map((item) => places.get(item) ?? null);
}
