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

function rangeAt(text: string, offset: number, granularity: 'grapheme' | 'word'): WordRange {
  const found = segment(text, granularity).containing(Math.min(offset, text.length - 1));
  if (!found) return { start: offset, end: offset, isWord: false };
  const { index, segment: part, isWordLike = false } = found;
  return { start: index, end: index + part.length, isWord: isWordLike };
}

interface WordRange extends TextRange {
  readonly isWord: boolean;
}

export function previousGrapheme(text: string, offset: number): number {
  return offset <= 0 ? 0 : rangeAt(text, offset - 1, 'grapheme').start;
}

export function nextGrapheme(text: string, offset: number): number {
  return offset >= text.length ? text.length : rangeAt(text, offset, 'grapheme').end;
}

/** The word, or the stretch between two words, at an offset. */
export function wordAt(text: string, offset: number): TextRange {
  const { start, end } = rangeAt(text, offset, 'word');
  return { start, end };
}

/** The start of the nearest word that starts before an offset. */
export function previousWordStart(text: string, offset: number): number {
  while (offset > 0) {
    const { start, isWord } = rangeAt(text, offset - 1, 'word');
    if (isWord) return start;
    offset = start;
  }
  return 0;
}

/** The end of the nearest word that ends after an offset. */
export function nextWordEnd(text: string, offset: number): number {
  while (offset < text.length) {
    const { end, isWord } = rangeAt(text, offset, 'word');
    if (isWord) return end;
    offset = end;
  }
  return text.length;
}
