import type { Rect } from '../../core/geometry.js';

/** Cells are 8 device pixels square. */
const SHIFT = 3;

/** Remembers, roughly, the last batch that drew at each place in an area. */
export class DepthGrid {
  #cells = new Uint16Array(0);
  #columns = 0;
  #x = 0;
  #y = 0;

  reset({ x, y, width, height }: Rect): void {
    this.#x = x;
    this.#y = y;
    this.#columns = (width >> SHIFT) + 1;
    const count = this.#columns * ((height >> SHIFT) + 1);
    if (this.#cells.length < count) this.#cells = new Uint16Array(count);
    else this.#cells.fill(0, 0, count);
  }

  /**
   * Finds the last batch under a rectangle, which must lie in the area, and records the batch
   * that `choose` picks for it.
   */
  claim(rect: Rect, choose: (lastBatch: number) => number): number {
    const cells = this.#cells;
    const columns = this.#columns;
    const left = (rect.x - this.#x) >> SHIFT;
    const span = ((rect.x + rect.width - 1 - this.#x) >> SHIFT) - left + 1;
    const first = ((rect.y - this.#y) >> SHIFT) * columns + left;
    const last = ((rect.y + rect.height - 1 - this.#y) >> SHIFT) * columns + left;
    let highest = 0;
    for (let row = first; row <= last; row += columns) {
      for (let cell = row; cell < row + span; cell++)
        if (cells[cell] > highest) highest = cells[cell];
    }
    const batch = choose(highest);
    for (let row = first; row <= last; row += columns) {
      for (let cell = row; cell < row + span; cell++) cells[cell] = batch;
    }
    return batch;
  }
}
