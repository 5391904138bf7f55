import type { ObservableArray } from '../collections/observable-array.js';
import { INSERT_AT, STORAGE } from '../internal-keys.js';
import type { ItemKey } from './criteria.js';
import { KeyedLookup } from './keyed-lookup.js';

/** An array controller, as far as a removal needs to know it. Its content may be replaced at any time. */
interface Owner<Item> {
  readonly content: ObservableArray<Item>;
  readonly key: ItemKey<Item> | null;
  readonly undoManager: object | null;
}

/** Takes items out of a controller's content and puts them back, following them by key. */
export class Removal<Item> {
  readonly #owner: Owner<Item>;
  #items: readonly Item[];
  #indices: readonly number[] = [];
  /** For each item, whether another with its key stayed behind. */
  #hadTwin: readonly boolean[] = [];

  constructor(owner: Owner<Item>, items: readonly Item[]) {
    this.#owner = owner;
    this.#items = items;
  }

  /** Takes the items at some ascending indices, or by default wherever they are now. */
  take(indices: readonly number[] = this.#lookup.indicesOf(this.#items)): void {
    const { content, undoManager } = this.#owner;
    this.#indices = indices;
    if (indices.length === 0) return;
    this.#items = indices.map((index) => content[STORAGE][index]);
    content.removeAt(indices);
    if (undoManager) this.#hadTwin = this.#arePresent();
  }

  /** Leaves out any item that has come back by other means. */
  putBack(): void {
    const { content } = this.#owner;
    const isPresent = this.#arePresent();
    const missing = [...this.#indices.keys()].filter((at) => !isPresent[at] || this.#hadTwin[at]);
    content[INSERT_AT](
      missing.map((at, before) => Math.min(this.#indices[at], content[STORAGE].length + before)),
      missing.map((at) => this.#items[at]),
    );
  }

  get #lookup(): KeyedLookup<Item> {
    return new KeyedLookup(this.#owner.content[STORAGE], this.#owner.key);
  }

  #arePresent(): boolean[] {
    return this.#lookup.indexOfEach(this.#items).map((index) => index >= 0);
  }
}
