import { firstIndexWhere } from '../../core/sorted.js';
import type { LayoutTag } from './full-shaper.js';

/** Whether a glyph may stand at one place of a rule. */
type GlyphTest = (glyph: number) => boolean;

/** What happens to a glyph when those around it match. */
export interface Rule {
  /** Both start next to the glyph. */
  readonly before: readonly GlyphTest[];
  readonly after: readonly GlyphTest[];
  /** How many glyphs it uses up, counting the first. */
  readonly length: number;
  /**
   * The glyph that replaces them; or other lookups to run on some of them; or a move that depends on
   * the glyph alone; or kerning; or something that only HarfBuzz can do.
   */
  readonly effect: number | readonly NestedLookup[] | 'move' | Kerning | 'other';
}

/**
 * What is added to a glyph's advance before another, in font units. Null if this rule does not know
 * the pair, and NaN if the amount is more than a number, as in a variable font.
 */
export type Kerning = (next: number) => number | null;

export interface NestedLookup {
  readonly offset: number;
  readonly lookup: number;
}

/** The lookup types of the OpenType specification. */
const TYPES: Record<LayoutTag, Record<number, string | undefined>> = {
  GSUB: { 1: 'single', 4: 'ligature', 5: 'context', 6: 'chain', 7: 'extension' },
  GPOS: { 1: 'move', 2: 'kern', 7: 'context', 8: 'chain', 9: 'extension' },
};

/** The flags with which a lookup looks past letters or ligatures. */
const SKIPS_LETTERS = 0b110;

/** The format of a value that changes the advance and nothing else. */
const ONLY_ADVANCE = 4;

/** Bounds the work for one glyph, which a damaged font could make endless. */
const MOST_READS = 200_000;

const only = (glyph: number) => (id: number) => id === glyph;
const always = (effect: Rule['effect']): Rule => ({ before: [], after: [], length: 1, effect });

/** Reads the rules in a font's GSUB or GPOS table, as they are needed. It throws if the table is damaged. */
export class LayoutTable {
  readonly #data: DataView;
  readonly #types: Record<number, string | undefined>;
  #reads = 0;

  constructor(tag: LayoutTag, bytes: Uint8Array) {
    this.#data = new DataView(bytes.buffer);
    this.#types = TYPES[tag];
  }

  /** The rules of a lookup that start at a glyph. The first that matches applies. */
  rulesAt(lookup: number, glyph: number): Rule[] {
    this.#reads = 0;
    const lookups = this.#follow(0, 8);
    if (lookup >= this.#read(lookups)) return [];
    const start = this.#follow(lookups, 2 + 2 * lookup);
    const type = this.#read(start);
    const rules = this.#list(start + 4).flatMap((offset) =>
      this.#rulesIn(start + offset, type, glyph),
    );
    return rules.length > 0 && this.#read(start + 2) & SKIPS_LETTERS ? [always('other')] : rules;
  }

