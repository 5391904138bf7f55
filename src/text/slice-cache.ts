import { LazyTable } from '../core/lazy-table.js';
import { RecentCache } from '../core/recent-cache.js';

const CACHED_CHARACTERS = 32_768;

/** Remembers what a function gives for pieces of text. A single character is found without making a string. */
export class SliceCache<Value> {
  readonly #compute: (piece: string) => Value;
  readonly #single: LazyTable<Value>;
  readonly #longer = new RecentCache<string, Value>(CACHED_CHARACTERS, (key) => key.length + 4);

  constructor(compute: (piece: string) => Value) {
    this.#compute = compute;
    this.#single = new LazyTable((code) => compute(String.fromCharCode(code)));
  }

  get(text: string, start: number, end: number): Value {
    if (end - start === 1) return this.#single.get(text.charCodeAt(start));
    const piece = text.slice(start, end);
    return this.#longer.get(piece) ?? this.#longer.set(piece, this.#compute(piece));
  }
}
