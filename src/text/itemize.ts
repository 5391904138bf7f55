import { JOINER } from './joining.js';
import type { ResolvedFont } from './resolved-font.js';
import { graphemeBoundaries, isPrintableAscii } from './segments.js';
import type { Typeface } from './typeface.js';

/** A stretch of text with one level, one script and one typeface (null for the browser's). */
export interface Item {
  readonly start: number;
  end: number;
  readonly level: number;
  readonly typeface: Typeface | null;
}

/** Scripts that HarfBuzz treats differently. All others shape alike, so they may share an item. */
const SCRIPT_NAMES =
  'Latn Cyrl Grek Arab Hebr Deva Thai Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Laoo Tibt ' +
  'Mymr Khmr Syrc Thaa Nkoo Mong Hang Armn Geor Ethi';

const SCRIPTLESS = /^[\p{Script=Zyyy}\p{Script=Zinh}]/u;

/** These neither join nor kern, so the browser draws them one by one and the atlas reuses each. */
const STANDS_ALONE = /^[\p{Script=Hani}\p{Script=Hira}\p{Script=Kana}\p{Script=Hang}\P{L}]/u;

/** Bounds the picture that the browser draws for one item. */
const LONGEST_SYSTEM_ITEM = 48;

let scriptPatterns: RegExp[] | undefined;

/** An index into the script names, -1 for any other script, or null for punctuation and such. */
function scriptOf(grapheme: string): number | null {
  if (SCRIPTLESS.test(grapheme)) return null;
  scriptPatterns ??= SCRIPT_NAMES.split(' ').map((name) => new RegExp(`^\\p{Script=${name}}`, 'u'));
  return scriptPatterns.findIndex((pattern) => pattern.test(grapheme));
}

/** Splits text into the pieces that can each be shaped in one go, in logical order. */
export function itemize(text: string, levels: Uint8Array | null, font: ResolvedFont): Item[] {
  if (!levels && font.coversAscii && isPrintableAscii(text)) {
    return text ? [{ start: 0, end: text.length, level: 0, typeface: font.typefaces[0] }] : [];
  }
  const items: Item[] = [];
  const boundaries = graphemeBoundaries(text);
  // A joiner at the start is there for the letter after it, and must be shaped with that.
  const isJoined = boundaries.length > 2 && boundaries[1] === 1 && text[0] === JOINER;
  if (isJoined) boundaries.splice(1, 1);
  let item = null as Item | null;
  let itemScript: number | null = null;
  for (let index = 1; index < boundaries.length; index++) {
    const [start, end] = [boundaries[index - 1], boundaries[index]];
    const grapheme = text.slice(isJoined && start === 0 ? 1 : start, end);
    const level = levels?.[start] ?? 0;
    const script = scriptOf(grapheme);
    const typeface = font.typefaceFor(grapheme);
    const isAlone = !typeface && STANDS_ALONE.test(grapheme);
    if (
      item?.level === level &&
      item.typeface === typeface &&
      (script === null || itemScript === null || script === itemScript) &&
      (typeface || (!isAlone && end - item.start <= LONGEST_SYSTEM_ITEM))
    ) {
      item.end = end;
      itemScript ??= script;
    } else {
      items.push((item = { start, end, level, typeface }));
      itemScript = script;
    }
    if (isAlone) item = null;
  }
  return items;
}
