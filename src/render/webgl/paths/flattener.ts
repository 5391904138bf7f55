import { clamp, type Rect } from '../../../core/geometry.js';
import { BOX, COMMAND_SIZES, CURVE, LINE, MOVE, type PathData } from '../../../core/path-data.js';
import { IDENTITY, type Transform } from '../../../core/transform.js';

/** A point's numbers: x, y, whether it is a corner, and its distance along the piece. */
export const STRIDE = 4;

/** Points lie on a grid this much finer than pixels. 32-bit floats hold that exactly, wherever the path is moved. */
export const GRID = 256;

/** Device pixels by which a line may stray from its curve. */
const TOLERANCE = 0.04;
const MOST_CURVE_STEPS = 4096;
const END_STEP = 1 / 8;

/** A line this short has no reliable direction on the grid, so it is merged with the next. */
const SHORTEST = 1 / 16;

/** Longer lines are halved where they show, which keeps their boxes tight and their numbers small. */
const WIDEST = 64;
const TALLEST = 1024;

/** The control points of a quarter circle lie this share of the radius from its corner. */
const ARC = 0.4477;

const FIRST_ROOM = 4096 * STRIDE;
const MOST_KEPT_ROOM = 2 ** 20;

/** Takes each piece of a path. The first `end` numbers count, and a closed piece ends on its first point. */
export type PieceReader = (points: Float64Array, end: number, isClosed: boolean) => void;

export interface FlattenOptions {
  /** Its translation must lie on the grid. */
  readonly transform: Transform;
  /** Outside it the path may be simplified. Inside, the result does not depend on it. */
  readonly shown: Rect;
  readonly closesPieces: boolean;
  /** Whether distances are needed. */
  readonly measures: boolean;
}

export function onGrid(value: number): number {
  return Math.floor(value * GRID + 0.500001) / GRID;
}

/** Turns the pieces of a path into lists of points in device pixels. */
export class Flattener {
  #points = new Float64Array(FIRST_ROOM);
  #end = 0;
  #transform = IDENTITY;
  #options!: FlattenOptions;

  flatten({ commands, length }: PathData, options: FlattenOptions, read: PieceReader): void {
    this.#options = options;
    this.#transform = options.transform;
    // In the path's own coordinates: where the piece began, and where the pen is.
    let [startX, startY, x, y] = [0, 0, 0, 0];
    let hasLines = false;
    for (let at = 0; at < length; at += COMMAND_SIZES[commands[at]]) {
      const verb = commands[at];
      if (verb === LINE) {
        at = this.#addLines(commands, at, length);
        x = commands[at + 1];
        y = commands[at + 2];
      } else if (verb === CURVE) {
        const [x1, y1] = [commands[at + 1], commands[at + 2]];
        const [x2, y2] = [commands[at + 3], commands[at + 4]];
        this.#addCurve(x, y, x1, y1, x2, y2, (x = commands[at + 5]), (y = commands[at + 6]));
      } else {
        if (hasLines) this.#finish(verb > BOX, read);
        if (verb <= BOX) {
          startX = commands[at + 1] + (verb === BOX ? commands[at + 5] : 0);
          startY = commands[at + 2];
        }
        this.#end = 0;
        this.#add((x = startX), (y = startY), 1);
        if (verb === BOX) {
          this.#addBox(commands, at);
          this.#finish(true, read);
        }
      }
      hasLines = verb !== MOVE && verb < BOX;
    }
    if (hasLines) this.#finish(false, read);
    if (this.#points.length > MOST_KEPT_ROOM) this.#points = new Float64Array(FIRST_ROOM);
  }

  /** Hands the piece over, and leaves its first point. */
  #finish(isClosed: boolean, read: PieceReader): void {
    if (isClosed || this.#options.closesPieces) {
      const points = this.#points;
      const last = this.#end - STRIDE;
      const gap = Math.abs(points[last] - points[0]) + Math.abs(points[last + 1] - points[1]);
      if (last > 0 && gap < SHORTEST) this.#end = last;
      if (this.#end > STRIDE) this.#lineTo(points[0], points[1], 1);
    }
    read(this.#points, this.#end, isClosed);
    this.#end = STRIDE;
  }

  /** Does what `add` does for a whole run of lines, in a loop without calls. Returns where the last one is. */
  #addLines(commands: readonly number[], first: number, length: number): number {
    const { a, b, c, d, tx, ty } = this.#transform;
    const { measures } = this.#options;
    let at = first;
    for (; at < length && commands[at] === LINE; at += 3) {
      const points = this.#points;
      const end = this.#end;
      const x = onGrid(a * commands[at + 1] + c * commands[at + 2]) + tx;
      const y = onGrid(b * commands[at + 1] + d * commands[at + 2]) + ty;
      const dx = Math.abs(x - points[end - STRIDE]);
      const dy = Math.abs(y - points[end - STRIDE + 1]);
      if (dx + dy < SHORTEST) continue;
      if (dx > WIDEST || dy > TALLEST || end === points.length) {
        this.#lineTo(x, y, 1);
        continue;
      }
      points[end] = x;
      points[end + 1] = y;
      points[end + 2] = 1;
      if (measures) points[end + 3] = points[end - 1] + Math.sqrt(dx * dx + dy * dy);
      this.#end = end + STRIDE;
    }
    return at - 3;
  }

  #addBox(commands: readonly number[], at: number): void {
    const [left, top, rx, ry] = [
      commands[at + 1],
      commands[at + 2],
      commands[at + 5],
      commands[at + 6],
    ];
    for (let corner = 0; corner < 4; corner++) {
      // Clockwise from the top right. An arc ends at one of these offsets from its corner, and starts at the other.
      const x = corner < 2 ? left + commands[at + 3] : left;
      const y = corner % 3 ? top + commands[at + 4] : top;
      const [dx, dy] = [corner < 2 ? -rx : rx, corner % 3 ? -ry : ry];
      const [fromX, fromY] = [corner % 2 ? 0 : dx, corner % 2 ? dy : 0];
      const [toX, toY] = [dx - fromX, dy - fromY];
      this.#add(x + fromX, y + fromY, 1);
      if (rx === 0 && ry === 0) continue;
      const [x1, y1, x2, y2] = [x + fromX * ARC, y + fromY * ARC, x + toX * ARC, y + toY * ARC];
      this.#addCurve(x + fromX, y + fromY, x1, y1, x2, y2, x + toX, y + toY);
    }
  }

