import { insetRect, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Excerpt } from '../../../text/editing/excerpt.js';
import { LineLayout } from '../../../text/flow/line-layout.js';
import { graphemeBoundaries } from '../../../text/segments.js';
import { alignmentShare } from '../../../text/text-layout.js';
import { flowSettings } from '../control/flow-settings.js';
import type { InputKind, TextPresenter } from '../control/strategies.js';
import { drawLines } from '../control/text-painter.js';
import { FieldPresenter, type FieldText, type FieldView } from './field-presenter.js';

/** More characters than any field has room for. */
const LONGEST_WITHOUT_FOCUS = 4096;

/** Has no width and belongs to the grapheme before it, so a bullet can be as long as what it hides. */
const FILLER = '\u200c';

interface LineText extends FieldText {
  readonly kind: InputKind;
  readonly input: { readonly excerpt: Excerpt };
  /** Null without focus. */
  readonly active: object | null;
}

/** One bullet for each grapheme, in a text of the same length. */
function bulletsFor(text: string): string {
  const stops = graphemeBoundaries(text);
  return stops
    .slice(1)
    .map((end, index) => '•'.padEnd(end - stops[index], FILLER))
    .join('');
}

/** Shows a field's text on one line, which scrolls with the caret. */
export class LinePresenter extends FieldPresenter implements TextPresenter {
  readonly geometry: LineLayout;
  readonly #text: LineText;
  readonly #textRect: () => Rect;

  constructor(field: FieldView, text: LineText, textRect: () => Rect) {
    super(field);
    this.#text = text;
    this.#textRect = textRect;
    this.geometry = new LineLayout(text.editor, text.input.excerpt, {
      settings: () => flowSettings(field, Infinity),
      rect: textRect,
      alignmentShare: () => alignmentShare(field.alignment, field.direction),
      display: (part) => this.#display(part),
    });
  }

  revealCaret(): void {
    this.surface.scrollToVisible();
  }

  draw(context: DrawingContext): void {
    const text = this.#text;
    const look = text.look();
    const rect = this.#textRect();
    this.drawPlaceholder(context, text, rect);
    if (text.active) {
      context.withClip(insetRect(rect, -1, 0), () =>
        drawLines(context, this.geometry.visibleLines, look),
      );
    } else {
      const { font, alignment } = this.surface;
      const start = text.editor.storage.textIn({ start: 0, end: LONGEST_WITHOUT_FOCUS });
      context.drawText(this.#display(start), rect, {
        font,
        alignment,
        color: look.color,
        verticalAlignment: 'center',
      });
    }
  }

  #display(text: string): string {
    return this.#text.kind === 'secret' ? bulletsFor(text) : text;
  }
}
