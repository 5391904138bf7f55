import {
  clamp,
  insetRect,
  type Direction,
  type Point,
  type Rect,
  type TextRange,
} from '../../core/geometry.js';
import type { ActionHandlers } from '../../input/actions.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { wordAt } from '../../text/segments.js';
import type { ShapedText } from '../../text/shaped-text.js';
import { TextEditor, type TextState } from '../../text/text-editor.js';
import type { View } from '../../view/view.js';
import type { Window } from '../../view/window.js';
import { CaretBlink } from './caret-blink.js';
import { editingActions, type EditingTarget } from './editing-actions.js';

/** A view's side of being edited. */
export interface FieldClient {
  readonly view: View;
  isEditable(): boolean;
  /** Where the text goes, in the view's coordinates. */
  textRect(): Rect;
  /** How much of the spare room lies to the left of the text. */
  alignmentShare(): number;
  shape(text: string): ShapedText;
  stateDidChange(state: TextState): void;
  reportError(error: unknown): void;
}

const editors = new WeakMap<Window, FieldEditor>();

/**
 * Edits one line of text in whichever field of its window has the keyboard. It is no view: the
 * field stays first responder, and passes on its drawing, clicks and commands.
 */
export class FieldEditor implements EditingTarget {
  readonly actions: ActionHandlers = editingActions(this);
  readonly #window: Window;
  readonly #blink = new CaretBlink();
  #editor = new TextEditor('');
  #client: FieldClient | null = null;
  #stopWatchingKey: (() => void) | null = null;
  /** From the left of the text rectangle to the left of text that overflows it. */
  #scroll: number | null = null;
  /** What the press selected. A drag grows it by the same unit. */
  #pressed: { readonly range: TextRange; readonly clickCount: number } | null = null;

  static of(window: Window): FieldEditor {
    const editor = editors.get(window) ?? new FieldEditor(window);
    editors.set(window, editor);
    return editor;
  }

  private constructor(window: Window) {
    this.#window = window;
  }

  get isEditable(): boolean {
    return this.#client?.isEditable() ?? false;
  }

  get direction(): Direction {
    return this.#client?.shape(this.#editor.state.value).direction ?? 'ltr';
  }

  get canUndo(): boolean {
    return this.isEditable && this.#editor.canUndo;
  }

  get canRedo(): boolean {
    return this.isEditable && this.#editor.canRedo;
  }

  get hasSelection(): boolean {
    return this.#editor.range.start < this.#editor.range.end;
  }

  copy(thenDeletes: boolean): void {
    const { start, end } = this.#editor.range;
    const written = this.#window.app.clipboard.writeText(
      this.#editor.state.value.slice(start, end),
    );
    this.#replaceWith(written.then(() => (thenDeletes ? '' : null)));
  }

  paste(): void {
    const read = this.#window.app.clipboard.readText();
    this.#replaceWith(
      read.then((text) => text.replace(/[\r\n]+$/, '').replace(/\r\n?|\n/g, ' ') || null),
    );
  }

  begin(client: FieldClient, state: TextState): void {
    this.end();
    this.#client = client;
    this.#editor = new TextEditor(state.value, state.selection);
    this.#stopWatchingKey = this.#window.on('keyChange', () => this.#restartBlink());
    this.#restartBlink();
  }

  end(): void {
    this.#stopWatchingKey?.();
    this.#blink.stop();
    this.#client = this.#scroll = this.#pressed = this.#stopWatchingKey = null;
    this.#editor = new TextEditor('');
  }

  edit(change: (editor: TextEditor) => void): void {
    const client = this.#client;
    if (!client) return;
    change(this.#editor);
    this.#restartBlink();
    client.view.invalidateDisplay();
    client.stateDidChange(this.#editor.state);
  }

  mouseDown(event: PralineMouseEvent): void {
    const { anchor } = this.#editor.state.selection;
    const clickCount = event.shiftKey ? 1 : event.clickCount;
    const range = event.shiftKey
      ? { start: anchor, end: anchor }
      : this.#rangeAt(event, clickCount);
    this.#pressed = { range, clickCount };
    this.mouseDragged(event);
  }

  mouseDragged(event: PralineMouseEvent): void {
    if (!this.#pressed) return;
    const { range, clickCount } = this.#pressed;
    const { start, end } = this.#rangeAt(event, clickCount);
    const selection =
      start < range.start
        ? { anchor: range.end, focus: start }
        : { anchor: range.start, focus: Math.max(end, range.end) };
    this.edit((editor) => editor.select(selection));
  }

  draw(context: DrawingContext): void {
    const client = this.#client;
    if (!client) return;
    const { value, selection, composition } = this.#editor.state;
    const text = client.shape(value);
    const rect = client.textRect();
    const { x, y } = this.#originOf(text, client);
    const { isKey } = this.#window;
    const band = (range: TextRange, top: number, height: number, color: string): void => {
      for (const { left, right } of text.spans(range)) {
        context.fillRect({ x: x + left, y: y + top, width: right - left, height }, color);
      }
    };
    context.withClip(insetRect(rect, -1, 0), () => {
      band(this.#editor.range, 0, text.height, isKey ? 'textSelection' : 'inactiveSelection');
      context.drawShapedText(text, { x, y: y + text.baseline });
      if (composition) band(composition, text.baseline + 2, context.hairline, 'text');
      if (isKey && this.#blink.isOn && selection.anchor === selection.focus && this.isEditable) {
        const caretX = x + text.caretX(selection.focus);
        context.strokeLine({ x: caretX, y }, { x: caretX, y: y + text.height }, 'text');
      }
    });
  }

  /** The top left of the line, scrolled no further than keeps the caret in sight. */
  #originOf(text: ShapedText, client: FieldClient): Point {
    const rect = client.textRect();
    const y = rect.y + (rect.height - text.height) / 2;
    const spare = rect.width - text.width;
    if (spare >= 0) {
      this.#scroll = null;
      return { x: rect.x + spare * client.alignmentShare(), y };
    }
    const caret = text.caretX(this.#editor.state.selection.focus);
    const before = this.#scroll ?? (text.direction === 'rtl' ? spare : 0);
    this.#scroll = clamp(clamp(before, -caret, rect.width - caret), spare, 0);
    return { x: rect.x + this.#scroll, y };
  }

  #rangeAt(event: PralineMouseEvent, clickCount: number): TextRange {
    const { value } = this.#editor.state;
    const client = this.#client;
    if (!client || clickCount > 2) return { start: 0, end: value.length };
    const text = client.shape(value);
    const x = event.locationIn(client.view).x - this.#originOf(text, client).x;
    if (clickCount === 2) return wordAt(value, text.characterAt(x));
    const offset = text.offsetAt(x);
    return { start: offset, end: offset };
  }

  /** Replaces the selection once the clipboard has answered, unless the user has moved on. */
  #replaceWith(answer: Promise<string | null>): void {
    const [client, { state }] = [this.#client, this.#editor];
    const replace = (text: string | null): void => {
      if (text === null || this.#editor.state !== state) return;
      this.edit((editor) => editor.replace(editor.range, text, 'other'));
    };
    this.#window.app.waitFor(
      answer.then(replace).catch((error: unknown) => client?.reportError(error)),
    );
  }

  #restartBlink(): void {
    const { start, end } = this.#editor.range;
    const view = this.#client?.view;
    if (view && this.#window.isKey && start === end && this.isEditable) {
      this.#blink.restart(this.#window.app.clock, () => view.invalidateDisplay());
    } else {
      this.#blink.stop();
    }
  }
}
