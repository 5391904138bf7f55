import { parse } from 'opentype.js/dist/opentype.mjs';
import { screenFont } from './font-screening.js';

/** In ems. The descent is positive. */
export interface TypefaceMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
}

/** What a font file says of itself. */
export interface FontDescription {
  readonly family: string;
  readonly weights: readonly [lightest: number, heaviest: number];
  readonly isItalic: boolean;
  readonly metrics: TypefaceMetrics;
}

/** Checks and reads plain OpenType tables. Throws an `Error` that says what is wrong with them. */
export function describeFont(data: Uint8Array): FontDescription {
  const font = parse(screenFont(data), { lowMemory: true });
  const { unitsPerEm, tables } = font;
  if (!(unitsPerEm >= 16 && font.numGlyphs > 0 && font.ascender > Math.max(0, font.descender))) {
    throw new Error('its metrics are impossible');
  }
  if (!tables.cmap) throw new Error('it maps no characters');
  const names = font.names.windows ?? font.names.macintosh ?? font.names.unicode ?? {};
  const family = names.preferredFamily ?? names.fontFamily ?? {};
  const axis = tables.fvar?.axes.find(({ tag }) => tag === 'wght');
  const weight = tables.os2?.usWeightClass || 400;
  return {
    family: family.en ?? Object.values(family)[0] ?? '',
    weights: axis ? [axis.minValue, axis.maxValue] : [weight, weight],
    isItalic: Boolean((tables.os2?.fsSelection ?? 0) & 1 || tables.head.macStyle & 2),
    metrics: {
      ascent: font.ascender / unitsPerEm,
      descent: -font.descender / unitsPerEm,
      lineGap: Math.max(0, tables.hhea.lineGap) / unitsPerEm,
    },
  };
}
