import type { Direction, TextRange } from '../core/geometry.js';
import { graphemeBoundaries } from './segments.js';
import { prefixWidths, type GlyphRun, type TextLine } from './text-line.js';

/** Where one grapheme shows. */
interface Cell extends TextRange {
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

/** One shaped line, which maps between offsets in its text and distances from its left end. */
export class ShapedText {
  readonly width: number;
  readonly height: number;
  /** From the top. */
  readonly baseline: number;
  /** The direction of the line as a whole. */
  readonly direction: Direction;
  /** @internal */
  readonly line: TextLine;
  /** From left to right. */
  readonly #cells: readonly Cell[];

  /** @internal */
  constructor(line: TextLine) {
    this.width = line.width;
    this.height = line.font.lineHeight;
    this.baseline = line.font.baseline;
    this.direction = line.direction;
    this.line = line;
    const widths = prefixWidths(line);
    this.#cells = line.runs.flatMap((run) => cellsOf(run, line.text, widths));
  }

  /** Where the caret shows. Between two directions it keeps to the less nested one. */
  caretX(offset: number): number {
    const before = this.#cells.find(({ start, end }) => start < offset && offset <= end);
    const after = this.#cells.find(({ start }) => start === offset);
    if (after && (!before || after.level < before.level)) {
      return isRightToLeft(after) ? after.right : after.left;
    }
    if (!before) return 0;
    return isRightToLeft(before) ? before.left : before.right;
  }

  /** The grapheme boundary nearest to a distance. */
  offsetAt(x: number): number {
    const cell = this.#cellAt(x);
    if (!cell) return 0;
    const isLeftHalf = x < (cell.left + cell.right) / 2;
    return isLeftHalf === isRightToLeft(cell) ? cell.end : cell.start;
  }

  /** The start of the grapheme that covers a distance, or of the nearest one. */
  characterAt(x: number): number {
    return this.#cellAt(x)?.start ?? 0;
  }

  /** What a range covers. Mixed directions can split it. */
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

  #cellAt(x: number): Cell | undefined {
    return this.#cells.find(({ right }) => x < right) ?? this.#cells.at(-1);
  }
}

/** The graphemes of a ligature share its width evenly. */
function cellsOf(run: GlyphRun, text: string, widths: Float64Array): Cell[] {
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
