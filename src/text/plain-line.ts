import { LazyTable } from '../core/lazy-table.js';
import { mayRunRightToLeft } from './bidi.js';
import type { ResolvedFont } from './resolved-font.js';
import { isApart } from './segments.js';
import type { TextLine } from './text-line.js';

const NO_SCRIPT = -2;
const NOT_PLAIN = -3;

const CONTROL = /[\p{Cc}\u2028\u2029]/u;

const tables = new WeakMap<ResolvedFont, LazyTable<number>>();

/** The script of each character that is a left-to-right grapheme of a font's first typeface. */
function scriptsIn(font: ResolvedFont): LazyTable<number> {
  const scripts = new LazyTable((code) => {
    const character = String.fromCharCode(code);
    if (!isApart(character, 0) || CONTROL.test(character) || mayRunRightToLeft(character))
      return NOT_PLAIN;
    const { typeface, script } = font.traits.get(character, 0, 1);
    return typeface === font.typefaces[0] ? (script ?? NO_SCRIPT) : NOT_PLAIN;
  });
  tables.set(font, scripts);
  return scripts;
}

/**
 * Shapes left-to-right text that is a single item, as most is, and gives null for any other. One look at
 * each character takes the place of the searches for controls, directions, graphemes and typefaces.
 */
export function shapePlainLine(text: string, font: ResolvedFont): TextLine | null {
  const scripts = tables.get(font) ?? scriptsIn(font);
  let seen = NO_SCRIPT;
  for (let at = 0; at < text.length; at++) {
    const script = scripts.get(text.charCodeAt(at));
    if (script === seen || script === NO_SCRIPT) continue;
    if (script === NOT_PLAIN || seen !== NO_SCRIPT) return null;
    seen = script;
  }
  if (!text) return null;
  const [typeface] = font.typefaces;
  const glyphs = typeface.shape(text, false);
  const width = glyphs.width * font.size;
  const run = { start: 0, end: text.length, level: 0, typeface, glyphs, x: 0, width };
  return { text, font, direction: 'ltr', runs: [run], width };
}
