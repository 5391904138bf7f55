import type * as HarfBuzz from 'harfbuzzjs';
import type { Glyphs } from './glyphs.js';

export type LayoutTag = 'GSUB' | 'GPOS';

/** A lookup is a numbered list of rules in one of a font's two layout tables. */
export interface LookupName {
  readonly table: LayoutTag;
  readonly index: number;
}

/** HarfBuzz runs these only around a fraction slash, unless they are asked for. */
const FRACTION_FEATURES = ['-frac', '-numr', '-dnom'];

/** The steps of shaping that do nothing but what the lookups say. */
const KNOWN_STEP = /^start (table G(SUB|POS)|lookup|recursing|decompose|compose|reorder)/;

let sharedBuffer: HarfBuzz.Buffer | undefined;
let tracedBuffer: HarfBuzz.Buffer | undefined;
const trace: string[] = [];

/** Shapes any text in one script and one direction, with HarfBuzz. */
export class FullShaper {
  readonly unitsPerEm: number;
  readonly #harfBuzz: typeof HarfBuzz;
  readonly #font: HarfBuzz.Font;
  readonly #features: HarfBuzz.Feature[];

  constructor(harfBuzz: typeof HarfBuzz, font: HarfBuzz.Font, features: readonly string[]) {
    this.#harfBuzz = harfBuzz;
    this.#font = font;
    this.unitsPerEm = font.face.upem;
    this.#features = this.#parse(features);
  }

  shape(text: string, isRightToLeft: boolean): Glyphs {
    const buffer = (sharedBuffer ??= new this.#harfBuzz.Buffer());
    this.#run(buffer, text, isRightToLeft, this.#features);

    const infos = buffer.getGlyphInfos();
    const placements = buffer.getGlyphPositions();
    const { unitsPerEm } = this;
    const ids: number[] = [];
    const positions: number[] = [];
    const clusters: number[] = [];
    const advances: number[] = [];
    let pen = 0;
    for (let index = 0; index < infos.length; index++) {
      const { xAdvance, xOffset, yOffset } = placements[index];
      ids.push(infos[index].codepoint);
      clusters.push(infos[index].cluster);
      positions.push((pen + xOffset) / unitsPerEm, yOffset / unitsPerEm);
      advances.push(xAdvance / unitsPerEm);
      pen += xAdvance;
    }
    return { ids, positions, clusters, advances, width: Math.max(0, pen) / unitsPerEm };
  }

  /** The glyph that a character starts as, or 0 if the font has none. */
  glyphFor(codePoint: number): number {
    return this.#font.nominalGlyph(codePoint) ?? 0;
  }

  isMark(glyph: number): boolean {
    return this.#font.face.getGlyphClass(glyph) === this.#harfBuzz.GlyphClass.MARK;
  }

  /** A copy, since WebAssembly's memory moves as it grows. */
  readTable(tag: LayoutTag): Uint8Array {
    return this.#font.face.referenceTable(tag)?.slice() ?? new Uint8Array();
  }

  /**
   * The lookups that HarfBuzz runs, in order, on left-to-right text in the script of a character.
   * Null if it does more than run lookups, as for a font with Apple's tables or an old `kern` table.
   */
  lookupsFor(character: string): LookupName[] | null {
    if (!tracedBuffer) {
      tracedBuffer = new this.#harfBuzz.Buffer();
      tracedBuffer.setMessageFunc((_buffer, _font, message) => trace.push(message) > 0);
    }
    const features = [...this.#parse(FRACTION_FEATURES), ...this.#features];
    this.#run(tracedBuffer, character, false, features);
    const steps = trace.splice(0).filter((message) => message.startsWith('start '));
    if (steps.length === 0 || !steps.every((step) => KNOWN_STEP.test(step))) return null;

    const lookups: LookupName[] = [];
    let table: LayoutTag = 'GSUB';
    for (const [, kind, name] of steps.map((step) => step.split(' '))) {
      if (kind === 'table') table = name as LayoutTag;
      if (kind === 'lookup') lookups.push({ table, index: Number(name) });
    }
    return lookups;
  }

  #parse(features: readonly string[]): HarfBuzz.Feature[] {
    return features.flatMap((tag) => this.#harfBuzz.Feature.fromString(tag) ?? []);
  }

  #run(
    buffer: HarfBuzz.Buffer,
    text: string,
    isRightToLeft: boolean,
    features: HarfBuzz.Feature[],
  ): void {
    const { Direction, shape } = this.#harfBuzz;
    buffer.clearContents();
    buffer.addText(text);
    buffer.setDirection(isRightToLeft ? Direction.RTL : Direction.LTR);
    buffer.guessSegmentProperties();
    shape(this.#font, buffer, features);
  }
}
