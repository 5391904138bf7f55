import type { TextRange } from '../core/geometry.js';

const PRINTABLE_ASCII = /^[ -~]*$/;

/** Some engines slow down with the square of the length, so long text is segmented in pieces. */
const PIECE_LENGTH = 1024;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

export function isPrintableAscii(text: string): boolean {
  return PRINTABLE_ASCII.test(text);
}

/** Where each grapheme starts, followed by the length of the text. */
export function graphemeBoundaries(text: string): number[] {
  const boundaries: number[] = [];
  if (isPrintableAscii(text)) {
    for (let offset = 0; offset <= text.length; offset++) boundaries.push(offset);
    return boundaries;
  }
  for (let start = 0, length = PIECE_LENGTH; start < text.length;) {
    let end = start + length;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    for (const { index } of segment(text.slice(start, end), 'grapheme')) {
      boundaries.push(start + index);
    }
    if (end >= text.length) break;
    // The last grapheme may go on in the next piece.
    const last = boundaries.pop() ?? start;
    length = last === start ? length * 2 : PIECE_LENGTH;
    start = last;
  }
  boundaries.push(text.length);
  return boundaries;
}

/** The grapheme, the word or the stretch between two words that holds an offset. */
export function segmentAt(
  text: string,
  offset: number,
  granularity: 'grapheme' | 'word',
): TextRange {
  const found = segment(text, granularity).containing(Math.min(offset, text.length - 1));
  if (!found) return { start: offset, end: offset };
  return { start: found.index, end: found.index + found.segment.length };
}

/** As much of a text as fits a length, without cutting a grapheme. */
export function cutToLength(text: string, length: number): string {
  return text.length <= length
    ? text
    : text.slice(0, segmentAt(text, Math.max(0, length), 'grapheme').start);
}
