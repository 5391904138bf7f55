import { RARE_CHARACTERS } from './bundled-fonts.js';
import type { Font } from './font.js';
import type { TypefaceMetrics } from './font-description.js';
import { traitsOf, type GraphemeTraits } from './grapheme-traits.js';
import { SliceCache } from './slice-cache.js';
import type { Typeface } from './typeface.js';

/** The advance of text in a CSS font, as the browser would draw it. */
export type SystemTextMeasurer = (text: string, cssFont: string) => number;

/** For text that only the browser draws. */
const SYSTEM_METRICS: TypefaceMetrics = { ascent: 0.95, descent: 0.25, lineGap: 0 };

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/;

/** A font description matched to typefaces, with its measures in CSS pixels. */
export class ResolvedFont {
  readonly size: number;
  /** In order of preference. What none of them covers is drawn by the browser. */
  readonly typefaces: readonly Typeface[];
  readonly cssFont: string;
  /** A whole number, so that stacked lines stay on pixels. */
  readonly lineHeight: number;
  /** From the top of a line; a whole number. */
  readonly baseline: number;
  readonly traits: SliceCache<GraphemeTraits>;
  /** Of text that the browser draws. */
  readonly systemWidths: SliceCache<number>;

  constructor(
    { size, weight, isItalic }: Required<Font>,
    typefaces: readonly Typeface[],
    systemFamily: string | null,
    measure: SystemTextMeasurer,
    onRareCharacter: () => void,
  ) {
    this.size = size;
    this.typefaces = typefaces;
    const named = systemFamily === null ? '' : `${cssFamily(systemFamily)}, `;
    this.cssFont = `${isItalic ? 'italic ' : ''}${weight} ${size}px ${named}system-ui, sans-serif`;

    const first: Typeface | undefined = typefaces[0];
    const { ascent, descent, lineGap } = first?.file.metrics ?? SYSTEM_METRICS;
    this.lineHeight = Math.ceil((ascent + descent + lineGap) * size);
    this.baseline = Math.round((this.lineHeight + (ascent - descent) * size) / 2);

    this.systemWidths = new SliceCache((text) => measure(text, this.cssFont));
    this.traits = new SliceCache((grapheme) => {
      const traits = traitsOf(grapheme, typefaces);
      if (traits.typeface !== (first ?? null) && RARE_CHARACTERS.test(grapheme)) onRareCharacter();
      return traits;
    });
  }
}

function cssFamily(family: string): string {
  return GENERIC_FAMILY.test(family) ? family : JSON.stringify(family);
}
