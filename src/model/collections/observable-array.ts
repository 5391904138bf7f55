import { batch } from '@preact/signals-core';
import { aCount, aFunction, checkThat, invalidValue } from '../../core/checks.js';
import { Configurable } from '../../core/configurable.js';
import { ON_ANY_CHANGE } from '../../core/internal-keys.js';
import { FOLLOWERS, INSERT_AT, STORAGE } from '../internal-keys.js';
import { observable } from '../observable.js';
import { trackConfigurable } from '../tracking.js';
import { ChangeQueue, type ListChange } from './list-change.js';

export interface ObservableArrayNotifications<Item> {
  change: ListChange<Item>;
}

/** A controller's view of a list. Unlike a listener, it is never behind. */
export interface ListFollower<Item> {
  willChange(): void;
  /** Returns what to do once every follower is up to date. */
  didChange(change: ListChange<Item>): () => void;
}

const anIterable = checkThat<Iterable<never>>(
  'an array or other iterable',
  (value) => Symbol.iterator in Object(value) && typeof value !== 'string',
);

/** `slice` is several times faster than going through an iterator. */
function copyOf<Item>(items: Iterable<Item>, what: string): Item[] {
  return Array.isArray(items) ? items.slice() : Array.from(anIterable(items, () => what));
}

/** A list that a model and its views can share. It tells of each change, and serialises as an array. */
export class ObservableArray<Item> extends Configurable implements Iterable<Item> {
  /** @internal */ static override readonly name: string = 'ObservableArray';

  declare readonly notifications: ObservableArrayNotifications<Item>;

  /** @internal Changed in place, except by `replaceAll`. */
  [STORAGE]: Item[];
  /** @internal */
  readonly [FOLLOWERS] = new Set<ListFollower<Item>>();
  readonly #queue = new ChangeQueue();

  constructor(items: Iterable<Item> = []) {
    super();
    this[STORAGE] = copyOf(items, 'The items of an ObservableArray');
  }

  get count(): number {
    trackConfigurable(this);
    return this[STORAGE].length;
  }

  /** The item becomes observable. */
  itemAt(index: number): Item {
    trackConfigurable(this);
    return observable(this[STORAGE][this.#index(index, this[STORAGE].length - 1)]);
  }

  indexOf(item: Item): number {
    trackConfigurable(this);
    return this[STORAGE].indexOf(item);
  }

  /** A copy. The items become observable, so that a computed total, say, follows them. */
  toArray(): Item[] {
    trackConfigurable(this);
    return this[STORAGE].map(observable);
  }

  toJSON(): Item[] {
    return [...this[STORAGE]];
  }

  /** Goes through a copy, so the list may change meanwhile. */
  [Symbol.iterator](): Iterator<Item> {
    return this.toArray()[Symbol.iterator]();
  }

  push(...items: Item[]): void {
    this.insert(this[STORAGE].length, items);
  }

  insert(index: number, items: Iterable<Item>): void {
    const added: Item[] = copyOf(items, 'The items to insert');
    const start = this.#index(index, this[STORAGE].length);
    this[INSERT_AT](
      added.map((_, offset) => start + offset),
      added,
    );
  }

  /** @internal `indices` ascend, and say where the items end up. */
  [INSERT_AT](indices: readonly number[], items: readonly Item[]): void {
    if (items.length === 0) return;
    this.#change({ type: 'insert', indices, items }, (storage) => {
      let from = storage.length - 1;
      for (const item of items) storage.push(item);
      for (let to = storage.length - 1, next = items.length - 1; next >= 0; to--) {
        storage[to] = indices[next] === to ? items[next--] : storage[from--];
      }
    });
  }

  /** Removes every occurrence of each item, as one change. Items that are not there are ignored. */
  remove(...items: Item[]): void {
    const unwanted = new Set(items);
    this.removeWhere((item) => unwanted.has(item));
  }

  removeWhere(test: (item: Item, index: number) => boolean): void {
    aFunction(test, () => 'The test of removeWhere');
    const indices: number[] = [];
    this[STORAGE].forEach((item, index) => test(item, index) && indices.push(index));
    this.removeAt(indices);
  }

  removeAt(indices: readonly number[]): void {
    const sorted = [...new Set(indices)]
      .map((index) => this.#index(index, this[STORAGE].length - 1))
      .sort((a, b) => a - b);
    if (sorted.length === 0) return;
    this.#change(
      { type: 'remove', indices: sorted, items: sorted.map((index) => this[STORAGE][index]) },
      (storage) => {
        let [to, next] = [sorted[0], 0];
        for (let from = to; from < storage.length; from++) {
          if (from === sorted[next]) next++;
          else storage[to++] = storage[from];
        }
        storage.length = to;
      },
    );
  }

  /** `to` is where the item ends up. */
  move(from: number, to: number): void {
    const last = this[STORAGE].length - 1;
    if (this.#index(from, last) === this.#index(to, last)) return;
    this.#change({ type: 'move', from, to, item: this[STORAGE][from] }, (storage) => {
      storage.splice(to, 0, ...storage.splice(from, 1));
    });
  }

  replace(index: number, item: Item): void {
    const indices = [this.#index(index, this[STORAGE].length - 1)];
    this.#change(
      { type: 'update', indices, items: [item], replaced: [this[STORAGE][index]] },
      (storage) => (storage[index] = item),
    );
  }

  replaceAll(items: Iterable<Item>): void {
    const storage: Item[] = copyOf(items, 'The items of replaceAll');
    this.#change({ type: 'reset' }, () => (this[STORAGE] = storage));
  }

  #index(index: number, highest: number): number {
    const what = (): string => `An index into a list of ${this[STORAGE].length}`;
    if (aCount(index, what) > highest) throw invalidValue(what(), `at most ${highest}`, index);
    return index;
  }

  #change(change: ListChange<Item>, apply: (storage: Item[]) => void): void {
    batch(() => {
      for (const follower of this[FOLLOWERS]) follower.willChange();
      apply(this[STORAGE]);
      const reactions = [...this[FOLLOWERS]].map((follower) => follower.didChange(change));
      this[ON_ANY_CHANGE]?.();
      this.#queue.send(() => this.emit('change', change), ...reactions);
    });
  }
}
