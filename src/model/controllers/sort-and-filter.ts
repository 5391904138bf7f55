import { isMissing, type Criteria, type SortKey } from './criteria.js';
import { roughOrder } from './rough-order.js';
import { countUp, inSteps, slicedSort, STEP, within, type Work } from './sliced-sort.js';

/** A map stalls as it grows, so past this many values repeats are no longer looked for. */
const MOST_SHARED_VALUES = 2 ** 16;

/** From this many values on, a rough sort first saves more collation than it costs. */
const ROUGH_SORT_FROM = 5000;

/**
 * The indices of the items that pass the filter, in order. Equal items keep their order. An
 * `earlier` order saves the sort if it still holds, as it does when a filter is narrowed.
 */
export function* sortAndFilter<Item>(
  items: readonly Item[],
  criteria: Criteria<Item>,
  earlier?: Uint32Array,
): Work<Uint32Array> {
  const { filter, keys } = criteria;
  const filtered = filter ? (keys.length > 0 ? 0.1 : 1) : 0;
  const shown = filter ? yield* within(0, filtered, passing(items, filter)) : countUp(items.length);
  if (keys.length === 0) return shown;
  if (earlier && earlier.length >= shown.length) {
    const kept = yield* within(filtered, filtered, narrowed(items, criteria, earlier, shown));
    if (kept) return kept;
  }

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

/** The shown indices as an earlier order has them, or null if that lacks some or is not sorted. */
function* narrowed<Item>(
  items: readonly Item[],
  criteria: Criteria<Item>,
  earlier: Uint32Array,
  shown: Uint32Array,
): Work<Uint32Array | null> {
  const isShown = new Uint8Array(items.length);
  for (let row = 0; row < shown.length; row++) isShown[shown[row]] = 1;
  const order = new Uint32Array(shown.length);
  let count = 0;
  for (let row = 0; row < earlier.length; row++)
    if (isShown[earlier[row]]) order[count++] = earlier[row];
  if (count < shown.length) return null;
  for (let row = 1; row < count; row++) {
    const [before, after] = [order[row - 1], order[row]];
    if ((criteria.compare(items[before], items[after]) || before - after) > 0) return null;
    if (row % STEP === 0) yield row / count;
  }
  return order;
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
  const byValue = (a: number, b: number): number => compare(values[a], values[b]);
  // The rough order is only a guess, which the collator then checks or mends.
  const isWorthIt = !isCustom && values.length >= ROUGH_SORT_FROM;
  const rough = isWorthIt ? yield* within(0, 0.5, roughOrder(values)) : null;
  const ranks = rough && (yield* within(0.5, 0.6, ranksAlong(rough, byValue)));
  if (ranks) return ranks;
  const order = yield* within(0.6, 0.9, slicedSort(rough ?? countUp(values.length), byValue));
  // A comparison that contradicts itself must not fail the sort, so now only its ties count.
  const differ = (a: number, b: number): number => -Math.abs(byValue(a, b));
  return (yield* within(0.9, 1, ranksAlong(order, differ))) as Uint32Array;
}

/** Numbers the values along an order, with one number for equal ones. Null if the order is wrong. */
function* ranksAlong(
  order: Uint32Array,
  compare: (a: number, b: number) => number,
): Work<Uint32Array | null> {
  const ranks = new Uint32Array(order.length);
  for (let at = 1; at < order.length; at++) {
    const sign = compare(order[at - 1], order[at]);
    if (sign > 0) return null;
    ranks[order[at]] = ranks[order[at - 1]] + (sign === 0 ? 0 : 1);
    if (at % STEP === 0) yield at / order.length;
  }
  return ranks;
}
