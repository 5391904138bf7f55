import { JOINER } from './joining.js';
import type { ResolvedFont } from './resolved-font.js';
import { graphemeBoundaries } from './segments.js';
import type { Typeface } from './typeface.js';

/** A stretch of text with one level, one script and one typeface (null for the browser's). */
export interface Item {
  readonly start: number;
  end: number;
  readonly level: number;
  readonly typeface: Typeface | null;
}

/** Bounds the picture that the browser draws for one item. */
const LONGEST_SYSTEM_ITEM = 48;

/** Splits text into the pieces that can each be shaped in one go, in logical order. */
export function itemize(text: string, levels: Uint8Array | null, font: ResolvedFont): Item[] {
  const items: Item[] = [];
  const boundaries = graphemeBoundaries(text);
  // A joiner at the start is there for the letter after it, and must be shaped with that.
  const isJoined = boundaries.length > 2 && boundaries[1] === 1 && text[0] === JOINER;
  let item = null as Item | null;
  let itemScript: number | null = null;
  for (let index = isJoined ? 2 : 1, start = 0; index < boundaries.length; index++) {
    const end = boundaries[index];
    const level = levels ? levels[start] : 0;
    const { typeface, script, isAlone } = font.traits.get(text, boundaries[index - 1], end);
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
    start = end;
  }
  return items;
}
