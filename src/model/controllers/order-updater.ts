import { untracked } from '@preact/signals-core';
import type { ListChange } from '../collections/list-change.js';
import { Criteria } from './criteria.js';
import { indicesOf, ItemFinder } from './item-finder.js';
import { RowOrder, GONE, renumber } from './row-order.js';
import { countUp, type Work } from './sliced-sort.js';
import { finish, runInSlices } from './slices.js';
import { sortAndFilter } from './sort-and-filter.js';

/** Up to this many rows are arranged, or added, at once. More are arranged in slices. */
const MOST_AT_ONCE = 5000;

/** What comes of arranging that runs in slices. */
export interface OrderUpdaterClient<Item> {
  progress(share: number): void;
  didFinish(changes: ListChange<Item>[]): void;
  didFail(error: unknown): void;
}

/** Arranging that is under way, on a copy of the content. */
interface Job<Item> {
  readonly criteria: Criteria<Item>;
  readonly abandon: () => void;
  /** Where each item of the copy is in the content now. Null while nothing has moved. */
  places: Uint32Array | null;
  length: number;
  /** Items that came or changed meanwhile, and are placed at the end. */
  readonly stale: Set<Item>;
}

/**
 * Keeps an arrangement of some content. While a new one is worked out, the old one stays in use and
 * goes on following the content, so a stream of changes cannot keep the new one from finishing.
 */
export class OrderUpdater<Item> {
  current = new RowOrder<Item>([], new Criteria(null, [], null, []), countUp(0));
  readonly #client: OrderUpdaterClient<Item>;
  #items: readonly Item[] = [];
  #job: Job<Item> | null = null;
  /** Null after any change to the content. */
  #finder: ItemFinder<Item> | null = null;

  constructor(client: OrderUpdaterClient<Item>) {
    this.#client = client;
  }

  get isArranging(): boolean {
    return this.#job !== null;
  }

  /** Those of the latest request, which the rows may not follow yet. */
  get criteria(): Criteria<Item> {
    return (this.#job ?? this.current).criteria;
  }

  /** Supersedes any arranging that is under way. Returns the changes if it has finished at once. */
  start(items: readonly Item[], criteria: Criteria<Item> = this.criteria): ListChange<Item>[] {
    this.#finder = null;
    const isUnchanged =
      !this.#job &&
      criteria.isTrivial &&
      this.current.criteria.isTrivial &&
      this.current.items === items;
    if (isUnchanged) return [];
    const order =
      criteria.isTrivial || items.length <= MOST_AT_ONCE
        ? finish(sortAndFilter(items, criteria))
        : null;
    this.#job?.abandon();
    this.#job = null;
    this.#items = items;
    if (order) {
      this.current = new RowOrder(items, criteria, order);
      return [{ type: 'reset' }];
    }
    const { current } = this;
    // The copy is made in the first slice, so that a job which is superseded at once costs nothing.
    function* arrangeCopy(): Work<Uint32Array> {
      Object.assign(job, { places: null, length: items.length });
      job.stale.clear();
      const earlier = current.items === items ? current.order.slice() : undefined;
      return yield* sortAndFilter(items.slice(), criteria, earlier);
    }
    const abandon = runInSlices(arrangeCopy(), {
      progress: (share) => this.#client.progress(share),
      succeed: (result) => this.#complete(job, result),
      fail: (error) => this.#fail(error),
    });
    const job: Job<Item> = (this.#job = {
      criteria,
      abandon,
      places: null,
      length: items.length,
      stale: new Set(),
    });
    return [];
  }

  contentDidChange(change: Exclude<ListChange<Item>, { type: 'reset' }>): ListChange<Item>[] {
    const job = this.#job;
    this.#finder = null;
    if (job) {
      if (change.type !== 'update')
        renumber((job.places ??= countUp(job.length)), change, Infinity);
      if (change.type !== 'remove')
        for (const item of change.type === 'move' ? [change.item] : change.items)
          job.stale.add(item);
    }
    const isLarge =
      change.type === 'insert' && change.items.length > MOST_AT_ONCE && !this.criteria.isTrivial;
    const changes = this.#isCurrent ? untracked(() => this.current.apply(change, !isLarge)) : [];
    return isLarge ? this.start(this.#items) : changes;
  }

  itemsDidChange(changed: ReadonlySet<Item>): ListChange<Item>[] {
    const indices = (this.#finder ??= new ItemFinder(this.#items)).indicesOf(changed);
    if (indices.length > MOST_AT_ONCE && !this.criteria.isTrivial) return this.start(this.#items);
    for (const index of indices) this.#job?.stale.add(this.#items[index]);
    return this.#isCurrent && indices.length > 0
      ? untracked(() => this.current.update(indices))
      : [];
  }

  /** Falls back on the content as it is, for when a filter or a comparison has thrown. */
  showAll(items: readonly Item[]): ListChange<Item>[] {
    return this.start(items, new Criteria(null, [], null, []));
  }

  /** False while the rows that show are still those of content that has been replaced. */
  get #isCurrent(): boolean {
    return this.current.items === this.#items;
  }

  #complete({ criteria, places, stale }: Job<Item>, result: Uint32Array): void {
    const order = places
      ? result.map((index) => places[index]).filter((index) => index !== GONE)
      : result;
    const rowOrder = new RowOrder(this.#items, criteria, order);
    try {
      if (stale.size > 0) rowOrder.update(indicesOf(this.#items, stale));
    } catch (error) {
      return this.#fail(error);
    }
    this.#job = null;
    this.current = rowOrder;
    this.#client.didFinish([{ type: 'reset' }]);
  }

  #fail(error: unknown): void {
    this.#job = null;
    this.#client.didFail(error);
  }
}
