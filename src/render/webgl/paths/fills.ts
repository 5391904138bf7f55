import { COMMAND_SIZES, LINE, MOVE, type PathData } from '../../../core/path-data.js';
import { STRIDE } from './flattener.js';
import { addHeader, type Tracing } from './tracing.js';
import { KINDS } from './tracing-shaders.js';

/** Numbers in the points of one run of edges. */
const RUN = 16 * STRIDE;

/** Each edge costs the pixels of its box, so those boxes may cover a path only so many times over. */
const MOST_OVERDRAW = 16;

const untangled = new WeakSet<PathData>();

/** Whether a path has so many long slanted lines, one over another, that the browser fills it faster. */
export function isTangled(data: PathData): boolean {
  const { commands, length, bounds } = data;
  if (length <= 3 * MOST_OVERDRAW || untangled.has(data)) return false;
  let area = 0;
  for (let at = 0, last = -1; at < length; at += COMMAND_SIZES[commands[at] | 0]) {
    if (commands[at] === LINE && last >= 0)
      area += Math.abs(
        (commands[at + 1] - commands[last + 1]) * (commands[at + 2] - commands[last + 2]),
      );
    last = commands[at] === LINE || commands[at] === MOVE ? at : -1;
  }
  if (area > MOST_OVERDRAW * bounds.width * bounds.height) return true;
  untangled.add(data);
  return false;
}

/**
 * Adds a record for each edge of a fill. An edge adds the area below it to the mask, or takes it
 * away if it runs left, which leaves each pixel with its winding number. To spare pixels, an edge
 * stops at the bottom of its run of neighbours, and one level edge stands for the run below that.
 */
export function traceFill(data: PathData, tracing: Tracing): void {
  const { area, transform, columns, flattener } = tracing;
  addHeader(tracing);
  const options = { transform, shown: area, closesPieces: true, measures: false };
  flattener.flatten(data, options, (points, end) => {
    columns.addLines(points, end, 0);
    const floor = bottomOf(points, 0, end - STRIDE);
    for (let first = 0; first + STRIDE < end; first += RUN) {
      const last = Math.min(first + RUN, end - STRIDE);
      addRun(tracing, points, first, last, floor);
    }
  });
}

function bottomOf(points: Float64Array, first: number, last: number): number {
  let bottom = -Infinity;
  for (let at = first; at <= last; at += STRIDE) bottom = Math.max(bottom, points[at + 1]);
  return Math.ceil(bottom);
}

function addRun(
  { sheet, area }: Tracing,
  points: Float64Array,
  first: number,
  last: number,
  floor: number,
): void {
  const { records } = sheet;
  const { x: left, y: top } = area;
  const right = left + area.width;
  const bottom = bottomOf(points, first, last);
  for (let at = first; at <= last; at += STRIDE) {
    const isLevel = at === last;
    const x0 = points[isLevel ? first : at];
    const x1 = points[isLevel ? last : at + STRIDE];
    const y0 = isLevel ? bottom : points[at + 1];
    const y1 = isLevel ? bottom : points[at + STRIDE + 1];
    const end = Math.min(isLevel ? floor : bottom, top + area.height);
    if (x0 === x1 || (x0 <= left && x1 <= left) || (x0 >= right && x1 >= right)) continue;
    if (end <= top || (y0 >= end && y1 >= end)) continue;
    // An edge above the mask may be too far away for 32-bit floats, and its height does not matter.
    const isAbove = y0 < top && y1 < top;
    const to = sheet.addRecord();
    records[to] = x0;
    records[to + 1] = isAbove ? top : y0;
    records[to + 2] = x1;
    records[to + 3] = isAbove ? top : y1;
    records[to + 4] = end;
    records[to + 7] = sheet.header * KINDS;
  }
}
