// The text layer turns strings into glyphs. A `FontLibrary` matches a description to typefaces. A
// line is split by direction, script and typeface (`itemize.ts`), each piece is shaped
// (`shaping/`), and this file wraps or truncates the result. That is all that a label needs. Text
// that can be edited also has attributes (`rich/`), a layout of paragraphs (`flow/`) and an editor
// (`editing/`).
import { oneOf } from '../core/checks.js';
import type { Direction } from '../core/geometry.js';
import { resolveLevels, type TextDirection } from './bidi.js';
import { shapePlainLine } from './plain-line.js';
import type { ResolvedFont } from './resolved-font.js';
import { shapeLine, type TextLine } from './text-line.js';
import { dropHidden, FIT_TOLERANCE, shapeAlone, truncate, type Truncation } from './truncate.js';
import { wrap } from './wrap.js';

/** `'start'` and `'end'` follow the direction of the interface, not that of the text. */
export type TextAlignment = 'start' | 'center' | 'end' | 'left' | 'right';

export const anAlignment = oneOf<TextAlignment>('start', 'center', 'end', 'left', 'right');

export interface TextConstraints {
  /** `Infinity` for no limit. */
  readonly width: number;
  /** `Infinity` for no limit. With 1, line breaks show as spaces. */
  readonly maxLines: number;
  readonly truncation: Truncation;
  readonly direction: TextDirection;
  /** The direction of automatic text that has no letter or digit. */
  readonly fallbackDirection: Direction;
}

export interface TextLayout {
  readonly lines: readonly TextLine[];
  readonly width: number;
  readonly isTruncated: boolean;
}

const PARAGRAPH_BREAK = /\r\n|[\n\r\v\f\x85\u2028\u2029]/;
const CONTROL = /[\p{Cc}\u2028\u2029]/gu;
const HAS_CONTROL = /[\p{Cc}\u2028\u2029]/u;

/** Shows control characters as spaces. Offsets stay as they are. */
export function printable(text: string): string {
  return HAS_CONTROL.test(text) ? text.replace(CONTROL, ' ') : text;
}

/** Shapes text as one line of any length, with the same offsets as the text. */
export function layoutLine(
  text: string,
  font: ResolvedFont,
  direction: TextDirection,
  fallbackDirection: Direction,
): TextLine {
  const mayBePlain = direction === 'ltr' || (direction === 'auto' && fallbackDirection === 'ltr');
  const line = mayBePlain && shapePlainLine(text, font);
  if (line) return line;
  const shown = printable(text);
  return shapeLine(shown, font, resolveLevels(shown, direction, fallbackDirection));
}

/** Breaks text into lines, and truncates the last one if there is more than may show. */
export function layoutText(text: string, font: ResolvedFont, limits: TextConstraints): TextLayout {
  if (limits.maxLines === 1) return layoutSingleLine(text, font, limits);
  const { width, maxLines, truncation } = limits;
  const lines: TextLine[] = [];
  const finish = (isTruncated: boolean): TextLayout => ({
    lines,
    width: lines.reduce((widest, line) => Math.max(widest, line.width), 0),
    isTruncated,
  });

  const paragraphs = text.split(PARAGRAPH_BREAK);
  for (const [index, source] of paragraphs.entries()) {
    const paragraph = printable(source);
    const levels = resolveLevels(paragraph, limits.direction, limits.fallbackDirection);
    const whole = shapeLine(paragraph, font, levels);
    const fits = whole.width <= width + FIT_TOLERANCE;
    for (const { start, line } of fits ? [{ start: 0, line: whole }] : wrap(whole, levels, width)) {
      const hasMore =
        index < paragraphs.length - 1 || start + line.text.length < paragraph.trimEnd().length;
      if (lines.length + 1 < maxLines || !hasMore) {
        lines.push(line);
      } else if (truncation === 'none') {
        lines.push(line);
        return finish(true);
      } else {
        const rest = dropHidden(paragraph.slice(start), font, width, truncation);
        const where = index < paragraphs.length - 1 ? 'end' : truncation;
        lines.push(truncate(shapeAlone(rest, font, levels.base), width, where));
        return finish(true);
      }
    }
  }
  return finish(false);
}

function layoutSingleLine(text: string, font: ResolvedFont, limits: TextConstraints): TextLayout {
  const { width, truncation } = limits;
  const shown = truncation === 'none' ? text : dropHidden(text, font, width, truncation);
  const whole = layoutLine(shown, font, limits.direction, limits.fallbackDirection);
  const isTruncated = truncation !== 'none' && whole.width > width + FIT_TOLERANCE;
  const line = isTruncated ? truncate(whole, width, truncation) : whole;
  return { lines: [line], width: line.width, isTruncated };
}

/** How much of a line's spare room lies to its left. */
export function alignmentShare(alignment: TextAlignment, direction: Direction): number {
  if (alignment === 'center') return 0.5;
  if (alignment === 'left' || alignment === 'right') return alignment === 'left' ? 0 : 1;
  return (alignment === 'start') === (direction === 'ltr') ? 0 : 1;
}
