import { resolveLevels, type Levels } from './bidi.js';
import { shapePlainLine } from './plain-line.js';
import type { ResolvedFont } from './resolved-font.js';
import { graphemeBoundaries } from './segments.js';
import { prefixWidths, shapeLine, type TextLine } from './text-line.js';

/** Which part of a line that is too long gives way to an ellipsis. `'none'` lets it overflow. */
export type Truncation = 'end' | 'middle' | 'start' | 'none';

/** Absorbs the noise that widths pick up in Yoga's 32-bit floats. */
export const FIT_TOLERANCE = 0.01;

const ELLIPSIS = '…';
const HEAD_SHARES = { end: 1, middle: 0.5, start: 0 };

/** Shapes one paragraph's text, or part of it, by itself. */
export function shapeAlone(text: string, font: ResolvedFont, base: Levels['base']): TextLine {
  const direction = base % 2 === 1 ? 'rtl' : 'ltr';
  const plain = direction === 'ltr' && shapePlainLine(text, font);
  return plain || shapeLine(text, font, resolveLevels(text, direction, direction));
}

/**
 * Drops characters that cannot show in `width`, so that a megabyte in a table cell costs no more
 * than a sentence. What is left is still too wide if the whole was.
 */
export function dropHidden(
  text: string,
  font: ResolvedFont,
  width: number,
  truncation: Exclude<Truncation, 'none'>,
): string {
  const isTooWide = (part: string): boolean =>
    shapeAlone(part, font, 0).width > width + font.size * 2;
  for (let keep = Math.ceil((width / font.size) * 3) + 16; keep * 2 < text.length; keep *= 4) {
    const head = truncation === 'start' ? '' : text.slice(0, keep);
    const tail = truncation === 'end' ? '' : text.slice(-keep);
    if ([head, tail].every((part) => !part || isTooWide(part))) return head + tail;
  }
  return text;
}

/** Puts an ellipsis in a line and removes whole graphemes beside it until the line fits. */
export function truncate(
  line: TextLine,
  width: number,
  truncation: Exclude<Truncation, 'none'>,
): TextLine {
  const { text, font } = line;
  const base = line.direction === 'rtl' ? 1 : 0;
  const widths = prefixWidths(line);
  const stops = graphemeBoundaries(text);
  const room = width + FIT_TOLERANCE - shapeAlone(ELLIPSIS, font, 0).width;

  let head = 0;
  let tail = stops.length - 1;
  while (head < tail && widths[stops[head + 1]] <= room * HEAD_SHARES[truncation]) head++;
  const tailRoom = truncation === 'end' ? -1 : room - widths[stops[head]];
  while (tail > head && widths[text.length] - widths[stops[tail - 1]] <= tailRoom) tail--;

  // Kerning and joining differ at the cut, so the estimate can be a grapheme too long.
  for (;;) {
    const kept =
      text.slice(0, stops[head]).trimEnd() + ELLIPSIS + text.slice(stops[tail]).trimStart();
    const result = shapeAlone(kept, font, base);
    if (result.width <= width + FIT_TOLERANCE) return result;
    if (head > 0) head--;
    else if (tail < stops.length - 1) tail++;
    else return shapeAlone('', font, base);
  }
}
