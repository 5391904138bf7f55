import type * as HarfBuzz from 'harfbuzzjs';
import { messageOf, PralineError } from '../core/errors.js';
import { clamp, type Rect } from '../core/geometry.js';
import { RecentCache } from '../core/recent-cache.js';
import { wasmLoader } from '../core/wasm.js';
import { hasCffOutlines, isBarredByPolicy, unpackFont } from './font-data.js';
import type { FontDescription, TypefaceMetrics } from './font-description.js';
import { FullShaper } from './shaping/full-shaper.js';
import type { Glyphs } from './shaping/glyphs.js';
import { Shaper } from './shaping/shaper.js';

/** A glyph's outline. */
export interface Outline {
  /** SVG path data. */
  readonly data: string;
  readonly bounds: Rect;
}

/** @internal HarfBuzz awaits at top level, so a static import would hold up every importer. */
export const loadHarfBuzz = wasmLoader('HarfBuzz', () => import('harfbuzzjs'));

/** All of a description that is known of a bundled font before it is fetched. */
export type FontStyle = Omit<FontDescription, 'metrics'>;

/** More than any font begins with in control characters and spaces. */
const SAMPLED_CHARACTERS = 256;

let nextTypefaceId = 1;

/** A parsed font file. It never changes, so apps can share it. */
export class FontFile {
  readonly family: string;
  readonly weights: readonly [lightest: number, heaviest: number];
  readonly isItalic: boolean;
  readonly metrics: TypefaceMetrics;
  readonly #codePoints: ReadonlySet<number>;
  readonly #harfBuzz: typeof HarfBuzz;
  readonly #face: HarfBuzz.Face;
  readonly #typefaces = new Map<string, Typeface>();

  /**
   * `name` is what an error calls the file. A file of a `known` style is trusted, so an app with no
   * fonts of its own never fetches opentype.js.
   */
  static async parse(bytes: Uint8Array, name: string, known?: FontStyle): Promise<FontFile> {
    if (isBarredByPolicy(bytes)) {
      const message = `Cannot read the font ${name}: unpacking WOFF2 needs 'unsafe-eval', which the page's Content Security Policy does not allow. Use the font as WOFF, TTF or OTF.`;
      throw new PralineError('font-unsupported', message);
    }
    const harfBuzz = await loadHarfBuzz();
    try {
      const data = await unpackFont(bytes);
      const description = known ?? (await import('./font-description.js')).describeFont(data);
      return new FontFile(description, data, harfBuzz);
    } catch (cause) {
      const message = `Cannot read the font ${name}: ${messageOf(cause)}. Use an intact font file.`;
      throw new PralineError('font-corrupt', message, { cause });
    }
  }

  private constructor(
    description: FontStyle | FontDescription,
    data: Uint8Array,
    harfBuzz: typeof HarfBuzz,
  ) {
    this.family = description.family;
    this.weights = description.weights;
    this.isItalic = description.isItalic;
    this.#harfBuzz = harfBuzz;
    this.#face = new harfBuzz.Face(new harfBuzz.Blob(data));
    this.#codePoints = new Set(this.#face.collectUnicodes());
    this.metrics = 'metrics' in description ? description.metrics : this.#readMetrics();
    if (hasCffOutlines(data) && !this.#hasOutlines()) throw new Error('its outlines are damaged');
  }

  covers(codePoint: number): boolean {
    return this.#codePoints.has(codePoint);
  }

  /** The typeface nearest to a weight. Only a variable font has more than one weight. */
  typeface(weight: number, features: readonly string[]): Typeface {
    const actual = Math.round(clamp(weight, ...this.weights));
    const key = [actual, ...features].join();
    let typeface = this.#typefaces.get(key);
    if (!typeface) {
      const font = new this.#harfBuzz.Font(this.#face);
      font.setVariations([new this.#harfBuzz.Variation('wght', actual)]);
      typeface = new Typeface(this, this.#harfBuzz, font, features);
      this.#typefaces.set(key, typeface);
    }
    return typeface;
  }

  /** HarfBuzz takes a CFF table that fails its checks for an empty one, which would draw nothing. */
  #hasOutlines(): boolean {
    const font = new this.#harfBuzz.Font(this.#face);
    return [...this.#codePoints]
      .slice(0, SAMPLED_CHARACTERS)
      .some((codePoint) => font.glyphExtents(font.nominalGlyph(codePoint) ?? 0)?.width);
  }

  #readMetrics(): TypefaceMetrics {
    const { ascender, descender, lineGap } = new this.#harfBuzz.Font(this.#face).hExtents();
    const { upem } = this.#face;
    return { ascent: ascender / upem, descent: -descender / upem, lineGap: lineGap / upem };
  }
}

/** A font file at one weight and with one set of features, at no particular size. */
export class Typeface {
  readonly id: number = nextTypefaceId++;
  readonly file: FontFile;
  readonly unitsPerEm: number;
  readonly #font: HarfBuzz.Font;
  readonly #shaper: Shaper;
  readonly #outlines = new RecentCache<number, Outline>(2048);

  /** @internal Kept out of the declarations, which would otherwise need HarfBuzz's types. */
  constructor(
    file: FontFile,
    harfBuzz: typeof HarfBuzz,
    font: HarfBuzz.Font,
    features: readonly string[],
  ) {
    this.file = file;
    this.#font = font;
    this.unitsPerEm = font.face.upem;
    this.#shaper = new Shaper(new FullShaper(harfBuzz, font, features));
  }

  /** Shapes text that is in one script and one direction. */
  shape(text: string, isRightToLeft: boolean): Glyphs {
    return this.#shaper.shape(text, isRightToLeft);
  }

  /**
   * A glyph's outline in font units, y up. It comes from the HarfBuzz font that did the shaping,
   * so outlines and advances of a variable font always agree.
   */
  outline(glyph: number): Outline {
    const known = this.#outlines.get(glyph);
    if (known) return known;
    const {
      xBearing = 0,
      yBearing = 0,
      width = 0,
      height = 0,
    } = this.#font.glyphExtents(glyph) ?? {};
    const bounds: Rect = { x: xBearing, y: yBearing + height, width, height: -height };
    return this.#outlines.set(glyph, { data: this.#font.glyphToPath(glyph), bounds });
  }
}
