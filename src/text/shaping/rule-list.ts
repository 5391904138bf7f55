import type { Rule } from './layout-table.js';

/** A glyph with a small number of its own, from 1, so that arrays can hold what is known of it. */
export interface NumberedGlyph {
  readonly id: number;
  readonly slot: number;
}

/** The slot of what lies beyond the ends of the text. */
export const NO_GLYPH = 0;

/** As many bits as a small integer has in every engine. */
const MOST_RULES = 30;

/** One neighbour of the glyph that the rules start at. Each rule is a bit. */
interface Neighbour {
  readonly offset: number;
  /** The rules that look at this neighbour or at a later one. */
  readonly undecided: number;
  /** By slot, the rules that allow a glyph here. */
  readonly allowing: number[];
}

/** Finds the first of some rules that matches. It tries them all at once, a neighbour at a time. */
export class RuleList {
  readonly #rules: readonly Rule[];
  readonly #neighbours: Neighbour[] = [];
  readonly #rest: RuleList | null;

  constructor(all: readonly Rule[]) {
    const rules = (this.#rules = all.slice(0, MOST_RULES));
    this.#rest = all.length > MOST_RULES ? new RuleList(all.slice(MOST_RULES)) : null;
    const reach = Math.max(
      0,
      ...rules.flatMap(({ before, after }) => [before.length, after.length]),
    );
    let undecided = 0;
    for (let distance = reach; distance > 0; distance--) {
      for (const offset of [-distance, distance]) {
        const looking = this.#bitsWhere((rule) => testAt(rule, offset) !== undefined);
        undecided |= looking;
        if (looking) this.#neighbours.unshift({ offset, undecided, allowing: [] });
      }
    }
  }

  firstMatch(glyphs: readonly NumberedGlyph[], at: number): Rule | null {
    let candidates = (1 << this.#rules.length) - 1;
    for (const { offset, undecided, allowing } of this.#neighbours) {
      if (!(candidates & -candidates & undecided)) break;
      const place = at + offset;
      const glyph = place >= 0 && place < glyphs.length ? glyphs[place] : null;
      candidates &= allowing[glyph ? glyph.slot : NO_GLYPH] ??= this.#allowing(offset, glyph);
    }
    if (candidates) return this.#rules[31 - Math.clz32(candidates & -candidates)];
    return this.#rest && this.#rest.firstMatch(glyphs, at);
  }

  /** Whether some rule allows a glyph, or the end of the text, at an offset. */
  allows(offset: number, glyph: NumberedGlyph | null): boolean {
    return this.#allowing(offset, glyph) !== 0 || (this.#rest?.allows(offset, glyph) ?? false);
  }

  #allowing(offset: number, glyph: NumberedGlyph | null): number {
    return this.#bitsWhere((rule) => {
      const test = testAt(rule, offset);
      return !test || (glyph !== null && test(glyph.id));
    });
  }

  #bitsWhere(test: (rule: Rule) => boolean): number {
    return this.#rules.reduce((bits, rule, index) => (test(rule) ? bits | (1 << index) : bits), 0);
  }
}

function testAt({ before, after }: Rule, offset: number): Rule['after'][number] | undefined {
  return offset > 0 ? after[offset - 1] : before[-offset - 1];
}
