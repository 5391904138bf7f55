import type { Span } from '../caret-map.js';
import type { GlyphRun } from '../text-line.js';
import { sameAttributes } from '../rich/attributes.js';
import type { Fragment } from './fragments.js';
import type { LineBox } from './paragraph-layout.js';

/** In ems. */
function widthInCommon(a: GlyphRun, { glyphs: other, typeface }: GlyphRun): number {
  if (!a.glyphs || !other || a.typeface !== typeface) return 0;
  const { ids, positions, advances } = a.glyphs;
  const isSame = (at: number): boolean =>
    ids[at] === other.ids[at] &&
    positions[2 * at] === other.positions[2 * at] &&
    positions[2 * at + 1] === other.positions[2 * at + 1];
  let width = 0;
  for (let at = 0; at < ids.length && isSame(at); at++)
    width += Math.min(advances[at], other.advances[at]);
  return width;
}

/** Where two fragments begin to look different, or null if they never do. */
function partingOf(a: Fragment, b: Fragment): number | null {
  const isAlike = a.x === b.x && a.font === b.font && sameAttributes(a.attributes, b.attributes);
  if (!isAlike || !a.text || !b.text || a.isHanging !== b.isHanging) return Math.min(a.x, b.x);
  const [own, other] = [a.text.line, b.text.line];
  if (own.text === other.text && a.level === b.level) return null;
  return a.x + widthInCommon(own.runs[0], other.runs[0]) * a.font.size;
}

/** A stretch outside which the glyphs of two lines are the same, and lie in the same places. */
export function spanOfChange(before: LineBox, after: LineBox): Span {
  const [a, b] = [before.fragments, after.fragments];
  const rightOf = (last?: Fragment): number => (last ? last.x + last.width : -Infinity);
  const right = Math.max(rightOf(a.at(-1)), rightOf(b.at(-1)));
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    const left = a[at] && b[at] ? partingOf(a[at], b[at]) : (a[at] ?? b[at]).x;
    if (left !== null) return { left, right };
  }
  return { left: Infinity, right: -Infinity };
}
