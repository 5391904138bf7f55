import { insetRect, type Rect } from '../../../core/geometry.js';
import { BOX, MOVE, COMMAND_SIZES, type PathData } from '../../../core/path-data.js';
import { scaleOf } from '../../../core/transform.js';
import { reachOf, type Stroke } from '../../display-list.js';
import { GRID, onGrid, STRIDE } from './flattener.js';
import { addHeader, type Tracing } from './tracing.js';
import { CAPS, End, IS_LONG, JOINS, KINDS, STARTS_PIECE } from './tracing-shaders.js';

/** Device pixels in the width of a stroke, or the radius of a dot, up to which 32-bit floats are exact enough. */
const WIDEST = 1024;

/** Each dash of a pattern takes a pass over the path. */
const LONGEST_PATTERN = 16;

/** Device pixels, across and down together, from which a segment counts as long. */
const LONG = 16;

/** A dash pattern has an even length, so one of odd length is taken twice. */
function patternOf({ dash }: Stroke, scale: number): number[] {
  return (dash.length % 2 ? [...dash, ...dash] : dash).map((length) => length * scale);
}

const sumOf = (lengths: readonly number[]): number => lengths.reduce((a, b) => a + b, 0);

/** Whether the shader can draw a stroke. It looks at one dash for each pixel, so gaps must not be narrower. */
export function canTraceStroke(stroke: Stroke, scale: number): boolean {
  if (stroke.width * scale > WIDEST || stroke.dash.length > LONGEST_PATTERN) return false;
  if (stroke.dash.length === 0) return true;
  const pattern = patternOf(stroke, scale);
  const period = sumOf(pattern);
  return period < 2 ** 24 && pattern.every((length, at) => at % 2 || period - length >= 1);
}

/** Adds a record for each straight segment of a stroke. */
export function traceStroke(data: PathData, stroke: Stroke, tracing: Tracing): void {
  const { sheet, area, transform, columns, flattener } = tracing;
  const scale = scaleOf(transform);
  const margin = reachOf(stroke) * scale + 2;
  const shown = insetRect(area, -margin);
  const pattern = stroke.dash.length > 0 ? patternOf(stroke, scale) : [0, 0];
  const period = sumOf(pattern);
  const options = { transform, shown, closesPieces: false, measures: period > 0 };
  const style = CAPS.indexOf(stroke.cap) * JOINS.length + JOINS.indexOf(stroke.join);
  for (
    let at = 0, before = 0;
    at < pattern.length;
    before += pattern[at] + pattern[at + 1], at += 2
  ) {
    addHeader(tracing, (stroke.width * scale) / 2, pattern[at], period, style);
    if (period > 0 && pattern[at] === 0 && stroke.cap === 'butt') continue;
    flattener.flatten(data, options, (points, end, isClosed) => {
      if (end === STRIDE) {
        // A piece of no length shows its caps.
        if (stroke.cap === 'butt') return;
        points.set([points[0] + 1 / GRID, points[1], 1, 0], (end += STRIDE) - STRIDE);
        isClosed = false;
      }
      columns.addLines(points, end, margin);
      addSegments(sheet, { points, end, isClosed }, shown, period, period - before);
    });
  }
}

function addSegments(
  sheet: Tracing['sheet'],
  { points, end, isClosed }: { points: Float64Array; end: number; isClosed: boolean },
  shown: Rect,
  period: number,
  dashOffset: number,
): void {
  const { records } = sheet;
  const { x: left, y: top } = shown;
  const right = left + shown.width;
  const bottom = top + shown.height;
  for (let at = STRIDE; at < end; at += STRIDE) {
    const x0 = points[at - STRIDE];
    const y0 = points[at - STRIDE + 1];
    const x1 = points[at];
    const y1 = points[at + 1];
    if ((x0 < left && x1 < left) || (x0 > right && x1 > right)) continue;
    if ((y0 < top && y1 < top) || (y0 > bottom && y1 > bottom)) continue;
    const isLast = at + STRIDE === end;
    const next = isLast ? STRIDE : at + STRIDE;
    let kind: number = isLast && !isClosed ? End.cap : points[at + 2] > 0 ? End.corner : End.smooth;
    const to = sheet.addRecord();
    if (at === STRIDE && !isClosed) kind += STARTS_PIECE;
    else if (period === 0 && kind !== End.cap && Math.abs(x1 - x0) + Math.abs(y1 - y0) > LONG) {
      kind += IS_LONG;
      sheet.hasLongSegments = true;
    }
    records[to] = x0;
    records[to + 1] = y0;
    records[to + 2] = x1;
    records[to + 3] = y1;
    records[to + 4] = points[next] - x1;
    records[to + 5] = points[next + 1] - y1;
    if (period > 0) {
      const distance = points[at - 1] + dashOffset;
      records[to + 6] = Math.max(0, distance - Math.floor(distance / period) * period);
    }
    records[to + 7] = sheet.header * KINDS + kind;
  }
}

/** Whether a path holds nothing but circles that `traceDots` can draw. */
export function isDots({ commands, length }: PathData, scale: number): boolean {
  for (let at = 0; at < length; at += COMMAND_SIZES[commands[at]]) {
    if (commands[at] === MOVE) continue;
    const side = commands[at + 3];
    const isCircle =
      commands[at] === BOX && commands[at + 4] === side && commands[at + 5] * 2 === side;
    if (!isCircle || side * scale > WIDEST) return false;
  }
  return true;
}

/** Adds one record for each circle: a ring if there is a stroke, or else a disc. */
export function traceDots(
  { commands, length }: PathData,
  stroke: Stroke | null,
  tracing: Tracing,
): void {
  const { sheet, area, transform, columns } = tracing;
  const { a, b, c, d, tx, ty } = transform;
  const { records } = sheet;
  const scale = scaleOf(transform);
  const half = stroke ? (stroke.width * scale) / 2 : 0;
  addHeader(tracing, half, 0, 0, CAPS.indexOf('round') * JOINS.length);
  for (let at = 0; at < length; at += COMMAND_SIZES[commands[at]]) {
    const radius = commands[at + 5];
    if (commands[at] === MOVE || radius === 0) continue;
    const middleX = commands[at + 1] + radius;
    const middleY = commands[at + 2] + radius;
    const x = onGrid(a * middleX + c * middleY) + tx;
    const y = onGrid(b * middleX + d * middleY) + ty;
    const reach = radius * scale + half + 1;
    if (x + reach < area.x || x - reach > area.x + area.width) continue;
    if (y + reach < area.y || y - reach > area.y + area.height) continue;
    columns.add(x - reach, y - reach, x + reach, y + reach);
    const to = sheet.addRecord();
    records[to] = x;
    records[to + 1] = records[to + 3] = y;
    records[to + 2] = x + 1 / GRID;
    records[to + 6] = radius * scale;
    records[to + 7] = sheet.header * KINDS + End.dot + STARTS_PIECE;
  }
}
