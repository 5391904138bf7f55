import { LazyTable } from '../../core/lazy-table.js';
import { countTo } from '../count-to.js';
import type { FullShaper, LayoutTag, LookupName } from './full-shaper.js';
import type { Glyphs } from './glyphs.js';
import { LayoutTable, type Kerning } from './layout-table.js';
import { NO_GLYPH, RuleList, type NumberedGlyph } from './rule-list.js';

/** What is known of one glyph. */
interface Glyph extends NumberedGlyph {
  /** Rules look past marks, so text that has one is left to HarfBuzz. */
  readonly isMark: boolean;
  /** The rules that start here, for each of the lookups in their order. */
  readonly rules: readonly (RuleList | null)[];
  /** A bit for each lookup that has some. Past 32 lookups, the bits are shared. */
  readonly lookupBits: number;
  /** By the slot of the glyph before or after, those of the bits whose rules allow that neighbour. */
  readonly bitsBefore: number[];
  readonly bitsAfter: number[];
  /** For each lookup that kerns it, the rules in their order. */
  readonly kernings: readonly (readonly Kerning[])[];
  /** Its advance with no kerning, once HarfBuzz has shown it in its own place. */
  ownAdvance: number | undefined;
  /** In font units, by the slot of the next glyph. Unless it is kerned, there is only one. */
  advances: number[];
}

/** The advance of a glyph that is also moved off its place. */
const IS_MOVED = -(2 ** 30);

const GIVE_UP = -1;
const DEEPEST_NESTING = 4;

/** Each ligature shifts the glyphs after it, which takes too long in more than this many. */
const LONGEST_WITH_LIGATURES = 4096;

/** Bounds the memory for advances. */
const MOST_PAIRS = 100_000;

/**
 * Shapes left-to-right text of one script. It follows the font's rules that replace and kern glyphs.
 * A glyph's own advance, and kerning that is more than a number, come from earlier results of
 * HarfBuzz. It gives up wherever a rule matches that could do anything more.
 */
export class ScriptShaper {
  readonly #full: FullShaper;
  readonly #lookups: readonly LookupName[];
  readonly #tables: Partial<Record<LayoutTag, LayoutTable>> = {};
  readonly #known: Glyph[] = [];
  readonly #byId = new LazyTable((id) => this.#describe(id));
  readonly #byCharacter: LazyTable<Glyph | null>;
  readonly #nestedRules = new Map<number, RuleList>();
  #pairCount = 0;

  // The text that is being shaped.
  #glyphs: Glyph[] = [];
  #clusters: number[] | null = null;
  #lookupBits = 0;

