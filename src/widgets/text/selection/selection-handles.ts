import { rectsTouch, insetRect, ZERO_RECT, type Point, type Rect } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { caretAt } from '../../../text/editing/selection.js';
import { shownCaretRect } from '../../../text/flow/placed-line.js';
import { View } from '../../../view/tree/view.js';
import type { Window } from '../../../view/windows/window.js';
import type { Editable, PlacedText } from '../control/editable.js';

const TARGET_SIZE = 32;
const KNOB_SIZE = 12;

export interface HandledText extends Editable, PlacedText {
  /** The control. */
  readonly view: View;
}

/** A knob under one end of the selection, which a finger drags. */
class Handle extends View {
  readonly #text: HandledText;
  readonly #end: 'anchor' | 'focus';
  /** From the finger to the middle of the caret, in the text's coordinates. */
  #grip: Point = { x: 0, y: 0 };
  #movesCaret = false;

  constructor(text: HandledText, end: 'anchor' | 'focus') {
    super({ frame: ZERO_RECT, focusesOnClick: false, isAccessibilityHidden: true });
    this.#text = text;
    this.#end = end;
  }

  follow(): void {
    const { editor, surface } = this.#text;
    const offset = editor.selection[this.#end];
    const caret = this.#caret;
    this.isHidden =
      !caret ||
      !rectsTouch(insetRect(caret, -1), surface.visibleRect) ||
      (this.#end === 'anchor' && offset === editor.selection.focus);
    if (!caret) return;
    const { x, y } = surface.convertPointTo({ x: caret.x, y: caret.y + caret.height }, null);
    this.frame = { x: x - TARGET_SIZE / 2, y, width: TARGET_SIZE, height: TARGET_SIZE };
  }

  override draw(context: DrawingContext): void {
    const knob = { x: (TARGET_SIZE - KNOB_SIZE) / 2, y: 2, width: KNOB_SIZE, height: KNOB_SIZE };
    context.fillRect({ x: TARGET_SIZE / 2 - 1, y: 0, width: 2, height: 4 }, 'accent');
    context.fillRect(knob, 'accent', { radius: KNOB_SIZE / 2 });
  }

  override keepsDrag(): boolean {
    return true;
  }

  override mouseDown(event: PralineMouseEvent): void {
    const { editor, surface } = this.#text;
    const caret = this.#caret ?? ZERO_RECT;
    const { x, y } = event.locationIn(surface);
    this.#grip = { x: caret.x - x, y: caret.y + caret.height / 2 - y };
    this.#movesCaret = !editor.hasSelection;
  }

  override mouseDragged(event: PralineMouseEvent): void {
    const { editor, surface, geometry } = this.#text;
    const { x, y } = event.locationIn(surface);
    const place = geometry.lineAtY(y + this.#grip.y).placeAt(x + this.#grip.x);
    const { anchor, focus } = editor.selection;
    let selection = this.#end === 'focus' ? { ...place, anchor } : { anchor: place.focus, focus };
    if (this.#movesCaret) selection = { ...place, ...caretAt(place.focus) };
    else if (selection.anchor === selection.focus) return;
    this.#text.edit(() => editor.select(selection), { reveals: this.#end === 'focus' });
  }

  get #caret(): Rect | undefined {
    const { geometry, editor } = this.#text;
    const { selection } = editor;
    return shownCaretRect(
      geometry,
      this.#end === 'focus' ? selection : { focus: selection.anchor },
    );
  }
}

/** Floats handles at the ends of a control's selection. Returns the function that takes them away. */
export function showSelectionHandles(text: HandledText, window: Window): () => void {
  const handles = [new Handle(text, 'anchor'), new Handle(text, 'focus')];
  for (const handle of handles) window.addOverlay(handle, { source: text.view });
  const stop = window.on('update', () => handles.forEach((handle) => handle.follow()));
  return () => {
    stop();
    for (const handle of handles) handle.removeFromSuperview();
  };
}
