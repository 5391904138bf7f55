import { readFileSync } from 'node:fs';
import { Font, Glyph, parse } from 'opentype.js/dist/opentype.mjs';

export const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));

/** `path` starts at the project's root. */
export const fontFile = (path) =>
  new Uint8Array(readFileSync(new URL(`../../${path}`, import.meta.url)));

/** The `[start, length]` of each table of a TTF or OTF file, by tag. */
export function tablesIn(font) {
  const view = new DataView(font.buffer);
  const records = Array.from({ length: view.getUint16(4) }, (_, table) => 12 + table * 16);
  return new Map(
    records.map((at) => [
      String.fromCharCode(...font.subarray(at, at + 4)),
      [view.getUint32(at + 8), view.getUint32(at + 12)],
    ]),
  );
}

/** An OTF file of the family "Cubic": JetBrains Mono's ASCII characters, with CFF outlines. */
export function cffFont() {
  const source = parse(fontFile('fonts/JetBrainsMono-Regular.ttf').buffer);
  const glyphs = [...`\0${ASCII}`].map((character) => {
    const { advanceWidth, path } = source.charToGlyph(character);
    const unicode = character.charCodeAt(0);
    return new Glyph({ name: unicode ? `u${unicode}` : '.notdef', unicode, advanceWidth, path });
  });
  const { unitsPerEm, ascender, descender } = source;
  const names = { familyName: 'Cubic', styleName: 'Regular' };
  return new Uint8Array(
    new Font({ ...names, unitsPerEm, ascender, descender, glyphs }).toArrayBuffer(),
  );
}
