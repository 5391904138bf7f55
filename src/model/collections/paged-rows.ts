import { aCount, aFunction, anArray, checkThat, shapeOf } from '../../core/checks.js';
import { Configurable } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import type { IndexRange } from '../../core/index-set.js';
import { LOADED_RANGES, RELOADS, SHOW } from '../internal-keys.js';

export interface PageRequest {
  readonly start: number;
  readonly count: number;
  /** Aborted when the page has been scrolled away before it came. Hand it to `fetch`. */
  readonly signal: AbortSignal;
}

/** The items, and if it is known the number of all rows. */
export type PageResult<Item> =
  readonly Item[] | { readonly items: readonly Item[]; readonly total: number };

export interface PagedRowsOptions<Item> {
  load(request: PageRequest): Promise<PageResult<Item>>;
  /** Without it the rows go on until a page gives a total, or comes back short. */
  readonly count?: number;
  /** 100 by default. */
  readonly pageSize?: number;
  /** Pages kept in memory, 50 by default. Those that show are always kept. */
  readonly cachedPages?: number;
}

export interface PagedRowsNotifications {
  /** A page has come or failed, or the count has changed. */
  change: undefined;
}

export type LoadState = 'ready' | 'loading' | 'failed';

const aSize = checkThat<number>(
  'a whole number from 1 up',
  (value) => Number.isSafeInteger(value) && (value as number) >= 1,
);

const someOptions = shapeOf<PagedRowsOptions<unknown>>(
  { load: aFunction, count: aCount, pageSize: aSize, cachedPages: aSize },
  ['load'],
);

/** Rows that come from a server a page at a time, as a table shows them. */
export class PagedRows<Item> extends Configurable {
  /** @internal */ static override readonly name: string = 'PagedRows';

  declare readonly notifications: PagedRowsNotifications;

  /** @internal */
  [RELOADS] = 0;
  readonly #load: PagedRowsOptions<Item>['load'];
  readonly #pageSize: number;
  readonly #cachedPages: number;
  readonly #givenCount: number | undefined;
  /** The one that showed longest ago comes first. */
  readonly #pages = new Map<number, readonly Item[]>();
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, unknown>();
  readonly #viewers = new Map<object, IndexRange>();
  #count = 0;
  #isCountKnown = false;

  constructor(options: PagedRowsOptions<Item>) {
    super();
    const checked = someOptions(options, () => 'The options of PagedRows');
    this.#load = (request) => options.load(request);
    this.#pageSize = checked.pageSize ?? 100;
    this.#cachedPages = checked.cachedPages ?? 50;
    this.#givenCount = checked.count;
    this.reload();
  }

  /** While the end is not known, this includes one page that is still to come. */
  get count(): number {
    return this.#count;
  }

  /** Undefined for a row that has not come. Asking does not fetch it. */
  itemAt(row: number): Item | undefined {
    return this.#pages.get(this.#pageOf(row))?.[row % this.#pageSize];
  }

  stateAt(row: number): LoadState {
    const page = this.#pageOf(row);
    return this.#pages.has(page) ? 'ready' : this.#failures.has(page) ? 'failed' : 'loading';
  }

  /** What the load of a row's page was rejected with. */
  errorAt(row: number): unknown {
    return this.#failures.get(this.#pageOf(row));
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.#failures.clear();
    this.#didChange();
  }

  /** Forgets every page, as after a change of the query or its order. */
  reload(): void {
    for (const request of this.#requests.values()) request.abort();
    for (const map of [this.#pages, this.#requests, this.#failures]) map.clear();
    this[RELOADS]++;
    this.#isCountKnown = this.#givenCount !== undefined;
    this.#count = this.#givenCount ?? this.#pageSize;
    this.#didChange();
  }

  /** @internal The rows in memory. */
  get [LOADED_RANGES](): IndexRange[] {
    return [...this.#pages].map(([page, { length }]) => ({
      start: page * this.#pageSize,
      end: page * this.#pageSize + length,
    }));
  }

  /** @internal Says which rows a view shows, if any. */
  [SHOW](viewer: object, range: IndexRange | null): void {
    if (range) this.#viewers.set(viewer, range);
    else this.#viewers.delete(viewer);
    this.#fetchWanted();
  }

  #pageOf(row: number): number {
    return Math.floor(row / this.#pageSize);
  }

  #didChange(): void {
    this.#fetchWanted();
    this.emit('change', undefined);
  }

  #fetchWanted(): void {
    const wanted = new Set<number>();
    for (const { start, end } of this.#viewers.values()) {
      const last = this.#pageOf(Math.min(end, this.#count) - 1);
      for (let page = this.#pageOf(start); page <= last; page++) wanted.add(page);
    }
    for (const [page, request] of this.#requests) {
      if (!wanted.has(page) && this.#requests.delete(page)) request.abort();
    }
    for (const page of wanted) {
      const items = this.#pages.get(page);
      if (items && this.#pages.delete(page)) this.#pages.set(page, items);
      else if (!this.#requests.has(page) && !this.#failures.has(page)) void this.#fetch(page);
    }
    for (const page of this.#pages.keys()) {
      if (this.#pages.size > this.#cachedPages && !wanted.has(page)) this.#pages.delete(page);
    }
  }

  async #fetch(page: number): Promise<void> {
    const request = new AbortController();
    const { signal } = request;
    const start = page * this.#pageSize;
    const count = Math.min(this.#pageSize, this.#count - start);
    this.#requests.set(page, request);
    try {
      // Wrapped, so that a load that throws at once is also heard of later, and not during layout.
      const answer = await (async () => this.#load({ start, count, signal }))();
      if (!signal.aborted) this.#accept(page, count, answer);
    } catch (error) {
      if (!signal.aborted) this.#failures.set(page, error);
    }
    if (signal.aborted) return;
    this.#requests.delete(page);
    this.#didChange();
  }

  #accept(page: number, asked: number, answer: PageResult<Item>): void {
    const what = (): string => 'A page for PagedRows';
    const parts = (Array.isArray(answer) ? { items: answer } : { ...answer }) as {
      items: readonly Item[];
      total?: number;
    };
    const { length } = anArray(parts.items, what);
    const start = page * this.#pageSize;
    const total =
      parts.total === undefined ? null : aCount(parts.total, () => `${what()}: its total`);
    if (total !== null && length < Math.min(asked, total - start)) {
      const message = `The page from row ${start} has ${length} of the ${asked} rows asked for. Use a smaller pageSize.`;
      throw new PralineError('invalid-value', message);
    }
    if (total !== null || length < asked) {
      this.#count = total ?? start + length;
      this.#isCountKnown = true;
    } else if (!this.#isCountKnown) {
      this.#count = Math.max(this.#count, start + 2 * this.#pageSize);
    }
    this.#pages.set(page, parts.items.slice(0, this.#pageSize));
    // The total may have grown past a page that was the short last one, even while that was on its way.
    for (const [each, items] of this.#pages) {
      const owed = Math.min(this.#pageSize, this.#count - each * this.#pageSize);
      if (items.length < owed) this.#pages.delete(each);
    }
  }
}
