import { alphaOf, parseColor } from '../../core/color.js';
import { clamp } from '../../core/geometry.js';
import {
  withChanges,
  type ParagraphStyle,
  type StyleChanges,
  type TextAttributes,
} from '../../text/rich/attributes.js';
import { SAFE_LINK } from './html-writer.js';

const BOLD = { weight: 700 };
const ITALIC = { isItalic: true };
const STRUCK = { isStruckThrough: true };
const CODE = { family: 'JetBrains Mono' };

const BY_TAG = new Map<string, TextAttributes>(
  Object.entries({
    ...{ b: BOLD, strong: BOLD, th: BOLD, h4: BOLD, h5: BOLD, h6: BOLD },
    ...{ h1: { ...BOLD, size: 26 }, h2: { ...BOLD, size: 20 }, h3: { ...BOLD, size: 16 } },
    ...{ i: ITALIC, em: ITALIC, s: STRUCK, strike: STRUCK, del: STRUCK, code: CODE, pre: CODE },
    ...{ u: { isUnderlined: true }, mark: { highlight: 'textHighlight' } },
  }),
);

const WEIGHTS = new Map([
  ['normal', 400],
  ['bold', 700],
  ['bolder', 700],
]);
const ALIGNMENTS = ['start', 'center', 'end', 'left', 'right'] as const;
const LARGEST_LENGTH = 400;

function pixelsOf(css: string, least: number): number | undefined {
  const [, amount, unit] = /^(-?[\d.]+)(px|pt)$/.exec(css) ?? [];
  const pixels = Number(amount) * (unit === 'pt' ? 4 / 3 : 1);
  return pixels ? clamp(pixels, least, LARGEST_LENGTH) : undefined;
}

/** Browsers write a page's black and white into what they copy, which would not follow the appearance. */
function colorOf(css: string): string | null | undefined {
  const rgba = parseColor(css);
  if (rgba === undefined || alphaOf(rgba) === 0) return undefined;
  const channels = [24, 16, 8].map((shift) => (rgba >>> shift) & 255);
  const [least, most] = [Math.min(...channels), Math.max(...channels)];
  return most - least < 24 && (most < 72 || least > 216) ? null : css;
}

/** What an element makes of the attributes of the text around it. */
export function attributesWithin(
  element: Element,
  css: CSSStyleDeclaration,
  outer: TextAttributes,
): TextAttributes {
  const href = element.localName === 'a' ? element.getAttribute('href')?.trim() : undefined;
  const weight = WEIGHTS.get(css.fontWeight) ?? Number(css.fontWeight);
  const changes: StyleChanges<TextAttributes> = {
    family: /^\s*["']?([^,"']+)/.exec(css.fontFamily)?.[1],
    size: pixelsOf(css.fontSize, 4),
    weight: weight === 400 ? null : weight || undefined,
    isItalic: css.fontStyle ? /italic|oblique/.test(css.fontStyle) || null : undefined,
    isUnderlined: css.textDecorationLine.includes('underline') || undefined,
    isStruckThrough: css.textDecorationLine.includes('line-through') || undefined,
    color: colorOf(css.color),
    highlight: colorOf(css.backgroundColor),
    link: href && SAFE_LINK.test(href) ? href : undefined,
  };
  return withChanges({ ...outer, ...BY_TAG.get(element.localName) }, changes);
}

export function styleWithin(
  element: Element,
  css: CSSStyleDeclaration,
  outer: ParagraphStyle,
): ParagraphStyle {
  const indent = pixelsOf(css.marginInlineStart || css.marginLeft, 0);
  const direction = element.getAttribute('dir');
  return withChanges(outer, {
    alignment: ALIGNMENTS.find((name) => name === (css.textAlign || element.getAttribute('align'))),
    direction: direction === 'ltr' || direction === 'rtl' ? direction : undefined,
    lineSpacing: pixelsOf(/\+ ([\d.]+px)\)$/.exec(css.lineHeight)?.[1] ?? '', 0),
    indent: indent && Math.min(indent + (outer.indent ?? 0), LARGEST_LENGTH),
    endIndent: pixelsOf(css.marginInlineEnd || css.marginRight, 0),
    firstLineIndent: pixelsOf(css.textIndent, -LARGEST_LENGTH),
  });
}
