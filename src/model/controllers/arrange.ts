import { isMissing, type Criteria, type SortKey } from './criteria.js';
import { countUp, inSteps, slicedSort, within, type Work } from './sliced-sort.js';

/** A map stalls as it grows, so past this many values repeats are no longer looked for. */
const MOST_SHARED_VALUES = 2 ** 16;

/** From this many values on, a rough sort first saves more collation than it costs. */
const ROUGH_SORT_FROM = 5000;

/** The indices of the items that pass the filter, in order. Equal items keep their order. */
export function* arrange<Item>(
  items: readonly Item[],
  { filter, keys }: Criteria<Item>,
): Work<Uint32Array> {
  const filtered = filter ? (keys.length > 0 ? 0.1 : 1) : 0;
  const shown = filter ? yield* within(0, filtered, passing(items, filter)) : countUp(items.length);
  if (keys.length === 0) return shown;

  // Each value is read and collated once, into a number. The sort itself compares only those.
  const columns: Float64Array[] = [];
  const share = (0.7 - filtered) / keys.length;
  for (const key of keys) {
    const from = filtered + share * columns.length;
    columns.push(yield* within(from, from + share, ranksOf(items, shown, key)));
  }
  const compare = (a: number, b: number): number => {
    for (let column = 0; column < columns.length; column++) {
      const ranks = columns[column];
      if (ranks[a] !== ranks[b]) return ranks[a] < ranks[b] ? -1 : 1;
    }
    return 0;
  };
  const order = yield* within(0.7, 1, slicedSort(countUp(shown.length), compare));
  for (let row = 0; row < order.length; row++) order[row] = shown[order[row]];
  return order;
}

function* passing<Item>(
  items: readonly Item[],
  filter: (item: Item) => boolean,
): Work<Uint32Array> {
  const shown = new Uint32Array(items.length);
  let count = 0;
  yield* inSteps(items.length, (start, end) => {
    for (let index = start; index < end; index++) if (filter(items[index])) shown[count++] = index;
  });
  return shown.slice(0, count);
}

/** For each shown item a number that sorts ascending as the item should. */
function* ranksOf<Item>(
  items: readonly Item[],
  shown: Uint32Array,
  key: SortKey<Item>,
): Work<Float64Array> {
  const ranks = new Float64Array(shown.length);
  let isPlain = !key.isCustom;
  yield* within(
    0,
    0.1,
    inSteps(shown.length, (start, end) => {
      for (let row = start; row < end && isPlain; row++) {
        const value = key.read(items[shown[row]]);
        const number = value instanceof Date ? value.getTime() : value;
        if (Number.isFinite(number)) ranks[row] = (number as number) * key.sign;
        else if (isMissing(value)) ranks[row] = Infinity;
        else isPlain = false;
      }
    }),
  );
  if (isPlain) return ranks;

  const values: unknown[] = [];
  const slots = new Map<unknown, number>();
  yield* within(
    0.1,
    0.2,
    inSteps(shown.length, (start, end) => {
      for (let row = start; row < end; row++) {
        const value = key.read(items[shown[row]]);
        let slot = isMissing(value) ? -1 : slots.get(value);
        if (slot === undefined) {
          slot = values.push(value) - 1;
          if (slot < MOST_SHARED_VALUES) slots.set(value, slot);
        }
        ranks[row] = slot;
      }
    }),
  );
  const rankOfSlot = yield* within(0.2, 1, ranksOfValues(values, key));
  for (let row = 0; row < ranks.length; row++)
    ranks[row] = ranks[row] < 0 ? Infinity : rankOfSlot[ranks[row]] * key.sign;
  return ranks;
}

function* ranksOfValues(
  values: readonly unknown[],
  { compare, isCustom }: Omit<SortKey<never>, 'read'>,
): Work<Uint32Array> {
  let order = countUp(values.length);
  if (!isCustom && values.length >= ROUGH_SORT_FROM) {
    // Only a head start: the collator's pass that follows decides the order.
    const roughly = (a: number, b: number): number =>
      roughCompare(String(values[a]), String(values[b]));
    order = yield* within(0, 0.5, slicedSort(order, roughly));
  }
  order = yield* within(
    0.5,
    0.9,
    slicedSort(order, (a, b) => compare(values[a], values[b])),
  );
  const ranks = new Uint32Array(values.length);
  yield* within(
    0.9,
    1,
    inSteps(order.length, (start, end) => {
      for (let at = Math.max(1, start); at < end; at++) {
        const isTie = compare(values[order[at - 1]], values[order[at]]) === 0;
        ranks[order[at]] = ranks[order[at - 1]] + (isTie ? 0 : 1);
      }
    }),
  );
  return ranks;
}

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const lowerCase = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);

/** Ignores ASCII case, and puts the shorter of two numbers first. */
function roughCompare(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let at = 0;
  while (at < shortest && lowerCase(a.charCodeAt(at)) === lowerCase(b.charCodeAt(at))) at++;
  if (at === shortest) return a.length - b.length;
  const difference = lowerCase(a.charCodeAt(at)) - lowerCase(b.charCodeAt(at));
  const isInNumber =
    isDigit(a.charCodeAt(at - 1)) || (isDigit(a.charCodeAt(at)) && isDigit(b.charCodeAt(at)));
  for (; isInNumber && (isDigit(a.charCodeAt(at)) || isDigit(b.charCodeAt(at))); at++) {
    if (!isDigit(a.charCodeAt(at))) return -1;
    if (!isDigit(b.charCodeAt(at))) return 1;
  }
  return difference;
}
