import { insetRect, ORIGIN, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import type { TextChange } from '../../text/editing/text-editor.js';
import { DocumentLayout } from '../../text/flow/document-layout.js';
import { ScrollView } from '../containers/scroll-view.js';
import { SCROLLER_WIDTH } from '../containers/scroller.js';
import { flowSettings } from './flow-settings.js';
import { TextSurface } from './text-surface.js';
import type { TextView } from './text-view.js';

const BORDERED_INSET: Point = { x: 8, y: 6 };

/** Keeps a text view's scroll offset and its layout in step. */
export class TextScrollView extends ScrollView {
  readonly surface: TextSurface;
  readonly #owner: TextView;
  #layout: DocumentLayout | null = null;
  #isSettling = false;
  #isSettled = false;

  constructor(owner: TextView) {
    super({ frame: ZERO_RECT, acceptsFirstResponder: false });
    this.#owner = owner;
    this.documentView = this.surface = new TextSurface(owner, this);
    this.on('scroll', () => this.#layout && this.settle());
  }

  /** Laid out for what now shows. The view must be in a window. */
  get textLayout(): DocumentLayout {
    return this.#layout && this.#isSettled ? this.#layout : this.settle();
  }

  /** Where the first page of text goes. The scroller always has room, so that its coming moves no word. */
  get textRect(): Rect {
    const { x, y } = this.#owner.isBordered ? BORDERED_INSET : ORIGIN;
    const { width, height } = this.viewport;
    return {
      x: this.direction === 'rtl' ? SCROLLER_WIDTH : x,
      y,
      width: Math.max(0, width - x - SCROLLER_WIDTH),
      height: Math.max(0, height - 2 * y),
    };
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
    const { textRect } = this;
    const settings = flowSettings(owner, textRect.width, owner.defaultParagraphStyle);
    const layout = (this.#layout ??= new DocumentLayout(owner.editor.storage, settings, textRect));
    // Until it has room, every line would be one character long.
    if (this.#isSettling || width <= 0) return layout;
    this.#isSettling = true;
    try {
      const shown = layout.visibleLines;
      layout.restyle(settings, textRect);
      const y = layout.settle(this.scrollOffset.y, height);
      this.#isSettled = true;
      if (layout.visibleLines === shown) return layout;
      this.surface.frame = { x: 0, y: 0, width, height: Math.max(height, layout.height) };
      if (y !== this.scrollOffset.y) this.correctOffset(y);
      this.surface.invalidateDisplay();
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
