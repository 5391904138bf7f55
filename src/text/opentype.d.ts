// opentype.js ships no types. These cover the part that Praline reads.
declare module 'opentype.js/dist/opentype.mjs' {
  type Names = Record<string, Record<string, string> | undefined>;

  export interface Font {
    unitsPerEm: number;
    numGlyphs: number;
    ascender: number;
    descender: number;
    names: Record<string, Names | undefined>;
    tables: {
      cmap?: object;
      head: { macStyle: number };
      hhea: { lineGap: number };
      os2?: { usWeightClass: number; fsSelection: number };
      fvar?: { axes: { tag: string; minValue: number; maxValue: number }[] };
    };
  }

  export function parse(buffer: ArrayBufferLike, options?: { lowMemory?: boolean }): Font;
}
