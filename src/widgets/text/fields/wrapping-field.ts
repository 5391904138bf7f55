import { ORIGIN, type Point, type Size } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { TextChange } from '../../../text/editing/text-editor.js';
import { DocumentLayout } from '../../../text/flow/document-layout.js';
import { layoutParagraph, type FlowSettings } from '../../../text/flow/paragraph-layout.js';
import type { ParagraphStyle } from '../../../text/rich/attributes.js';
import { alignmentShare } from '../../../text/text-layout.js';
import type { Measurement } from '../../../view/tree/view.js';
import { flowSettings } from '../control/flow-settings.js';
import { drawLines } from '../control/text-painter.js';
import {
  DRAW_PLACEHOLDER,
  DRAW_TEXT,
  EDITOR,
  GEOMETRY,
  INPUT,
  INSET,
  LOOK_WITH,
  REVEAL_CARET,
  SETTINGS_FOR,
  STORAGE_DID_CHANGE,
} from '../internal-keys.js';
import { Field } from './field.js';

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
  override get [GEOMETRY](): DocumentLayout {
    const { contentRect: room, [INSET]: inset } = this;
    const settings = this[SETTINGS_FOR](Math.max(0, room.width - 2 * inset.x));
    const origin = { x: room.x + inset.x, y: room.y + inset.y };
    this.#layout ??= new DocumentLayout(this[EDITOR].storage, settings, origin);
    this.#layout.restyle(settings, origin);
    this.#layout.settle(0, Infinity);
    return this.#layout;
  }

  /** It takes all of the width that it is offered. */
  override measure(available: Size): Measurement {
    const { [INSET]: inset, [EDITOR]: editor } = this;
    const width = available.width < Infinity ? available.width : NATURAL_WIDTH;
    const settings = this[SETTINGS_FOR](Math.max(0, width - 2 * inset.x));
    const lines = editor.storage
      .paragraphsIn(editor.wholeRange)
      .flatMap((paragraph) => layoutParagraph(paragraph, settings));
    const height = lines.reduce((sum, line) => sum + line.height, 2 * inset.y);
    return { width, height, baseline: inset.y + lines[0].ascent };
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    const lines = this[GEOMETRY].visibleLines;
    const { x, width } = this.contentRect;
    const room = { x: x + this[INSET].x, width: Math.max(0, width - 2 * this[INSET].x) };
    if (this[EDITOR].storage.length === 0)
      this[DRAW_PLACEHOLDER](context, { ...room, y: lines[0].top, height: lines[0].height });
    this[DRAW_TEXT](context);
  }

  /** @internal */
  override [REVEAL_CARET](): void {
    this.layoutIfNeeded();
    const caret = this[INPUT].caretRect();
    if (caret) this.scrollToVisible(this.convertRectFrom(caret, null));
  }

  /** @internal The room around the text. */
  protected get [INSET](): Point {
    return ORIGIN;
  }

  /** @internal */
  protected [DRAW_TEXT](context: DrawingContext): void {
    drawLines(context, this[GEOMETRY].visibleLines, this[LOOK_WITH]([]));
  }

  /** @internal */
  protected [SETTINGS_FOR](width: number): FlowSettings {
    return flowSettings(this, width, STYLES[alignmentShare(this.alignment, this.direction)]);
  }

  /** @internal */
  protected override [STORAGE_DID_CHANGE](change: TextChange): void {
    this.#layout?.textDidChange(change);
    this.invalidateIntrinsicSize();
  }
}
