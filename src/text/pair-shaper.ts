import type { Glyphs } from './typeface.js';

/**
 * Text in which the bundled Inter may substitute a glyph: anything but printable ASCII, the signs
 * that join into arrows or rise beside capitals, and an x that may be a multiplication sign.
 */
const CONTEXTUAL = /[^ -~]|[-()[\]{}@:<>=+~*]|\d *x/;

/** The features that leave the rest of Inter's ASCII free of context. */
export const PAIRWISE_FEATURES: readonly string[] = ['tnum'];

const UNKNOWN = -1;

const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Each character is a cluster, so short texts of one length share their list. */
const shortClusters: number[][] = [];
const SHORT = 256;

/**
 * Shapes text whose glyphs depend on nothing, and whose advances depend only on the next character.
 * It asks HarfBuzz once for each pair, so its results are HarfBuzz's own, many times faster.
 */
export class PairShaper {
  readonly #shapeFully: (text: string) => Glyphs;
  readonly #ids = new Uint16Array(128);
  /** In ems, by a character and the next one, which is 0 at the end of the text. */
  readonly #advances = new Float64Array(128 * 128).fill(UNKNOWN);

  constructor(shapeFully: (text: string) => Glyphs) {
    this.#shapeFully = shapeFully;
  }

  /** Null for text that needs more than pairs. */
  shape(text: string): Glyphs | null {
    if (CONTEXTUAL.test(text)) return null;
    const { length } = text;
    const ids = new Array<number>(length);
    const positions = new Array<number>(length * 2);
    const advances = new Array<number>(length);
    // Inter's em is a power of two, so these sums are exact.
    let width = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      const pair = code * 128 + (index + 1 < length ? text.charCodeAt(index + 1) : 0);
      if (this.#advances[pair] === UNKNOWN) {
        const learnt = this.#shapeFully(text.slice(index, index + 2));
        this.#ids[code] = learnt.ids[0];
        this.#advances[pair] = learnt.advances[0];
      }
      ids[index] = this.#ids[code];
      positions[index * 2] = width;
      positions[index * 2 + 1] = 0;
      width += advances[index] = this.#advances[pair];
    }
    const clusters = length < SHORT ? (shortClusters[length] ??= countTo(length)) : countTo(length);
    return { ids, positions, clusters, advances, width };
  }
}
