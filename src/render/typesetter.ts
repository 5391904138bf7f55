import { aMaximum, aString, oneOf } from '../core/checks.js';
import type { Direction } from '../core/geometry.js';
import { aTextDirection } from '../text/bidi.js';
import type { Font } from '../text/font.js';
import type { ResolvedFont } from '../text/resolved-font.js';
import { layoutText, type TextLayout } from '../text/text-layout.js';
import type { Truncation } from '../text/truncate.js';
import type { TextOptions } from './drawing-context.js';

/** Supplies the fonts and direction that text options leave open. */
export interface TextEnvironment {
  readonly direction: Direction;
  resolveFont(font: Font | undefined): ResolvedFont;
}

export const aTruncation = oneOf<Truncation>('end', 'middle', 'start', 'none');

/** Checks text options, fills in their defaults, and lays the text out. */
export function typeset(
  text: string,
  width: number,
  { font, maxLines = 1, truncation = 'end', direction = 'auto' }: TextOptions,
  environment: TextEnvironment,
): TextLayout {
  return layoutText(
    aString(text, () => 'The text to draw or measure'),
    environment.resolveFont(font),
    {
      width,
      maxLines: aMaximum(maxLines, () => 'maxLines'),
      truncation: aTruncation(truncation, () => 'truncation'),
      direction: aTextDirection(direction, () => 'The text direction'),
      fallbackDirection: environment.direction,
    },
  );
}
