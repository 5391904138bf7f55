/** Work that pauses often. Each pause gives the share that is done, from 0 to 1. */
export type Work<Result> = Generator<number, Result, void>;

/** Rows between pauses: few enough that even a slow comparison leaves time for a frame. */
export const STEP = 2048;

/** Runs work as the part of a larger job that lies between two shares. */
export function* within<Result>(from: number, to: number, work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Calls back with each stretch of `STEP` indices in turn. */
export function* inSteps(count: number, visit: (start: number, end: number) => void): Work<void> {
  for (let start = 0; start < count; start += STEP) {
    visit(start, Math.min(count, start + STEP));
    yield start / count;
  }
}

/** A merge sort whose state lives outside the call stack, so that it can stop anywhere. */
class MergeSort {
  source: Uint32Array;
  width = 1;
  /** Where the next value goes. */
  at = 0;
  #target: Uint32Array;
  readonly #compare: (a: number, b: number) => number;
  #left = 0;
  #middle = 0;
  #right = 0;
  #end = 0;

  constructor(values: Uint32Array, compare: (a: number, b: number) => number) {
    this.source = values;
    this.#target = new Uint32Array(values.length);
    this.#compare = compare;
  }

  /** Places about `budget` values, and returns whether there is more to do. */
  advance(budget: number): boolean {
    const { length } = this.source;
    while (budget > 0 && this.width < length) {
      if (this.at < this.#end) {
        budget -= this.#merge(budget);
      } else if (this.at < length) {
        this.#startPair();
        budget--;
      } else {
        [this.source, this.#target] = [this.#target, this.source];
        this.width *= 2;
        this.at = this.#end = 0;
      }
    }
    return this.width < length;
  }

  /** What of the left run is in place already is found by bisection, so nearly sorted input is cheap. */
  #startPair(): void {
    const { source, at: start, width } = this;
    const middle = (this.#middle = this.#right = Math.min(start + width, source.length));
    this.#end = Math.min(middle + width, source.length);
    let [low, high] = [start, middle];
    if (
      middle === this.#end ||
      (width > 1 && this.#compare(source[middle - 1], source[middle]) <= 0)
    )
      low = middle;
    while (width >= 16 && low < high) {
      const probe = (low + high) >>> 1;
      if (this.#compare(source[probe], source[middle]) <= 0) low = probe + 1;
      else high = probe;
    }
    for (let index = start; index < low; index++) this.#target[index] = source[index];
    this.at = this.#left = low;
  }

  #merge(budget: number): number {
    const { source, at: start } = this;
    const [target, compare, middle, end] = [this.#target, this.#compare, this.#middle, this.#end];
    const stop = Math.min(end, start + budget);
    let left = this.#left;
    let right = this.#right;
    for (let at = start; at < stop; at++) {
      const takesLeft =
        left < middle && (right >= end || compare(source[left], source[right]) <= 0);
      target[at] = takesLeft ? source[left++] : source[right++];
    }
    this.#left = left;
    this.#right = right;
    this.at = stop;
    return stop - start;
  }
}

/** A stable sort. It may use `values` as scratch space. */
export function* slicedSort(
  values: Uint32Array,
  compare: (a: number, b: number) => number,
): Work<Uint32Array> {
  const sort = new MergeSort(values, compare);
  const passes = Math.ceil(Math.log2(values.length));
  while (sort.advance(STEP)) yield (Math.log2(sort.width) + sort.at / values.length) / passes;
  return sort.source;
}

export function countUp(length: number): Uint32Array {
  const values = new Uint32Array(length);
  for (let index = 0; index < length; index++) values[index] = index;
  return values;
}
