import { isCustomColor } from '../../core/color-tokens.js';
import { toCss } from '../../core/color.js';
import { escapeHtml } from '../../core/strings.js';
import type { ClipboardContent } from '../../input/text-input.js';
import type { ParagraphStyle, TextAttributes } from '../../text/rich/attributes.js';
import { textRunsOf, type Passage } from '../../text/rich/paragraph.js';
import { resolveColor, THEMES } from '../../view/theme/theme.js';

/** Other schemes can run scripts or hold files, so links to them neither go out nor come in. */
export const SAFE_LINK = /^(https?|mailto|tel):/i;

const px = (length?: number): string | undefined => (length ? `${length}px` : undefined);

const cssColor = (color?: string): string | undefined =>
  color && !isCustomColor(color)
    ? toCss(resolveColor(THEMES.light, color, () => 'A copied colour'))
    : undefined;

function styleAttribute(properties: Record<string, string | number | undefined>): string {
  const given = Object.entries(properties).filter(([, value]) => value);
  return `style="${escapeHtml(given.map(([name, value]) => `${name}:${value}`).join(';'))}"`;
}

function runHtml(text: string, attributes: TextAttributes): string {
  const { family, size, weight, isItalic, isUnderlined, isStruckThrough, link } = attributes;
  const lines = [isUnderlined && 'underline', isStruckThrough && 'line-through'];
  const style = styleAttribute({
    'white-space': 'pre-wrap',
    'font-family': family && JSON.stringify(family),
    'font-size': px(size),
    'font-weight': weight,
    'font-style': isItalic ? 'italic' : undefined,
    'text-decoration': lines.filter(Boolean).join(' '),
    color: cssColor(attributes.color),
    'background-color': cssColor(attributes.highlight),
  });
  const span = `<span ${style}>${escapeHtml(text)}</span>`;
  return link && SAFE_LINK.test(link) ? `<a href="${escapeHtml(link)}">${span}</a>` : span;
}

function paragraphHtml(content: string, style: ParagraphStyle): string {
  const css = styleAttribute({
    'margin-block': '0',
    'text-align': style.alignment,
    'line-height': style.lineSpacing && `calc(1.2em + ${style.lineSpacing}px)`,
    'margin-inline-start': px(style.indent),
    'margin-inline-end': px(style.endIndent),
    'text-indent': px(style.firstLineIndent),
  });
  return `<p dir="${style.direction ?? 'auto'}" ${css}>${content || '<br>'}</p>`;
}

/** The toolkit's theme tokens become their light colours, and an app's own are left out. HTML has no tab stops. */
export function htmlOf(passage: Passage): string {
  const contents = passage.map((paragraph) =>
    textRunsOf(paragraph)
      .map(({ text, attributes }) => runHtml(text, attributes))
      .join(''),
  );
  if (passage.length === 1) return contents[0];
  return passage.map(({ style }, index) => paragraphHtml(contents[index], style)).join('');
}

/** Excel, Google Sheets and LibreOffice each have their own way to be told that a cell is text. */
function cellHtml(text: string, isText: boolean): string {
  const content = escapeHtml(text).replace(
    /\r\n?|\n/g,
    '<br style="mso-data-placement:same-cell">',
  );
  // Words with single spaces are taken as they are anyway, and marking each would triple the size.
  if (
    !isText ||
    (/^(\p{L}+( \p{L}+)*)?$/u.test(text.slice(0, 200)) && !/^(true|false)$/i.test(text))
  )
    return `<td>${content}</td>`;
  const sheets = escapeHtml(JSON.stringify({ 1: 2, 2: text }));
  return `<td style="white-space:pre-wrap;mso-number-format:'\\@'" sdnum="1033;0;@" data-sheets-value="${sheets}">${content}</td>`;
}

export function htmlOfCells(rows: NonNullable<ClipboardContent['cells']>): string {
  const html = rows.map(
    (cells) => `<tr>${cells.map(({ text, isText }) => cellHtml(text, isText)).join('')}</tr>`,
  );
  return `<meta charset="utf-8"><google-sheets-html-origin><table>${html.join('')}</table>`;
}