  #addCurve(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
  ): void {
    const { a, b, c, d } = this.#transform;
    const [ux, uy] = [x0 - 2 * x1 + x2, y0 - 2 * y1 + y2];
    const [vx, vy] = [x1 - 2 * x2 + x3, y1 - 2 * y2 + y3];
    const bend = Math.max(
      (a * ux + c * uy) ** 2 + (b * ux + d * uy) ** 2,
      (a * vx + c * vy) ** 2 + (b * vx + d * vy) ** 2,
    );
    // Wang's formula: so many even steps keep within the tolerance.
    const steps = Math.min(
      Math.ceil(Math.sqrt((0.75 * Math.sqrt(bend)) / TOLERANCE)),
      MOST_CURVE_STEPS,
    );
    // Caps and joins follow the first and last line, so a stroke gets a short one at each end.
    const extra = this.#options.closesPieces || steps < 2 ? 0 : 1;
    for (let step = 1 - extra; step < steps + extra; step++) {
      const t = clamp(step, END_STEP, steps - END_STEP) / steps;
      const s = 1 - t;
      const [w1, w2, w3] = [3 * s * s * t, 3 * s * t * t, t * t * t];
      this.#add(
        x0 + w1 * (x1 - x0) + w2 * (x2 - x0) + w3 * (x3 - x0),
        y0 + w1 * (y1 - y0) + w2 * (y2 - y0) + w3 * (y3 - y0),
        0,
      );
    }
    this.#add(x3, y3, 1);
  }

  #add(pathX: number, pathY: number, corner: number): void {
    const { a, b, c, d, tx, ty } = this.#transform;
    const x = onGrid(a * pathX + c * pathY) + tx;
    const y = onGrid(b * pathX + d * pathY) + ty;
    const last = this.#end - STRIDE;
    const points = this.#points;
    if (last < 0) this.#push(x, y, corner, 0);
    else if (Math.abs(x - points[last]) + Math.abs(y - points[last + 1]) >= SHORTEST)
      this.#lineTo(x, y, corner);
    else points[last + 2] ||= corner;
  }

  #lineTo(x: number, y: number, corner: number): void {
    const points = this.#points;
    const last = this.#end - STRIDE;
    const dx = Math.abs(x - points[last]);
    const dy = Math.abs(y - points[last + 1]);
    const distance = this.#options.measures ? points[last + 3] + Math.sqrt(dx * dx + dy * dy) : 0;
    if (dx > WIDEST || dy > TALLEST) this.#halve(x, y, distance);
    this.#push(x, y, corner, distance);
  }

  /** Adds points between the last one and this one. */
  #halve(x: number, y: number, distance: number): void {
    const points = this.#points;
    const last = this.#end - STRIDE;
    const [fromX, fromY] = [points[last], points[last + 1]];
    const { shown } = this.#options;
    if (
      (Math.abs(x - fromX) <= WIDEST && Math.abs(y - fromY) <= TALLEST) ||
      Math.max(x, fromX) < shown.x ||
      Math.max(y, fromY) < shown.y ||
      Math.min(x, fromX) > shown.x + shown.width ||
      Math.min(y, fromY) > shown.y + shown.height
    )
      return;
    const [midX, midY] = [fromX + onGrid((x - fromX) / 2), fromY + onGrid((y - fromY) / 2)];
    const midway = (points[last + 3] + distance) / 2;
    this.#halve(midX, midY, midway);
    this.#push(midX, midY, 0, midway);
    this.#halve(x, y, distance);
  }

  #push(x: number, y: number, corner: number, distance: number): void {
    const at = this.#end;
    if (at === this.#points.length) this.#grow();
    const points = this.#points;
    points[at] = x;
    points[at + 1] = y;
    points[at + 2] = corner;
    points[at + 3] = distance;
    this.#end = at + STRIDE;
  }

  #grow(): void {
    const points = new Float64Array(this.#end * 2);
    points.set(this.#points);
    this.#points = points;
  }
}
