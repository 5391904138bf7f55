import type { Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import type { TextAlignment } from '../../../text/text-layout.js';
import type { FontView } from '../control/flow-settings.js';
import type { TextLook } from '../control/text-painter.js';

/** The field that a presenter draws in. */
export interface FieldView extends FontView {
  readonly alignment: TextAlignment;
  readonly isAvailable: boolean;
}

/** What a presenter reads of a field's text. */
export interface FieldText {
  readonly editor: TextEditor;
  readonly placeholder: { readonly shown: string };
  look(): TextLook;
}

/** What the presenters of fields share. A field draws its text itself, with no subview. */
export abstract class FieldPresenter {
  readonly keepsSelection: boolean = false;
  readonly surface: FieldView;

  constructor(field: FieldView) {
    this.surface = field;
  }

  invalidateText(): void {
    this.surface.invalidateDisplay();
  }

  /** Draws nothing while there is text. */
  protected drawPlaceholder(context: DrawingContext, text: FieldText, rect: Rect): void {
    if (text.editor.storage.length > 0) return;
    const { font, alignment, isAvailable } = this.surface;
    context.drawText(text.placeholder.shown, rect, {
      font,
      alignment,
      color: isAvailable ? 'placeholderText' : 'disabledText',
      verticalAlignment: 'center',
    });
  }
}
