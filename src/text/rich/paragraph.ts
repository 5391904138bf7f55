import { PralineError } from '../../core/errors.js';
import {
  isPlain,
  PLAIN,
  sameAttributes,
  type ParagraphStyle,
  type RunAttributes,
} from './attributes.js';

export interface Run {
  readonly length: number;
  readonly attributes: RunAttributes;
}

/** Text with no line feed. It never changes, so undo steps can share it. */
export interface Paragraph {
  readonly text: string;
  /** Empty for plain text. Otherwise they cover the text, and no two neighbours are alike. */
  readonly runs: readonly Run[];
  readonly style: ParagraphStyle;
}

/** One or more paragraphs, with a line feed understood between each two. */
export type Passage = readonly Paragraph[];

/** In UTF-16 units. */
export const LONGEST_TEXT: number = 2 ** 26;
const MOST_PARAGRAPHS = 2 ** 24;

const NO_RUNS: readonly Run[] = Object.freeze([]);
const EMPTY: Paragraph = { text: '', runs: NO_RUNS, style: PLAIN };

export function requireRoom(length: number, paragraphCount: number = 1): void {
  if (length <= LONGEST_TEXT && paragraphCount <= MOST_PARAGRAPHS) return;
  const [most, unit] =
    length > LONGEST_TEXT ? [LONGEST_TEXT, 'characters'] : [MOST_PARAGRAPHS, 'paragraphs'];
  throw new PralineError(
    'text-too-long',
    `The text would have more than ${most.toLocaleString('en')} ${unit}, so it was left as it was. Use a part of it.`,
  );
}

/** Turns CRLF and CR into LF. */
export function withLineFeeds(text: string): string {
  requireRoom(text.length);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

export function paragraphOf(text: string, runs: readonly Run[], style: ParagraphStyle): Paragraph {
  if (runs.length === 0) return { text, runs: NO_RUNS, style };
  const merged: Run[] = [];
  for (const { length, attributes } of runs) {
    const last = merged.at(-1);
    if (last && sameAttributes(last.attributes, attributes))
      merged[merged.length - 1] = { ...last, length: last.length + length };
    else if (length > 0) merged.push({ length, attributes });
  }
  return { text, runs: merged.every((run) => isPlain(run.attributes)) ? NO_RUNS : merged, style };
}

export function sameParagraph(a: Paragraph, b: Paragraph): boolean {
  const isSameRun = ({ length, attributes }: Run, at: number): boolean =>
    length === b.runs[at].length && sameAttributes(attributes, b.runs[at].attributes);
  return (
    a.text === b.text &&
    sameAttributes(a.style, b.style) &&
    a.runs.length === b.runs.length &&
    a.runs.every(isSameRun)
  );
}

export function runsOf({ text, runs }: Paragraph): readonly Run[] {
  return runs.length > 0 || !text ? runs : [{ length: text.length, attributes: PLAIN }];
}

export function passageOf(
  text: string,
  attributes: RunAttributes = PLAIN,
  style: ParagraphStyle = PLAIN,
): Passage {
  requireRoom(text.length);
  const lines = text.split('\n', MOST_PARAGRAPHS + 1);
  requireRoom(text.length, lines.length);
  if (isPlain(attributes) && isPlain(style))
    return lines.map((line) => (line ? { text: line, runs: NO_RUNS, style: PLAIN } : EMPTY));
  return lines.map((line) => paragraphOf(line, [{ length: line.length, attributes }], style));
}

export function lengthOf(passage: Passage): number {
  return passage.reduce((sum, { text }) => sum + text.length + 1, -1);
}

export function plainTextOf(passage: Passage): string {
  return passage.map(({ text }) => text).join('\n');
}

/** Offsets may lie outside the text. */
export function sliceParagraph(paragraph: Paragraph, start: number, end: number): Paragraph {
  if (start <= 0 && end >= paragraph.text.length) return paragraph;
  let offset = 0;
  const runs = paragraph.runs.map(({ length, attributes }) => {
    const from = Math.max(offset, start);
    offset += length;
    return { length: Math.max(0, Math.min(offset, end) - from), attributes };
  });
  const text = paragraph.text.slice(Math.max(0, start), Math.max(0, end));
  return paragraphOf(text, runs, paragraph.style);
}

export function joinParagraphs(parts: readonly Paragraph[], style: ParagraphStyle): Paragraph {
  const isFormatted = parts.some(({ runs }) => runs.length > 0);
  const text = parts.map((part) => part.text).join('');
  return paragraphOf(text, isFormatted ? parts.flatMap(runsOf) : NO_RUNS, style);
}

export function mapAttributes(
  paragraph: Paragraph,
  start: number,
  end: number,
  change: (attributes: RunAttributes) => RunAttributes,
): Paragraph {
  const runs = [
    ...runsOf(sliceParagraph(paragraph, 0, start)),
    ...runsOf(sliceParagraph(paragraph, start, end)).map(({ length, attributes }) => ({
      length,
      attributes: change(attributes),
    })),
    ...runsOf(sliceParagraph(paragraph, end, Infinity)),
  ];
  return paragraphOf(paragraph.text, runs, paragraph.style);
}

/** Of the character at an offset, or of the nearest one. */
export function attributesIn({ runs }: Paragraph, offset: number): RunAttributes {
  let end = 0;
  return (runs.find(({ length }) => (end += length) > offset) ?? runs.at(-1))?.attributes ?? PLAIN;
}

/** Each run with its text. */
export function textRunsOf(paragraph: Paragraph): { text: string; attributes: RunAttributes }[] {
  let offset = 0;
  return runsOf(paragraph).map(({ length, attributes }) => ({
    text: paragraph.text.slice(offset, (offset += length)),
    attributes,
  }));
}
