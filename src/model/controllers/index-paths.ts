import { IndexSet } from '../../core/index-set.js';

/** The row of an item among its siblings, after that of each ancestor among theirs. */
export type IndexPath = readonly number[];

/** For each parent, some rows among its children. */
export type RowsByParent<Item> = ReadonlyMap<Item | null, IndexSet>;

/** Sorts after every index path. */
export const NO_ROW: IndexPath = [Infinity];

export function rowsByParent<Item>(
  lineages: readonly (readonly Item[])[],
  paths: readonly (IndexPath | null)[],
): RowsByParent<Item> {
  const rows = new Map<Item | null, number[]>();
  paths.forEach((path, at) => {
    const parent = lineages[at].at(-2) ?? null;
    if (path && !rows.has(parent)) rows.set(parent, []);
    if (path) rows.get(parent)?.push(path[path.length - 1]);
  });
  return new Map([...rows].map(([parent, list]) => [parent, new IndexSet(list)]));
}

export function comparePaths(a: IndexPath, b: IndexPath): number {
  const depth = a.findIndex((row, at) => row !== b[at]);
  return depth < 0 || depth >= b.length ? a.length - b.length : a[depth] - b[depth];
}
