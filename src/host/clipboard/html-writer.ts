import { toCss } from '../../core/color.js';
import type { ParagraphStyle, TextAttributes } from '../../text/rich/attributes.js';
import { textRunsOf, type Passage } from '../../text/rich/paragraph.js';
import { resolveColor, THEMES } from '../../view/theme.js';

/** Other schemes can run scripts or hold files, so links to them neither go out nor come in. */
export const SAFE_LINK = /^(https?|mailto|tel):/i;

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const px = (length?: number): string | undefined => (length ? `${length}px` : undefined);

const cssColor = (color?: string): string | undefined =>
  color && toCss(resolveColor(THEMES.light, color, () => 'A copied colour'));

function styleAttribute(properties: Record<string, string | number | undefined>): string {
  const given = Object.entries(properties).filter(([, value]) => value);
  return `style="${escape(given.map(([name, value]) => `${name}:${value}`).join(';'))}"`;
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
  const span = `<span ${style}>${escape(text)}</span>`;
  return link && SAFE_LINK.test(link) ? `<a href="${escape(link)}">${span}</a>` : span;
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

/** Theme tokens become their light colours. HTML has no tab stops. */
export function htmlOf(passage: Passage): string {
  const contents = passage.map((paragraph) =>
    textRunsOf(paragraph)
      .map(({ text, attributes }) => runHtml(text, attributes))
      .join(''),
  );
  if (passage.length === 1) return contents[0];
  return passage.map(({ style }, index) => paragraphHtml(contents[index], style)).join('');
}
