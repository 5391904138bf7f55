// Turns an editor's paragraphs into lines with positions. Nothing here changes the text.
//
// `layoutParagraph` breaks a paragraph into `LineBox`es of fragments, which have no position yet. A
// `PlacedLine` is a box with one, and converts between offsets and points. Two classes place lines,
// both as a `TextGeometry`: `LineLayout` for a field's one line, and `DocumentLayout` for wrapped
// text. The second lays out only the blocks that show, and its `BlockList` guesses the other heights.

import { clamp, type Point } from '../../core/geometry.js';
import { firstIndexWhere } from '../../core/sorted.js';
import type { TextChange } from '../editing/text-editor.js';
import type { TextStorage } from '../editing/text-storage.js';
import { PLAIN } from '../rich/attributes.js';
import { BlockList, type Block } from './block-list.js';
import type { FlowSettings } from './paragraph-layout.js';
import { PlacedLine, type CaretPlace, type TextGeometry } from './placed-line.js';

/** A line, and how far its top is below the top of the viewport. */
interface Anchor {
  readonly focus: number;
  readonly y: number;
}

/** What is laid out on either side of the viewport, in pixels. */
const OVERSCAN = 40;

/**
 * Lays out the part of a text that shows. As guessed heights give way to true ones the scroll offset
 * changes, so that the line at the top of the viewport stays where it is.
 */
export class DocumentLayout implements TextGeometry {
  readonly #storage: TextStorage;
  #blocks: BlockList;
  #settings: FlowSettings;
  #inset: Point;
  #anchor: Anchor;
  /** What the blocks were laid out with. */
  #key: readonly unknown[] = [];
  #scrollY = 0;
  #pageHeight = 0;
  #visible: readonly PlacedLine[] = [];
  /** Of the blocks, as the last `layOutViewport` left them. Null once that no longer holds. */
  #laidOutRevision: number | null = null;

  constructor(storage: TextStorage, settings: FlowSettings, inset: Point) {
    this.#storage = storage;
    this.#blocks = new BlockList(storage, settings);
    this.#settings = settings;
    this.#inset = inset;
    this.#anchor = { focus: 0, y: inset.y };
  }

  get height(): number {
    return this.#blocks.height + 2 * this.#inset.y;
  }

  get pageHeight(): number {
    return this.#pageHeight;
  }

  /** As of the last `layOutViewport`. */
  get visibleLines(): readonly PlacedLine[] {
    return this.#visible;
  }

  /** Whether the text or its style has changed since the last `layOutViewport`, so that no lines are known. */
  get isStale(): boolean {
    return this.#visible.length === 0;
  }