  #rulesIn(start: number, type: number, glyph: number): Rule[] {
    const kind = this.#types[type];
    const format = this.#read(start);
    if (kind === 'extension')
      return this.#rulesIn(start + this.#data.getUint32(start + 4), this.#read(start + 2), glyph);
    const isChain = kind === 'chain';
    const isContext = isChain || kind === 'context';
    if (isContext && format === 3) {
      const first = this.#follow(start, isChain ? 6 + 2 * this.#read(start + 2) : 6);
      if (this.#indexIn(first, glyph) < 0) return [];
      const inCoverage = (offset: number) => (id: number) => this.#indexIn(start + offset, id) >= 0;
      return [this.#contextRule(start + 2, isChain, 0, inCoverage)];
    }

    const index = this.#indexIn(this.#follow(start, 2), glyph);
    if (index < 0) return [];
    if (kind === 'move') return [always('move')];
    // Kerning that also moves the second glyph uses it up, so it depends on the glyph before.
    if (kind === 'kern' && this.#read(start + 6) === 0)
      return [always(this.#kerning(start, index, glyph))];
    if (kind === 'single') {
      const result = format === 1 ? glyph + this.#read(start + 4) : this.#list(start + 4)[index];
      return [always(result & 0xffff)];
    }
    if (kind === 'ligature') {
      return this.#ruleSet(start, 4, index).map((at) => {
        const after = this.#list(at + 2, 1).map(only);
        return { before: [], after, length: after.length + 1, effect: this.#read(at) };
      });
    }
    if (!isContext) return [always('other')];
    if (format === 1) {
      const starts = this.#ruleSet(start, 4, index);
      return starts.map((at) => this.#contextRule(at, isChain, 1, only));
    }
    const classes = (isChain ? [4, 6, 8] : [4, 4, 4]).map((at) => this.#follow(start, at));
    const inClass = (value: number, part: number) => (id: number) =>
      this.#classIn(classes[part], id) === value;
    const starts = this.#ruleSet(start, isChain ? 10 : 6, this.#classIn(classes[1], glyph));
    return starts.map((at) => this.#contextRule(at, isChain, 1, inClass));
  }

  /**
   * `omitted` is 1 where the list of input leaves out the first glyph. `testFor` is told whether a
   * value lies before (0), in (1) or after (2) the input.
   */
  #contextRule(
    at: number,
    isChain: boolean,
    omitted: number,
    testFor: (value: number, part: number) => GlyphTest,
  ): Rule {
    const next = (): number => this.#read((at += 2) - 2);
    const tests = (count: number, part: number): GlyphTest[] =>
      Array.from({ length: count }, () => testFor(next(), part));
    const before = tests(isChain ? next() : 0, 0);
    const length = next() || 1;
    const plainCount = isChain ? 0 : next();
    const input = tests(length - omitted, 1).slice(1 - omitted);
    const after = [...input, ...tests(isChain ? next() : 0, 2)];
    const effect = Array.from({ length: isChain ? next() : plainCount }, () => ({
      offset: next(),
      lookup: next(),
    }));
    return { before, after, length, effect };
  }

  #kerning(start: number, index: number, glyph: number): Kerning {
    const data = this.#data;
    if (this.#read(start + 4) !== ONLY_ADVANCE) return () => NaN;
    if (this.#read(start) === 1) {
      const pairs = this.#follow(start, 10 + 2 * index);
      const count = this.#read(pairs);
      return (next) => {
        const found = firstIndexWhere(
          count,
          (each) => data.getUint16(pairs + 2 + 4 * each) >= next,
        );
        const at = pairs + 2 + 4 * found;
        return found < count && data.getUint16(at) === next ? data.getInt16(at + 2) : null;
      };
    }
    const row = this.#classIn(this.#follow(start, 8), glyph);
    const nextClasses = this.#follow(start, 10);
    const [rows, columns] = [this.#read(start + 12), this.#read(start + 14)];
    return (next) => {
      const column = this.#classIn(nextClasses, next);
      if (row >= rows || column >= columns) return null;
      return data.getInt16(start + 16 + 2 * (row * columns + column));
    };
  }

  /** Where the rules start that one entry of a subtable's list holds. */
  #ruleSet(start: number, field: number, index: number): number[] {
    const set = index < this.#read(start + field) && this.#follow(start, field + 2 + 2 * index);
    return set ? this.#list(set).map((offset) => set + offset) : [];
  }

  /** A glyph's place in a coverage table, or -1. */
  #indexIn(coverage: number, glyph: number): number {
    const isList = this.#data.getUint16(coverage) === 1;
    const at = this.#find(coverage, isList ? 2 : 6, glyph);
    if (at < 0) return -1;
    if (isList) return (at - coverage - 4) / 2;
    return this.#data.getUint16(at + 4) + glyph - this.#data.getUint16(at);
  }

  /** Without a table, every glyph is in class 0. */
  #classIn(classes: number, glyph: number): number {
    const data = this.#data;
    if (classes === 0) return 0;
    if (data.getUint16(classes) === 2) {
      const at = this.#find(classes, 6, glyph);
      return at < 0 ? 0 : data.getUint16(at + 4);
    }
    const index = glyph - data.getUint16(classes + 2);
    const isListed = index >= 0 && index < data.getUint16(classes + 4);
    return isListed ? data.getUint16(classes + 6 + 2 * index) : 0;
  }

  /** Where the record for a glyph starts, or -1. A record of 2 bytes is a glyph, and one of 6 a range. */
  #find(table: number, size: number, glyph: number): number {
    const data = this.#data;
    const count = data.getUint16(table + 2);
    const last = table + (size === 2 ? 4 : 6);
    const index = firstIndexWhere(count, (each) => data.getUint16(last + each * size) >= glyph);
    const at = table + 4 + index * size;
    return index < count && data.getUint16(at) <= glyph ? at : -1;
  }

  /** The numbers after a count. `omitted` of those counted are not stored. */
  #list(at: number, omitted = 0): number[] {
    const length = this.#read(at) - omitted;
    return Array.from({ length }, (_, index) => this.#read(at + 2 + 2 * index));
  }

  /** Where an offset in a field leads, or 0 if it is null. */
  #follow(start: number, field: number): number {
    const offset = this.#read(start + field);
    return offset && start + offset;
  }

  #read(at: number): number {
    if (++this.#reads > MOST_READS) throw new RangeError('The font has too many rules.');
    return this.#data.getUint16(at);
  }
}
