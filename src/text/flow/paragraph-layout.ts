import type { Direction, Size, TextRange } from '../../core/geometry.js';
import { reorder, resolveLevels } from '../bidi.js';
import type { ParagraphStyle } from '../rich/attributes.js';
import { PLAIN } from '../rich/attributes.js';
import type { Paragraph } from '../rich/paragraph.js';
import { graphemeBoundaries } from '../segments.js';
import { alignmentShare, printable } from '../text-layout.js';
import { prefixWidths } from '../text-line.js';
import { FIT_TOLERANCE } from '../truncate.js';
import { firstAbove } from '../wrap.js';
import { breakFinder } from './break-finder.js';
import { fragmentsOf, partOf, shaped, type Fragment, type FragmentSource } from './fragments.js';

/** What a view contributes to the layout of its paragraphs. */
export interface FlowSettings extends FragmentSource {
  /** With `Infinity` nothing wraps, and lines are not aligned. */
  readonly width: number;
  /** For text that has no direction of its own. */
  readonly direction: Direction;
  /** What each paragraph's own style adds to. */
  readonly style: ParagraphStyle;
  /** The least that a line takes above and below its baseline. */
  readonly strut?: Extent;
}

export interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

/** One line. Its range takes in the spaces that hang at its end, and its width does not. */
export interface LineBox extends TextRange, Size, Extent {
  /** From left to right. */
  readonly fragments: readonly Fragment[];
  readonly direction: Direction;
  readonly left: number;
}

const TAB_INTERVAL = 32;

function tabWidth(x: number, stops: readonly number[] = []): number {
  const further = stops.filter((stop) => stop > x + 1);
  const regular = (Math.floor((x + 1) / TAB_INTERVAL) + 1) * TAB_INTERVAL;
  return (further.length > 0 ? Math.min(...further) : regular) - x;
}

/** Returns the function that says where a line that has some room must end. Spaces at a break hang. */
function lineBreaker(
  text: string,
  fragments: readonly Fragment[],
  style: ParagraphStyle,
): (start: number, indent: number, limit: number) => number {
  // A typed array is slow to make, and this is made for every key.
  const advances = new Array<number>(text.length).fill(0);
  for (const { start, end, text: part, lead, width } of fragments) {
    const widths = part ? prefixWidths(part.line) : [0, width];
    const shift = lead - start;
    for (let at = start; at < end; at++) advances[at] = widths[at + shift + 1] - widths[at + shift];
  }
  const lastBreakUpTo = breakFinder(printable(text));
  let graphemes: readonly number[] | undefined;
  return (start, indent, limit) => {
    let fit = start;
    for (let x = indent; fit < text.length; fit++) {
      x += text[fit] === '\t' ? tabWidth(x, style.tabStops) : advances[fit];
      if (x > limit && text[fit] !== ' ') break;
    }
    const lastBreak = lastBreakUpTo(fit);
    if (lastBreak > start) return lastBreak;
    graphemes ??= graphemeBoundaries(text);
    return graphemes[Math.max(firstAbove(graphemes, fit) - 1, firstAbove(graphemes, start))];
  };
}

/** Breaks a paragraph into at least one line. */
export function layoutParagraph(paragraph: Paragraph, settings: FlowSettings): LineBox[] {
  const { text } = paragraph;
  const style = { ...settings.style, ...paragraph.style };
  const { indent = 0, firstLineIndent = 0, endIndent = 0, lineSpacing = 0 } = style;
  const { base, levels } = resolveLevels(
    printable(text),
    style.direction ?? 'auto',
    settings.direction,
  );
  const direction = base % 2 === 1 ? 'rtl' : 'ltr';
  const limit = settings.width - endIndent;
  const whole = fragmentsOf(paragraph, levels, settings);
  const indentAt = (start: number): number => Math.max(0, indent + (start ? 0 : firstLineIndent));

  const lineOf = (start: number, end: number): LineBox => {
    let inkEnd = end;
    while (end < text.length && inkEnd > start && text[inkEnd - 1] === ' ') inkEnd--;
    const fragments = partOf(whole, start, inkEnd, text);
    const from = indentAt(start);
    let width = 0;
    for (const fragment of fragments) {
      if (text[fragment.start] === '\t') fragment.width = tabWidth(from + width, style.tabStops);
      width += fragment.width;
    }
    const hanging = partOf(whole, inkEnd, end, text).map((part) =>
      shaped({ ...part, level: base, isHanging: true }, text),
    );

    const isLeftToRight = direction === 'ltr';
    const share = alignmentShare(style.alignment ?? 'start', direction);
    const spare = limit - from - width;
    // A line that overflows does so at its end.
    const shift = spare * (spare < 0 ? Number(!isLeftToRight) : share);
    const left = limit === Infinity ? 0 : (isLeftToRight ? from : endIndent) + shift;
    let x = left - (isLeftToRight ? 0 : hanging.reduce((sum, part) => sum + part.width, 0));
    fragments.push(...hanging);
    for (const fragment of levels ? reorder(fragments) : fragments) {
      fragment.x = x;
      x += fragment.width;
    }

    let { ascent, descent } = settings.strut ?? { ascent: 0, descent: 0 };
    for (const { font } of fragments.length > 0 ? fragments : [{ font: settings.fontFor(PLAIN) }]) {
      ascent = Math.max(ascent, font.baseline);
      descent = Math.max(descent, font.lineHeight - font.baseline);
    }
    const height = ascent + descent + lineSpacing;
    return { start, end, fragments, direction, left, width, height, ascent, descent };
  };

  const single = lineOf(0, text.length);
  if (!text || indentAt(0) + single.width <= limit + FIT_TOLERANCE) return [single];
  const endOfLine = lineBreaker(text, whole, style);
  const lines: LineBox[] = [];
  for (let start = 0; start < text.length; start = lines[lines.length - 1].end)
    lines.push(lineOf(start, endOfLine(start, indentAt(start), limit + FIT_TOLERANCE)));
  return lines;
}
