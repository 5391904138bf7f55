import { clamp, type TextRange } from '../../core/geometry.js';
import { segmentAt } from '../segments.js';
import { rangeOf, sameSelection, type TextSelection } from './selection.js';
import type { TextEditor } from './text-editor.js';

/** What an input element holds. */
export interface TextState {
  readonly value: string;
  readonly selection: TextSelection;
  /** The text that an input method has not yet confirmed. */
  readonly composition: TextRange | null;
}

/** A change to an excerpt, in the offsets of the whole text. */
export interface ExcerptEdit extends Omit<TextState, 'value'> {
  /** Null if only the selection or the composition has changed. */
  readonly range: TextRange | null;
  readonly text: string;
  /** Where the changed excerpt lies, once the edit is made. */
  readonly extent: TextRange;
}

const LONGEST_WHOLE = 10_000;
const REACH = 600;
/** The caret may come this near to a cut before the excerpt moves. */
const MARGIN = 200;

/** The part of a text around its caret. It stays put for as long as it can, and is all of a short text. */
export class Excerpt {
  readonly #editor: TextEditor;
  #start = 0;
  /** How much text follows. It stays the same while the user types. */
  #rest = 0;
  #cached: (TextRange & { readonly revision: number; readonly text: string }) | null = null;

  constructor(editor: TextEditor) {
    this.#editor = editor;
  }

  get range(): TextRange {
    const { storage, selection, composition } = this.#editor;
    const { length } = storage;
    const end = length - this.#rest;
    const isFit =
      end - this.#start <= LONGEST_WHOLE &&
      (this.#start === 0 || selection.focus >= this.#start + MARGIN) &&
      (this.#rest === 0 || selection.focus <= end - MARGIN);
    if (!composition && (!isFit || length <= LONGEST_WHOLE)) {
      const reach = length <= LONGEST_WHOLE ? length : REACH;
      this.#start = this.#boundaryNear(selection.focus - reach);
      this.#rest = length - this.#boundaryNear(selection.focus + reach);
    }
    return { start: this.#start, end: length - this.#rest };
  }

  get text(): string {
    return this.#textIn(this.range);
  }

  get state(): TextState {
    const { range } = this;
    const { start, end } = range;
    const { selection, composition } = this.#editor;
    const local = (offset: number): number => clamp(offset, start, end) - start;
    return {
      value: this.#textIn(range),
      selection: { anchor: local(selection.anchor), focus: local(selection.focus) },
      composition: composition && { start: local(composition.start), end: local(composition.end) },
    };
  }

  /**
   * Finds the edit that led from one state to another. It covers at least what was selected or being
   * composed, which tells where a letter was typed among its like.
   */
  editBetween(before: TextState, after: TextState): ExcerptEdit {
    const origin = this.range.start;
    const old = before.value;
    const now = after.value;
    const isComposed = before.composition !== null && after.composition === null;
    const covered = before.composition ?? rangeOf(before.selection);
    const mostTail = Math.min(old.length - covered.end, now.length - rangeOf(after.selection).end);
    // Nearly always all that lies around the selection is the same, which the engine checks faster.
    let tail = mostTail > 0 && old.slice(-mostTail) === now.slice(-mostTail) ? mostTail : 0;
    while (tail < mostTail && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
    const mostHead = Math.min(covered.start, now.length - tail);
    let head = old.slice(0, mostHead) === now.slice(0, mostHead) ? mostHead : 0;
    while (head < mostHead && old[head] === now[head]) head++;

    // The selection may reach past the excerpt.
    const selected = this.#editor.range;
    const isEdit = old !== now || isComposed;
    const start = Math.min(origin + head, before.composition ? Infinity : selected.start);
    const end = Math.max(origin + old.length - tail, before.composition ? 0 : selected.end);
    const shift = isEdit ? start - head : origin;
    const { selection, composition } = after;
    return {
      range: isEdit ? { start, end } : null,
      text: now.slice(head, now.length - tail),
      extent: { start: shift, end: shift + now.length },
      selection:
        !isEdit && sameSelection(selection, before.selection)
          ? this.#editor.selection
          : { anchor: selection.anchor + shift, focus: selection.focus + shift },
      composition: composition && {
        start: composition.start + shift,
        end: composition.end + shift,
      },
    };
  }

  /** Lies over what an input element holds. Writing any other text to that would end its composition. */
  cover({ start, end }: TextRange): void {
    this.#start = start;
    this.#rest = this.#editor.storage.length - end;
  }

  #textIn({ start, end }: TextRange): string {
    const { revision, storage } = this.#editor;
    const known = this.#cached;
    if (known?.revision === revision && known.start === start && known.end === end)
      return known.text;
    return (this.#cached = { revision, start, end, text: storage.textIn({ start, end }) }).text;
  }

  #boundaryNear(offset: number): number {
    const { storage } = this.#editor;
    if (offset <= 0 || offset >= storage.length) return clamp(offset, 0, storage.length);
    const start = Math.max(0, offset - 32);
    const text = storage.textIn({ start, end: offset + 2 });
    return start + segmentAt(text, offset - start, 'grapheme').start;
  }
}
