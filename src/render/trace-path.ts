import type { Point } from '../core/geometry.js';
import { BOX, COMMAND_SIZES, CURVE, LINE, MOVE } from '../core/path-data.js';
import { MITER_LIMIT, type PathShape, type Stroke } from './display-list.js';

/** Chromium's `closePath` takes longer the longer the path is, so it is avoided after this many numbers. */
const MOST_BEFORE_CLOSING = 1024;

/** A piece that runs on by this share of its first line has the join that closing it would give. */
const OVERLAP = 1 / 16;

/** Repeats a path's commands on a 2D context or a `Path2D`, with coordinates that count from `origin`. */
export function tracePath(pen: CanvasPath, { data, stroke }: PathShape, origin: Point): void {
  const { commands, length } = data;
  const { x: left, y: top } = origin;
  let first = 0;
  for (let at = 0, next; at < length; at = next) {
    const verb = commands[at];
    next = at + COMMAND_SIZES[verb | 0];
    const from = verb > BOX ? Math.max(first, 0) : at;
    const x = commands[from + 1] - left;
    const y = commands[from + 2] - top;
    if (verb === LINE) {
      pen.lineTo(x, y);
    } else if (verb === MOVE) {
      pen.moveTo(x, y);
      first = at;
    } else if (verb === CURVE) {
      pen.bezierCurveTo(
        x,
        y,
        commands[at + 3] - left,
        commands[at + 4] - top,
        commands[at + 5] - left,
        commands[at + 6] - top,
      );
    } else if (verb === BOX) {
      const width = commands[at + 3];
      const height = commands[at + 4];
      const rx = commands[at + 5];
      const ry = commands[at + 6];
      if (rx === 0 && ry === 0) pen.rect(x, y, width, height);
      // The browser is fastest with a lone arc, but that is not closed and does not start at the top.
      else if (length === 7 && rx === ry && rx * 2 === width && width === height && isPlain(stroke))
        pen.arc(x + rx, y + rx, rx, 0, 2 * Math.PI);
      else pen.roundRect(x, y, width, height, rx === ry ? rx : { x: rx, y: ry });
      if (next < length && commands[next] !== BOX) pen.moveTo(x + rx, y);
      first = -1;
    } else {
      const dx = commands[first + 4] - commands[first + 1];
      const dy = commands[first + 5] - commands[first + 2];
      const mayRunOn = first >= 0 && at > MOST_BEFORE_CLOSING && commands[first + 3] === LINE;
      if (mayRunOn && isPlain(stroke) && (dx !== 0 || dy !== 0)) {
        pen.lineTo(x, y);
        if (stroke) pen.lineTo(x + dx * OVERLAP, y + dy * OVERLAP);
        pen.moveTo(x, y);
      } else {
        pen.closePath();
      }
      first = -1;
    }
  }
}

/** Whether it cannot be seen where a closed piece starts and ends. */
function isPlain(stroke: Stroke | null): boolean {
  return !stroke || (stroke.cap === 'butt' && stroke.dash.length === 0);
}

export function setStroke(context: CanvasRenderingContext2D, stroke: Stroke): void {
  context.lineWidth = stroke.width;
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = MITER_LIMIT;
  context.setLineDash(stroke.dash);
}
