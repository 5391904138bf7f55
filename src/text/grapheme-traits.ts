import type { Typeface } from './typeface.js';

/** How one font treats a grapheme. */
export interface GraphemeTraits {
  /** The first typeface that has all of it, or null if the browser must draw it. */
  readonly typeface: Typeface | null;
  /** An index into the script names, -1 for any other script, or null for punctuation and such. */
  readonly script: number | null;
  /** Whether the browser draws it by itself, so that the atlas can reuse the picture. */
  readonly isAlone: boolean;
}

/** Scripts that HarfBuzz treats differently. All others shape alike, so they may share an item. */
const SCRIPT_NAMES =
  'Latn Cyrl Grek Arab Hebr Deva Thai Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Laoo Tibt ' +
  'Mymr Khmr Syrc Thaa Nkoo Mong Hang Armn Geor Ethi';

const SCRIPTLESS = /^[\p{Script=Zyyy}\p{Script=Zinh}]/u;

/** These neither join nor kern. */
const STANDS_ALONE = /^[\p{Script=Hani}\p{Script=Hira}\p{Script=Kana}\p{Script=Hang}\P{L}]/u;

/** Outlines have no colour, so emoji are left to the system even where a font covers them. */
const EMOJI = /\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

let scriptPatterns: RegExp[] | undefined;

function scriptOf(grapheme: string): number | null {
  if (SCRIPTLESS.test(grapheme)) return null;
  scriptPatterns ??= SCRIPT_NAMES.split(' ').map((name) => new RegExp(`^\\p{Script=${name}}`, 'u'));
  return scriptPatterns.findIndex((pattern) => pattern.test(grapheme));
}

function covers({ file }: Typeface, text: string): boolean {
  return [...text].every((part) => file.covers(part.codePointAt(0) ?? 0) || INVISIBLE.test(part));
}

/** `typefaces` are in order of preference. */
export function traitsOf(grapheme: string, typefaces: readonly Typeface[]): GraphemeTraits {
  const typeface = EMOJI.test(grapheme)
    ? undefined
    : typefaces.find((face) => covers(face, grapheme) || covers(face, grapheme.normalize()));
  return {
    typeface: typeface ?? null,
    script: scriptOf(grapheme),
    isAlone: !typeface && STANDS_ALONE.test(grapheme),
  };
}
