import { rectFromEdges, type Rect } from '../../core/geometry.js';
import { sameAttributes } from '../rich/attributes.js';
import type { GlyphRun } from '../text-line.js';
import type { Fragment } from './fragments.js';
import type { LineBox } from './paragraph-layout.js';

/** Grows to enclose what is added to it. y counts down from the baseline. */
class Ink {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  add(left: number, top: number, right: number, bottom: number): void {
    if (left < this.left) this.left = left;
    if (top < this.top) this.top = top;
    if (right > this.right) this.right = right;
    if (bottom > this.bottom) this.bottom = bottom;
  }

  /** Adds what a fragment draws, but for the first `skipped` glyphs. */
  addFragment({ x, width, font, text }: Fragment, box: LineBox, skipped: number): void {
    const { size } = font;
    const runs = text?.line.runs ?? [];
    let start = x;
    for (let at = 0; at < skipped; at++) start += (runs[0].glyphs?.advances[at] ?? 0) * size;
    // The background, and the lines under and through the text.
    this.add(start, -box.ascent, x + width, Math.max(box.descent, size / 5 + 1));
    runs.forEach((run, index) => this.#addRun(run, x + run.x, size, index === 0 ? skipped : 0));
  }

  #addRun({ typeface, glyphs, width }: GlyphRun, x: number, size: number, first: number): void {
    // Slants, swashes and stacked marks reach outside the box of text that the browser draws.
    if (!typeface || !glyphs) return this.add(x - size, -1.5 * size, x + width + size, size);
    const { ids, positions } = glyphs;
    const unit = size / typeface.unitsPerEm;
    for (let at = first; at < ids.length; at++) {
      const { bounds } = typeface.outline(ids[at]);
      const left = x + positions[2 * at] * size + bounds.x * unit;
      const bottom = -positions[2 * at + 1] * size - bounds.y * unit;
      this.add(left, bottom - bounds.height * unit, left + bounds.width * unit, bottom);
    }
  }
}

function glyphsInCommon({ glyphs: a, typeface }: GlyphRun, other: GlyphRun): number {
  const b = other.glyphs;
  if (!a || !b || typeface !== other.typeface) return 0;
  let count = 0;
  while (
    count < a.ids.length &&
    a.ids[count] === b.ids[count] &&
    a.positions[2 * count] === b.positions[2 * count] &&
    a.positions[2 * count + 1] === b.positions[2 * count + 1]
  )
    count++;
  return count;
}

/** How many glyphs two fragments begin with that look the same, or null if all of them do. */
function likeGlyphsOf(a: Fragment | undefined, b: Fragment | undefined): number | null {
  if (!a?.text || !b?.text || a.x !== b.x || a.font !== b.font) return 0;
  if (a.isHanging !== b.isHanging || !sameAttributes(a.attributes, b.attributes)) return 0;
  if (a.text.line.text === b.text.line.text && a.level === b.level) return null;
  return glyphsInCommon(a.text.line.runs[0], b.text.line.runs[0]);
}

/** Encloses all that is drawn differently in two lines, with y from the baseline. Null if nothing is. */
export function areaOfChange(before: LineBox, after: LineBox): Rect | null {
  const ink = new Ink();
  const count = Math.max(before.fragments.length, after.fragments.length);
  for (let at = 0; at < count; at++) {
    const old = before.fragments.at(at);
    const now = after.fragments.at(at);
    const skipped = likeGlyphsOf(old, now);
    if (skipped === null) continue;
    if (old) ink.addFragment(old, before, skipped);
    if (now) ink.addFragment(now, after, skipped);
  }
  return ink.left <= ink.right ? rectFromEdges(ink.left, ink.top, ink.right, ink.bottom) : null;
}
