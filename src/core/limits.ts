// The limits that several layers share. Others lie beside their code, and docs/limits.md lists them all.

/** Views in the longest chain of subviews. Yoga overflows its stack for good at about 420. */
export const MAX_VIEW_DEPTH = 200;

/** Rounds that one pass of layout may take to come to rest before that counts as a loop. */
export const MAX_LAYOUT_ROUNDS = 500;

/** In each period of this many milliseconds, `onError` gets so many alike errors, and so many in all. */
export const ERROR_PERIOD = 10_000;
export const MAX_ALIKE_ERRORS = 10;
export const MAX_ERRORS = 100;

/** Pixels in a size, an indent, a spacing or a tab stop of rich text. */
export const MAX_TEXT_MEASURE = 10_000;

/** Points in one path. Control points count, and a rectangle or an ellipse counts as 4. */
export const MAX_PATH_POINTS = 4_000_000;

/** Bytes in one font file, after unpacking. */
export const MAX_FONT_BYTES = 64 * 1024 * 1024;

/** Device pixels along one side of the canvas buffer or of a loaded image. */
export const MAX_SURFACE_SIDE = 8192;
