import { aString, invalidValue, type Check } from '../../core/checks.js';
import type { Direction } from '../../core/geometry.js';

const RIGHT_TO_LEFT_SCRIPTS = [
  'Adlm',
  'Arab',
  'Hebr',
  'Mand',
  'Nkoo',
  'Rohg',
  'Samr',
  'Syrc',
  'Thaa',
];

/** Returns the tag in its canonical form. */
export const aLocale: Check<string> = (value, what) => {
  try {
    return Intl.getCanonicalLocales(aString(value, what))[0];
  } catch {
    throw invalidValue(what(), 'a language tag such as "de" or "pt-BR"', value);
  }
};

export function directionOf(locale: string): Direction {
  return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? '')
    ? 'rtl'
    : 'ltr';
}

/** The tables to try for a locale, best first: `zh-TW` gives `zh-TW`, `zh-Hant` and `zh`. */
export function candidatesFor(locale: string): string[] {
  const tag = new Intl.Locale(locale);
  const { language, region, baseName } = tag;
  const { script } = tag.maximize();
  return [
    ...new Set([
      baseName,
      region ? `${language}-${region}` : baseName,
      `${language}-${script}`,
      language,
    ]),
  ];
}

/** Text as typed, made comparable: ASCII digits, plain spaces, and no marks of direction. */
export function normalizeTyped(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps each set of digits in order, in runs that are multiples of ten long.
      const code = digit.codePointAt(0) ?? 0;
      let first = code;
      while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
      return String((code - first) % 10);
    })
    .replace(/\s+/g, ' ')
    .trim();
}
