// What a change to a list does to its branch, and to the marks in it.
import { IndexSet } from '../../../core/index-set.js';
import { firstIndexWhere } from '../../../core/sorted.js';
import { indicesAfter, slotAfter } from '../../../model/collections/index-shifts.js';
import { indexAfter, type ListChange } from '../../../model/collections/list-change.js';
import type { Branch } from './branch.js';
import type { Mark } from './mark.js';
import type { Sighting } from './row-list.js';

/** What the tree must see to afterwards. */
export interface Outcome<Item> {
  /** Open children that are no longer there. */
  readonly lost: Branch<Item>[];
  /** Open children whose item is now another object. */
  readonly replaced: Branch<Item>[];
}

type IncrementalChange<Item> = Exclude<ListChange<Item>, { type: 'reset' }>;

/** Where an index is in a change's ascending list of them, or -1. */
function positionIn(indices: readonly number[], index: number): number {
  const at = firstIndexWhere(indices.length, (other) => indices[other] >= index);
  return indices[at] === index ? at : -1;
}

export function applyIncremental<Item>(
  branch: Branch<Item>,
  change: IncrementalChange<Item>,
  marks: readonly Mark<Item>[],
  keyOf: (item: Item) => unknown,
): Outcome<Item> {
  const outcome: Outcome<Item> = { lost: [], replaced: [] };
  /** The new index, or -1, and the item that is there. */
  const follow = (index: number, item: Item): Sighting<Item> => {
    if (change.type === 'move')
      return { item, index: index === change.from ? change.to : slotAfter(index, change) };
    const at = change.type === 'insert' ? -1 : positionIn(change.indices, index);
    if (at < 0) return { item, index: slotAfter(index, change) };
    const isSame = change.type === 'update' && Object.is(keyOf(change.items[at]), keyOf(item));
    return isSame ? { item: change.items[at], index } : { item, index: -1 };
  };
  for (const mark of marks) {
    const now = mark.held && !mark.isGone ? follow(mark.index, mark.held.item) : null;
    if (now && now.index >= 0) Object.assign(mark, { index: now.index, held: { item: now.item } });
    else
      Object.assign(mark, {
        index: slotAfter(mark.index, change),
        isGone: mark.isGone || now !== null,
      });
  }
  for (const child of branch.open) settle(child, follow(child.index, child.item), outcome);
  if (change.type !== 'insert') followSelectedItems(branch, change);
  branch.selected = indicesAfter(branch.selected, change);
  if (change.type === 'insert') branch.count += change.indices.length;
  if (change.type === 'remove') branch.count -= change.indices.length;
  return outcome;
}

/** Keeps `selectedItems` in step with the indices, since a reset may come before they are noted again. */
function followSelectedItems<Item>(branch: Branch<Item>, change: IncrementalChange<Item>): void {
  const items = branch.selectedItems;
  if (!items?.length) return;
  branch.selectedItems = itemsInOrder(
    Array.from(branch.selected, (index, at) => {
      if (change.type === 'move') return { item: items[at], index: indexAfter(index, change) };
      const changed = positionIn(change.indices, index);
      if (changed < 0) return { item: items[at], index };
      return { item: change.items[changed], index: change.type === 'remove' ? -1 : index };
    }),
  );
}

/** Those that are still there, once for each index. */
function itemsInOrder<Item>(sightings: readonly Sighting<Item>[]): Item[] {
  return sightings
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index)
    .filter(({ index }, at, sorted) => index !== sorted[at - 1]?.index)
    .map(({ item }) => item);
}

/** Nothing says what went where, so the list is asked for each item that matters. */
export function applyReset<Item>(
  branch: Branch<Item>,
  marks: readonly Mark<Item>[],
  guard: <Result>(run: () => Result) => Result | undefined,
): Outcome<Item> {
  const outcome: Outcome<Item> = { lost: [], replaced: [] };
  const { list, open, selectedItems } = branch;
  const count = (branch.count = list.count);
  const followers = marks.filter((mark) => mark.held && !mark.isGone);
  const selected = selectedItems ? [...branch.selected] : [];
  const wanted: Sighting<Item>[] = [
    ...open,
    ...followers.map(({ held, index }) => ({ item: held?.item as Item, index })),
    ...selected.map((index, at) => ({ item: selectedItems?.[at] as Item, index })),
  ];
  const found = (wanted.length > 0 && guard(() => list.find(wanted))) || wanted.map(() => null);
  const sightings = wanted.map(({ item }, at): Sighting<Item> => {
    const index = found[at] ?? -1;
    return index >= 0 && index < count
      ? { index, item: guard(() => list.peek(index)) ?? item }
      : { index: -1, item };
  });

  open.forEach((child, at) => settle(child, sightings[at], outcome));
  followers.forEach((mark, at) => {
    const { index, item } = sightings[open.length + at];
    if (found[open.length + at] === null && mark.index < count) return;
    Object.assign(mark, index < 0 ? { isGone: true } : { index, held: { item } });
  });
  // Where the list cannot tell, the same rows stay selected.
  const first = open.length + followers.length;
  const kept = sightings
    .slice(first)
    .map(({ item, index }, at) => ({
      item,
      index: found[first + at] === null ? selected[at] : index,
    }))
    .filter(({ index }) => index >= 0 && index < count);
  branch.selectedItems &&= itemsInOrder(kept);
  branch.selected = selectedItems
    ? new IndexSet(kept.map(({ index }) => index))
    : branch.selected.intersect(IndexSet.range(0, count));
  return outcome;
}

function settle<Item>(
  child: Branch<Item>,
  { index, item }: Sighting<Item>,
  outcome: Outcome<Item>,
): void {
  if (index < 0) return void outcome.lost.push(child);
  if (!Object.is(item, child.item)) outcome.replaced.push(child);
  Object.assign(child, { index, item });
}
