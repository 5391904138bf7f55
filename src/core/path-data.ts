import type { Rect } from './geometry.js';

// The verbs of a path. Each is followed by its numbers.

/** x, y */
export const MOVE = 0;
/** x, y */
export const LINE = 1;
/** Two control points, then x, y */
export const CURVE = 2;
/** x, y, width, height, and the two radii of its corners. A closed piece that runs clockwise from its top edge. */
export const BOX = 3;
export const CLOSE = 4;

/** By verb, the room that it takes together with its numbers. */
export const COMMAND_SIZES: readonly number[] = [3, 3, 7, 7, 1];

/** A path as it was at one moment. */
export interface PathData {
  /** Starts with a move or a box. The path goes on adding to it, so only the first `length` count. */
  readonly commands: readonly number[];
  readonly length: number;
  /** Encloses the path, and may be larger. */
  readonly bounds: Rect;
}
