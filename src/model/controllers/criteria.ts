import { aBoolean, aFunction, arrayOf, checkThat, shapeOf, type Check } from '../../core/checks.js';
import { ParsedPath, type KeyPathsOf } from '../key-path.js';

/** One key to sort by. Null, undefined and NaN come last in both directions. */
export interface SortDescriptor<Item> {
  /** A key path, or a function that gives the value. */
  readonly key: KeyPathsOf<Item> | { of(item: Item): unknown }['of'];
  /** True by default. */
  readonly ascending?: boolean;
  /** Replaces the default order: numbers and dates by size, then text by locale, with "2" before "10". */
  compare?(a: never, b: never): number;
}

export type ItemFilter<Item> = { test(item: Item): boolean }['test'];

/** A property name, or a function, that gives an item's identity. */
export type ItemKey<Item> = KeyPathsOf<Item> | { of(item: Item): unknown }['of'];

export const anItemKey = checkThat<never>('a key path or a function', (value) =>
  ['string', 'function'].includes(typeof value),
);

export const someSortDescriptors: Check<never> = arrayOf(
  shapeOf<SortDescriptor<never>>({ key: anItemKey, ascending: aBoolean, compare: aFunction }, [
    'key',
  ]),
) as Check<never>;

/** Rows looked at to tell a wrong key path from a property that some rows lack. */
export const SAMPLED_ROWS = 100;

export function readerOf<Item>(
  key: ItemKey<Item>,
  items: readonly Item[],
): (item: Item) => unknown {
  if (typeof key === 'function') return key;
  const path = new ParsedPath(key);
  const sample = items.slice(0, SAMPLED_ROWS);
  // Reading throws the error that names what is wrong.
  if (sample.length > 0 && !sample.some((item) => path.fits(item))) path.read(sample[0]);
  return (item) => path.peek(item);
}

export function throwsForAny<Item>(filter: ItemFilter<Item>, items: readonly Item[]): boolean {
  try {
    for (const item of items) filter(item);
    return false;
  } catch {
    return true;
  }
}

export function isMissing(value: unknown): boolean {
  return (
    value === null ||
    value === undefined ||
    Number.isNaN(value instanceof Date ? value.getTime() : value)
  );
}

export function isNumeric(value: unknown): value is number {
  return (
    typeof value === 'number' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint' ||
    value instanceof Date
  );
}

export interface SortKey<Item> {
  read(item: Item): unknown;
  /** Ascending, for values that are not missing. */
  compare(a: unknown, b: unknown): number;
  readonly isCustom: boolean;
  readonly sign: 1 | -1;
}

/** Which items show, and in what order. */
export class Criteria<Item> {
  readonly filter: ItemFilter<Item> | null;
  readonly keys: readonly SortKey<Item>[];

  constructor(
    filter: ItemFilter<Item> | null,
    descriptors: readonly SortDescriptor<Item>[],
    locale: string | null,
    items: readonly Item[],
  ) {
    this.filter = filter;
    const collate =
      descriptors.length > 0
        ? new Intl.Collator(locale ?? undefined, { numeric: true }).compare
        : () => 0;
    const standard = (a: unknown, b: unknown): number => {
      if (typeof a === 'string' && typeof b === 'string') return collate(a, b);
      if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : Number(a > b);
      return Number(isNumeric(b)) - Number(isNumeric(a)) || collate(String(a), String(b));
    };
    this.keys = descriptors.map(({ key, ascending = true, compare }) => ({
      read: readerOf(key, items),
      compare: (compare as SortKey<Item>['compare'] | undefined) ?? standard,
      isCustom: compare !== undefined,
      sign: ascending ? 1 : -1,
    }));
  }

  get isTrivial(): boolean {
    return !this.filter && this.keys.length === 0;
  }

  /** Whether an item shows. It throws if the filter or a sort key would. */
  admits(item: Item): boolean {
    const isShown = !this.filter || Boolean(this.filter(item));
    if (isShown) this.compare(item, item);
    return isShown;
  }

  compare(a: Item, b: Item): number {
    return this.compareKnowing(a, this.chiefValueOf(a), b, this.chiefValueOf(b));
  }

  /** The value of the first key. */
  chiefValueOf(item: Item): unknown {
    return this.keys.length > 0 ? this.keys[0].read(item) : null;
  }

  /** Given their chief values, the items themselves are read only to break a tie. */
  compareKnowing(a: Item, chiefOfA: unknown, b: Item, chiefOfB: unknown): number {
    const { keys } = this;
    for (let at = 0; at < keys.length; at++) {
      const { read, compare, sign } = keys[at];
      const first = at === 0 ? chiefOfA : read(a);
      const second = at === 0 ? chiefOfB : read(b);
      const order =
        isMissing(first) || isMissing(second)
          ? Number(isMissing(first)) - Number(isMissing(second))
          : compare(first, second) * sign;
      if (order) return order;
    }
    return 0;
  }
}
