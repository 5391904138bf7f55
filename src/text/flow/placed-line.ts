import {
  clamp,
  type Direction,
  type Point,
  type Rect,
  type TextRange,
} from '../../core/geometry.js';
import { firstIndexWhere } from '../../core/sorted.js';
import { CaretMap, cellsIn, type Cell } from '../caret-map.js';
import type { Fragment } from './fragments.js';
import type { LineBox } from './paragraph-layout.js';

/** Where a caret is. */
export interface CaretPlace {
  readonly focus: number;
  readonly isUpstream?: boolean;
}

/** Where the lines of a text are, in the coordinates of the view that draws them. */
export interface TextGeometry {
  /** How far Page Up and Page Down go. */
  readonly pageHeight: number;
  /** The lines that show, from the top. */
  readonly visibleLines: readonly PlacedLine[];
  lineAt(place: CaretPlace): PlacedLine;
  /** The line at a height, or the nearest that has been laid out. */
  lineAtY(y: number): PlacedLine;
  /** Has the text scroll so that one line comes to show where another does now. */
  turnPage?(from: CaretPlace, to: CaretPlace): void;
}

export interface LinePlacement extends Point {
  /** Of the text that the line's own offsets count in. */
  readonly offset: number;
  /** The stretch of the whole text that the line stands for. */
  readonly range: TextRange;
  /** Whether the next line goes on without a line feed. */
  readonly isWrapped: boolean;
  /** The room that the caret stays in, though spaces hang past it. */
  readonly width: number;
}

const caretMaps = new WeakMap<LineBox, CaretMap>();

function cellsOf({ start, end, level, text, lead, x, width }: Fragment): Cell[] {
  if (!text) return [{ start, end, level, left: x, right: x + width }];
  const cells = cellsIn(text.line);
  // The joiners around a fragment's own text are no places for a caret.
  return (lead ? cells.filter((cell) => cell.end > lead) : cells).map((cell) => ({
    start: Math.max(start, start + cell.start - lead),
    end: Math.min(end, start + cell.end - lead),
    level,
    left: x + cell.left,
    right: x + cell.right,
  }));
}

/** Latin, Greek and Cyrillic letters, and punctuation. Each is a grapheme of its own. */
const PLAIN_CHARACTERS = /^[ -\u02ff\u0370-\u0482\u2010-\u2027]+$/;

/**
 * Where a caret is that lies between two glyphs of plain left-to-right text, or else null. Each key
 * makes a new line, and this spares it a map of all its graphemes.
 */
function plainCaretX({ fragments, direction }: LineBox, offset: number): number | null {
  const fragment = fragments.find(({ start, end }) => start < offset && offset <= end);
  if (!fragment?.text || direction !== 'ltr' || fragment.level !== 0 || fragment.lead) return null;
  const { text, runs, font } = fragment.text.line;
  const local = offset - fragment.start;
  const run = runs.find(({ end }) => local <= end);
  if (!run?.glyphs || !PLAIN_CHARACTERS.test(text.slice(local - 1, local + 1))) return null;
  const { clusters, advances } = run.glyphs;
  const count = local === run.end ? advances.length : clusters.indexOf(local - run.start);
  let x = fragment.x + run.x;
  for (let at = 0; at < count; at++) x += advances[at] * font.size;
  return count > 0 ? x : null;
}

/** A line at its place in a text and in a view. */
export class PlacedLine implements TextRange {
  readonly box: LineBox;
  readonly start: number;
  readonly end: number;
  readonly top: number;
  readonly #placement: LinePlacement;

  constructor(box: LineBox, placement: LinePlacement) {
    this.box = box;
    this.start = placement.range.start;
    this.end = placement.range.end;
    this.top = placement.y;
    this.#placement = placement;
  }

  get direction(): Direction {
    return this.box.direction;
  }

  /** What the distances in `box` count from. */
  get origin(): number {
    return this.#placement.x;
  }

  /** With the spacing under it. */
  get height(): number {
    return this.box.height;
  }

  get baseline(): number {
    return this.top + this.box.ascent;
  }

  /** Where the next line starts. */
  get next(): number {
    return this.#placement.isWrapped ? this.end : this.end + 1;
  }

  caretX(offset: number): number {
    const { x, width } = this.#placement;
    const { box } = this;
    const local = this.#local(offset);
    const own =
      box.fragments.length > 0 ? (plainCaretX(box, local) ?? this.#carets.caretX(local)) : box.left;
    return x + clamp(own, 0, width);
  }

  /** Of the text at a caret. Between two directions it is the line's. */
  directionAt(offset: number): Direction {
    const local = this.#local(offset);
    const directions = this.box.fragments
      .filter(({ start, end }) => start <= local && local <= end)
      .map(({ level }): Direction => (level % 2 === 1 ? 'rtl' : 'ltr'));
    return directions.includes(this.direction) ? this.direction : (directions[0] ?? this.direction);
  }

  /** It has no width. */
  caretRect(offset: number): Rect {
    return this.#rectAt(this.caretX(offset), 0);
  }

  placeAt(x: number): CaretPlace {
    const focus = this.#global(this.#carets.offsetAt(x - this.#placement.x));
    return { focus, isUpstream: focus === this.end };
  }

  /** The start of the grapheme that covers a distance, or of the nearest one. */
  characterAt(x: number): number {
    return this.#global(this.#carets.characterAt(x - this.#placement.x));
  }

  rectOf({ x, width }: Fragment): Rect {
    return this.#rectAt(this.#placement.x + x, width);
  }

  rangeOf({ start, end }: Fragment): TextRange {
    return { start: this.#global(start), end: this.#global(end) };
  }

  /** What a range covers of this line. Mixed directions can split it. */
  rectsOf({ start, end }: TextRange): Rect[] {
    if (start >= end || end <= this.start || start >= this.end) return [];
    return this.#carets
      .spans({ start: this.#local(start), end: this.#local(end) })
      .map(({ left, right }) => this.#rectAt(this.#placement.x + left, right - left));
  }

  /** A stand-in for the line feed, at the trailing end. */
  feedRect(width: number): Rect {
    const { left, width: length, direction } = this.box;
    return this.#rectAt(this.#placement.x + left + (direction === 'ltr' ? length : -width), width);
  }

  #rectAt(x: number, width: number): Rect {
    return { x, y: this.top, width, height: this.box.ascent + this.box.descent };
  }

  #local(offset: number): number {
    return offset - this.#placement.offset;
  }

  #global(offset: number): number {
    return offset + this.#placement.offset;
  }

  get #carets(): CaretMap {
    const map =
      caretMaps.get(this.box) ??
      new CaretMap(this.box.fragments.flatMap(cellsOf), this.box, this.direction);
    caretMaps.set(this.box, map);
    return map;
  }
}

/** Where a caret is, if its line shows. Unlike `lineAt`, this lays nothing out. */
export function shownCaretRect(
  geometry: TextGeometry,
  { focus, isUpstream }: CaretPlace,
): Rect | undefined {
  const lines = geometry.visibleLines;
  const index = isUpstream
    ? firstIndexWhere(lines.length, (at) => lines[at].end >= focus)
    : firstIndexWhere(lines.length, (at) => lines[at].start > focus) - 1;
  const line: PlacedLine | undefined = lines[index];
  return line?.start <= focus && focus <= line.end ? line.caretRect(focus) : undefined;
}
