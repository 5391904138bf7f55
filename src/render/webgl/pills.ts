import { fade, type Rgba } from '../../core/color.js';
import { rectFromEdges, type Rect } from '../../core/geometry.js';
import { BOX, LINE } from '../../core/path-data.js';
import { determinant, keepsCircles, scaleOf, type Transform } from '../../core/transform.js';
import { hasEvenRadii, type Shape } from '../display-list.js';
import type { Pass } from './pass.js';
import { onGrid } from './paths/flattener.js';

/** Device pixels along a side of the largest rounded box, and along the longest line. */
const LARGEST_BOX = 32;
const LARGEST_ROUND_PATH = 64;
const LONGEST_LINE = 2 ** 13;

/** A long slanted line is a staircase of quads, each this many rows high. */
const STEP = 32;

/**
 * Draws the shapes that charts have by the thousand, each as one quad with a short shader: a single
 * line, a circle or a small rounded box, in one colour. All are "pills": boxes with one radius,
 * under any transform. Numbers pass through one array, since objects would cost more than the rest.
 */
export class Pills {
  /**
   * In device pixels: the middle; half the width and height; the unit vectors that measure along
   * those two; the radius; and the border, or 0.
   */
  readonly #pill = new Float64Array(10);

  /** Returns false if the shape is no pill. */
  draw(pass: Pass, shape: Shape, color: Rgba, transform: Transform, clip: Rect): boolean {
    const scale = scaleOf(transform);
    const pill = this.#pill;
    // First in the shape's own coordinates, with only the direction of its width.
    pill[4] = 1;
    pill[5] = 0;
    let rect;
    let half = 0;
    if (shape.kind === 'box') {
      rect = shape.rect;
      const isSmall = Math.max(rect.width, rect.height) * scale <= LARGEST_BOX;
      if (!isSmall || shape.blur > 0 || shape.radii[0] === 0 || !hasEvenRadii(shape)) return false;
      pill[8] = Math.min(shape.radii[0], rect.width / 2, rect.height / 2);
      pill[9] = shape.border;
    } else {
      const { data, stroke } = shape;
      const { commands, length } = data;
      rect = data.bounds;
      if (stroke?.dash.length) return false;
      half = stroke ? stroke.width / 2 : 0;
      if (stroke && length === 6 && commands[3] === LINE) {
        const span = Math.sqrt(rect.width ** 2 + rect.height ** 2);
        if (span === 0 || (span + half) * scale > LONGEST_LINE) return false;
        // A line thinner than a pixel is drawn one pixel wide, and fainter.
        pill[2] = span / 2 + (stroke.cap === 'butt' ? 0 : half);
        pill[3] = Math.max(half, 0.5 / scale);
        pill[4] = (commands[4] - commands[1]) / span;
        pill[5] = (commands[5] - commands[2]) / span;
        pill[8] = stroke.cap === 'round' ? half : 0;
        pill[9] = 0;
        return this.#place(pass, rect, fade(color, half / pill[3]), transform, clip);
      }
      if (length !== 7 || commands[0] !== BOX || commands[5] !== commands[6] || commands[5] === 0)
        return false;
      const side = Math.min(rect.width, rect.height);
      const isSmall = (Math.max(rect.width, rect.height) + 2 * half) * scale <= LARGEST_ROUND_PATH;
      if (!isSmall || side * scale < 2) return false;
      pill[8] = commands[5] + half;
      pill[9] = 2 * half < side ? 2 * half : 0;
    }
    pill[2] = rect.width / 2 + half;
    pill[3] = rect.height / 2 + half;
    return this.#place(pass, rect, color, transform, clip);
  }

  /** Takes the pill, whose middle is that of `rect`, to device pixels, and adds its quads. */
  #place(pass: Pass, rect: Rect, color: Rgba, transform: Transform, clip: Rect): boolean {
    const pill = this.#pill;
    if (pill[8] > 0 && !keepsCircles(transform)) return false;
    const { a, b, c, d, tx, ty } = transform;
    const middleX = rect.x + rect.width / 2;
    const middleY = rect.y + rect.height / 2;
    const x = (pill[0] = onGrid(a * middleX + c * middleY + tx));
    const y = (pill[1] = onGrid(b * middleX + d * middleY + ty));
    const alongX = a * pill[4] + c * pill[5];
    const alongY = b * pill[4] + d * pill[5];
    const acrossX = c * pill[4] - a * pill[5];
    const acrossY = d * pill[4] - b * pill[5];
    const along = Math.sqrt(alongX * alongX + alongY * alongY);
    const across = Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    const area = Math.abs(determinant(transform));
    // Smoothing reaches half a pixel past each side.
    const halfWidth = pill[2] + (0.5 * across) / area;
    const halfHeight = pill[3] + (0.5 * along) / area;
    const reachX = Math.abs(alongX) * halfWidth + Math.abs(acrossX) * halfHeight;
    const reachY = Math.abs(alongY) * halfWidth + Math.abs(acrossY) * halfHeight;
    pill[2] *= area / across;
    pill[3] *= area / along;
    pill[4] = acrossY / across;
    pill[5] = -acrossX / across;
    pill[6] = -alongY / along;
    pill[7] = alongX / along;
    pill[8] *= along;
    pill[9] *= along;

    const left = Math.max(clip.x, Math.round(x - reachX));
    const right = Math.min(clip.x + clip.width, Math.round(x + reachX));
    const bottom = Math.min(clip.y + clip.height, Math.round(y + reachY));
    // How far the pill reaches to each side of its middle line, along one row of pixels.
    const inRow = (pill[3] + 1) / Math.abs(pill[6]);
    const hasSteps = reachY > STEP && inRow * 4 < reachX;
    for (let top = Math.max(clip.y, Math.round(y - reachY)); top < bottom; top += STEP) {
      if (!hasSteps) {
        if (left < right) pass.pill(rectFromEdges(left, top, right, bottom), pill, color);
        break;
      }
      const slope = alongX / alongY;
      const middle = x + (top + STEP / 2 - y) * slope;
      const reach = (Math.abs(slope) * STEP) / 2 + inRow;
      const from = Math.max(left, Math.floor(middle - reach));
      const to = Math.min(right, Math.ceil(middle + reach));
      if (from < to)
        pass.pill(rectFromEdges(from, top, to, Math.min(bottom, top + STEP)), pill, color);
    }
    return true;
  }
}
