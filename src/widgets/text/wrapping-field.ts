import { ORIGIN, type Point, type Size } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { TextChange } from '../../text/editing/text-editor.js';
import { DocumentLayout } from '../../text/flow/document-layout.js';
import { layoutParagraph, type FlowSettings } from '../../text/flow/paragraph-layout.js';
import type { ParagraphStyle } from '../../text/rich/attributes.js';
import { alignmentShare } from '../../text/text-layout.js';
import type { Measurement } from '../../view/tree/view.js';
import { Field } from './field.js';
import { flowSettings } from './flow-settings.js';
import { drawLines } from './text-painter.js';

const NATURAL_WIDTH = 240;

/** By the share of spare room on the left. A field's alignment follows the interface, not the text. */
const STYLES: Record<number, ParagraphStyle> = {
  0: { alignment: 'left' },
  0.5: { alignment: 'center' },
  1: { alignment: 'right' },
};

/** A field that grows downward as its text wraps. */
export class WrappingField extends Field {
  #layout: DocumentLayout | null = null;

  /** @internal */
  override get geometry(): DocumentLayout {
    const { contentRect: room, inset } = this;
    const settings = this.settingsFor(Math.max(0, room.width - 2 * inset.x));
    const origin = { x: room.x + inset.x, y: room.y + inset.y };
    this.#layout ??= new DocumentLayout(this.editor.storage, settings, origin);
    this.#layout.restyle(settings, origin);
    this.#layout.settle(0, Infinity);
    return this.#layout;
  }

  /** It takes all of the width that it is offered. */
  override measure(available: Size): Measurement {
    const { inset, editor } = this;
    const width = available.width < Infinity ? available.width : NATURAL_WIDTH;
    const settings = this.settingsFor(Math.max(0, width - 2 * inset.x));
    const lines = editor.storage
      .paragraphsIn(editor.wholeRange)
      .flatMap((paragraph) => layoutParagraph(paragraph, settings));
    const height = lines.reduce((sum, line) => sum + line.height, 2 * inset.y);
    return { width, height, baseline: inset.y + lines[0].ascent };
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    const lines = this.geometry.visibleLines;
    const { x, width } = this.contentRect;
    const room = { x: x + this.inset.x, width: Math.max(0, width - 2 * this.inset.x) };
    if (this.editor.storage.length === 0)
      this.drawPlaceholder(context, { ...room, y: lines[0].top, height: lines[0].height });
    this.drawText(context);
  }

  /** @internal */
  override revealCaret(): void {
    this.layoutIfNeeded();
    const caret = this.input.caretRect();
    if (caret) this.scrollToVisible(this.convertRectFrom(caret, null));
  }

  /** @internal The room around the text. */
  protected get inset(): Point {
    return ORIGIN;
  }

  /** @internal */
  protected drawText(context: DrawingContext): void {
    drawLines(context, this.geometry.visibleLines, this.lookWith([]));
  }

  /** @internal */
  protected settingsFor(width: number): FlowSettings {
    return flowSettings(this, width, STYLES[alignmentShare(this.alignment, this.direction)]);
  }

  /** @internal */
  protected override storageDidChange(change: TextChange): void {
    this.#layout?.textDidChange(change);
    this.invalidateIntrinsicSize();
  }
}
