// The editing engine under every text control. It knows nothing of views or the DOM.
//
// `TextEditor` is the way in. It keeps immutable paragraphs in a `TextStorage`, with a selection and
// an `EditHistory`. Every change replaces whole paragraphs and is reported as one `TextChange`, so an
// undo step just keeps the old ones. `motions.ts`, `restyle.ts` and `find.ts` are commands on an
// editor. An `Excerpt` is the part around the caret that the browser's input element holds.

import { clamp, type TextRange } from '../../core/geometry.js';
import { isPlain, PLAIN, withChanges, type RunAttributes } from '../rich/attributes.js';
import {
  attributesIn,
  joinParagraphs,
  lengthOf,
  passageOf,
  requireRoom,
  sameParagraph,
  sliceParagraph,
  type Paragraph,
  type Passage,
} from '../rich/paragraph.js';
import { EditHistory, type EditKind, type Splice } from './edit-history.js';
import { caretAt, rangeOf, type TextSelection } from './selection.js';
import { TextStorage } from './text-storage.js';

/** Whole paragraphs from `start` on have been replaced. The other two are lengths of text. */
export interface TextChange {
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
}

/** Attributed text with a selection and an undo history. */
export class TextEditor {
  readonly storage: TextStorage = new TextStorage();
  readonly history: EditHistory = new EditHistory();
  /** The text that an input method has not yet confirmed. */
  composition: TextRange | null = null;
  /** Grows with every change of text or style. */
  revision = 0;
  readonly #didChange: (change: TextChange) => void;
  #selection = caretAt(0);
  #typingAttributes: RunAttributes | null = null;

  constructor(didChange: (change: TextChange) => void) {
    this.#didChange = didChange;
  }

  get selection(): TextSelection {
    return this.#selection;
  }

  get range(): TextRange {
    return rangeOf(this.#selection);
  }

  get hasSelection(): boolean {
    return this.#selection.anchor !== this.#selection.focus;
  }

  get wholeRange(): TextRange {
    return { start: 0, end: this.storage.length };
  }

  /** What typed text gets. Setting them holds until the selection is moved. */
  get typingAttributes(): RunAttributes {
    return this.#typingAttributes ?? this.attributesReplacing(this.range);
  }

  set typingAttributes(attributes: RunAttributes) {
    this.#typingAttributes = attributes;
  }

  /** Those of the first character replaced, or else of the one before. A link ends at its edges. */
  attributesReplacing({ start, end }: TextRange): RunAttributes {
    const located = this.storage.locate(start);
    const at = (offset: number): RunAttributes =>
      attributesIn(located.paragraph, offset - located.start);
    const { link, attachment, ...look } = at(start < end ? start : start - 1);
    if (attachment) return PLAIN;
    const isInside = start < end || (start > located.start && start < located.end);
    return link !== undefined && isInside && at(start).link === link ? { ...look, link } : look;
  }

  select(selection: TextSelection): void {
    const within = (offset: number): number => clamp(offset, 0, this.storage.length);
    this.#selection = {
      ...selection,
      anchor: within(selection.anchor),
      focus: within(selection.focus),
    };
    this.#typingAttributes = null;
    this.history.closeStep();
  }

  selectRange({ start, end }: TextRange): void {
    this.select({ anchor: start, focus: end });
  }

  /** Starts afresh, with nothing to undo. */
  reset(passage: Passage): void {
    const length = lengthOf(passage);
    requireRoom(length, passage.length);
    this.#splice(0, this.storage.paragraphCount, passage);
    this.history.clear();
    this.select(caretAt(length));
  }

  /** A string takes the typing attributes. The caret goes after the new text unless told otherwise. */
  replace(
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    const first = this.storage.locate(range.start);
    const last = range.end <= first.end ? first : this.storage.locate(range.end);
    const isAtCaret = range.start <= this.range.start && range.end >= this.range.end;
    const chosen = isAtCaret ? this.#typingAttributes : null;
    const attributes = chosen ?? this.attributesReplacing(range);
    const passage =
      typeof content === 'string' ? passageOf(content, attributes, first.paragraph.style) : content;
    const length = lengthOf(passage);
    if (length === 0 && range.start === range.end) return;
    requireRoom(
      this.storage.length - (range.end - range.start) + length,
      this.storage.paragraphCount - (last.index - first.index) + passage.length - 1,
    );
    const head = sliceParagraph(first.paragraph, 0, range.start - first.start);
    const tail = sliceParagraph(last.paragraph, range.end - last.start, Infinity);
    const caret = selection ?? caretAt(range.start + length);
    const before = first === last ? [first.paragraph] : this.storage.paragraphsIn(range);
    this.#record({ start: first.start, before, after: between(head, passage, tail) }, kind, caret);
    // A new paragraph, or one that has been emptied, has no character to take its look from.
    const isBare = content === '\n' || (length === 0 && !head.text && !tail.text);
    this.#typingAttributes = isBare ? withChanges(attributes, { link: null }) : null;
  }

  /** Replaces each paragraph that a range touches. `change` gets the range in that paragraph's offsets. */
  revise(
    range: TextRange,
    change: (paragraph: Paragraph, start: number, end: number) => Paragraph,
  ): void {
    const { start } = this.storage.locate(range.start);
    const before = this.storage.paragraphsIn(range);
    let offset = start;
    const after = before.map((paragraph) => {
      const revised = change(paragraph, range.start - offset, range.end - offset);
      offset += paragraph.text.length + 1;
      return revised;
    });
    if (after.every((paragraph, at) => sameParagraph(paragraph, before[at]))) return;
    const length = this.storage.length + lengthOf(after) - lengthOf(before);
    requireRoom(length);
    const { anchor, focus } = this.#selection;
    const selection = { anchor: Math.min(anchor, length), focus: Math.min(focus, length) };
    this.#record({ start, before, after }, 'other', selection);
  }

  undo(): void {
    const step = this.history.take('undo');
    if (!step) return;
    for (const { start, before, after } of step.splices.toReversed())
      this.#splice(start, after.length, before);
    this.select(step.selectionBefore);
  }

  redo(): void {
    const step = this.history.take('redo');
    if (!step) return;
    for (const { start, before, after } of step.splices) this.#splice(start, before.length, after);
    this.select(step.selectionAfter);
  }

  #record(splice: Splice, kind: EditKind, selection: TextSelection): void {
    this.history.record(splice, kind, this.#selection, selection);
    this.#splice(splice.start, splice.before.length, splice.after);
    this.#selection = selection;
  }

  #splice(start: number, count: number, passage: Passage): void {
    const { storage } = this;
    const { length } = storage;
    const inserted = lengthOf(passage);
    storage.splice(storage.locate(start).index, count, passage);
    this.composition = null;
    this.revision++;
    this.#didChange({ start, removed: length - storage.length + inserted, inserted });
  }
}

/** Sets a passage between two remains. Text that was there keeps its paragraph's style. */
function between(head: Paragraph, passage: Passage, tail: Paragraph): Passage {
  const first = passage[0];
  const last = passage[passage.length - 1];
  if (passage.length === 1) {
    const keepsStyle = head.text || tail.text || isPlain(first.style);
    return [joinParagraphs([head, first, tail], keepsStyle ? head.style : first.style)];
  }
  return [
    joinParagraphs([head, first], head.text ? head.style : first.style),
    ...passage.slice(1, -1),
    joinParagraphs([last, tail], tail.text ? tail.style : last.style),
  ];
}
