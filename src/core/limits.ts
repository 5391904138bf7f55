/** Views in the longest chain of subviews. Yoga overflows its stack for good at about 420. */
export const MAX_VIEW_DEPTH = 200;

/** Steps of layout that one view may take in one frame before that counts as a loop. */
export const MAX_LAYOUTS_PER_FRAME = 1000;

/** Bytes in one font file, after unpacking. */
export const MAX_FONT_BYTES = 64 * 1024 * 1024;

/** Device pixels along one side of the canvas buffer or of a loaded image. */
export const MAX_SURFACE_SIDE = 8192;
