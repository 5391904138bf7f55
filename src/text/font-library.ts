import { aBoolean, aString, invalidValue, shapeOf } from '../core/checks.js';
import { messageOf, PralineError } from '../core/errors.js';
import { clamp } from '../core/geometry.js';
import { RecentCache } from '../core/recent-cache.js';
import { bundledFonts, COMMON_FEATURES, SANS_FAMILY, wholeInter } from './bundled-fonts.js';
import { aWeight, type Font } from './font.js';
import { ResolvedFont, type SystemTextMeasurer } from './resolved-font.js';
import { FontFile, type FontStyle, type Typeface } from './typeface.js';

/** A URL, or the content of a TTF, OTF, WOFF or WOFF2 file. */
export type FontSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** Overrides for what the font file says of itself. */
export interface FontLoadOptions {
  readonly family?: string;
  readonly weight?: number;
  readonly isItalic?: boolean;
}

/** The fonts of one app. */
export interface Fonts {
  /**
   * Adds a font and resolves to its family name. Text that names the family, and text that no
   * earlier font covers, is redrawn with it. Rejects with a `PralineError` that names the file.
   */
  load(source: FontSource, options?: FontLoadOptions): Promise<string>;
  /** The families that text can name, in the order in which they stand in for each other. */
  readonly families: readonly string[];
}

/** What the font library needs from the host. */
export interface FontHost {
  fetchBytes(url: string): Promise<Uint8Array>;
  readonly measureSystemText: SystemTextMeasurer;
}

/** What the font library needs from its app. */
export interface FontClient {
  /** Throws if the app has been destroyed. */
  requireRunning(action: string): void;
  fontsDidChange(): void;
  /** Keeps the app from being idle until the work is done. */
  waitFor(work: Promise<unknown>): void;
  report(error: unknown): void;
}

interface Face extends FontStyle {
  file: FontFile | null;
  /** Set until the first time that text asks for a bundled face. */
  lazyUrl: URL | null;
}

const someLoadOptions = shapeOf<FontLoadOptions>({
  family: aString,
  weight: aWeight,
  isItalic: aBoolean,
});

/** Bundled fonts are parsed once a page, however many apps use them. */
const bundledFiles = new Map<string, FontFile>();

/** Loads fonts and matches descriptions to them. */
export class FontLibrary implements Fonts {
  readonly #host: FontHost;
  readonly #client: FontClient;
  readonly #faces: Face[];
  readonly #resolved = new RecentCache<string, ResolvedFont>(128);
  #wantsWholeInter = false;

