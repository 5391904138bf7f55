import { isUnwinding, loopError } from '../../core/reentry.js';

/** One step in a list's history. Its indices are those of the list as that step left it, or for a removal found it. */
export type ListChange<Item> =
  | {
      readonly type: 'insert' | 'remove' | 'update';
      readonly indices: readonly number[];
      readonly items: readonly Item[];
      /** Where an update puts other objects in, those that were there. */
      readonly replaced?: readonly Item[];
    }
  | { readonly type: 'move'; readonly from: number; readonly to: number; readonly item: Item }
  | { readonly type: 'reset' };

/** Updates that only tell of writes to observed properties. Whatever read those has heard of them already. */
export const observedUpdates = new WeakSet<ListChange<unknown>>();

/** Where an index ends up after a change, or -1 if its item is gone. Indices in a change ascend. */
export function indexAfter(index: number, change: ListChange<unknown>): number {
  switch (change.type) {
    case 'insert':
      return change.indices.reduce(
        (moved, inserted) => (inserted <= moved ? moved + 1 : moved),
        index,
      );
    case 'remove':
      return change.indices.includes(index)
        ? -1
        : index - change.indices.filter((gone) => gone < index).length;
    case 'move': {
      if (index === change.from) return change.to;
      const without = index > change.from ? index - 1 : index;
      return without >= change.to ? without + 1 : without;
    }
    default:
      return change.type === 'update' ? index : -1;
  }
}

/** Listeners may cause changes that cause changes this many times over. */
const MOST_GENERATIONS = 1000;
const MOST_FOLLOW_UPS = 1_000_000;

/** Holds back what listeners cause until all have heard of the change before, so each hears them in order. */
export class ChangeQueue {
  #waiting: (() => void)[] | null = null;

  send(...deliveries: (() => void)[]): void {
    if (this.#waiting) return void this.#waiting.push(...deliveries);
    const errors: unknown[] = [];
    this.#waiting = deliveries;
    try {
      for (let generation = 0; this.#waiting.length > 0; generation++) {
        if (generation > MOST_GENERATIONS || this.#waiting.length > MOST_FOLLOW_UPS)
          throw loopError('change');
        for (const deliver of this.#waiting.splice(0)) {
          try {
            deliver();
          } catch (error) {
            if (isUnwinding(error)) throw error;
            errors.push(error);
          }
        }
      }
    } finally {
      this.#waiting = null;
    }
    if (errors.length > 0) throw errors[0];
  }
}
