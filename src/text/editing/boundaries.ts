import type { TextRange } from '../../core/geometry.js';
import { segmentAt } from '../segments.js';
import type { TextStorage } from './text-storage.js';

/** From an offset in a text to the next place of some kind. These stop where Chromium's fields do. */
export type Stepper = (text: string, offset: number) => number;

/** How far a step looks, so that it costs the same in any length of text. */
const REACH = 1024;

/** Tested on one UTF-16 unit, so that either half of an emoji counts. */
const CLUSTERS = /[\p{P}\p{S}\ud800-\udfff]/u;
const LETTER = /[\p{L}\p{Nd}]/u;
const BLANK = /[^\S\n]|[\p{Cf}\0]/u;
const EMOJI_OR_BREAK = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3|\n/u;
const LAST_CHARACTER = /.\p{Variation_Selector}?$/su;

export const nextGrapheme: Stepper = (text, offset) =>
  offset >= text.length ? text.length : segmentAt(text, offset, 'grapheme').end;

export const previousGrapheme: Stepper = (text, offset) =>
  offset <= 0 ? 0 : segmentAt(text, offset - 1, 'grapheme').start;

/** Backspace takes an accent or a vowel sign off its letter, but an emoji goes whole. */
export const previousDeletion: Stepper = (text, offset) => {
  const start = previousGrapheme(text, offset);
  const grapheme = text.slice(start, offset);
  return EMOJI_OR_BREAK.test(grapheme)
    ? start
    : start + Math.max(0, grapheme.search(LAST_CHARACTER));
};

/** To the end of a word, of a run of punctuation, symbols and emoji, or of a paragraph. */
export const nextWord: Stepper = (text, offset) => {
  while (offset < text.length) {
    offset = segmentAt(text, offset, 'word').end;
    const [before, after = '\n'] = [text[offset - 1], text[offset]];
    if (before === '\n' ? !BLANK.test(after) : after === '\n') break;
    if (before !== '\n' && (CLUSTERS.test(after) ? LETTER.test(before) : !BLANK.test(before)))
      break;
  }
  return offset;
};

export const previousWord: Stepper = (text, offset) => {
  let clusterStart: number | undefined;
  while (offset > 0) {
    offset = segmentAt(text, offset - 1, 'word').start;
    if (CLUSTERS.test(text[offset])) {
      if (LETTER.test(text[offset - 1] ?? '')) break;
      clusterStart = offset;
    } else if (clusterStart !== undefined) return clusterStart;
    else if (!BLANK.test(text[offset]) || text[offset - 1] === '\n') break;
  }
  return offset;
};

function textAround(storage: TextStorage, offset: number): { start: number; text: string } {
  const start = Math.max(0, offset - REACH);
  return { start, text: storage.textIn({ start, end: offset + REACH }) };
}

export function stepFrom(storage: TextStorage, offset: number, stepper: Stepper): number {
  const { start, text } = textAround(storage, offset);
  return start + stepper(text, offset - start);
}

/** The word, or the stretch between two words, at an offset. */
export function wordAt(storage: TextStorage, offset: number): TextRange {
  const { start, text } = textAround(storage, offset);
  const word = segmentAt(text, offset - start, 'word');
  return { start: start + word.start, end: start + word.end };
}
