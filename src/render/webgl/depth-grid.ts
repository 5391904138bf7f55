import type { Rect } from '../../core/geometry.js';

/** Cells are 8 device pixels square. */
const SHIFT = 3;

/** Remembers, roughly, the last batch that drew at each place in an area. */
export class DepthGrid {
  #cells = new Uint16Array(0);
  #columns = 0;
  #x = 0;
  #y = 0;
  #isBlank = true;

  reset({ x, y, width, height }: Rect): void {
    this.#x = x;
    this.#y = y;
    this.#columns = (width >> SHIFT) + 1;
    const count = this.#columns * ((height >> SHIFT) + 1);
    if (this.#cells.length < count) this.#cells = new Uint16Array(count);
    else if (!this.#isBlank) this.#cells.fill(0);
    this.#isBlank = true;
  }

  /** The highest depth under a rectangle, which must lie in the area. 0 where nothing has drawn. */
  highestUnder(rect: Rect): number {
    if (this.#isBlank) return 0;
    const cells = this.#cells;
    const span = this.#spanOf(rect);
    let highest = 0;
    for (
      let row = this.#firstOf(rect), last = this.#lastOf(rect);
      row <= last;
      row += this.#columns
    ) {
      for (let cell = row; cell < row + span; cell++)
        if (cells[cell] > highest) highest = cells[cell];
    }
    return highest;
  }

  mark(rect: Rect, depth: number): void {
    const cells = this.#cells;
    const span = this.#spanOf(rect);
    this.#isBlank = false;
    for (
      let row = this.#firstOf(rect), last = this.#lastOf(rect);
      row <= last;
      row += this.#columns
    ) {
      for (let cell = row; cell < row + span; cell++) cells[cell] = depth;
    }
  }

  #spanOf({ x, width }: Rect): number {
    return ((x + width - 1 - this.#x) >> SHIFT) - ((x - this.#x) >> SHIFT) + 1;
  }

  /** The leftmost cell of a rectangle's first row. */
  #firstOf({ x, y }: Rect): number {
    return ((y - this.#y) >> SHIFT) * this.#columns + ((x - this.#x) >> SHIFT);
  }

  #lastOf({ x, y, height }: Rect): number {
    return ((y + height - 1 - this.#y) >> SHIFT) * this.#columns + ((x - this.#x) >> SHIFT);
  }
}
