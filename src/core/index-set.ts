import { aCount, checkThat, type Check } from './checks.js';
import { firstIndexWhere } from './sorted.js';

/** `end` is exclusive. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

const anIterable = checkThat<Iterable<number>>(
  'an IndexSet or an array of indices',
  (value) => typeof value === 'object' && value !== null && Symbol.iterator in value,
);

/** Whole numbers from 0 up, held as ranges, so that a hundred million in a row cost no more than one. It never changes. */
export class IndexSet implements Iterable<number> {
  /** @internal */ static readonly name: string = 'IndexSet';

  #ranges: readonly IndexRange[] = [];

  constructor(indices: Iterable<number> = []) {
    const what = (): string => 'Each member of an IndexSet';
    const runs: { start: number; end: number }[] = [];
    let run: { start: number; end: number } | undefined;
    for (const index of anIterable(indices, () => 'The argument of IndexSet')) {
      if (run?.end === index) run.end++;
      else runs.push((run = { start: aCount(index, what), end: index + 1 }));
    }
    this.#ranges = merged(runs);
  }

  /** From `start` up to, and not including, `end`. */
  static range(start: number, end: number): IndexSet {
    return IndexSet.fromRanges([{ start, end }]);
  }

  /** The ranges may overlap, and come in any order. */
  static fromRanges(ranges: readonly IndexRange[]): IndexSet {
    const what = (): string => 'Each end of a range in an IndexSet';
    const set = new IndexSet();
    set.#ranges = merged(
      ranges.map(({ start, end }) => ({ start: aCount(start, what), end: aCount(end, what) })),
    );
    return set;
  }

  /** Ascending, with a gap between any two. */
  get ranges(): readonly IndexRange[] {
    return this.#ranges;
  }

  get count(): number {
    return this.#ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  /** -1 if the set is empty. */
  get first(): number {
    return this.#ranges.at(0)?.start ?? -1;
  }

  get last(): number {
    return (this.#ranges.at(-1)?.end ?? 0) - 1;
  }

  has(index: number): boolean {
    const ranges = this.#ranges;
    const found = ranges[firstIndexWhere(ranges.length, (at) => ranges[at].end > index)];
    return found !== undefined && found.start <= index;
  }

  equals({ ranges }: IndexSet): boolean {
    return (
      ranges.length === this.#ranges.length &&
      this.#ranges.every(
        ({ start, end }, at) => start === ranges[at].start && end === ranges[at].end,
      )
    );
  }

  union(other: IndexSet): IndexSet {
    return IndexSet.fromRanges([...this.#ranges, ...other.ranges]);
  }

  subtract({ ranges: holes }: IndexSet): IndexSet {
    const kept: IndexRange[] = [];
    for (const range of this.#ranges) {
      let { start } = range;
      let at = firstIndexWhere(holes.length, (index) => holes[index].end > start);
      for (; at < holes.length && holes[at].start < range.end; at++) {
        kept.push({ start, end: holes[at].start });
        start = holes[at].end;
      }
      kept.push({ start, end: range.end });
    }
    return IndexSet.fromRanges(kept);
  }

  intersect(other: IndexSet): IndexSet {
    return this.subtract(this.subtract(other));
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const { start, end } of this.#ranges) {
      for (let index = start; index < end; index++) yield index;
    }
  }

  /** Many times faster than spreading it. */
  toArray(): number[] {
    const indices = new Array<number>(this.count);
    let next = 0;
    for (const { start, end } of this.#ranges)
      for (let index = start; index < end; index++) indices[next++] = index;
    return indices;
  }

  toJSON(): readonly IndexRange[] {
    return this.#ranges;
  }
}

function merged(ranges: { start: number; end: number }[]): readonly IndexRange[] {
  const result: typeof ranges = [];
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (range.end <= range.start) continue;
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else result.push(range);
  }
  return Object.freeze(result);
}

export const NO_INDICES: IndexSet = new IndexSet();

/** Takes any iterable of indices. */
export const someIndices: Check<IndexSet> = (value, what) =>
  value instanceof IndexSet ? value : new IndexSet(anIterable(value, what));