  /** `accepts` says which characters HarfBuzz would hand to the lookups as they are. */
  constructor(full: FullShaper, lookups: LookupName[], accepts: (code: number) => boolean) {
    this.#full = full;
    this.#lookups = lookups;
    this.#byCharacter = new LazyTable((code) => {
      const id = accepts(code) ? full.glyphFor(code) : 0;
      return id > 0 && !full.isMark(id) ? this.#byId.get(id) : null;
    });
  }

  /** Null if HarfBuzz is needed. Throws if the font's rules are damaged. */
  shape(text: string): Glyphs | null {
    const glyphs = (this.#glyphs = new Array<Glyph>(text.length));
    for (let at = 0; at < text.length; at++) {
      const glyph = this.#byCharacter.get(text.charCodeAt(at));
      if (!glyph) return null;
      glyphs[at] = glyph;
    }
    let lookupBits = 0;
    for (let at = 0; at < glyphs.length; at++) lookupBits |= lookupBitsAt(glyphs, at);
    this.#lookupBits = lookupBits;
    this.#clusters = null;

    for (let step = 0; this.#lookupBits !== 0 && step < this.#lookups.length; step++) {
      if (!(this.#lookupBits & (1 << step))) continue;
      for (let at = 0; at < glyphs.length; at++) {
        const rules = lookupBitsAt(glyphs, at) & (1 << step) && glyphs[at].rules[step];
        if (!rules) continue;
        const used = this.#apply(rules, at, this.#lookups[step].table, 0);
        if (used === GIVE_UP) return null;
        at += used - 1;
      }
    }
    return this.#place(text);
  }

  /** Applies the first rule that matches at a place, and returns how many glyphs to step over. */
  #apply(rules: RuleList, at: number, table: LayoutTag, depth: number): number {
    const glyphs = this.#glyphs;
    const rule = rules.firstMatch(glyphs, at);
    if (!rule) return 1;
    const { effect, length } = rule;
    if (typeof effect === 'number') {
      const glyph = (glyphs[at] = this.#byId.get(effect));
      if (length > 1) {
        if (depth > 0 || glyphs.length > LONGEST_WITH_LIGATURES) return GIVE_UP;
        (this.#clusters ??= [...countTo(glyphs.length)]).splice(at + 1, length - 1);
        glyphs.splice(at + 1, length - 1);
      }
      for (let near = Math.max(0, at - 1); near <= at + 1 && near < glyphs.length; near++)
        this.#lookupBits |= lookupBitsAt(glyphs, near);
      return glyph.isMark ? GIVE_UP : 1;
    }
    if (typeof effect !== 'object') return GIVE_UP;
    for (const { offset, lookup } of effect) {
      if (table === 'GPOS' || offset >= length || depth === DEEPEST_NESTING) return GIVE_UP;
      const nested = this.#nestedRulesAt(lookup, glyphs[at + offset].id);
      if (this.#apply(nested, at + offset, table, depth + 1) === GIVE_UP) return GIVE_UP;
    }
    return length;
  }

  #place(text: string): Glyphs | null {
    const glyphs = this.#glyphs;
    const { length } = glyphs;
    const { unitsPerEm } = this.#full;
    const ids = new Array<number>(length);
    const positions = new Array<number>(length * 2);
    const advances = new Array<number>(length);
    let pen = 0;
    for (let at = 0; at < length; at++) {
      const advance = glyphs[at].advances[slotAfter(glyphs, at)] ?? this.#workOutAdvance(at);
      if (advance === undefined) return this.#learn(text);
      if (advance === IS_MOVED) return null;
      ids[at] = glyphs[at].id;
      positions[at * 2] = pen / unitsPerEm;
      positions[at * 2 + 1] = 0;
      advances[at] = advance / unitsPerEm;
      pen += advance;
    }
    const clusters = this.#clusters ?? countTo(length);
    return { ids, positions, clusters, advances, width: Math.max(0, pen) / unitsPerEm };
  }

  #workOutAdvance(at: number): number | undefined {
    const glyphs = this.#glyphs;
    const advance = (glyphs[at].ownAdvance ?? NaN) + kerningAt(glyphs, at);
    return Number.isNaN(advance) ? undefined : this.#remember(at, advance);
  }

  #remember(at: number, advance: number): number {
    if (++this.#pairCount > MOST_PAIRS) {
      for (const glyph of this.#known) glyph.advances = [];
      this.#pairCount = 0;
    }
    return (this.#glyphs[at].advances[slotAfter(this.#glyphs, at)] = advance);
  }

  /** Has HarfBuzz shape the text, and keeps its advances. This also checks how the rules were read. */
  #learn(text: string): Glyphs {
    const glyphs = this.#glyphs;
    const { unitsPerEm } = this.#full;
    const shaped = this.#full.shape(text, false);
    let isAsExpected = shaped.ids.length === glyphs.length;
    for (let at = 0, pen = 0; isAsExpected && at < glyphs.length; at++) {
      const units = Math.round(shaped.advances[at] * unitsPerEm);
      const isInPlace =
        shaped.positions[at * 2] === pen / unitsPerEm && shaped.positions[at * 2 + 1] === 0;
      const advance = isInPlace ? units : IS_MOVED;
      const glyph = glyphs[at];
      const expected = glyph.advances[slotAfter(glyphs, at)] ?? this.#workOutAdvance(at);
      isAsExpected =
        shaped.ids[at] === glyph.id && (expected ?? this.#remember(at, advance)) === advance;
      const kerning = kerningAt(glyphs, at);
      if (isInPlace && !Number.isNaN(kerning)) glyph.ownAdvance = units - kerning;
      pen += units;
    }
    if (!isAsExpected) throw new Error('HarfBuzz reads the rules of this font in another way.');
    return shaped;
  }

  #describe(id: number): Glyph {
    let lookupBits = 0;
    const kernings: Kerning[][] = [];
    const rules = this.#lookups.map(({ table, index }, step) => {
      const all = this.#table(table).rulesAt(index, id);
      const kerns = all.flatMap(({ effect }) => (typeof effect === 'function' ? effect : []));
      if (kerns.length > 0) kernings.push(kerns);
      if (kerns.length === all.length || all.every(({ effect }) => effect === 'move')) return null;
      lookupBits |= 1 << step;
      return new RuleList(all);
    });
    const slot = this.#known.length + 1;
    const isMark = this.#full.isMark(id);
    return (this.#known[slot - 1] = {
      id,
      slot,
      isMark,
      rules,
      lookupBits,
      bitsBefore: [],
      bitsAfter: [],
      kernings,
      ownAdvance: undefined,
      advances: [],
    });
  }

  #nestedRulesAt(lookup: number, id: number): RuleList {
    const key = lookup * 0x10000 + id;
    let rules = this.#nestedRules.get(key);
    if (!rules)
      this.#nestedRules.set(key, (rules = new RuleList(this.#table('GSUB').rulesAt(lookup, id))));
    return rules;
  }

  #table(tag: LayoutTag): LayoutTable {
    return (this.#tables[tag] ??= new LayoutTable(tag, this.#full.readTable(tag)));
  }
}

function slotAfter(glyphs: readonly Glyph[], at: number): number {
  return glyphs[at].kernings.length > 0 && at + 1 < glyphs.length ? glyphs[at + 1].slot : NO_GLYPH;
}

/** NaN if only HarfBuzz can tell. */
function kerningAt(glyphs: readonly Glyph[], at: number): number {
  let sum = 0;
  for (const rules of at + 1 < glyphs.length ? glyphs[at].kernings : []) {
    let amount: number | null = null;
    for (const kerning of rules) amount ??= kerning(glyphs[at + 1].id);
    sum += amount ?? 0;
  }
  return sum;
}

/** The lookups that may match at a place, as far as the two nearest glyphs tell. */
function lookupBitsAt(glyphs: readonly Glyph[], at: number): number {
  const glyph = glyphs[at];
  if (glyph.lookupBits === 0) return 0;
  const before = at > 0 ? glyphs[at - 1] : null;
  const after = at + 1 < glyphs.length ? glyphs[at + 1] : null;
  return (
    (glyph.bitsBefore[before ? before.slot : NO_GLYPH] ??= bitsAllowing(glyph, -1, before)) &
    (glyph.bitsAfter[after ? after.slot : NO_GLYPH] ??= bitsAllowing(glyph, 1, after))
  );
}

function bitsAllowing({ rules }: Glyph, offset: number, neighbour: Glyph | null): number {
  const add = (bits: number, list: RuleList | null, step: number): number =>
    list?.allows(offset, neighbour) ? bits | (1 << step) : bits;
  return rules.reduce(add, 0);
}
