import { ATTACHMENT_MARK, PLAIN, type Attachment } from '../../text/rich/attributes.js';
import { paragraphOf, textRunsOf, type Passage } from '../../text/rich/paragraph.js';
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
