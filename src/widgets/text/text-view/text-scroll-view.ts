import { insetRect, ORIGIN, ZERO_RECT, type Point, type Rect } from '../../../core/geometry.js';
import type { TextChange, TextEditor } from '../../../text/editing/text-editor.js';
import { DocumentLayout } from '../../../text/flow/document-layout.js';
import type { FlowSettings } from '../../../text/flow/paragraph-layout.js';
import type { CaretPlace } from '../../../text/flow/placed-line.js';
import { ScrollView } from '../../containers/scroll-view.js';
import { SCROLLER_WIDTH } from '../../containers/scroller.js';
import type { TextPresenter } from '../control/strategies.js';
import { TextSurface, type SurfaceStyle } from './text-surface.js';

const BORDERED_INSET: Point = { x: 8, y: 6 };

/** What a text view gives the views that show its text. They only read from it. */
export interface ShownText extends SurfaceStyle {
  readonly editor: TextEditor;
  isBordered(): boolean;
  settingsFor(width: number): FlowSettings;
}

/**
 * Keeps a text view's scroll offset and its layout in step.
 *
 * A change to the text only marks the layout as stale. Whoever needs the lines first has them worked
 * out, once: `revealCaret` after a key, and otherwise the surface in the next layout pass.
 */
export class TextScrollView extends ScrollView implements TextPresenter {
  /** A formatting button that has taken the focus still has text to act on. */
  readonly keepsSelection: boolean = true;
  readonly surface: TextSurface;
  readonly #text: ShownText;
  #layout: DocumentLayout | null = null;

  constructor(text: ShownText) {
    super({ frame: ZERO_RECT, acceptsFirstResponder: false });
    this.#text = text;
    this.documentView = this.surface = new TextSurface(text, {
      lines: () => this.geometry.visibleLines,
      textRect: () => this.#textRect,
    });
    this.on('scroll', () => this.#layout && this.#update(this.#layout));
  }

  /** Laid out for what now shows. The view must be in a window. */
  get geometry(): DocumentLayout {
    const layout = this.#layout ?? this.#restyle();
    if (layout.isStale) this.#layOutLines(layout);
    return layout;
  }

  textDidChange(change: TextChange): void {
    this.#layout?.textDidChange(change);
  }

  invalidateText(): void {
    this.surface.invalidateLayout();
  }

  revealCaret(): void {
    if (!this.window) return;
    const { editor } = this.#text;
    const layout = this.#layout ?? this.#restyle();
    this.#update(layout, editor.selection);
    const lines = layout.visibleLines;
    this.layoutIfNeeded();
    const { selection } = editor;
    // The layout pass may have brought another size or font.
    if (layout.isStale || layout.visibleLines !== lines) {
      this.geometry.reveal(selection);
      this.#update(layout);
    }
    const caret = layout.lineAt(selection).caretRect(selection.focus);
    this.scrollToVisible(insetRect(this.surface.convertRectTo(caret, this), -1, -4));
  }

  /** Follows a change of size, or of anything else that the lines depend on. */
  refresh(): void {
    this.#layOutLines(this.#restyle());
    this.invalidateText();
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.#update(this.#restyle());
  }

  /** Where the first page of text goes. The scroller always has room, so that its coming moves no word. */
  get #textRect(): Rect {
    const { x, y } = this.#text.isBordered() ? BORDERED_INSET : ORIGIN;
    const { width, height } = this.viewport;
    return {
      x: this.direction === 'rtl' ? SCROLLER_WIDTH : x,
      y,
      width: Math.max(0, width - x - SCROLLER_WIDTH),
      height: Math.max(0, height - 2 * y),
    };
  }

  #restyle(): DocumentLayout {
    const textRect = this.#textRect;
    const settings = this.#text.settingsFor(textRect.width);
    this.#layout ??= new DocumentLayout(this.#text.editor.storage, settings, textRect);
    if (this.viewport.width > 0) this.#layout.restyle(settings, textRect);
    return this.#layout;
  }

  /** Has the surface follow only if there are other lines to show. */
  #update(layout: DocumentLayout, revealed?: CaretPlace): void {
    const before = layout.visibleLines;
    this.#layOutLines(layout, revealed);
    if (layout.visibleLines !== before) this.invalidateText();
  }

  /** Correcting the offset counts as a scroll, which then finds nothing left to do. */
  #layOutLines(layout: DocumentLayout, revealed?: CaretPlace): void {
    const { width, height } = this.viewport;
    // Until it has room, every line would be one character long.
    if (width <= 0) return;
    const y = layout.layOutViewport(this.scrollOffset.y, height, revealed);
    this.surface.frame = { x: 0, y: 0, width, height: Math.max(height, layout.height) };
    if (y !== this.scrollOffset.y) this.correctScrollOffset({ x: this.scrollOffset.x, y });
  }
}
