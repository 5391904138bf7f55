import type { ObservableArray } from '../../../model/collections/observable-array.js';
import { CONTENT_INDEX_AT, INSERT_AT, STORAGE } from '../../../model/internal-keys.js';
import { batch } from '../../../model/signals.js';
import type { UndoableChange } from '../../../model/undo-manager.js';
import type { Place } from './branch.js';

/** An item at an index of the array that holds it. */
interface Slot<Item> {
  readonly content: ObservableArray<Item>;
  readonly index: number;
  readonly item: Item;
}

/** Sorted rows have no order of their own, so nothing can go between two of them. */
export const isOrderable = <Item>({ branch: { list } }: Place<Item>): boolean =>
  Boolean(list.content) && !list.controller?.sortDescriptors.length;

/** A filter or a sort makes a row's index differ from that in the array. */
function contentIndex<Item>({ branch: { list }, index }: Place<Item>): number {
  const { [STORAGE]: storage } = list.content as ObservableArray<Item>;
  if (index >= list.count) return storage.length;
  return list.controller?.[CONTENT_INDEX_AT](index) ?? index;
}

function byContent<Item>(slots: readonly Slot<Item>[]): Map<ObservableArray<Item>, Slot<Item>[]> {
  const groups = new Map<ObservableArray<Item>, Slot<Item>[]>();
  for (const slot of slots.toSorted((a, b) => a.index - b.index)) {
    if (!groups.has(slot.content)) groups.set(slot.content, []);
    groups.get(slot.content)?.push(slot);
  }
  return groups;
}

/** The arrays may have changed since the slots were noted. An item that has gone is left out. */
function transfer<Item>(from: readonly Slot<Item>[], to: readonly Slot<Item>[]): void {
  const found = from.map(({ content, index, item }) => ({
    content,
    item,
    index: content[STORAGE][index] === item ? index : content[STORAGE].indexOf(item),
  }));
  const taken = found.filter(({ index }) => index >= 0);
  const put = to.filter((_, at) => found[at].index >= 0);
  if (taken.length === 1 && taken[0].content === put[0].content) {
    const { content, index } = taken[0];
    return content.move(index, Math.min(put[0].index, content[STORAGE].length - 1));
  }
  batch(() => {
    for (const [content, slots] of byContent(taken))
      content.removeAt(slots.map(({ index }) => index));
    for (const [content, slots] of byContent(put)) {
      content[INSERT_AT](
        slots.map(({ index }, before) => Math.min(index, content[STORAGE].length + before)),
        slots.map(({ item }) => item),
      );
    }
  });
}

/**
 * The change that moves some rows to before a place, in the arrays that they come from, with the
 * index of the first of them there. Null if they are there already. All the lists must have a `content`.
 */
export function planMove<Item>(
  places: readonly Place<Item>[],
  target: Place<Item>,
): (UndoableChange & { readonly start: number }) | null {
  const from = places.map((place) => ({
    content: place.branch.list.content as ObservableArray<Item>,
    index: contentIndex(place),
    item: place.branch.list.peek(place.index),
  }));
  const content = target.branch.list.content as ObservableArray<Item>;
  const gap = contentIndex(target);
  const start = gap - from.filter((slot) => slot.content === content && slot.index < gap).length;
  const to = from.map(({ item }, at) => ({ content, index: start + at, item }));
  if (from.every((slot, at) => slot.content === content && slot.index === to[at].index))
    return null;
  return {
    start,
    name: 'praline.move',
    redo: () => transfer(from, to),
    undo: () => transfer(to, from),
  };
}
