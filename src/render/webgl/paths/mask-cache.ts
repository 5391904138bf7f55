import type { Rect } from '../../../core/geometry.js';
import type { PathData } from '../../../core/path-data.js';
import type { Transform } from '../../../core/transform.js';
import { strokesEqual, type PathShape } from '../../display-list.js';
import type { Sheet } from './sheet.js';

/** A mask on a sheet, and what it was made from. */
export interface Traced {
  readonly shape: PathShape;
  readonly sheet: Sheet;
  readonly epoch: number;
  /** From the path to the sheet. */
  readonly transform: Transform;
  readonly area: Rect;
  /** The parts of the area that are not blank. */
  readonly rects: readonly Rect[];
}

/** The cache holds on to paths, so it starts again once they have this many numbers in all. */
const MOST_NUMBERS = 2 ** 21;
const ENTRY_NUMBERS = 256;

/** Finds the mask of an equal path that differs only by a move of whole pixels, and so has the very same pixels. It may have been given up, or hold another part. */
export class MaskCache {
  readonly #masks = new Map<number, Traced>();
  #numbers = 0;

  find(shape: PathShape, placed: Transform): Traced | undefined {
    const traced = this.#masks.get(hashOf(shape, placed));
    if (!traced) return;
    const { a, b, c, d, tx, ty } = traced.transform;
    const fits =
      a === placed.a &&
      b === placed.b &&
      c === placed.c &&
      d === placed.d &&
      Number.isInteger(tx - placed.tx) &&
      Number.isInteger(ty - placed.ty) &&
      shape.fillRule === traced.shape.fillRule &&
      strokesEqual(shape.stroke, traced.shape.stroke) &&
      pathsEqual(shape.data, traced.shape.data);
    return fits ? traced : undefined;
  }

  add(traced: Traced): Traced {
    const key = hashOf(traced.shape, traced.transform);
    if (this.#numbers > MOST_NUMBERS) {
      this.#masks.clear();
      this.#numbers = 0;
    }
    this.#numbers += traced.shape.data.length + ENTRY_NUMBERS;
    this.#masks.set(key, traced);
    return traced;
  }
}

/** Different masks seldom share a hash, and then only push each other out. */
function hashOf({ data, stroke }: PathShape, { a, b, tx, ty }: Transform): number {
  const { x, y, width, height } = data.bounds;
  const box = x * 7.31 + y * 131.7 + width * 1.93 + height * 37.1;
  const place = a * 17.3 + b * 5.9 + (tx - Math.floor(tx)) * 0.77 + (ty - Math.floor(ty)) * 3.19;
  return ((box + place + data.length + (stroke ? stroke.width * 11.3 : 0)) * 1021) & 0x3fffffff;
}

function pathsEqual(a: PathData, b: PathData): boolean {
  if (a.length !== b.length) return false;
  if (a.commands === b.commands) return true;
  for (let at = 0; at < a.length; at++) if (a.commands[at] !== b.commands[at]) return false;
  return true;
}
