import type { Direction, TextRange } from '../core/geometry.js';
import { graphemeBoundaries } from './segments.js';
import { prefixWidths, type GlyphRun, type TextLine } from './text-line.js';

/** Where one grapheme shows. */
export interface Cell extends TextRange {
  readonly left: number;
  readonly right: number;
  readonly level: number;
}

/** A horizontal stretch of a line. */
export interface Span {
  left: number;
  right: number;
}

const isRightToLeft = (cell: Cell): boolean => cell.level % 2 === 1;

/** Maps between offsets in the text of a line and distances from its left end. */
export class CaretMap {
  readonly #cells: readonly Cell[];
  /** The offsets at the left and right end, which are the line's own ends whatever runs there. */
  readonly #ends: readonly [number, number];
  readonly #isRightToLeft: boolean;

  /** `cells` go from left to right. */
  constructor(cells: readonly Cell[], { start, end }: TextRange, direction: Direction) {
    this.#cells = cells;
    this.#isRightToLeft = direction === 'rtl';
    this.#ends = direction === 'ltr' ? [start, end] : [end, start];
  }

  caretX(offset: number): number {
    if (offset === this.#ends[0]) return this.#cells[0]?.left ?? 0;
    if (offset === this.#ends[1]) return this.#cells.at(-1)?.right ?? 0;
    const before = this.#cells.find(({ start, end }) => start < offset && offset <= end);
    const after = this.#cells.find(({ start }) => start === offset);
    if (after && (!before || this.#rank(after) < this.#rank(before))) {
      return isRightToLeft(after) ? after.right : after.left;
    }
    if (!before) return 0;
    return isRightToLeft(before) ? before.left : before.right;
  }

  offsetAt(x: number): number {
    const cell = this.#cellAt(x);
    if (!cell) return 0;
    const isLeftHalf = x <= cell.left || x < (cell.left + cell.right) / 2;
    const beside: Cell | undefined = this.#cells[this.#cells.indexOf(cell) + (isLeftHalf ? -1 : 1)];
    if (!beside && isRightToLeft(cell) !== this.#isRightToLeft)
      return this.#ends[isLeftHalf ? 0 : 1];
    const yields = beside && this.#rank(beside) < this.#rank(cell);
    const [owner, isLeft] = yields ? [beside, !isLeftHalf] : [cell, isLeftHalf];
    return isLeft === isRightToLeft(owner) ? owner.end : owner.start;
  }

  characterAt(x: number): number {
    return this.#cellAt(x)?.start ?? 0;
  }

  spans({ start, end }: TextRange): Span[] {
    const spans: Span[] = [];
    let open: Span | null = null;
    for (const cell of this.#cells) {
      if (cell.end <= start || cell.start >= end) open = null;
      else if (open) open.right = cell.right;
      else spans.push((open = { left: cell.left, right: cell.right }));
    }
    return spans;
  }

  /** Where two runs meet, the lower wins: the one that goes the way of the line, and then the less nested one. */
  #rank(cell: Cell): number {
    return cell.level + (isRightToLeft(cell) === this.#isRightToLeft ? 0 : 256);
  }

  #cellAt(x: number): Cell | undefined {
    return this.#cells.find(({ left, right }) => x < right || x <= left) ?? this.#cells.at(-1);
  }
}

/** From left to right. */
export function cellsIn(line: TextLine): Cell[] {
  const widths = prefixWidths(line);
  return line.runs.flatMap((run) => cellsOf(run, line.text, widths));
}

/** The graphemes of a ligature share its width evenly. */
function cellsOf(run: GlyphRun, text: string, widths: readonly number[]): Cell[] {
  const stops = graphemeBoundaries(text.slice(run.start, run.end));
  const clusters = run.glyphs && new Set(run.glyphs.clusters);
  const isReversed = run.level % 2 === 1;
  const cells: Cell[] = [];
  for (let first = 0, last = 1; last < stops.length; last++) {
    if (clusters && last < stops.length - 1 && !clusters.has(stops[last])) continue;
    const from = widths[run.start + stops[first]] - widths[run.start];
    const each = (widths[run.start + stops[last]] - widths[run.start] - from) / (last - first);
    for (let index = first; index < last; index++) {
      const advance = from + (index - first) * each;
      const left = run.x + (isReversed ? run.width - advance - each : advance);
      const [start, end] = [run.start + stops[index], run.start + stops[index + 1]];
      cells.push({ start, end, left, right: left + each, level: run.level });
    }
    first = last;
  }
  return isReversed ? cells.reverse() : cells;
}
