import { clamp, ORIGIN, snap, ZERO_RECT, type Point, type Size } from '../../core/geometry.js';
import { scrollClip } from '../../view/tree/clip-moves.js';
import type { View } from '../../view/tree/view.js';

export type ScrollAxes = 'vertical' | 'horizontal' | 'both';

/**
 * Which part of its one subview a clip view shows. Offsets are in the document's units, from its
 * top and leading edge.
 */
export class ScrollPosition {
  axes: ScrollAxes = 'vertical';
  magnification = 1;
  /** Of a strip at the leading edge, in which the document keeps what it shows from moving sideways. */
  pinnedWidth = 0;
  readonly #clip: View;
  #offset = ORIGIN;
  /** Before snapping, so that small steps add up, and before the first layout limits it. */
  #wanted = ORIGIN;

  constructor(clip: View) {
    this.#clip = clip;
  }

  get offset(): Point {
    return this.#offset;
  }

  get wanted(): Point {
    return this.#wanted;
  }

  /** How much of the document shows at once. */
  get page(): Size {
    const { width, height } = this.#clip.frame;
    return { width: width / this.magnification, height: height / this.magnification };
  }

  /** A magnified document scrolls both ways, or parts of it would be out of reach. */
  get limit(): Point {
    const { x, y, width, height } = this.#documentFrame;
    const { page } = this;
    const axes = this.magnification > 1 ? 'both' : this.axes;
    const length = this.#isMirrored ? this.#rightEdge - x : x + width;
    return {
      x: axes === 'vertical' ? 0 : Math.max(0, length - page.width),
      y: axes === 'horizontal' ? 0 : Math.max(0, y + height - page.height),
    };
  }

  /** Where a move right and down on screen would lead, or null if there is no room for it. */
  after(right: number, down: number): Point | null {
    const { limit, magnification } = this;
    const from = this.#wanted;
    const x = clamp(from.x + (this.#isMirrored ? -right : right) / magnification, 0, limit.x);
    const y = clamp(from.y + down / magnification, 0, limit.y);
    return x === from.x && y === from.y ? null : { x, y };
  }

  /** The offset that keeps what shows at a point of the clip's frame there, at another magnification. */
  keeping({ x, y }: Point, magnification: number): Point {
    const change = 1 / this.magnification - 1 / magnification;
    const leading = this.#isMirrored ? this.#clip.frame.width - x : x;
    return { x: this.#wanted.x + leading * change, y: this.#wanted.y + y * change };
  }

  /** Returns whether the offset has changed. */
  moveTo(wanted: Point): boolean {
    const { limit, page } = this;
    const app = this.#clip.window?.app;
    const hasSize = app !== undefined && page.width > 0 && page.height > 0;
    const within = (value: number, most: number): number =>
      clamp(value, 0, hasSize ? most : Infinity);
    this.#wanted = { x: within(wanted.x, limit.x), y: within(wanted.y, limit.y) };
    const ratio = (app?.pixelRatio ?? 1) * this.magnification;
    const [x, y] = [snap(this.#wanted.x, ratio), snap(this.#wanted.y, ratio)];
    const left = this.#isMirrored ? this.#rightEdge - page.width - x : x;
    scrollClip(
      this.#clip,
      { x: left, y, width: page.width, height: page.height },
      this.pinnedWidth,
    );
    if (x === this.#offset.x && y === this.#offset.y) return false;
    this.#offset = Object.freeze({ x, y });
    return true;
  }

  get #isMirrored(): boolean {
    return this.#clip.direction === 'rtl';
  }

  get #documentFrame(): View['frame'] {
    return this.#clip.subviews.at(0)?.frame ?? ZERO_RECT;
  }

  get #rightEdge(): number {
    const { x, width } = this.#documentFrame;
    return Math.max(x + width, this.page.width);
  }
}
