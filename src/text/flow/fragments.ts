import type { TextRange } from '../../core/geometry.js';
import { RecentCache } from '../../core/recent-cache.js';
import { firstIndexWhere } from '../../core/sorted.js';
import { JOINER, joinsAt } from '../joining.js';
import { shapePlainLine } from '../plain-line.js';
import type { ResolvedFont } from '../resolved-font.js';
import type { Attachment, RunAttributes } from '../rich/attributes.js';
import { runsOf, type Paragraph } from '../rich/paragraph.js';
import { ShapedText } from '../shaped-text.js';
import { printable } from '../text-layout.js';
import { shapeLine } from '../text-line.js';

/** Gives attributes their size. */
export interface FragmentSource {
  fontFor(attributes: RunAttributes): ResolvedFont;
  widthOf?(attachment: Attachment): number;
}

/** A stretch of a line with one look and one direction. Offsets count in the paragraph. */
export interface Fragment extends TextRange {
  readonly level: number;
  readonly attributes: RunAttributes;
  readonly font: ResolvedFont;
  /** Null for a tab or an attachment. */
  readonly text: ShapedText | null;
  /** How many units at the start of `text` are not the paragraph's, and only make a letter join. */
  readonly lead: number;
  /** Whether it is space past the end of a wrapped line. */
  readonly isHanging?: boolean;
  /** From the left of the room that the paragraph has. */
  x: number;
  width: number;
}

/** A key lays its whole paragraph out again, and most of the lines come out as they were. */
const recentlyShaped = new WeakMap<ResolvedFont, RecentCache<string, ShapedText>>();
const RECENT_CHARACTERS = 2 ** 13;

/** Cuts a paragraph wherever its look or direction changes, and around tabs, and shapes the parts. */
export function fragmentsOf(
  paragraph: Paragraph,
  levels: Uint8Array | null,
  settings: FragmentSource,
): Fragment[] {
  const { text } = paragraph;
  const fragments: Fragment[] = [];
  let start = 0;
  /** The next one, as far as it has been looked for. */
  let tab = -1;
  for (const { length, attributes } of runsOf(paragraph)) {
    const font = settings.fontFor(attributes);
    const { attachment } = attributes;
    for (const stop = start + length; start < stop;) {
      const level = levels?.[start] ?? 0;
      let end = start + 1;
      const blank = { start, end, level, attributes, font, text: null, lead: 0, x: 0, width: 0 };
      if (attachment || text[start] === '\t') {
        fragments.push({ ...blank, width: (attachment && settings.widthOf?.(attachment)) ?? 0 });
      } else {
        if (tab < start) tab = text.includes('\t', start) ? text.indexOf('\t', start) : Infinity;
        const limit = Math.min(stop, tab);
        if (!levels) end = limit;
        while (end < limit && levels?.[end] === level) end++;
        fragments.push(shaped({ ...blank, end }, text));
      }
      start = end;
    }
  }
  return fragments;
}

/** Shapes a fragment's part of a paragraph's text. A letter at its edge keeps the form that it has in its word. */
export function shaped(fragment: Fragment, source: string): Fragment {
  const { start, end, level, font } = fragment;
  const before = joinsAt(source, start) ? JOINER : '';
  const after = joinsAt(source, end) ? JOINER : '';
  const text = before + printable(source.slice(start, end)) + after;
  const result = shapeAt(level, text, font);
  return { ...fragment, text: result, lead: before.length, width: result.width };
}

function shapeAt(level: number, text: string, font: ResolvedFont): ShapedText {
  let recent = recentlyShaped.get(font);
  if (!recent)
    recentlyShaped.set(
      font,
      (recent = new RecentCache(RECENT_CHARACTERS, (key) => key.length + 16)),
    );
  const known = recent.get(text);
  if (known?.line.runs[0]?.level === level) return known;
  const levels = level === 0 ? null : new Uint8Array(text.length).fill(level);
  const line =
    (!levels && shapePlainLine(text, font)) || shapeLine(text, font, { base: level, levels });
  return recent.set(text, new ShapedText(line));
}

/** What a range holds of some fragments, which are in the order of the text. */
export function partOf(
  fragments: readonly Fragment[],
  start: number,
  end: number,
  source: string,
): Fragment[] {
  if (start >= end) return [];
  const first = firstIndexWhere(fragments.length, (at) => fragments[at].end > start);
  const last = firstIndexWhere(fragments.length, (at) => fragments[at].start >= end);
  return fragments.slice(first, last).map((fragment) => {
    const from = Math.max(start, fragment.start);
    const to = Math.min(end, fragment.end);
    const isWhole = from === fragment.start && to === fragment.end;
    return isWhole ? fragment : shaped({ ...fragment, start: from, end: to }, source);
  });
}
