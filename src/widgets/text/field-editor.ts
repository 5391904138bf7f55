import { aCount, aFunction, orNull, shapeOf, type Check } from '../../core/checks.js';
import { Configurable, defineProperties, type OptionsOf } from '../../core/configurable.js';
import type { Point, TextRange } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { wordAt } from '../../text/editing/boundaries.js';
import { shownCaretRect } from '../../text/flow/placed-line.js';
import { aColor, type Color } from '../../view/theme.js';
import type { Window } from '../../view/window.js';
import { CaretBlink } from './caret-blink.js';
import { showSelectionHandles } from './selection-handles.js';
import type { TextControl } from './text-control.js';
import type { Caret } from './text-painter.js';

export type FieldEditorOptions = OptionsOf<
  FieldEditor,
  'caretColor' | 'selectionColor' | 'wordRange'
>;

export const aRange: Check<TextRange> = shapeOf<TextRange>({ start: aCount, end: aCount }, [
  'start',
  'end',
]);

const editors = new WeakMap<Window, FieldEditor>();

/**
 * Looks after the caret, and selects by mouse and touch, in whichever text control of its window has
 * the keyboard. It is no view: the control itself is first responder.
 */
export class FieldEditor extends Configurable {
  declare caretColor: Color;
  declare selectionColor: Color;
  /** Decides what a double click selects. Offsets count in `text`, which is the clicked paragraph. */
  declare wordRange: ((text: string, offset: number, proposed: TextRange) => TextRange) | null;

  readonly #blink = new CaretBlink();
  #control: TextControl | null = null;
  #stopWatching: (() => void)[] = [];
  #hideHandles: (() => void) | null = null;
  /** What the press selected. A drag grows it by the same unit. */
  #pressed: { readonly range: TextRange; readonly clickCount: number } | null = null;

  static {
    const color = {
      check: aColor,
      didChange: (editor: FieldEditor) => editor.#control?.surface.invalidateDisplay(),
    };
    defineProperties(this, {
      caretColor: { ...color, initial: 'text' },
      selectionColor: { ...color, initial: 'textSelection' },
      wordRange: { initial: null, check: orNull(aFunction) },
    });
  }

  /** The one that a window's text controls share, unless a control's delegate gives it another. */
  static of(window: Window): FieldEditor {
    const editor = editors.get(window) ?? new FieldEditor();
    editors.set(window, editor);
    return editor;
  }

  constructor(options: FieldEditorOptions = {}) {
    super();
    this.configure(options, FieldEditor);
  }

  /** The control that it is at work in. */
  get control(): TextControl | null {
    return this.#control;
  }

  /** @internal */
  begin(control: TextControl, window: Window): void {
    this.end();
    this.#control = control;
    this.#stopWatching = [
      window.on('keyChange', () => this.restartBlink()),
      window.on('resize', () => window.isKey && control.revealCaret()),
    ];
    this.restartBlink();
  }

  /** @internal */
  end(): void {
    for (const stop of this.#stopWatching.splice(0)) stop();
    this.#blink.stop();
    this.hideHandles();
    this.#control = this.#pressed = null;
  }

  /** @internal */
  restartBlink(): void {
    const control = this.#control;
    control?.surface.invalidateDisplay();
    if (!control?.window || !this.#hasCaret) return this.#blink.stop();
    this.#blink.restart(control.window.app.clock, () => control.surface.invalidateDisplay());
  }

  /** @internal */
  hideHandles(): void {
    this.#hideHandles?.();
    this.#hideHandles = null;
  }

  /** @internal */
  mouseDown(event: PralineMouseEvent): void {
    const control = this.#control;
    if (!control) return;
    const point = event.locationIn(control.surface);
    const { anchor } = control.editor.selection;
    if (event.shiftKey) this.#pressed = { range: { start: anchor, end: anchor }, clickCount: 1 };
    else this.#press(control, point, event.clickCount);
    this.#dragTo(control, point);
    // Under a field, a handle for a mere caret would take taps that are meant for the next control.
    const needsHandles = control.editor.hasSelection || control.inputKind === 'lines';
    if (event.pointerType === 'touch' && needsHandles) this.#showHandles(control);
    else this.hideHandles();
  }

  /** @internal */
  mouseDragged(event: PralineMouseEvent): void {
    if (this.#control) this.#dragTo(this.#control, event.locationIn(this.#control.surface));
  }

  /** @internal A long press selects the word under it, unless that is in the selection. */
  longPress(point: Point): void {
    const control = this.#control;
    if (!control) return;
    const { start, end } = control.editor.range;
    const offset = control.geometry.lineAtY(point.y).characterAt(point.x);
    if (offset < start || offset >= end) {
      this.#press(control, point, 2);
      this.#dragTo(control, point);
    }
    this.#showHandles(control);
  }

  /** @internal Null while none shows. */
  get caret(): Caret | null {
    const control = this.#control;
    if (!control || !this.#hasCaret || !this.#blink.isOn) return null;
    const rect = shownCaretRect(control.geometry, control.editor.selection);
    return rect ? { ...rect, color: this.caretColor } : null;
  }

  get #hasCaret(): boolean {
    const control = this.#control;
    return control?.window?.isKey === true && control.isEditable && !control.editor.hasSelection;
  }

  #showHandles(control: TextControl): void {
    if (control.window) this.#hideHandles ??= showSelectionHandles(control, control.window);
  }

  #press(control: TextControl, point: Point, clickCount: number): void {
    this.#pressed = { range: this.#rangeAt(control, point, clickCount), clickCount };
  }

  #dragTo(control: TextControl, point: Point): void {
    if (!this.#pressed) return;
    const { range, clickCount } = this.#pressed;
    const { start, end } = this.#rangeAt(control, point, clickCount);
    const focus = start < range.start ? start : Math.max(end, range.end);
    const anchor = start < range.start ? range.end : range.start;
    const isUpstream = focus === control.geometry.lineAtY(point.y).end;
    control.edit(() => control.editor.select({ anchor, focus, isUpstream }), { reveals: false });
  }

  #rangeAt(control: TextControl, { x, y }: Point, clickCount: number): TextRange {
    const { storage, wholeRange } = control.editor;
    const line = control.geometry.lineAtY(y);
    const { focus } = line.placeAt(x);
    if (clickCount < 2) return { start: focus, end: focus };
    if (control.inputKind === 'secret' || (clickCount > 2 && control.inputKind === 'line'))
      return wholeRange;
    const offset = line.characterAt(x);
    const { start, end, paragraph } = storage.locate(offset);
    if (clickCount > 2 || start === end) return { start, end: Math.min(end + 1, storage.length) };
    const word = wordAt(storage, offset);
    if (!this.wordRange) return word;
    const proposed = { start: word.start - start, end: word.end - start };
    const chosen = aRange(
      this.wordRange(paragraph.text, offset - start, proposed),
      () => 'The result of FieldEditor.wordRange',
    );
    return { start: start + chosen.start, end: start + chosen.end };
  }
}
