import bidiModule, { type Bidi } from 'bidi-js';
import { oneOf } from '../core/checks.js';
import type { Direction } from '../core/geometry.js';

/** `'auto'` follows the first letter that has a direction. */
export type TextDirection = Direction | 'auto';

export const aTextDirection = oneOf('auto', 'ltr', 'rtl');

/** Embedding levels for each UTF-16 unit; odd ones run right to left. */
export interface Levels {
  readonly base: number;
  /** Null when the whole text is at level 0. */
  readonly levels: Uint8Array | null;
}

const ALL_LEFT_TO_RIGHT: Levels = { base: 0, levels: null };
const MAY_RUN_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const HAS_DIRECTION = /[\p{L}\d\u200e\u200f\u061c]/u;

export const mayRunRightToLeft = (text: string): boolean => MAY_RUN_RIGHT_TO_LEFT.test(text);

let bidi: Bidi | undefined;

/** bidi-js reads UTF-16 units, so each astral character is swapped for two of the same class. */
function withoutAstralCharacters(text: string, library: Bidi): string {
  const samples: Record<string, string> = { L: 'aa', R: 'אא', AL: 'بب', EN: '11', AN: '١١' };
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) => {
    const type = library.getBidiCharTypeName(character);
    return samples[type] ?? (type === 'NSM' || type === 'BN' ? '\u0300\u0300' : '!!');
  });
}

/** Resolves one paragraph. `fallback` is for automatic text with no letter or digit, so that -5 never shows as 5-. */
export function resolveLevels(text: string, wanted: TextDirection, fallback: Direction): Levels {
  const direction = wanted === 'auto' && !HAS_DIRECTION.test(text) ? fallback : wanted;
  if (direction !== 'rtl' && !mayRunRightToLeft(text)) return ALL_LEFT_TO_RIGHT;
  // The package's types describe its ES module, but are declared as CommonJS.
  bidi ??= (bidiModule as unknown as () => Bidi)();
  const plain = withoutAstralCharacters(text, bidi);
  const { levels, paragraphs } = bidi.getEmbeddingLevels(plain, direction);
  return { base: paragraphs[0]?.level ?? (direction === 'rtl' ? 1 : 0), levels };
}

/** Puts runs that are in logical order into left-to-right order, in place. */
export function reorder<Run extends { readonly level: number }>(runs: Run[]): Run[] {
  const highest = runs.reduce((most, run) => Math.max(most, run.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < runs.length; start++) {
      if (runs[start].level < level) continue;
      let end = start;
      while (end + 1 < runs.length && runs[end + 1].level >= level) end++;
      for (let a = start, b = end; a < b; a++, b--) [runs[a], runs[b]] = [runs[b], runs[a]];
      start = end;
    }
  }
  return runs;
}
