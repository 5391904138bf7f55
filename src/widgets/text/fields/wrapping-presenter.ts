import { ORIGIN, type Point, type Rect, type Size } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { TextChange } from '../../../text/editing/text-editor.js';
import { DocumentLayout } from '../../../text/flow/document-layout.js';
import { layoutParagraph, type FlowSettings } from '../../../text/flow/paragraph-layout.js';
import type { PlacedLine } from '../../../text/flow/placed-line.js';
import type { ParagraphStyle } from '../../../text/rich/attributes.js';
import { alignmentShare } from '../../../text/text-layout.js';
import type { Measurement } from '../../../view/tree/view.js';
import { flowSettings } from '../control/flow-settings.js';
import type { TextPresenter } from '../control/strategies.js';
import { drawLines, type TextLook } from '../control/text-painter.js';
import { FieldPresenter, type FieldText, type FieldView } from './field-presenter.js';

const NATURAL_WIDTH = 240;

/** By the share of spare room on the left. A field's alignment follows the interface, not the text. */
const STYLES: Record<number, ParagraphStyle> = {
  0: { alignment: 'left' },
  0.5: { alignment: 'center' },
  1: { alignment: 'right' },
};

/** How wrapped lines are spaced and drawn. */
export interface WrappingLook {
  /** The room around the text. */
  readonly inset: Point;
  settingsFrom(settings: FlowSettings): FlowSettings;
  drawLines(context: DrawingContext, lines: readonly PlacedLine[], look: TextLook): void;
}

const PLAIN_LOOK: WrappingLook = { inset: ORIGIN, settingsFrom: (settings) => settings, drawLines };

interface WrappingText extends FieldText {
  readonly input: { caretRect(): Rect | null };
}

/** Shows all of a field's text, on as many lines as it needs. */
export class WrappingPresenter extends FieldPresenter implements TextPresenter {
  readonly #text: WrappingText;
  readonly #look: WrappingLook;
  #layout: DocumentLayout | null = null;

  constructor(field: FieldView, text: WrappingText, look: WrappingLook = PLAIN_LOOK) {
    super(field);
    this.#text = text;
    this.#look = look;
  }

  get geometry(): DocumentLayout {
    const room = this.surface.contentRect;
    const { inset } = this.#look;
    const settings = this.#settingsFor(room.width);
    const origin = { x: room.x + inset.x, y: room.y + inset.y };
    this.#layout ??= new DocumentLayout(this.#text.editor.storage, settings, origin);
    this.#layout.restyle(settings, origin);
    this.#layout.layOutViewport(0, Infinity);
    return this.#layout;
  }

  textDidChange(change: TextChange): void {
    this.#layout?.textDidChange(change);
    this.surface.invalidateIntrinsicSize();
  }

  revealCaret(): void {
    const field = this.surface;
    field.layoutIfNeeded();
    const caret = this.#text.input.caretRect();
    if (caret) field.scrollToVisible(field.convertRectFrom(caret, null));
  }

  measure(available: Size): Measurement {
    const { storage, wholeRange } = this.#text.editor;
    const { inset } = this.#look;
    const width = available.width < Infinity ? available.width : NATURAL_WIDTH;
    const settings = this.#settingsFor(width);
    const lines = storage
      .paragraphsIn(wholeRange)
      .flatMap((paragraph) => layoutParagraph(paragraph, settings));
    const height = lines.reduce((sum, line) => sum + line.height, 2 * inset.y);
    return { width, height, baseline: inset.y + lines[0].ascent };
  }

  draw(context: DrawingContext): void {
    const lines = this.geometry.visibleLines;
    const { x, width } = this.surface.contentRect;
    const [{ top: y, height }] = lines;
    const firstLine = { x: x + this.#look.inset.x, y, width: this.#textWidth(width), height };
    this.drawPlaceholder(context, this.#text, firstLine);
    this.#look.drawLines(context, lines, this.#text.look());
  }

  #textWidth(contentWidth: number): number {
    return Math.max(0, contentWidth - 2 * this.#look.inset.x);
  }

  #settingsFor(contentWidth: number): FlowSettings {
    const field = this.surface;
    const style = STYLES[alignmentShare(field.alignment, field.direction)];
    return this.#look.settingsFrom(flowSettings(field, this.#textWidth(contentWidth), style));
  }
}
