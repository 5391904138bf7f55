import type { TextRange } from '../../../core/geometry.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import type { TextStorage } from '../../../text/editing/text-storage.js';
import { ATTACHMENT_MARK, PLAIN, type Attachment } from '../../../text/rich/attributes.js';
import { paragraphOf, textRunsOf, type Passage } from '../../../text/rich/paragraph.js';
import { joinList } from './token-list.js';

/** A token is an attachment in its field's text, so it is selected, deleted and undone as a character is. */
export interface Token extends Attachment {
  readonly title: string;
}

/** A token, or text that is not one yet. */
export type Item = Token | string;

export function itemsIn(passage: Passage): Item[] {
  return passage
    .flatMap(textRunsOf)
    .map(({ text, attributes }) => (attributes.attachment as Token | undefined) ?? text);
}

/** The tokens, followed by the entries that are still text, where the caret can go on with them. */
export function passageOfItems(items: readonly Item[], separators: readonly string[]): Passage {
  const tokens = items.filter((item) => typeof item !== 'string');
  const rest = joinList(
    items.filter((item) => typeof item === 'string'),
    separators,
  );
  const runs = tokens.map((attachment) => ({ length: 1, attributes: { attachment } }));
  const text = ATTACHMENT_MARK.repeat(tokens.length) + rest;
  return [paragraphOf(text, [...runs, { length: rest.length, attributes: PLAIN }], PLAIN)];
}

const BETWEEN_TOKENS = new RegExp(`[^${ATTACHMENT_MARK}]+`, 'g');

/** The stretches of a range that are not tokens. */
export function textRangesIn(storage: TextStorage, range: TextRange): TextRange[] {
  return Array.from(storage.textIn(range).matchAll(BETWEEN_TOKENS), ({ index, 0: text }) => ({
    start: range.start + index,
    end: range.start + index + text.length,
  }));
}

/** The text at the caret, between two tokens. */
export function typedRangeIn({ storage, selection, wholeRange }: TextEditor): TextRange {
  const { focus } = selection;
  const holdsCaret = ({ start, end }: TextRange): boolean => start <= focus && focus <= end;
  return textRangesIn(storage, wholeRange).find(holdsCaret) ?? { start: focus, end: focus };
}

export function isTokenAt(storage: TextStorage, offset: number): boolean {
  return offset >= 0 && storage.textIn({ start: offset, end: offset + 1 }) === ATTACHMENT_MARK;
}

/** Null unless the range holds one token and nothing else. */
export function onlyTokenIn(storage: TextStorage, range: TextRange): Token | null {
  const [token, other] = itemsIn(storage.passageIn(range));
  return typeof token === 'object' && other === undefined ? token : null;
}

export function tokensIn(storage: TextStorage, range: TextRange): Token[] {
  return itemsIn(storage.passageIn(range)).filter((item) => typeof item !== 'string');
}
