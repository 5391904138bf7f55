import { clamp, type Rect } from '../../../core/geometry.js';
import type { Animation } from '../../../view/animation/animation.js';
import type { View } from '../../../view/tree/view.js';
import type { Mark } from '../rows/mark.js';
import type { RowTree } from '../rows/row-tree.js';
import type { RowBand } from './row-band.js';
import type { RowContent } from './row-reader.js';

/** A row as it was last drawn. */
export interface PaintedRow<Item> {
  /** -1 for one that has been removed. */
  readonly row: number;
  readonly rect: Rect;
  /** Its y when it is not sliding. */
  readonly top: number;
  content: RowContent<Item>;
}

const DURATION = 180;

export interface RowMotionHost<Item> {
  readonly owner: Pick<View, 'window'> & { readonly animatesChanges: boolean };
  readonly tree: RowTree<Item>;
  readonly band: RowBand;
  /** The rows are drawn in other places, so views that lie over them must follow. */
  didSlide(): void;
}

/** Slides rows to their new places after a change, and fades those that come and go. Only the drawing lags. */
export class RowMotion<Item> {
  /** From 0 to 1. */
  progress = 1;
  /** The rows that were removed, where they were. */
  ghosts: PaintedRow<Item>[] = [];
  readonly #host: RowMotionHost<Item>;
  #painted: {
    readonly rows: readonly PaintedRow<Item>[];
    readonly top: number;
    readonly count: number;
  } | null = null;
  #marks: Mark<Item>[] | null = null;
  /** For each row that slides, its y at the start and at the end. */
  #slides = new Map<number, readonly [from: number, to: number]>();
  #arrivals = new Set<number>();
  #animation: Animation | null = null;

  constructor(host: RowMotionHost<Item>) {
    this.#host = host;
  }

  /** Rows that are drawn on their way out of the viewport too. */
  get slidingRows(): Iterable<number> {
    return this.#slides.keys();
  }

  isArriving(row: number): boolean {
    return this.#arrivals.has(row);
  }

  /** Where a row is drawn now. */
  place(row: number, strip: Rect): Rect {
    const slide = this.#slides.get(row);
    return slide ? { ...strip, y: slide[0] + (slide[1] - slide[0]) * this.progress } : strip;
  }

  didPaint(rows: readonly PaintedRow<Item>[], visible: Rect): void {
    if (!this.#marks) this.#painted = { rows, top: visible.y, count: this.#host.tree.root.size };
  }

  /** Call before the rows change. */
  notePlaces(): void {
    const { owner, tree } = this.#host;
    const { animatesChanges, window } = owner;
    if (this.#marks || !this.#painted || !animatesChanges || window?.app.reducesMotion !== false)
      return;
    this.#marks = this.#painted.rows.map(({ row, content }) =>
      Object.assign(tree.mark(row, false), { held: { item: content.item as Item } }),
    );
  }

  /** Shows the rows where they are, as after a change that leaves no trace of what went where. */
  stop(): void {
    this.#takeMarks();
    this.#painted = null;
    this.#animation?.finish();
  }

  /** Call once the rows have been laid out. */
  start(): void {
    const { band } = this.#host;
    const { visibleRect: visible, view: body } = band;
    const [marks, painted] = [this.#takeMarks(), this.#painted];
    if (!marks || !painted) return;
    this.#animation?.finish();
    this.#painted = null;
    const survivors = new Map<number, number>();
    painted.rows.forEach(({ rect, content }, at) => {
      const y = rect.y - painted.top + visible.y;
      if (marks[at].isGone) this.ghosts.push({ row: -1, rect: { ...rect, y }, top: y, content });
      else survivors.set(marks[at].row, y);
    });
    const slide = (row: number, from: number): void => {
      const reach = visible.height + band.geometry.heightOf(row);
      const way = clamp(band.geometry.topOf(row) - from, -reach, reach);
      if (Math.abs(way) > 0.01) this.#slides.set(row, [from, from + way]);
    };
    for (const [row, y] of survivors) slide(row, y);

    // Rows that were below the viewport come up behind the last one that showed.
    const last = marks.at(-1);
    const hadMore = (painted.rows.at(-1)?.row ?? 0) + 1 < painted.count;
    const [from, to] = (hadMore && last && this.#slides.get(last.row)) || [0, 0];
    for (let row = band.shownRows.start; row < band.shownRows.end; row++) {
      if (survivors.has(row)) continue;
      if (last && row > last.row && from > to) slide(row, band.geometry.topOf(row) + from - to);
      else this.#arrivals.add(row);
    }
    if (this.#slides.size + this.#arrivals.size + this.ghosts.length === 0) return;
    this.#animation = body.animateProgress((progress) => this.#advance(progress), {
      duration: DURATION,
    });
  }

  #advance(progress: number): void {
    this.progress = progress;
    if (progress === 1) [this.ghosts, this.#slides, this.#arrivals] = [[], new Map(), new Set()];
    this.#host.didSlide();
  }

  #takeMarks(): Mark<Item>[] | null {
    const marks = this.#marks;
    this.#marks = null;
    for (const mark of marks ?? []) this.#host.tree.release(mark);
    return marks;
  }
}
