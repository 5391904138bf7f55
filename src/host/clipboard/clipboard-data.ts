import { aString } from '../../core/checks.js';
import type { ClipboardClient, ClipboardContent } from '../../input/text-input.js';
import { plainTextOf, type Passage } from '../../text/rich/paragraph.js';
import { readRichText, richTextOf } from '../../text/rich/rich-text.js';
import { readHtml } from './html-reader.js';
import { htmlOf, htmlOfCells } from './html-writer.js';

/** Keeps what HTML cannot: theme tokens and tab stops. */
const OWN_TYPE = 'application/x-praline-rich-text+json';

/** Past this many characters of markup, only the plain text is pasted. */
const LONGEST_MARKUP = 2 ** 23;

export function writeContent(data: DataTransfer, content: ClipboardContent): void {
  const { text, cells } = content;
  const passage =
    content.passage ??
    (content.richText && readRichText(content.richText, () => 'The richText to copy'));
  data.setData(
    'text/plain',
    aString(text, () => 'The text to copy'),
  );
  if (cells) data.setData('text/html', htmlOfCells(cells));
  if (!passage) return;
  data.setData('text/html', htmlOf(passage));
  data.setData(OWN_TYPE, JSON.stringify(richTextOf(passage)));
}

const formatted = (text: string, passage: Passage): ClipboardContent => ({
  text,
  passage,
  get richText() {
    return richTextOf(passage);
  },
});

/** Takes the richest form that can be read. `dataOf` gives an empty string for a missing type. */
export function readContent(
  dataOf: (type: string) => string,
  withFormatting: boolean,
  document: Document,
): ClipboardContent {
  const text = dataOf('text/plain');
  const readers: Record<string, (data: string) => Passage | null> = {
    [OWN_TYPE]: (data) => readRichText(JSON.parse(data), () => 'The clipboard'),
    'text/html': (data) => readHtml(data, document),
  };
  for (const [type, read] of withFormatting || !text ? Object.entries(readers) : []) {
    const data = dataOf(type);
    try {
      const passage = data && data.length <= LONGEST_MARKUP ? read(data) : null;
      if (passage)
        return withFormatting ? formatted(text, passage) : { text: plainTextOf(passage) };
    } catch {
      // A newer format, or a page whose Trusted Types forbid parsing. A plainer form follows.
    }
  }
  return { text };
}

/** Has a client copy, cut or paste through one of the browser's own events. */
export function answerClipboardEvent(
  event: ClipboardEvent,
  client: ClipboardClient,
  document: Document,
): void {
  const { clipboardData: data, type } = event;
  if (!data || event.defaultPrevented) return;
  event.preventDefault();
  if (type === 'paste')
    return client.paste?.((isRich) => readContent((name) => data.getData(name), isRich, document));
  const content = client.copy();
  if (content) writeContent(data, content);
  if (content && type === 'cut') client.didCut?.();
}
