// Shaping turns text into glyphs and their places. HarfBuzz does it for any text, at about a
// microsecond a character, which is too slow for a page of new table cells in every frame.
//
// Most text needs little of it: some glyphs are replaced, and neighbours are kerned. For such text
// `ScriptShaper` gives the same result many times faster. It knows nothing of any one font. HarfBuzz
// says which of the font's lookups apply, the font's own tables (`LayoutTable`) say where a rule
// matches and how pairs are kerned, and HarfBuzz checks the first text that has each glyph.
// All other text goes to HarfBuzz.
import { LazyTable } from '../../core/lazy-table.js';
import { RecentCache } from '../../core/recent-cache.js';
import type { FullShaper } from './full-shaper.js';
import type { Glyphs } from './glyphs.js';
import { ScriptShaper } from './script-shaper.js';

/** Characters of text that one generation of a cache of HarfBuzz's results holds. */
const CACHED_CHARACTERS = 60_000;

/** A character of each script for which HarfBuzz has no rules of its own. The first is of no script. */
const SAMPLES = '0aяαաა字あア';
const SCRIPTS = ['Zyyy', 'Latn', 'Cyrl', 'Grek', 'Armn', 'Geor', 'Hani', 'Hira', 'Kana'];

/** HarfBuzz itself attaches these to a letter, hides them, or makes a fraction around them. */
const SPECIAL = /[\p{M}\p{Gr_Ext}\p{DI}\p{C}\u2044]/u;

let scriptPatterns: RegExp[] | undefined;

/** An index into the scripts, or -1 for a character that needs HarfBuzz. */
const scriptIndexes = new LazyTable((code) => {
  const character = String.fromCharCode(code);
  scriptPatterns ??= SCRIPTS.map((name) => new RegExp(`\\p{Script=${name}}`, 'u'));
  return SPECIAL.test(character) ? -1 : scriptPatterns.findIndex((each) => each.test(character));
});

/** Shapes text with one typeface, in the quickest way that gives HarfBuzz's result. */
export class Shaper {
  readonly #full: FullShaper;
  /** Null for a script whose rules cannot be followed. */
  readonly #byScript: (ScriptShaper | null | undefined)[] = [];
  readonly #shaped = { ltr: shapingCache(), rtl: shapingCache() };

  constructor(full: FullShaper) {
    this.#full = full;
  }

  /** The text must be in one script and one direction. */
  shape(text: string, isRightToLeft: boolean): Glyphs {
    const quick = isRightToLeft ? null : this.#shapeQuickly(text);
    if (quick) return quick;
    const cache = isRightToLeft ? this.#shaped.rtl : this.#shaped.ltr;
    return cache.get(text) ?? cache.set(text, this.#full.shape(text, isRightToLeft));
  }

  #shapeQuickly(text: string): Glyphs | null {
    // As in HarfBuzz, the first character that has a script decides.
    let script = 0;
    for (let at = 0; script === 0 && at < text.length; at++)
      script = scriptIndexes.get(text.charCodeAt(at));
    if (script < 0) return null;
    try {
      return this.#shaperFor(script)?.shape(text) ?? null;
    } catch {
      // HarfBuzz has its own way with damaged rules.
      return (this.#byScript[script] = null);
    }
  }

  #shaperFor(script: number): ScriptShaper | null {
    const known = this.#byScript[script];
    if (known !== undefined) return known;
    const lookups = this.#full.lookupsFor(SAMPLES[script]);
    const accepts = (code: number): boolean => scriptIndexes.get(code) >= 0;
    return (this.#byScript[script] = lookups && new ScriptShaper(this.#full, lookups, accepts));
  }
}

function shapingCache(): RecentCache<string, Glyphs> {
  return new RecentCache(CACHED_CHARACTERS, (text) => text.length + 4);
}
