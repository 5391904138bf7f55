import type { Point } from '../core/geometry.js';
import { BOX, COMMAND_SIZES, CURVE, LINE, MOVE, type PathData } from '../core/path-data.js';
import { MITER_LIMIT, type Stroke } from './display-list.js';

/** Repeats a path's commands on a 2D context or a `Path2D`, with coordinates that count from `origin`. */
export function tracePath(pen: CanvasPath, { commands, length }: PathData, origin: Point): void {
  const { x: left, y: top } = origin;
  for (let at = 0; at < length; at += COMMAND_SIZES[commands[at]]) {
    const verb = commands[at];
    if (verb > BOX) {
      pen.closePath();
      continue;
    }
    const x = commands[at + 1] - left;
    const y = commands[at + 2] - top;
    if (verb === LINE) pen.lineTo(x, y);
    else if (verb === MOVE) pen.moveTo(x, y);
    else if (verb === CURVE) {
      const [x2, y2] = [commands[at + 3] - left, commands[at + 4] - top];
      pen.bezierCurveTo(x, y, x2, y2, commands[at + 5] - left, commands[at + 6] - top);
    } else {
      const [width, height] = [commands[at + 3], commands[at + 4]];
      const [rx, ry] = [commands[at + 5], commands[at + 6]];
      if (rx === 0 && ry === 0) pen.rect(x, y, width, height);
      else if (rx * 2 < width || ry * 2 < height) {
        pen.roundRect(x, y, width, height, rx);
        pen.moveTo(x + rx, y);
      } else {
        if (at > 0) pen.moveTo(x + rx, y);
        pen.ellipse(x + rx, y + ry, rx, ry, 0, -Math.PI / 2, Math.PI * 1.5);
        pen.closePath();
      }
    }
  }
}

export function setStroke(context: CanvasRenderingContext2D, stroke: Stroke): void {
  context.lineWidth = stroke.width;
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = MITER_LIMIT;
  context.setLineDash(stroke.dash);
}
