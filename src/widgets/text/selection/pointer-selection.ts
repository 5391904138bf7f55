import type { Point, TextRange } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import { wordAt } from '../../../text/editing/boundaries.js';
import type { TextControl } from '../control/text-control.js';
import { EDIT, EDITOR, GEOMETRY, INPUT_KIND, SURFACE } from '../internal-keys.js';
import { showSelectionHandles } from './selection-handles.js';

/** Has the last word on what a double click selects in a paragraph's text. */
type WordChooser = (text: string, offset: number, proposed: TextRange) => TextRange;

/** Selects by mouse and touch, for as long as a control has the keyboard. Points are the surface's. */
export class PointerSelection {
  readonly #control: TextControl;
  readonly #chooseWord: WordChooser;
  #hideHandles: (() => void) | null = null;
  /** What the press selected. A drag grows it by the same unit. */
  #pressed: { readonly range: TextRange; readonly clickCount: number } | null = null;
  /** A long press gives the control the keyboard only after it has begun, so it is not seen here. */
  #isMouse = false;

  constructor(control: TextControl, chooseWord: WordChooser) {
    this.#control = control;
    this.#chooseWord = chooseWord;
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
    this.#dragTo(event.locationIn(this.#control[SURFACE]));
  }

  /** A finger places the caret as it lifts, since until then it may be scrolling. */
  mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch' || event.isCancelled) return;
    const { [EDITOR]: editor, [INPUT_KIND]: inputKind } = this.#control;
    this.#select(event);
    // Under a field, a handle for a mere caret would take taps that are meant for the next control.
    if (editor.hasSelection || inputKind === 'lines') this.#showHandles();
    else this.hideHandles();
  }

  /** Outside the selection, a right click places the caret and a long press selects a word. */
  menuWillOpen(point: Point): void {
    const { [EDITOR]: editor, [GEOMETRY]: geometry } = this.#control;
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
    const control = this.#control;
    if (control.window && control.isFirstResponder)
      this.#hideHandles ??= showSelectionHandles(control, control.window);
  }

  #select(event: PralineMouseEvent): void {
    const { [EDITOR]: editor, [SURFACE]: surface } = this.#control;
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
    const control = this.#control;
    const { range, clickCount } = this.#pressed;
    const { start, end } = this.#rangeAt(point, clickCount);
    const focus = start < range.start ? start : Math.max(end, range.end);
    const anchor = start < range.start ? range.end : range.start;
    const isUpstream = focus === control[GEOMETRY].lineAtY(point.y).end;
    control[EDIT](() => control[EDITOR].select({ anchor, focus, isUpstream }), { reveals: false });
  }

  #rangeAt({ x, y }: Point, clickCount: number): TextRange {
    const { [EDITOR]: editor, [GEOMETRY]: geometry, [INPUT_KIND]: inputKind } = this.#control;
    const { storage, wholeRange } = editor;
    const line = geometry.lineAtY(y);
    const { focus } = line.placeAt(x);
    if (clickCount < 2) return { start: focus, end: focus };
    if (inputKind === 'secret' || (clickCount > 2 && inputKind === 'line')) return wholeRange;
    const offset = line.characterAt(x);
    const { start, end, paragraph } = storage.locate(offset);
    if (clickCount > 2 || start === end) return { start, end: Math.min(end + 1, storage.length) };
    const word = wordAt(storage, offset);
    const proposed = { start: word.start - start, end: word.end - start };
    const chosen = this.#chooseWord(paragraph.text, offset - start, proposed);
    return { start: start + chosen.start, end: start + chosen.end };
  }
}