  constructor(host: FontHost, client: FontClient) {
    this.#host = host;
    this.#client = client;
    this.#faces = bundledFonts().map(({ family, weight, isItalic, url }) => {
      const file = bundledFiles.get(url.href) ?? null;
      return { family, weights: [weight, weight], isItalic, file, lazyUrl: file ? null : url };
    });
  }

  get families(): readonly string[] {
    return [...new Set(this.#faces.map((face) => face.family))];
  }

  /** Loads the one face that nearly every app needs for its first frame. */
  loadDefault(): Promise<void> {
    return this.#loadBundled(this.#faces[0]);
  }

  load(source: FontSource, options: FontLoadOptions = {}): Promise<string> {
    const loading = this.#add(source, options);
    this.#client.waitFor(loading);
    return loading;
  }

  /** Matches a description to typefaces, and starts loading a bundled one that it needs. */
  resolve(font: Required<Font>): ResolvedFont {
    const key = `${font.size} ${font.weight} ${font.isItalic} ${font.features.join()} ${font.family}`;
    return this.#resolved.get(key) ?? this.#resolved.set(key, this.#match(font));
  }

  #match(font: Required<Font>): ResolvedFont {
    const rank = (family: string): Face[] =>
      this.#faces
        .filter((face) => face.family.toLowerCase() === family.toLowerCase())
        .sort((a, b) => mismatch(a, font) - mismatch(b, font));
    const own = rank(font.family);
    if (own[0]?.lazyUrl) this.#client.waitFor(this.#loadBundled(own[0]));

    // A bundled family other than the default stands in for nothing: whether it has been fetched
    // yet must not change how unrelated text looks.
    const addedFamilies = this.#faces.slice(bundledFonts().length).map((face) => face.family);
    const standIns = [...new Set([SANS_FAMILY, ...addedFamilies])].flatMap(rank);
    const chain = own.length > 0 ? [...new Set([...own, ...standIns])] : [];
    const typefaces = chain.flatMap((face): Typeface[] =>
      face.file ? [face.file.typeface(font.weight, font.features)] : [],
    );
    const systemFamily = own.length > 0 ? null : font.family;
    if (own[0] === this.#faces[0] && font.features.some((tag) => !COMMON_FEATURES.includes(tag)))
      this.#loadWholeInter();
    const { measureSystemText } = this.#host;
    return new ResolvedFont(font, typefaces, systemFamily, measureSystemText, () =>
      this.#loadWholeInter(),
    );
  }

  #loadWholeInter(): void {
    if (this.#wantsWholeInter) return;
    this.#wantsWholeInter = true;
    const [face] = this.#faces;
    face.lazyUrl = wholeInter();
    this.#client.waitFor(this.#loadBundled(face));
  }

  async #add(source: FontSource, options: FontLoadOptions): Promise<string> {
    this.#client.requireRunning('load a font');
    const wanted = someLoadOptions(options, () => 'The options of fonts.load');
    const file = await this.#read(source, wanted.family);
    const family = wanted.family ?? file.family;
    const weights = wanted.weight ? ([wanted.weight, wanted.weight] as const) : file.weights;
    const isItalic = wanted.isItalic ?? file.isItalic;
    this.#faces.push({ family, weights, isItalic, file, lazyUrl: null });
    this.#didChange();
    return family;
  }

  async #loadBundled(face: Face): Promise<void> {
    const url = face.lazyUrl;
    if (!url) return;
    face.lazyUrl = null;
    try {
      // Even a file that is at hand comes later, since this is called while text is being laid out.
      face.file = await (bundledFiles.get(url.href) ?? this.#fetch(url, face));
      bundledFiles.set(url.href, face.file);
      this.#didChange();
    } catch (error) {
      this.#client.report(error);
    }
  }

  async #read(source: FontSource, family?: string): Promise<FontFile> {
    if (typeof source === 'string' || source instanceof URL) return this.#fetch(source);
    const bytes = await bytesOf(source);
    const name = (source as Partial<File>).name ?? family;
    return FontFile.parse(bytes, name ? `"${name}"` : `given as ${bytes.length} bytes`);
  }

  async #fetch(source: string | URL, known?: FontStyle): Promise<FontFile> {
    const url = String(source);
    const name = `"${url.slice(0, 200)}"`;
    const bytes = await this.#host.fetchBytes(url).catch((cause: unknown) => {
      const message = `Cannot fetch the font ${name}: ${messageOf(cause)}. Check its URL.`;
      throw new PralineError('font-missing', message, { cause });
    });
    return FontFile.parse(bytes, name, known);
  }

  #didChange(): void {
    this.#resolved.clear();
    this.#client.fontsDidChange();
  }
}

async function bytesOf(source: Blob | ArrayBuffer | ArrayBufferView): Promise<Uint8Array> {
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  throw invalidValue('The source of fonts.load', 'a URL, a Blob or bytes', source);
}

/** Lower is better. Slant counts most; of two weights equally far, CSS's choice wins. */
function mismatch(face: Face, { weight, isItalic }: Required<Font>): number {
  const offset = clamp(weight, ...face.weights) - weight;
  const isPreferredSide = offset > 0 === weight > 500;
  return (face.isItalic === isItalic ? 0 : 10_000) + Math.abs(offset) + (isPreferredSide ? 0 : 0.5);
}
