import { RecentCache } from '../core/recent-cache.js';
import { RARE_CHARACTERS } from './bundled-fonts.js';
import type { Font } from './font.js';
import type { TypefaceMetrics } from './font-description.js';
import type { Typeface } from './typeface.js';

/** The advance of text in a CSS font, as the browser would draw it. */
export type SystemTextMeasurer = (text: string, cssFont: string) => number;

/** For text that only the browser draws. */
const SYSTEM_METRICS: TypefaceMetrics = { ascent: 0.95, descent: 0.25, lineGap: 0 };

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/;

/** Outlines have no colour, so emoji are left to the system even where a font covers them. */
const EMOJI = /\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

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
  /** Whether the first typeface has every printable ASCII character. */
  readonly coversAscii: boolean;
  readonly #measure: SystemTextMeasurer;
  readonly #onRareCharacter: () => void;
  readonly #systemWidths = new RecentCache<string, number>(4096);
  readonly #typefaceOf = new RecentCache<string, Typeface | null>(4096);

  constructor(
    { size, weight, isItalic }: Required<Font>,
    typefaces: readonly Typeface[],
    systemFamily: string | null,
    measure: SystemTextMeasurer,
    onRareCharacter: () => void,
  ) {
    this.#onRareCharacter = onRareCharacter;
    this.size = size;
    this.typefaces = typefaces;
    this.#measure = measure;
    const named = systemFamily === null ? '' : `${cssFamily(systemFamily)}, `;
    this.cssFont = `${isItalic ? 'italic ' : ''}${weight} ${size}px ${named}system-ui, sans-serif`;

    const first: Typeface | undefined = typefaces[0];
    const { ascent, descent, lineGap } = first?.file.metrics ?? SYSTEM_METRICS;
    this.lineHeight = Math.ceil((ascent + descent + lineGap) * size);
    this.baseline = Math.round((this.lineHeight + (ascent - descent) * size) / 2);
    let character = 0x20;
    while (character < 0x7f && first?.file.covers(character)) character++;
    this.coversAscii = character === 0x7f;
  }

  /** The first typeface that has all of a grapheme, or null if the browser must draw it. */
  typefaceFor(grapheme: string): Typeface | null {
    const known = this.#typefaceOf.get(grapheme);
    if (known !== undefined) return known;
    const covers = ({ file }: Typeface, text: string): boolean =>
      [...text].every((part) => file.covers(part.codePointAt(0) ?? 0) || INVISIBLE.test(part));
    const found = EMOJI.test(grapheme)
      ? undefined
      : this.typefaces.find((face) => covers(face, grapheme) || covers(face, grapheme.normalize()));
    if (found !== this.typefaces[0] && RARE_CHARACTERS.test(grapheme)) this.#onRareCharacter();
    return this.#typefaceOf.set(grapheme, found ?? null);
  }

  systemWidth(text: string): number {
    const widths = this.#systemWidths;
    return widths.get(text) ?? widths.set(text, this.#measure(text, this.cssFont));
  }
}

function cssFamily(family: string): string {
  return GENERIC_FAMILY.test(family) ? family : JSON.stringify(family);
}
