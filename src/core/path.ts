import { aLength, aNumber, aRect } from './checks.js';
import { rectFromEdges, ZERO_RECT, type Rect } from './geometry.js';

/** A finished outline, which never changes. */
export interface Outline {
  /** SVG path data. */
  readonly data: string;
  /** Encloses the outline, and may be larger. */
  readonly bounds: Rect;
}

/** An outline made of lines and Bézier curves. Every method returns the path, for chaining. */
export class Path {
  #data = '';
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;
  #outline: Outline | null = null;

  /** Starts a new piece at a point. */
  moveTo(x: number, y: number): this {
    return this.#add('moveTo', 'M', [x, y]);
  }

  lineTo(x: number, y: number): this {
    return this.#add('lineTo', 'L', [x, y]);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    return this.#add('quadraticCurveTo', 'Q', [controlX, controlY, x, y]);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#add('bezierCurveTo', 'C', [x1, y1, x2, y2, x, y]);
  }

  /** Joins the current piece back to its start. */
  close(): this {
    return this.#data ? this.#append('Z') : this;
  }

  /** Adds a rectangle as a closed piece. */
  rect(rect: Rect, radius: number = 0): this {
    const { x, y, width, height } = aRect(rect, () => 'The rectangle of Path.rect');
    const wanted = aLength(radius, () => 'The radius of Path.rect');
    const corner = Math.min(wanted, width / 2, height / 2);
    return this.#roundedRect({ x, y, width, height }, corner, corner);
  }

  /** Adds the ellipse that fills a rectangle, as a closed piece. */
  ellipse(rect: Rect): this {
    const checked = aRect(rect, () => 'The rectangle of Path.ellipse');
    return this.#roundedRect(checked, checked.width / 2, checked.height / 2);
  }

  /** @internal The path as it is now. The same object is returned until the path changes. */
  get outline(): Outline {
    return (this.#outline ??= {
      data: this.#data,
      bounds: this.#data
        ? rectFromEdges(this.#left, this.#top, this.#right, this.#bottom)
        : ZERO_RECT,
    });
  }

  #roundedRect({ x, y, width, height }: Rect, rx: number, ry: number): this {
    const [right, bottom] = [x + width, y + height];
    const arc = (toX: number, toY: number): string => `A${rx} ${ry} 0 0 1 ${toX} ${toY}`;
    this.moveTo(x + rx, y).#include(x, y);
    this.#include(right, bottom);
    return this.#append(
      `H${right - rx}${arc(right, y + ry)}V${bottom - ry}${arc(right - rx, bottom)}` +
        `H${x + rx}${arc(x, bottom - ry)}V${y + ry}${arc(x + rx, y)}Z`,
    );
  }

  #add(method: string, verb: string, values: readonly number[]): this {
    for (const value of values) aNumber(value, () => `Each argument of Path.${method}`);
    for (let index = 0; index < values.length; index += 2) {
      this.#include(values[index], values[index + 1]);
    }
    // As on a canvas, a path that does not begin with a move begins at its first point.
    if (!this.#data && verb !== 'M') this.#append(`M${values[0]} ${values[1]}`);
    return this.#append(verb + values.join(' '));
  }

  #include(x: number, y: number): void {
    this.#left = Math.min(this.#left, x);
    this.#top = Math.min(this.#top, y);
    this.#right = Math.max(this.#right, x);
    this.#bottom = Math.max(this.#bottom, y);
  }

  #append(data: string): this {
    this.#data += data;
    this.#outline = null;
    return this;
  }
}
