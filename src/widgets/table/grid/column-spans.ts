import { fromLeading, ORIGIN, type Direction, type Rect } from '../../../core/geometry.js';
import type { IndexRange } from '../../../core/index-set.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { PartFrame } from '../../../view/tree/kept-parts.js';
import type { ColumnSet } from '../columns/column-set.js';

/** A part of the viewport, and the columns that show in it. */
export interface Region extends IndexRange {
  readonly rect: Rect;
}

/** Where the columns are at one moment, in the coordinates of the header or the body. */
export class ColumnSpans {
  readonly #columns: ColumnSet<unknown>;
  readonly #visible: Rect;
  readonly #sheet: Rect;
  readonly #direction: Direction;

  /** `visible` is the viewport, and `sheet` reaches across all that it can be scrolled over. */
  constructor(columns: ColumnSet<unknown>, visible: Rect, sheet: Rect, direction: Direction) {
    this.#columns = columns;
    this.#visible = visible;
    this.#sheet = sheet;
    this.#direction = direction;
  }

  get frozen(): Region {
    return this.#region(0, this.#columns.frozenWidth, 0, this.#columns.frozenCount);
  }

  get scrolling(): Region {
    const columns = this.#columns;
    const { frozenWidth } = columns;
    const { width } = this.#visible;
    const scrolled = this.#scrolled;
    const end = Math.min(columns.shown.length, columns.indexAt(scrolled + width - 0.001) + 1);
    const start = columns.indexAt(scrolled + frozenWidth + 0.000_001);
    return this.#region(frozenWidth, width - frozenWidth, start, end);
  }

  /** Of all that show. */
  get indices(): number[] {
    const indices: number[] = [];
    const { start, end } = this.scrolling;
    for (let index = 0; index < this.#columns.frozenCount; index++) indices.push(index);
    for (let index = start; index < end; index++) indices.push(index);
    return indices;
  }

  /** The scrolling columns, and then any frozen ones. */
  get panes(): ColumnPane[] {
    const [visible, sheet] = [this.#visible, this.#sheet];
    const scrolling = new ColumnPane(this, this.scrolling, visible, sheet, null);
    if (this.#columns.frozenCount === 0) return [scrolling];
    const unscrolled = fromLeading({ ...visible, x: 0 }, sheet, this.#direction);
    const spans = new ColumnSpans(this.#columns, unscrolled, sheet, this.#direction);
    const shift = visible.x - unscrolled.x;
    return [scrolling, new ColumnPane(spans, this.frozen, unscrolled, sheet, shift)];
  }

  /** A column's part of a strip of the viewport. */
  cellRect(index: number, { y, height }: Rect): Rect {
    const columns = this.#columns;
    return fromLeading(
      { x: columns.startOf(index), y, width: columns.widthOf(index), height },
      index < columns.frozenCount ? this.#visible : this.#sheet,
      this.#direction,
    );
  }

  /** How far into the columns an x lies, from their leading edge. */
  distanceAt(x: number): number {
    const visible = this.#visible;
    const fromEdge = this.#direction === 'rtl' ? visible.x + visible.width - x : x - visible.x;
    return fromEdge < this.#columns.frozenWidth ? fromEdge : fromEdge + this.#scrolled;
  }

  /** Past the last column it is their number. */
  indexAt(x: number): number {
    // A pixel's own x is its left edge, which in right-to-left is its trailing one.
    return this.#columns.indexAt(this.distanceAt(x + (this.#direction === 'rtl' ? 0.001 : 0)));
  }

  /** How far the columns have gone past the leading edge of the viewport. */
  get #scrolled(): number {
    const [visible, sheet] = [this.#visible, this.#sheet];
    return this.#direction === 'rtl'
      ? sheet.x + sheet.width - visible.x - visible.width
      : visible.x - sheet.x;
  }

  #region(x: number, width: number, start: number, end: number): Region {
    const { y, height } = this.#visible;
    const rect = { x, y, width: Math.max(0, width), height };
    return { rect: fromLeading(rect, this.#visible, this.#direction), start, end };
  }
}

/**
 * The frozen or the scrolling columns, in coordinates in which no scroll moves them. So what has
 * been recorded in a pane stays right, and only the pane's frame changes.
 */
export class ColumnPane {
  readonly isFrozen: boolean;
  /** The columns that show. */
  readonly start: number;
  readonly end: number;
  readonly frame: PartFrame;
  /** The whole viewport. */
  readonly viewport: Rect;
  readonly #spans: ColumnSpans;
  readonly #sheet: Rect;

  /** `shift` is how far a frozen pane has moved along with the viewport. */
  constructor(
    spans: ColumnSpans,
    region: Region,
    viewport: Rect,
    sheet: Rect,
    shift: number | null,
  ) {
    this.isFrozen = shift !== null;
    this.start = region.start;
    this.end = region.end;
    this.frame = { clip: region.rect, offset: { x: shift ?? 0, y: 0 }, followsScroll: true };
    this.viewport = viewport;
    this.#spans = spans;
    this.#sheet = sheet;
  }

  cellRect(index: number, strip: Rect): Rect {
    return this.#spans.cellRect(index, strip);
  }

  /** Across all of the columns, with room for a viewport that is snapped a little past their end. */
  rowRect(y: number, height: number): Rect {
    return { x: this.#sheet.x - 1, y, width: this.#sheet.width + 2, height };
  }

  viewportRect(y: number, height: number): Rect {
    return { x: this.viewport.x, y, width: this.viewport.width, height };
  }

  /** Draws in the coordinates around the pane. */
  drawInPlace(context: DrawingContext, draw: () => void): void {
    const { x } = this.frame.offset ?? ORIGIN;
    context.withTransform({ translate: { x: -x, y: 0 } }, draw);
  }
}
