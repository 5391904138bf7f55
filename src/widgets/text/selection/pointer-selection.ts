import type { Point, TextRange } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import { wordAt } from '../../../text/editing/boundaries.js';
import { aRange } from '../control/range-check.js';
import type { InputKind } from '../control/strategies.js';
import { showSelectionHandles, type HandledText } from './selection-handles.js';

export interface SelectableText extends HandledText {
  readonly kind: InputKind;
}

export interface WordRule {
  /** Decides what a double click selects in a paragraph's text. */
  readonly wordRange: ((text: string, offset: number, proposed: TextRange) => TextRange) | null;
}

/** Selects by mouse and touch, for as long as a control has focus. Points are the surface's. */
export class PointerSelection {
  readonly #text: SelectableText;
  readonly #words: WordRule;
  #hideHandles: (() => void) | null = null;
  /** What the press selected. A drag grows it by the same unit. */
  #pressed: { readonly range: TextRange; readonly clickCount: number } | null = null;
  /** A long press gives the control focus only after it has begun, so it is not seen here. */
  #isMouse = false;

  constructor(text: SelectableText, words: WordRule) {
    this.#text = text;
    this.#words = words;
  }

  mouseDown(event: PralineMouseEvent): void {
    this.#isMouse = event.pointerType !== 'touch';
    if (!this.#isMouse) return;
    this.#select(event);
    this.hideHandles();
  }

  rightMouseDown(): void {
    this.#isMouse = true;
  }

  mouseDragged(event: PralineMouseEvent): void {
    this.#dragTo(event.locationIn(this.#text.surface));
  }

  /** A finger places the caret as it lifts, since until then it may be scrolling. */
  mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch' || event.isCancelled) return;
    const { editor, kind } = this.#text;
    this.#select(event);
    // Under a field, a handle for a mere caret would take taps that are meant for the next control.
    if (editor.hasSelection || kind === 'lines') this.#showHandles();
    else this.hideHandles();
  }

  /** Outside the selection, a right click places the caret and a long press selects a word. */
  menuWillOpen(point: Point): void {
    const { editor, geometry } = this.#text;
    const { start, end } = editor.range;
    const offset = geometry.lineAtY(point.y).characterAt(point.x);
    if (offset < start || offset >= end) this.#press(point, this.#isMouse ? 1 : 2);
    if (!this.#isMouse) this.#showHandles();
  }

  hideHandles(): void {
    this.#hideHandles?.();
    this.#hideHandles = null;
  }

  #showHandles(): void {
    const { window, isFirstResponder } = this.#text.view;
    if (window && isFirstResponder) this.#hideHandles ??= showSelectionHandles(this.#text, window);
  }

  #select(event: PralineMouseEvent): void {
    const { editor, surface } = this.#text;
    const point = event.locationIn(surface);
    if (!event.shiftKey) return this.#press(point, event.clickCount);
    const { anchor } = editor.selection;
    this.#pressed = { range: { start: anchor, end: anchor }, clickCount: 1 };
    this.#dragTo(point);
  }

  #press(point: Point, clickCount: number): void {
    this.#pressed = { range: this.#rangeAt(point, clickCount), clickCount };
    this.#dragTo(point);
  }

  #dragTo(point: Point): void {
    if (!this.#pressed) return;
    const text = this.#text;
    const { range, clickCount } = this.#pressed;
    const { start, end } = this.#rangeAt(point, clickCount);
    const focus = start < range.start ? start : Math.max(end, range.end);
    const anchor = start < range.start ? range.end : range.start;
    const isUpstream = focus === text.geometry.lineAtY(point.y).end;
    text.edit(() => text.editor.select({ anchor, focus, isUpstream }), { reveals: false });
  }

  #rangeAt({ x, y }: Point, clickCount: number): TextRange {
    const { editor, geometry, kind } = this.#text;
    const { storage, wholeRange } = editor;
    const line = geometry.lineAtY(y);
    const { focus } = line.placeAt(x);
    if (clickCount < 2) return { start: focus, end: focus };
    if (kind === 'secret' || (clickCount > 2 && kind === 'line')) return wholeRange;
    const offset = line.characterAt(x);
    const { start, end, paragraph } = storage.locate(offset);
    if (clickCount > 2 || start === end) return { start, end: Math.min(end + 1, storage.length) };
    const word = wordAt(storage, offset);
    const proposed = { start: word.start - start, end: word.end - start };
    const chosen = this.#chooseWord(paragraph.text, offset - start, proposed);
    return { start: start + chosen.start, end: start + chosen.end };
  }

  #chooseWord(text: string, offset: number, proposed: TextRange): TextRange {
    if (!this.#words.wordRange) return proposed;
    const what = (): string => 'The result of FieldEditor.wordRange';
    return aRange(this.#words.wordRange(text, offset, proposed), what);
  }
}
