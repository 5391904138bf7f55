import type { Direction, TextRange } from '../core/geometry.js';
import { CaretMap, cellsIn, type Span } from './caret-map.js';
import type { TextLine } from './text-line.js';

/** One shaped line, which maps between offsets in its text and distances from its left end. */
export class ShapedText {
  /** @internal */ static readonly name: string = 'ShapedText';

  readonly width: number;
  readonly height: number;
  /** From the top. */
  readonly baseline: number;
  /** The direction of the line as a whole. */
  readonly direction: Direction;
  /** @internal */
  readonly line: TextLine;
  #map: CaretMap | undefined;

  /** @internal */
  constructor(line: TextLine) {
    this.width = line.width;
    this.height = line.font.lineHeight;
    this.baseline = line.font.baseline;
    this.direction = line.direction;
    this.line = line;
  }

  /** Where the caret shows. Between two directions it keeps to that of the line. */
  caretX(offset: number): number {
    return this.#carets.caretX(offset);
  }

  /** The grapheme boundary nearest to a distance. */
  offsetAt(x: number): number {
    return this.#carets.offsetAt(x);
  }

  /** The start of the grapheme that covers a distance, or of the nearest one. */
  characterAt(x: number): number {
    return this.#carets.characterAt(x);
  }

  /** What a range covers. Mixed directions can split it. */
  spans(range: TextRange): Span[] {
    return this.#carets.spans(range);
  }

  get #carets(): CaretMap {
    const range = { start: 0, end: this.line.text.length };
    return (this.#map ??= new CaretMap(cellsIn(this.line), range, this.direction));
  }
}
