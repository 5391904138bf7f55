import { aLength, aNumber, aRect, checkThat, invalidValue } from './checks.js';
import { PralineError } from './errors.js';
import { rectFromEdges, ZERO_RECT, type Rect } from './geometry.js';
import { DATA } from './internal-keys.js';
import { MAX_PATH_POINTS } from './limits.js';
import { BOX, CLOSE, COMMAND_SIZES, CURVE, LINE, MOVE, type PathData } from './path-data.js';

const someNumbers = checkThat<ArrayLike<number>>(
  'an array or a typed array of numbers',
  (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value),
);

const THE_RECT = (): string => 'The rectangle of Path.rect';
const THE_RADIUS = (): string => 'The radius of Path.rect';
const THE_ELLIPSE = (): string => 'The rectangle of Path.ellipse';

/**
 * An outline made of lines and Bézier curves. Every method returns the path, for chaining.
 * A path holds up to 4,000,000 points.
 *
 * @example
 * ```ts
 * const roof = new Path().moveTo(0, 20).lineTo(20, 0).lineTo(40, 20);
 * context.strokePath(roof, 'accent', { width: 2, join: 'round' });
 * ```
 */
export class Path {
  /** @internal */ static readonly name: string = 'Path';

  readonly #commands: number[] = [];
  #points = 0;
  /** Where the command that began the present piece is, and where the last command is. */
  #first = 0;
  #last = 0;
  #data: PathData | null = null;

  /** Starts a new piece at a point. */
  moveTo(x: number, y: number): this {
    checkPoint('moveTo', x, y);
    this.#begin(MOVE, 1).push(MOVE, x, y);
    return this;
  }

  /** Adds a straight line to a point. */
  lineTo(x: number, y: number): this {
    if (!Number.isFinite(x) || !Number.isFinite(y)) refusePoint('lineTo', x, y);
    // As on a canvas, a path that does not begin with a move begins at its first point.
    if (this.#points === 0) this.moveTo(x, y);
    this.#begin(LINE, 1).push(LINE, x, y);
    return this;
  }

  /**
   * Adds a new piece of straight lines through many points, which are copied. Give one array
   * with x and y in turn, or one array of x and one of y.
   */
  polyline(coordinates: ArrayLike<number>, ys?: ArrayLike<number>): this {
    const what = (): string => 'Each argument of Path.polyline';
    const { length } = someNumbers(coordinates, what);
    if (ys === undefined ? length % 2 : someNumbers(ys, what).length !== length) {
      const expected = ys ? `${ys.length}, like that of y` : 'even';
      throw invalidValue('The number of coordinates for Path.polyline', expected, length);
    }
    const [step, others, offset] = ys ? [1, ys, 0] : [2, coordinates, 1];
    this.#checkRoom(length / step);
    for (let at = 0; at < length; at += step)
      checkPoint('polyline', coordinates[at], others[at + offset]);
    if (length === 0) return this;
    const commands = this.#begin(MOVE, length / step);
    for (let at = 0; at < length; at += step)
      commands.push(at === 0 ? MOVE : LINE, coordinates[at], others[at + offset]);
    this.#last = commands.length - COMMAND_SIZES[LINE];
    return this;
  }

  /** Adds a curve with one control point. */
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    checkPoint('quadraticCurveTo', controlX, controlY);
    checkPoint('quadraticCurveTo', x, y);
    if (this.#points === 0) this.moveTo(controlX, controlY);
    const commands = this.#commands;
    const verb = commands[this.#last];
    const end = verb < BOX ? this.#last + COMMAND_SIZES[verb] - 2 : this.#first + 1;
    const fromX =
      commands[end] + (verb >= BOX && commands[end - 1] === BOX ? commands[end + 4] : 0);
    const fromY = commands[end + 1];
    // The same curve has two control points, each a third of the way from this one to an end.
    const [x1, y1] = [controlX + (fromX - controlX) / 3, controlY + (fromY - controlY) / 3];
    const [x2, y2] = [controlX + (x - controlX) / 3, controlY + (y - controlY) / 3];
    this.#begin(CURVE, 2).push(CURVE, x1, y1, x2, y2, x, y);
    return this;
  }

  /** Adds a curve with two control points. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkPoint('bezierCurveTo', x1, y1);
    checkPoint('bezierCurveTo', x2, y2);
    checkPoint('bezierCurveTo', x, y);
    if (this.#points === 0) this.moveTo(x1, y1);
    this.#begin(CURVE, 3).push(CURVE, x1, y1, x2, y2, x, y);
    return this;
  }

  /** Joins the current piece back to its start. */
  close(): this {
    // Boxes are closed already.
    if (this.#commands[this.#last] < BOX) this.#begin(CLOSE, 0).push(CLOSE);
    return this;
  }

  /** Adds a rectangle as a closed piece. */
  rect(rect: Rect, radius: number = 0): this {
    const { x, y, width, height } = aRect(rect, THE_RECT);
    const corner = Math.min(aLength(radius, THE_RADIUS), width / 2, height / 2);
    this.#begin(BOX, 4).push(BOX, x, y, width, height, corner, corner);
    return this;
  }

  /** Adds the ellipse that fills a rectangle, as a closed piece. */
  ellipse(rect: Rect): this {
    const { x, y, width, height } = aRect(rect, THE_ELLIPSE);
    this.#begin(BOX, 4).push(BOX, x, y, width, height, width / 2, height / 2);
    return this;
  }

  /** @internal The path as it is now. The same object is returned until the path changes. */
  get [DATA](): PathData {
    const commands = this.#commands;
    return (this.#data ??= { commands, length: commands.length, bounds: boundsOf(commands) });
  }

  /** Accounts for a command, and returns the list to add it to. */
  #begin(verb: number, points: number): number[] {
    this.#checkRoom(points);
    this.#points += points;
    this.#data = null;
    this.#last = this.#commands.length;
    if (verb === MOVE || verb === BOX) this.#first = this.#last;
    return this.#commands;
  }

  #checkRoom(points: number): void {
    if (this.#points + points <= MAX_PATH_POINTS) return;
    throw new PralineError(
      'too-many-points',
      `A Path holds at most ${MAX_PATH_POINTS} points. Leave out those too close to tell apart, or use several paths.`,
    );
  }
}

function checkPoint(method: string, x: number, y: number): void {
  if (!Number.isFinite(x) || !Number.isFinite(y)) refusePoint(method, x, y);
}

/** Kept apart, since a function that holds a closure allocates on every call. */
function refusePoint(method: string, x: number, y: number): void {
  for (const value of [x, y]) aNumber(value, () => `Each coordinate for Path.${method}`);
}

function boundsOf(commands: readonly number[]): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < commands.length;) {
    const isBox = commands[at] === BOX;
    const next = at + COMMAND_SIZES[commands[at] | 0];
    for (at++; at < next; at += isBox ? 6 : 2) {
      const x = commands[at];
      const y = commands[at + 1];
      const farX = isBox ? x + commands[at + 2] : x;
      const farY = isBox ? y + commands[at + 3] : y;
      if (x < left) left = x;
      if (y < top) top = y;
      if (farX > right) right = farX;
      if (farY > bottom) bottom = farY;
    }
  }
  return left > right ? ZERO_RECT : rectFromEdges(left, top, right, bottom);
}
