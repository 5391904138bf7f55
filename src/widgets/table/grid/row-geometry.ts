import { firstIndexWhere } from '../../../core/sorted.js';

/** Where rows lie, counting from the top of the first. A row that has not been measured has the usual height. */
export class RowGeometry {
  rowHeight = 24;
  /** Grows whenever measuring may have moved a row. */
  revision = 0;
  /** The measured rows, ascending. */
  #rows: number[] = [];
  #heights: number[] = [];
  /** For each measured row and for the end, how much taller than usual the rows before it are. */
  #extras: number[] | null = null;

  get measuredCount(): number {
    return this.#rows.length;
  }

  forget(): void {
    [this.#rows, this.#heights, this.#extras] = [[], [], null];
    this.revision++;
  }

  isMeasured(row: number): boolean {
    return this.#rows[this.#before(row)] === row;
  }

  /** For a row that is not yet measured. */
  setHeight(row: number, height: number): void {
    const at = this.#before(row);
    this.#rows.splice(at, 0, row);
    this.#heights.splice(at, 0, height);
    this.#extras = null;
    if (height !== this.rowHeight) this.revision++;
  }

  heightOf(row: number): number {
    const at = this.#before(row);
    return this.#rows[at] === row ? this.#heights[at] : this.rowHeight;
  }

  topOf(row: number): number {
    return row * this.rowHeight + this.#sums[this.#before(row)];
  }

  /** The row that is, or would be, at a depth. */
  slotAt(y: number): number {
    if (this.#rows.length === 0) return Math.floor(y / this.rowHeight);
    const [rows, sums] = [this.#rows, this.#sums];
    const passed = firstIndexWhere(
      rows.length,
      (at) => (rows[at] + 1) * this.rowHeight + sums[at + 1] > y,
    );
    return Math.min(Math.floor((y - sums[passed]) / this.rowHeight), rows[passed] ?? Infinity);
  }

  #before(row: number): number {
    if (this.#rows.length === 0) return 0;
    return firstIndexWhere(this.#rows.length, (at) => this.#rows[at] >= row);
  }

  get #sums(): number[] {
    if (this.#extras) return this.#extras;
    const sums = [0];
    for (const height of this.#heights) sums.push(sums[sums.length - 1] + height - this.rowHeight);
    return (this.#extras = sums);
  }
}
