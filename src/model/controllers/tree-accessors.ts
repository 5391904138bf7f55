import { invalidValue } from '../../core/checks.js';
import { describe, PralineError, suggestion } from '../../core/errors.js';
import { ObservableArray } from '../collections/observable-array.js';
import { ParsedPath } from '../key-path.js';
import { anItemKey, readerOf, SAMPLED_ROWS, type ItemKey } from './criteria.js';

/** Reads the keys and children of a tree's items, and tells when a path to them is wrong. */
export class TreeAccessors<Item> {
  readonly childrenOf: (item: Item) => unknown;
  readonly #readKey: (item: Item) => unknown;
  readonly #keyPath: ParsedPath | null;
  readonly #childrenPath: ParsedPath | null;

  constructor(key: ItemKey<Item> | undefined, children: ItemKey<Item>, owner: string) {
    this.#readKey =
      key === undefined
        ? (item) => item
        : readerOf<Item>(
            anItemKey(key, () => `${owner}.key`),
            [],
          );
    this.childrenOf = readerOf<Item>(
      anItemKey(children, () => `${owner}.children`),
      [],
    );
    this.#keyPath = typeof key === 'string' ? new ParsedPath(key) : null;
    this.#childrenPath = typeof children === 'string' ? new ParsedPath(children) : null;
  }

  /** Throws for an item without a key, which could not be told from the next. */
  readonly keyOf = (item: Item): unknown => {
    const key = this.#readKey(item);
    if (key !== undefined) return key;
    // Reading throws the error that names what is wrong.
    this.#keyPath?.read(item);
    throw invalidValue('The key of an item in a tree', 'a value of its own', key);
  };

  /** False for an object that cannot be in the tree, since it has no key. */
  mayBeItem(object: object): boolean {
    return !this.#keyPath || this.#keyPath.peek(object) !== undefined;
  }

  /** Leaves may lack children, so that path counts as wrong only beside a list with nearly its name. */
  check(roots: readonly Item[]): void {
    const sample = roots.slice(0, SAMPLED_ROWS);
    for (const root of sample) this.keyOf(root);
    const path = this.#childrenPath;
    if (!path || sample.some((root) => path.fits(root))) return;
    const lists = sample
      .flatMap((root) => Object.entries(Object(root)))
      .filter(([, value]) => Array.isArray(value) || value instanceof ObservableArray);
    const remedy = suggestion(
      path.text,
      lists.map(([name]) => name),
    );
    if (remedy) {
      const message = `The key path ${describe(path.text)} is wrong: no root has children there.${remedy}`;
      throw new PralineError('invalid-key-path', message);
    }
  }
}
