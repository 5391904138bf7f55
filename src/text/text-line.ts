import type { Direction } from '../core/geometry.js';
import { reorder, type Levels } from './bidi.js';
import { itemize } from './itemize.js';
import type { ResolvedFont } from './resolved-font.js';
import { graphemeBoundaries } from './segments.js';
import type { Glyphs } from './shaping/glyphs.js';
import type { Typeface } from './typeface.js';

/** Shaped text in one typeface and direction. Offsets count in its line's text. */
export interface GlyphRun {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  /** Both are null where the browser draws the text. */
  readonly typeface: Typeface | null;
  readonly glyphs: Glyphs | null;
  /** From the left end of the line. */
  x: number;
  readonly width: number;
}

/** One shaped line. */
export interface TextLine {
  /** What shows, which includes any ellipsis. */
  readonly text: string;
  readonly font: ResolvedFont;
  readonly direction: Direction;
  /** From left to right. */
  readonly runs: readonly GlyphRun[];
  readonly width: number;
}

/** Shapes text that holds no control characters. */
export function shapeLine(text: string, font: ResolvedFont, { base, levels }: Levels): TextLine {
  const runs = itemize(text, levels, font).map(({ start, end, level, typeface }): GlyphRun => {
    const glyphs = typeface?.shape(text.slice(start, end), level % 2 === 1) ?? null;
    const width = glyphs ? glyphs.width * font.size : font.systemWidths.get(text, start, end);
    return { start, end, level, typeface, glyphs, x: 0, width };
  });
  let width = 0;
  for (const run of levels ? reorder(runs) : runs) {
    run.x = width;
    width += run.width;
  }
  return { text, font, direction: base % 2 === 1 ? 'rtl' : 'ltr', runs, width };
}

/**
 * The width of the text before each offset, in logical order. A cluster's whole advance counts
 * at its first character.
 */
export function prefixWidths({ text, runs, font }: TextLine): number[] {
  const widths = new Array<number>(text.length + 1).fill(0);
  for (const { start, end, glyphs } of runs) {
    if (glyphs) {
      for (let index = 0; index < glyphs.ids.length; index++) {
        widths[start + glyphs.clusters[index] + 1] += glyphs.advances[index] * font.size;
      }
    } else {
      const stops = graphemeBoundaries(text.slice(start, end));
      const widthTo = (stop: number): number => font.systemWidths.get(text, start, start + stop);
      // A word that is cut short can be wider than the whole, since its last letter changes form.
      let after = widthTo(end - start);
      for (let index = stops.length - 2; index >= 0; index--) {
        const before = Math.min(after, widthTo(stops[index]));
        widths[start + stops[index] + 1] = after - before;
        after = before;
      }
    }
  }
  for (let offset = 1; offset < widths.length; offset++) widths[offset] += widths[offset - 1];
  return widths;
}
