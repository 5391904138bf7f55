/** Shaped text, from left to right, in ems. */
export interface Glyphs {
  readonly ids: readonly number[];
  /** An x and a y (up) for each glyph's origin. */
  readonly positions: readonly number[];
  /** The offset in the text of the first character that each glyph stands for. */
  readonly clusters: readonly number[];
  readonly advances: readonly number[];
  readonly width: number;
}
