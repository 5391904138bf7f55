import type { TextRange } from '../core/geometry.js';
import { LazyTable } from '../core/lazy-table.js';
import { countTo } from './count-to.js';
import { SliceCache } from './slice-cache.js';

/** Some engines slow down with the square of the length, so long text is segmented in pieces. */
const PIECE_LENGTH = 1024;

/** Stretches up to this long, such as an emoji or a syllable, come again often enough to be remembered. */
const SHORT_STRETCH = 16;

const CARRIAGE_RETURN = 13;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

/** Whether a UTF-16 unit never shares a grapheme with another such unit. The browser is asked once for each. */
const standsApart = new LazyTable((code) => {
  if (code < 0x300) return code !== CARRIAGE_RETURN;
  if (code >= 0xd800 && code <= 0xdfff) return false;
  const character = String.fromCharCode(code);
  return [...segment(`a${character}${character}a`, 'grapheme')].length === 4;
});

export const isApart = (text: string, offset: number): boolean =>
  standsApart.get(text.charCodeAt(offset));

const shortStretches = new SliceCache(segmentFully);

/** Where each grapheme starts, followed by the length of the text. */
export function graphemeBoundaries(text: string): readonly number[] {
  const { length } = text;
  let apart = 0;
  while (apart < length && isApart(text, apart)) apart++;
  if (apart === length) return countTo(length + 1);

  // The segmenter is slow, so it gets only the stretches between two certain boundaries.
  const boundaries = [0];
  for (let start = 0, end = 1; end <= length; end++) {
    if (end < length && !(isApart(text, end - 1) && isApart(text, end))) continue;
    const inner =
      end - start <= SHORT_STRETCH
        ? shortStretches.get(text, start, end)
        : segmentFully(text.slice(start, end));
    for (let index = 1; index < inner.length; index++) boundaries.push(start + inner[index]);
    start = end;
  }
  return boundaries;
}

function segmentFully(text: string): readonly number[] {
  const boundaries: number[] = [];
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
