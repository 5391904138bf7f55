import { Dependencies } from '../../../model/tracking.js';
import { listOf } from './list-adapters.js';
import type { KeyOf, ListListener, RowList, RowLoader, Sighting } from './row-list.js';
import { someRows, type TableRows } from './row-source.js';

export type ChildRows<Item> = TableRows<Item> | null | undefined;

type Ask<Item> = (signal: AbortSignal) => ChildRows<Item> | PromiseLike<ChildRows<Item>>;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/**
 * The children that an outline's source gives for one item. It asks again when something observable
 * that the source read has changed. Until a promise settles it has one row, which stands for them all.
 */
export class ChildList<Item> implements RowList<Item> {
  readonly #ask: Ask<Item>;
  readonly #keyOf: KeyOf<Item> | null;
  readonly #reads = new Dependencies();
  #inner: RowList<Item> | null;
  #request: AbortController | null = null;
  #arrival: Promise<void> = Promise.resolve();
  #failure: { readonly error: unknown } | null = null;
  #needs: 'asking' | 'watching' | null = 'asking';
  /** Children that came late are kept while the outline is out of its window, and not fetched again. */
  #isLate = false;
  #listener: ListListener<Item> | null = null;
  #stopFollowingInner: (() => void) | undefined;

  /** The rows of `previous` stay while the new ones are on their way. */
  constructor(ask: Ask<Item>, keyOf: KeyOf<Item> | null, previous: RowList<Item> | null) {
    this.#ask = ask;
    this.#keyOf = keyOf;
    this.#inner = previous instanceof ChildList ? (previous as ChildList<Item>).#inner : null;
  }

  get count(): number {
    if (this.#needs === 'asking') this.#load();
    return this.#inner?.count ?? 1;
  }

  get content(): RowList<Item>['content'] {
    return this.#inner?.content;
  }

  get controller(): RowList<Item>['controller'] {
    return this.#inner?.controller;
  }

  get loader(): RowLoader | null | undefined {
    if (this.#inner) return this.#inner.loader;
    return {
      arrival: this.#arrival,
      stateAt: () => (this.#failure ? 'failed' : 'loading'),
      errorAt: () => this.#failure?.error,
      retry: () => this.#reload(),
      show() {},
    };
  }

  itemAt(index: number): Item {
    return this.#inner?.itemAt(index) as Item;
  }

  peek(index: number): Item {
    return this.#inner?.peek(index) as Item;
  }

  find(wanted: readonly Sighting<Item>[]): (number | null)[] {
    return this.#inner?.find(wanted) ?? wanted.map(() => -1);
  }

  follow(listener: ListListener<Item>): () => void {
    this.#listener = listener;
    if (this.#needs) this.#load();
    else this.#show(this.#inner);
    return () => {
      this.#listener = null;
      this.#show(this.#inner);
      this.#reads.release();
      if (this.#request) this.#needs = 'asking';
      this.#request?.abort();
      this.#request = null;
      this.#needs ??= this.#isLate ? null : 'watching';
    };
  }

  #reload(): void {
    this.#load();
    this.#listener?.didChange({ type: 'reset' });
  }

  #load(): void {
    this.#request?.abort();
    this.#request = this.#failure = null;
    const request = new AbortController();
    const ask = (): ReturnType<Ask<Item>> => this.#ask(request.signal);
    try {
      const answer = this.#listener ? this.#reads.collect(ask, () => this.#reload()) : ask();
      this.#isLate = isPromise(answer);
      if (this.#isLate) this.#arrival = this.#await(answer, (this.#request = request));
      this.#show(this.#isLate ? this.#inner : this.#listOf(answer as ChildRows<Item>));
    } catch (error) {
      this.#fail(error);
    }
    this.#needs = this.#listener || this.#isLate ? null : 'watching';
  }

  async #await(answer: ReturnType<Ask<Item>>, { signal }: AbortController): Promise<void> {
    try {
      const rows = await answer;
      if (!signal.aborted) this.#show(this.#listOf(rows));
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
    if (signal.aborted) return;
    this.#request = null;
    this.#listener?.didChange({ type: 'reset' });
  }

  #listOf(rows: ChildRows<Item>): RowList<Item> {
    return listOf<Item>(
      someRows(rows ?? [], () => 'What the loadChildren of an outline gives'),
      this.#keyOf,
    );
  }

  #fail(error: unknown): void {
    this.#failure = { error };
    this.#show(null);
  }

  #show(inner: RowList<Item> | null): void {
    this.#stopFollowingInner?.();
    this.#inner = inner;
    this.#stopFollowingInner = this.#listener ? inner?.follow(this.#listener) : undefined;
  }
}
