import { insetRect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { FocusRing, Measurement } from '../../../view/tree/view.js';
import { Button } from '../button.js';
import { drawSample } from './color-look.js';

const SIZE = 24;

/** A radio button that shows a colour. */
export class Swatch extends Button {
  readonly color: string;

  constructor(color: string, action: () => void) {
    super({ type: 'radio', toolTip: color, action });
    this.color = color;
  }

  override measure(): Measurement {
    return { width: SIZE, height: SIZE };
  }

  override draw(context: DrawingContext): void {
    const { bounds, isChecked, isHovered } = this;
    drawSample(context, insetRect(bounds, 3), this.color, SIZE);
    if (isChecked || isHovered)
      context.strokeRect(bounds, isChecked ? 'text' : 'controlBorder', { radius: SIZE });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...insetRect(this.bounds, -2), radius: SIZE } : null;
  }
}