  /** Starts again, with the same line at the top, if anything has changed. */
  restyle(settings: FlowSettings, inset: Point): void {
    const key = [
      settings.width,
      settings.direction,
      settings.style,
      settings.fontFor(PLAIN),
      inset.x,
      inset.y,
    ];
    if (key.every((part, index) => part === this.#key[index])) return;
    this.#key = key;
    this.#blocks = new BlockList(this.#storage, settings);
    this.#settings = settings;
    this.#inset = inset;
    this.#visible = [];
    this.#laidOutRevision = null;
    if (this.#scrollY === 0) this.#anchor = { focus: 0, y: inset.y };
  }

  textDidChange(change: TextChange): void {
    const { start, removed, inserted } = change;
    const { focus, y } = this.#anchor;
    const moved =
      focus > start + removed ? focus + inserted - removed : Math.min(focus, start + inserted);
    this.#anchor = { focus: moved, y };
    this.#blocks.textDidChange(change);
    this.#visible = [];
  }

  lineAt({ focus, isUpstream }: CaretPlace): PlacedLine {
    const lineOf = (offset: number): PlacedLine => {
      const lines = this.#linesOf(this.#blocks.blockAt(offset));
      return lines.findLast(({ start }) => start <= offset) ?? lines[0];
    };
    const line = lineOf(focus);
    if (!isUpstream || focus !== line.start || focus === 0) return line;
    const upper = lineOf(focus - 1);
    return upper.end === focus ? upper : lineOf(focus);
  }

  lineAtY(y: number): PlacedLine {
    const lines = this.visibleLines;
    const below = firstIndexWhere(lines.length, (at) => lines[at].top > y);
    return lines[Math.max(0, below - 1)] ?? this.lineAt(this.#anchor);
  }

  /** Scrolls a line into view, by as little as possible, at the next `layOutViewport`. */
  reveal(place: CaretPlace): void {
    const y = this.#shownTopOf(place);
    if (y !== this.#withinPage(place, y)) this.#anchorAt(place, y);
  }

  turnPage(from: CaretPlace, to: CaretPlace): void {
    this.#anchorAt(to, this.#shownTopOf(from));
  }

  /**
   * Lays out what shows from a scroll offset on, scrolled as far as is needed to show `revealed`.
   * Returns the offset at which that now lies. If nothing has changed, `visibleLines` stays the same array.
   */
  layOutViewport(scrollY: number, pageHeight: number, revealed?: CaretPlace): number {
    let shown: Block[] | undefined;
    if (scrollY !== this.#scrollY || pageHeight !== this.#pageHeight || !this.#isUpToDate) {
      this.#followScroll(scrollY, pageHeight);
      shown = this.#layOutAroundAnchor();
    }
    // Only true heights tell whether a line shows.
    if (revealed) this.reveal(revealed);
    if (!this.#isUpToDate) shown = this.#layOutAroundAnchor();
    if (!shown) return scrollY;
    const visible: PlacedLine[] = [];
    for (const block of shown)
      for (const line of this.#linesOf(block))
        if (line.top + line.height > this.#scrollY && line.top < this.#scrollY + pageHeight)
          visible.push(line);
    this.#visible = visible;
    const { start, top } = this.lineAtY(this.#scrollY);
    this.#anchor = { focus: start, y: top - this.#scrollY };
    this.#laidOutRevision = this.#blocks.revision;
    return this.#scrollY;
  }

  get #isUpToDate(): boolean {
    return this.#laidOutRevision === this.#blocks.revision;
  }

  /** Returns the blocks that show. The anchor gives way where the text ends before the viewport does. */
  #layOutAroundAnchor(): Block[] {
    this.#blocks.trim(this.#anchor.focus);
    let shown: Block[] = [];
    for (let pass = 0; pass < 4; pass++) {
      shown = this.#fillViewport();
      const wanted = this.lineAt(this.#anchor).top - this.#anchor.y;
      this.#scrollY = clamp(wanted, 0, Math.max(0, this.height - this.#pageHeight));
      if (this.#scrollY === wanted) break;
      this.#anchor = { ...this.#anchor, y: this.#anchor.y + wanted - this.#scrollY };
    }
    this.#laidOutRevision = this.#blocks.revision;
    return shown;
  }

  /** From the top of the viewport. */
  #shownTopOf(place: CaretPlace): number {
    // Laying out either line can move the other.
    this.lineAt(place);
    const anchorTop = this.lineAt(this.#anchor).top;
    return this.lineAt(place).top - anchorTop + this.#anchor.y;
  }

  /** The height nearest to `y` at which all of a line shows. */
  #withinPage(place: CaretPlace, y: number): number {
    const { ascent, descent } = this.lineAt(place).box;
    const lowest = this.#pageHeight - ascent - descent - this.#inset.y;
    return Math.max(Math.min(y, lowest), this.#inset.y);
  }

  #anchorAt(place: CaretPlace, y: number): void {
    this.#anchor = { focus: this.lineAt(place).start, y: this.#withinPage(place, y) };
    this.#laidOutRevision = null;
  }

  /** A short scroll moves the text by exactly as much. A long one goes by the guessed heights. */
  #followScroll(scrollY: number, pageHeight: number): void {
    const moved = scrollY - this.#scrollY;
    this.#pageHeight = pageHeight;
    if (moved < 0 && scrollY <= 0) this.#anchor = { focus: 0, y: this.#inset.y };
    else if (moved > 0 && scrollY + pageHeight >= this.height - 1)
      this.#anchor = { focus: this.#storage.length, y: 0 };
    else if (Math.abs(moved) <= 4 * pageHeight)
      this.#anchor = { ...this.#anchor, y: this.#anchor.y - moved };
    else this.#anchor = { focus: this.#blocks.offsetNear(scrollY), y: 0 };
  }

  #fillViewport(): Block[] {
    const blocks = this.#blocks;
    const middle = blocks.blockAt(this.#anchor.focus);
    let top = this.#anchor.y;
    // Asking where the anchor's line lies would stack the blocks before those that show are laid out.
    const { lines, start } = middle;
    for (let at = 1; at < lines.length && start + lines[at].start <= this.#anchor.focus; at++)
      top -= lines[at - 1].height;
    const shown = [middle];
    for (let y = top; y > -OVERSCAN && shown[0].start > 0; y -= shown[0].height)
      shown.unshift(blocks.blockAt(shown[0].start - 1));
    let last = middle;
    for (let y = top + middle.height; y < this.#pageHeight + OVERSCAN; y += last.height) {
      if (last.start + last.length > this.#storage.length) break;
      shown.push((last = blocks.blockAt(last.start + last.length)));
    }
    return shown;
  }

  #linesOf(block: Block): readonly PlacedLine[] {
    const { start: offset, lines, endsParagraph, placed } = block;
    let y = this.#blocks.topOf(block) + this.#inset.y;
    if (placed?.[0].top === y && placed[0].start === offset) return placed;
    block.placed = lines.map((box, index) => {
      const line = new PlacedLine(box, {
        x: this.#inset.x,
        y,
        offset,
        range: { start: offset + box.start, end: offset + box.end },
        isWrapped: index < lines.length - 1 || !endsParagraph,
        width: this.#settings.width,
      });
      y += box.height;
      return line;
    });
    return block.placed;
  }
}
