/** Where rows lie, counting from the top of the first. It keeps nothing for any one row. */
export class RowGeometry {
  readonly count: number;
  readonly rowHeight: number;

  constructor(count: number, rowHeight: number) {
    this.count = count;
    this.rowHeight = rowHeight;
  }

  get totalHeight(): number {
    return this.count * this.rowHeight;
  }

  topOf(row: number): number {
    return row * this.rowHeight;
  }

  /** The row that is, or would be, at a depth. */
  slotAt(y: number): number {
    return Math.floor(y / this.rowHeight);
  }

  /** The rows that lie, or would lie, partly within a stretch. `end` is exclusive. */
  slotsIn(top: number, height: number): { start: number; end: number } {
    return {
      start: Math.max(0, this.slotAt(top)),
      end: Math.ceil((top + height) / this.rowHeight),
    };
  }
}
