import { LineBreaker } from 'linebreak';
import { firstIndexWhere } from '../core/sorted.js';
import type { Levels } from './bidi.js';
import { graphemeBoundaries } from './segments.js';
import { prefixWidths, shapeLine, type TextLine } from './text-line.js';
import { FIT_TOLERANCE } from './truncate.js';

/** A line, and where it starts in its paragraph. */
export interface WrappedLine {
  readonly start: number;
  readonly line: TextLine;
}

/** Scripts written without spaces, for which UAX 14 defers to a dictionary. */
const UNSPACED = /[\p{Script=Thai}\p{Script=Laoo}\p{Script=Khmr}\p{Script=Mymr}]+/gu;

/** Between two ASCII characters browsers break only after a hyphen or a question mark, or before a bracket. */
const UNBROKEN_PAIR = /^(?![-?])[!-~](?![([{<])[!-~]$/;

export function breakOpportunities(text: string): number[] {
  const positions = Array.from(new LineBreaker(text), ({ position }) => position).filter(
    (position) => !UNBROKEN_PAIR.test(text.slice(position - 1, position + 1)),
  );
  // Browsers also break between a space and closing punctuation, which UAX 14 keeps together.
  for (const { index } of text.matchAll(/ (?=\p{P})/gu)) positions.push(index + 1);
  let words: Intl.Segmenter | undefined;
  for (const { 0: stretch, index: start } of text.matchAll(UNSPACED)) {
    words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const { index } of words.segment(stretch)) if (index > 0) positions.push(start + index);
  }
  return positions.sort((a, b) => a - b);
}

/**
 * Breaks a paragraph, shaped as one line, into lines that fit. Spaces at a break hang and are left
 * out. A word that is too long breaks between graphemes. Every line has at least one grapheme.
 */
export function* wrap(whole: TextLine, levels: Levels, width: number): Generator<WrappedLine> {
  const { text, font } = whole;
  const limit = width + FIT_TOLERANCE;
  const widths = prefixWidths(whole);
  const breaks = breakOpportunities(text);
  let graphemes: readonly number[] | undefined;
  let start = 0;

  const trimmed = (end: number): number => {
    while (end > start && text[end - 1] === ' ') end--;
    return end;
  };
  const shapeTo = (end: number): TextLine => {
    const stop = trimmed(end);
    const part = { base: levels.base, levels: levels.levels?.subarray(start, stop) ?? null };
    return shapeLine(text.slice(start, stop), font, part);
  };
  /** The last of the stops after `start` at which the line fits, once it is shaped by itself. */
  const lastFit = (stops: readonly number[]): number | undefined => {
    const first = firstAbove(stops, start);
    let index = first;
    // Kerning across the break counts in the estimate, so look slightly further and step back.
    const reach = widths[start] + limit + font.size / 4;
    while (index < stops.length && widths[trimmed(stops[index])] <= reach) index++;
    while (--index >= first) if (shapeTo(stops[index]).width <= limit) return stops[index];
    return undefined;
  };

  while (start < text.length) {
    let end = lastFit(breaks);
    if (end === undefined) {
      graphemes ??= graphemeBoundaries(text);
      end = lastFit(graphemes) ?? graphemes[firstAbove(graphemes, start)];
      while (text[end] === ' ') end++;
    }
    yield { start, line: shapeTo(end) };
    start = end;
  }
}

export function firstAbove(sorted: readonly number[], value: number): number {
  return firstIndexWhere(sorted.length, (index) => sorted[index] > value);
}
