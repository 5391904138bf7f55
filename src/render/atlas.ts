/** A row of pictures of about one height, which is evicted as a whole. */
export interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
  lastEpoch: number;
  isEvicted: boolean;
}

/** A picture's place in an atlas. It holds until its shelf is evicted. */
export interface Slot {
  readonly atlas: Atlas;
  readonly shelf: Shelf;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const SHELF_STEP = 8;

/**
 * A square of pixels of fixed size, packed in shelves. When it is full, the shelf that has gone
 * unused longest makes room. Pixels are allocated on first use.
 */
export class Atlas {
  readonly side: number;
  /** 1 for coverage masks; 4 for RGBA with straight alpha. */
  readonly channels: 1 | 4;
  /** Shelves stamped with the present epoch are still to be drawn from, and cannot be evicted. */
  epoch = 0;
  #pixels: Uint8Array | null = null;
  #shelves: Shelf[] = [];
  #changed: { top: number; bottom: number } | null = null;
  readonly #flush: () => void;

  /** `flush` must draw everything that still refers to this atlas. */
  constructor(side: number, channels: 1 | 4, flush: () => void) {
    this.side = side;
    this.channels = channels;
    this.#flush = flush;
  }

  get pixels(): Uint8Array {
    return (this.#pixels ??= new Uint8Array(this.side * this.side * this.channels));
  }

  get bytes(): number {
    return this.#pixels?.length ?? 0;
  }

  /** Finds room for a picture. The caller must write all of its pixels. */
  allocate(width: number, height: number): Slot {
    const shelf = this.#shelfFor(width, Math.ceil(height / SHELF_STEP) * SHELF_STEP);
    const slot = { atlas: this, shelf, x: shelf.used, y: shelf.y, width, height };
    shelf.used += width;
    shelf.lastEpoch = this.epoch;
    this.#changed = {
      top: Math.min(shelf.y, this.#changed?.top ?? Infinity),
      bottom: Math.max(shelf.y + height, this.#changed?.bottom ?? 0),
    };
    return slot;
  }

  /** Where a row of a slot starts in `pixels`. */
  offsetOf(slot: Slot, row: number): number {
    return ((slot.y + row) * this.side + slot.x) * this.channels;
  }

  /** The rows written since the last call. */
  takeChangedRows(): { top: number; bottom: number } | null {
    const changed = this.#changed;
    this.#changed = null;
    return changed;
  }

  #shelfFor(width: number, height: number): Shelf {
    const shelves = this.#shelves;
    const suits = (shelf: Shelf): boolean => shelf.height >= height && shelf.height <= height * 2;
    const open = shelves.find((shelf) => suits(shelf) && shelf.used + width <= this.side);
    if (open) return open;

    const last = shelves.at(-1);
    const top = last ? last.y + last.height : 0;
    if (top + height <= this.side) return this.#open(shelves.length, top, height);

    let oldest: Shelf | undefined;
    for (const shelf of shelves) {
      if (suits(shelf) && shelf.lastEpoch < (oldest?.lastEpoch ?? this.epoch)) oldest = shelf;
    }
    if (oldest) {
      oldest.isEvicted = true;
      return this.#open(shelves.indexOf(oldest), oldest.y, oldest.height);
    }

    // One frame needs more than fits, or every shelf has the wrong height: start again.
    this.#flush();
    for (const shelf of shelves) shelf.isEvicted = true;
    this.#shelves = [];
    return this.#open(0, 0, height);
  }

  #open(index: number, y: number, height: number): Shelf {
    return (this.#shelves[index] = { y, height, used: 0, lastEpoch: this.epoch, isEvicted: false });
  }
}

/** Marks a slot as needed for the frame being drawn. Returns false if it has been evicted. */
export function retain({ atlas, shelf }: Slot): boolean {
  shelf.lastEpoch = atlas.epoch;
  return !shelf.isEvicted;
}
