import { IndexSet } from '../../core/index-set.js';
import { firstIndexWhere } from '../../core/sorted.js';
import { indexAfter, type ListChange } from './list-change.js';

type IndexChange = Exclude<ListChange<unknown>, { type: 'reset' }>;

/**
 * Where the place of an index is after a change. It does not go along with an item that moves, and
 * if the item is removed it is that of the next one.
 */
export function slotAfter(index: number, change: IndexChange): number {
  if (change.type === 'update') return index;
  if (change.type === 'move')
    return index === change.from ? index + Number(change.to < index) : indexAfter(index, change);
  const { indices } = change;
  return change.type === 'remove'
    ? index - firstIndexWhere(indices.length, (at) => indices[at] >= index)
    : index + firstIndexWhere(indices.length, (at) => indices[at] - at > index);
}

/** The indices that the same items have after a change. */
export function indicesAfter(set: IndexSet, change: IndexChange): IndexSet {
  if (change.type === 'update' || set.count === 0) return set;
  if (change.type === 'move') {
    const { from, to } = change;
    const without = indicesAfter(set, { type: 'remove', indices: [from], items: [] });
    const rest = indicesAfter(without, { type: 'insert', indices: [to], items: [] });
    return set.has(from) ? rest.union(new IndexSet([to])) : rest;
  }
  const isInsertion = change.type === 'insert';
  const shifted = IndexSet.fromRanges(
    set.ranges.map(({ start, end }) => ({
      start: slotAfter(start, change),
      end: slotAfter(end, change),
    })),
  );
  return isInsertion ? shifted.subtract(new IndexSet(change.indices)) : shifted;
}
