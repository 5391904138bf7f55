import type { TextRange } from '../../core/geometry.js';
import {
  attributesIn,
  joinParagraphs,
  paragraphOf,
  sliceParagraph,
  type Paragraph,
} from '../rich/paragraph.js';
import type { TextEditor } from './text-editor.js';

export interface FindOptions {
  readonly matchesCase?: boolean;
  readonly matchesWholeWords?: boolean;
}

const WORD_PART = '[\\p{L}\\p{N}\\p{M}_]';

/** The query is plain text, and matches within a paragraph. */
export function patternFor(query: string, { matchesCase, matchesWholeWords }: FindOptions): RegExp {
  const literal = /^$|\n/.test(query) ? '(?!)' : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const source = matchesWholeWords ? `(?<!${WORD_PART})${literal}(?!${WORD_PART})` : literal;
  return new RegExp(source, matchesCase ? 'gu' : 'giu');
}

export function* matchesIn(text: string, pattern: RegExp): Generator<TextRange> {
  for (const { index, 0: found } of text.matchAll(pattern))
    yield { start: index, end: index + found.length };
}

/** The first match after a range or the last one before it, going round at the end of the text. */
export function matchBeside(
  text: string,
  pattern: RegExp,
  range: TextRange,
  isForward: boolean,
): TextRange | null {
  let [first, last, before]: (TextRange | null)[] = [null, null, null];
  for (const match of matchesIn(text, pattern)) {
    if (isForward && match.start >= range.end) return match;
    if (match.end <= range.start) before = match;
    first ??= match;
    last = match;
  }
  return isForward ? first : (before ?? last);
}

/** One undo step. Each replacement looks like the start of what it replaces. Returns their number. */
export function replaceMatches(editor: TextEditor, pattern: RegExp, text: string): number {
  if (editor.storage.toString().search(pattern) < 0) return 0;
  let count = 0;
  editor.revise(editor.wholeRange, (paragraph) => {
    const parts: Paragraph[] = [];
    let done = 0;
    for (const { start, end } of matchesIn(paragraph.text, pattern)) {
      const run = { length: text.length, attributes: attributesIn(paragraph, start) };
      parts.push(sliceParagraph(paragraph, done, start), paragraphOf(text, [run], paragraph.style));
      done = end;
      count++;
    }
    if (parts.length === 0) return paragraph;
    return joinParagraphs([...parts, sliceParagraph(paragraph, done, Infinity)], paragraph.style);
  });
  return count;
}
