import { clamp, type TextRange } from '../core/geometry.js';
import { nextGrapheme, nextWordEnd, previousGrapheme, previousWordStart } from './segments.js';

/** The anchor stays put when the selection is extended; the caret is at the focus. */
export interface TextSelection {
  readonly anchor: number;
  readonly focus: number;
}

/** The whole state of an editor. */
export interface TextState {
  readonly value: string;
  readonly selection: TextSelection;
  /** The text that an input method has not yet confirmed. */
  readonly composition: TextRange | null;
}

export type TextUnit = 'grapheme' | 'word' | 'line';
export type TextHeading = 'backward' | 'forward';

/** Edits of one kind in a row are undone together, except for `'other'`. */
export type EditKind = 'typing' | 'deleting' | 'other';

const MOST_UNDO_STEPS = 200;

export function caretAt(offset: number): TextSelection {
  return { anchor: offset, focus: offset };
}

export function rangeOf({ anchor, focus }: TextSelection): TextRange {
  return { start: Math.min(anchor, focus), end: Math.max(anchor, focus) };
}

/** Plain text with a selection and an undo history. It knows nothing of views or the DOM. */
export class TextEditor {
  #state: TextState;
  readonly #undone: TextState[] = [];
  readonly #done: TextState[] = [];
  #openGroup: EditKind | null = null;

  constructor(value: string, selection: TextSelection = caretAt(value.length)) {
    this.#state = { value, selection, composition: null };
    this.select(selection);
  }

  /** A new object after every change. */
  get state(): TextState {
    return this.#state;
  }

  get range(): TextRange {
    return rangeOf(this.#state.selection);
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  select({ anchor, focus }: TextSelection): void {
    const { length } = this.#state.value;
    const selection = { anchor: clamp(anchor, 0, length), focus: clamp(focus, 0, length) };
    this.#state = { ...this.#state, selection };
    this.#openGroup = null;
  }

  /** Takes over a state that typing, pasting or an input method produced. */
  apply(next: TextState, kind: EditKind): void {
    if (next.value !== this.#state.value) {
      if (kind !== this.#openGroup || kind === 'other') {
        this.#done.push({ ...this.#state, composition: null });
        if (this.#done.length > MOST_UNDO_STEPS) this.#done.shift();
      }
      this.#openGroup = kind;
      this.#undone.length = 0;
    }
    this.#state = next;
  }

  replace({ start, end }: TextRange, text: string, kind: EditKind): void {
    const { value } = this.#state;
    const replaced = value.slice(0, start) + text + value.slice(end);
    this.apply(
      { value: replaced, selection: caretAt(start + text.length), composition: null },
      kind,
    );
  }

  move(heading: TextHeading, unit: TextUnit, isExtending: boolean): void {
    const { anchor, focus } = this.#state.selection;
    const { start, end } = this.range;
    if (isExtending) this.select({ anchor, focus: this.#step(focus, heading, unit) });
    else if (unit === 'grapheme' && start < end)
      this.select(caretAt(heading === 'forward' ? end : start));
    else this.select(caretAt(this.#step(focus, heading, unit)));
  }

  /** Deletes the selection or, if there is none, one unit beside the caret. */
  delete(heading: TextHeading, unit: TextUnit): void {
    const { anchor, focus } = this.#state.selection;
    const other = anchor === focus ? this.#step(focus, heading, unit) : anchor;
    this.replace(rangeOf({ anchor: other, focus }), '', 'deleting');
  }

  undo(): void {
    this.#travel(this.#done, this.#undone);
  }

  redo(): void {
    this.#travel(this.#undone, this.#done);
  }

  #travel(from: TextState[], to: TextState[]): void {
    const state = from.pop();
    if (!state) return;
    to.push({ ...this.#state, composition: null });
    this.#state = state;
    this.#openGroup = null;
  }

  #step(offset: number, heading: TextHeading, unit: TextUnit): number {
    const { value } = this.#state;
    if (unit === 'line') return heading === 'forward' ? value.length : 0;
    if (unit === 'word')
      return (heading === 'forward' ? nextWordEnd : previousWordStart)(value, offset);
    return (heading === 'forward' ? nextGrapheme : previousGrapheme)(value, offset);
  }
}
