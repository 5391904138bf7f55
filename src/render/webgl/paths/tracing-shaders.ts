// These shaders have no vertex attributes. Each quad reads one record of two texels, and the header
// that the record's last number names. Instances would do the same, but are very slow in software GL.
// A pixel's value comes from its centre and from exact differences, so it is the same wherever the
// mask lies and however it is clipped.
//
// header   left, top, right, bottom of the mask | half width, dash, period, -1 - style
// segment  start, end | direction of the next segment, dash phase or a dot's radius, header and kind
// edge     start, end | bottom, unused, unused, header

import { MITER_LIMIT, type Stroke } from '../../display-list.js';
import { GRID } from './flattener.js';

/** Numbers in a record. */
export const RECORD = 8;
export const RECORDS_IN_ROW = 256;

export const CAPS: readonly Stroke['cap'][] = ['butt', 'square', 'round'];
export const JOINS: readonly Stroke['join'][] = ['miter', 'bevel', 'round'];

/** How a segment ends. A dot is a whole circle. */
export const End = { corner: 0, smooth: 1, cap: 2, dot: 3 } as const;
export const STARTS_PIECE = 4;
/** All but the end of such a segment is left to a much shorter shader. */
export const IS_LONG = 8;
export const KINDS = 16;

function vertexShader(varyings: string, body: string): string {
  return `#version 300 es
uniform vec4 uView;
uniform highp sampler2D uPicture;
flat out vec4 ${varyings};
vec4 read(int record, int part) {
  return texelFetch(uPicture, ivec2(record % ${RECORDS_IN_ROW} * 2 + part, record / ${RECORDS_IN_ROW}), 0);
}
void main() {
  vec4 line = read(gl_VertexID >> 2, 0), more = read(gl_VertexID >> 2, 1);
  int header = int(max(more.w, 0.0)) / ${KINDS};
  vec4 area = read(header, 0);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1), position;
  ${body}
  gl_Position = vec4((more.w < 0.0 ? vec2(0) : position.yx) * uView.xy + uView.zw, 0, 1);
}`;
}

function fragmentShader(varyings: string, body: string): string {
  return `#version 300 es
precision highp float;
flat in vec4 ${varyings};
out vec4 finalColor;
void main() {
  ${body}
}`;
}

const SEGMENT_VARYINGS = 'vArea, vLine, vTurn, vEnds, vPen, vDash';

// A segment draws itself and its join with the next, in coordinates along and across it. A cap is a
// join that turns right back. A straight edge cuts off a bevel or a cap at the end's "reach",
// which is -1 for a round end.
const SEGMENT_VERTEX = `vec4 pen = read(header, 1);
  int kind = int(more.w) & 3, style = int(-1.0 - pen.w), join = kind == ${End.smooth} ? 2 : style % 3;
  bool isDot = kind == ${End.dot}, isCap = kind >= ${End.cap}, isStart = (int(more.w) & ${STARTS_PIECE}) > 0;
  float wanted = pen.x > 0.0 ? pen.x : more.z, radius = max(wanted, 0.25);
  float ring = isDot && pen.x > 0.0 ? more.z : 0.0, span = distance(line.xy, line.zw);
  vec2 along = (line.zw - line.xy) / span, across = vec2(-along.y, along.x);
  vec2 turn = isCap ? vec2(-1, 0) : normalize(more.xy) * mat2(along, across);
  vec2 halfTurn = sqrt(max(0.5 + vec2(-0.5, 0.5) * turn.x, 0.0));
  bool isMiter = !isCap && join == 0 && halfTurn.y * ${MITER_LIMIT}.0 >= 1.0;
  float cap = style > 5 ? -1.0 : float(style / 3) * radius;
  float reach = isCap ? cap : isMiter ? 1e5 : join == 2 ? -1.0 : radius * halfTurn.y;
  vArea = area;
  vLine = vec4(line.xy, along);
  vTurn = vec4(turn, halfTurn.x, turn.y > 0.0 ? -halfTurn.y : halfTurn.y);
  vEnds = vec4(span, reach, cap, isStart);
  vPen = vec4(radius, wanted / radius, ring, (int(more.w) & ${IS_LONG}) > 0 ? span - 0.75 : 0.0);
  vDash = vec4(more.z, pen.yz, 0);
  float size = radius + ring + 0.25, dashCap = pen.z > 0.0 ? 1.0 : 0.0;
  float past = turn.x > 0.0 ? abs(turn.y) : isMiter ? halfTurn.x / halfTurn.y : 1.0;
  position = line.xy + across * (corner.y * 2.0 - 1.0) * (size + 0.45)
    + along * mix(vPen.w - size * max(vEnds.w, dashCap) - 0.45, span + size * max(past, dashCap) + 0.45, corner.x);`;

