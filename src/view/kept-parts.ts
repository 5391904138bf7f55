import { Dependencies } from '../model/tracking.js';

interface Part {
  readonly value: unknown;
  readonly reads: Dependencies;
}

/** Parts of a view's drawing that its next `draw` can use again, such as the rows that a scroll leaves in sight. */
export class KeptParts {
  #earlier = new Map<number, Part>();
  #present = new Map<number, Part>();
  readonly #didChange: () => void;

  /** `didChange` runs when anything observable that went into a part has changed. */
  constructor(didChange: () => void) {
    this.#didChange = didChange;
  }

  /** The part that the last drawing had under a key, or else a new one. */
  take<Value>(key: number, make: () => Value): Value {
    let part = this.#earlier.get(key);
    this.#earlier.delete(key);
    if (!part) {
      const reads = new Dependencies();
      try {
        part = { value: reads.collect(make, this.#didChange), reads };
      } catch (error) {
        reads.release();
        throw error;
      }
    }
    this.#present.set(key, part);
    return part.value as Value;
  }

  /** Lets go of the parts that the drawing just made has not taken. */
  endDrawing(): void {
    for (const { reads } of this.#earlier.values()) reads.release();
    this.#earlier = this.#present;
    this.#present = new Map();
  }

  /** Lets go of all. */
  release(): void {
    for (const parts of [this.#earlier, this.#present]) {
      for (const { reads } of parts.values()) reads.release();
      parts.clear();
    }
  }
}
