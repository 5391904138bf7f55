import { insetRect, ZERO_RECT, type Point } from '../../core/geometry.js';
import type { TextChange } from '../../text/editing/text-editor.js';
import { DocumentLayout } from '../../text/flow/document-layout.js';
import type { View } from '../../view/view.js';
import { ScrollView } from '../containers/scroll-view.js';
import { flowSettings } from './flow-settings.js';
import { TextSurface } from './text-surface.js';
import type { TextView } from './text-view.js';

/** Keeps a text view's scroll offset and its layout in step. */
export class TextScrollView extends ScrollView {
  readonly surface: View;
  readonly #owner: TextView;
  #layout: DocumentLayout | null = null;
  #isSettling = false;
  #isSettled = false;

  constructor(owner: TextView) {
    super({ frame: ZERO_RECT, acceptsFirstResponder: false });
    this.#owner = owner;
    this.documentView = this.surface = new TextSurface(owner);
    this.on('scroll', () => this.#layout && this.settle());
  }

  /** Laid out for what now shows. The view must be in a window. */
  get textLayout(): DocumentLayout {
    return this.#layout && this.#isSettled ? this.#layout : this.settle();
  }

  textDidChange(change: TextChange): void {
    this.#layout?.textDidChange(change);
    this.#isSettled = false;
  }

  revealCaret(): void {
    const { selection } = this.#owner.editor;
    this.textLayout.reveal(selection);
    const caret = this.settle().lineAt(selection).caretRect(selection.focus);
    this.scrollToVisible(insetRect(this.surface.convertRectTo(caret, this), -1, -4));
  }

  settle(): DocumentLayout {
    const owner = this.#owner;
    const { width, height } = this.viewport;
    const inset: Point = owner.textInset;
    const settings = flowSettings(
      owner,
      Math.max(0, width - 2 * inset.x),
      owner.defaultParagraphStyle,
    );
    const layout = (this.#layout ??= new DocumentLayout(owner.editor.storage, settings, inset));
    // Until it has room, every line would be one character long.
    if (this.#isSettling || width <= 0) return layout;
    this.#isSettling = true;
    try {
      layout.restyle(settings, inset);
      const y = layout.settle(this.scrollOffset.y, height);
      this.surface.frame = { x: 0, y: 0, width, height: Math.max(height, layout.height) };
      if (y !== this.scrollOffset.y) this.correctOffset(y);
      this.surface.invalidateDisplay();
      this.#isSettled = true;
    } finally {
      this.#isSettling = false;
    }
    return layout;
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.settle();
  }
}
