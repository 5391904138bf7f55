import RBush, { type BBox } from 'rbush';
import { rectFromEdges, type Rect } from '../../core/geometry.js';

interface Entry<Item> extends BBox {
  readonly item: Item;
}

interface ItemSource<Item> {
  /** Null for an item that is gone or takes no room. */
  rectOf(item: Item): Rect | null;
}

const toBox = ({ x, y, width, height }: Rect): BBox => ({
  minX: x,
  minY: y,
  maxX: x + width,
  maxY: y + height,
});

/** Finds items by area in logarithmic time. Changes are only noted, until the next question. */
export class SpatialIndex<Item> {
  readonly #tree = new RBush<Entry<Item>>();
  readonly #entries = new Map<Item, Entry<Item>>();
  readonly #stale: Set<Item>;
  readonly #source: ItemSource<Item>;

  constructor(items: Iterable<Item>, source: ItemSource<Item>) {
    this.#stale = new Set(items);
    this.#source = source;
  }

  /** Notes that an item has come, moved or gone. */
  invalidate(item: Item): void {
    this.#stale.add(item);
  }

  /** The items that touch a rectangle, in no particular order. */
  search(rect: Rect): Item[] {
    this.#refresh();
    return this.#tree.search(toBox(rect)).map((entry) => entry.item);
  }

  /** Encloses every item. */
  get bounds(): Rect | null {
    this.#refresh();
    const { minX, minY, maxX, maxY } = this.#tree.toJSON() as BBox;
    return this.#entries.size > 0 ? rectFromEdges(minX, minY, maxX, maxY) : null;
  }

  #refresh(): void {
    if (this.#stale.size === 0) return;
    const rebuilds = this.#stale.size > this.#entries.size / 8;
    for (const item of this.#stale) {
      const old = this.#entries.get(item);
      if (old && !rebuilds) this.#tree.remove(old);
      const rect = this.#source.rectOf(item);
      if (rect) {
        const entry = { ...toBox(rect), item };
        this.#entries.set(item, entry);
        if (!rebuilds) this.#tree.insert(entry);
      } else {
        this.#entries.delete(item);
      }
    }
    this.#stale.clear();
    if (rebuilds) this.#tree.clear().load([...this.#entries.values()]);
  }
}