// Each channel is a quarter of the pixel. Segments are merged by the largest value, so a stroke
// that crosses itself is no darker there, and neighbours that share a pixel still add up.
const SEGMENT_FRAGMENT = `vec2 pixel = gl_FragCoord.yx, along = vLine.zw, offset = pixel - vLine.xy;
  float middle = dot(offset, along), start = vPen.w, end = vEnds.x, reach = vEnds.y, cap = vEnds.z, alpha = vPen.y;
  bool isStart = vEnds.w > 0.0;
  vec4 turn = vTurn;
  if (vDash.z > 0.0) {
    float first = vDash.x < vDash.y || vDash.x == 0.0 ? 0.0 : 1.0, last = ceil((end + vDash.x) / vDash.z) - 1.0;
    float from = min(max(round((middle + vDash.x - vDash.y * 0.5) / vDash.z), first), last) * vDash.z - vDash.x;
    if (first > last) alpha = 0.0;
    if (from >= 0.0) { start = from; isStart = true; }
    if (from + vDash.y <= end) { end = from + vDash.y; reach = cap; turn = vec4(-1, 0, 1, 0); }
  }
  if (any(lessThan(vec4(pixel, vArea.zw), vec4(vArea.xy, pixel)))) alpha = 0.0;
  vec4 xs = vec4(-0.25, 0.25, -0.25, 0.25), ys = xs.xxyy;
  vec4 u = middle + xs * along.x + ys * along.y;
  vec4 v = offset.y * along.x - offset.x * along.y + ys * along.x - xs * along.y;
  vec4 past = u - end, before = start - u, isPast = step(0.0, past);
  vec4 beyond = max(max(past * float(reach < 0.0), before * float(isStart && cap < 0.0)), 0.0);
  vec4 outside = abs(max(sqrt(beyond * beyond + v * v), isPast * abs(past * turn.y - v * turn.x)) - vPen.z) - vPen.x;
  outside = max(outside, past * turn.z + v * turn.w - (reach < 0.0 ? 1e5 : reach));
  outside = max(outside, before - (isStart && cap >= 0.0 ? cap : 1e5));
  vec4 isOwn = step(isPast * (past * turn.x + v * turn.y), vec4(0.01)) * step(before, vec4(isStart ? 1e5 : 0.01));
  finalColor = clamp(0.5 - 2.0 * outside, 0.0, 1.0) * isOwn * alpha;`;

const BODY_VARYINGS = 'vArea, vLine, vPen, vAcross';

const BODY_VERTEX = `float wanted = read(header, 1).x, radius = max(wanted, 0.25), span = distance(line.xy, line.zw);
  vec2 along = (line.zw - line.xy) / span, across = vec2(-along.y, along.x);
  vArea = area;
  vLine = vec4(line.xy, along);
  vPen = vec4(0.5 + 2.0 * radius, wanted / radius, span - 0.36, 0);
  vAcross = vec4(-across.x - across.y, across.x - across.y, across.y - across.x, across.x + across.y) * 0.5;
  position = line.xy + across * (corner.y * 2.0 - 1.0) * (radius + 0.7) + along * mix(-0.45, span, corner.x);
  if ((int(more.w) & ${IS_LONG}) == 0) position = vec2(0);`;

const BODY_FRAGMENT = `vec2 pixel = gl_FragCoord.yx, offset = pixel - vLine.xy, room = min(pixel - vArea.xy, vArea.zw - pixel);
  float u = dot(offset, vLine.zw), alpha = step(0.0, min(min(room.x, room.y), vPen.z - u)) * vPen.y;
  vec4 v = (offset.y * vLine.z - offset.x * vLine.w) * 2.0 + vAcross;
  finalColor = min(vPen.x - abs(v), step(-2.0 * u - 0.02, vAcross.ywxz)) * alpha;`;

const EDGE_VERTEX = `vLine = line;
  position = clamp(mix(floor(min(line.xy, line.zw)), vec2(ceil(max(line.x, line.z)), more.x), greaterThan(corner, vec2(0))), area.xy, area.zw);`;

// The exact area of the pixel below the edge. On the grid, 16-bit floats add these up without rounding.
const EDGE_FRAGMENT = `vec4 line = vLine - floor(gl_FragCoord.yxyx);
  vec2 xs = clamp(line.xz, 0.0, 1.0);
  vec2 depths = 1.0 - line.y - (xs - line.x) * ((line.w - line.y) / (line.z - line.x));
  float low = min(depths.x, depths.y);
  depths = vec2(low, max(max(depths.x, depths.y), low + 0.002));
  vec2 inside = clamp(depths, 0.0, 1.0), sums = inside * inside * 0.5 + max(depths - 1.0, 0.0);
  float share = low >= 1.0 ? 1.0 : (sums.y - sums.x) / (depths.y - low);
  finalColor = vec4(round((xs.y - xs.x) * share * ${GRID}.0) / ${GRID}.0);`;

const COMMON = { attributes: {}, words: 0, hasPicture: true } as const;

export const TRACING_PROGRAMS = {
  segments: {
    ...COMMON,
    blend: 'max',
    vertex: vertexShader(SEGMENT_VARYINGS, SEGMENT_VERTEX),
    fragment: fragmentShader(SEGMENT_VARYINGS, SEGMENT_FRAGMENT),
  },
  bodies: {
    ...COMMON,
    blend: 'max',
    vertex: vertexShader(BODY_VARYINGS, BODY_VERTEX),
    fragment: fragmentShader(BODY_VARYINGS, BODY_FRAGMENT),
  },
  edges: {
    ...COMMON,
    blend: 'add',
    vertex: vertexShader('vLine', EDGE_VERTEX),
    fragment: fragmentShader('vLine', EDGE_FRAGMENT),
  },
} as const;
