import type { Color } from '../../../core/color-tokens.js';
import { fromLeading, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Icon } from '../../../render/icon.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import { Button } from '../../controls/button.js';

export const ICON_SLOT = 28;
const ICON_SIZE = 14;

/** A strip as tall as a field's content, which starts `x` from its leading edge. */
export function slotIn(field: View, x: number, width: number): Rect {
  const room = field.contentRect;
  return fromLeading({ x, y: room.y, width, height: room.height }, room, field.direction);
}

/** Draws an icon in the middle of a slot that starts `x` from the leading edge of some bounds. */
export function drawSlotIcon(
  context: DrawingContext,
  icon: Icon,
  bounds: Rect,
  x: number,
  color: Color,
): void {
  const rect = { ...bounds, x: x + (ICON_SLOT - ICON_SIZE) / 2, width: ICON_SIZE };
  context.drawIcon(icon, fromLeading(rect, bounds, context.direction), color);
}

/** A bare icon inside a field. The field has a key for what it does, so Tab passes it by. */
export class FieldButton extends Button {
  readonly #symbol: Icon;
  readonly #nameKey: ToolkitKey;

  constructor(symbol: Icon, nameKey: ToolkitKey, action: () => void) {
    super({ acceptsFirstResponder: false, frame: ZERO_RECT, action });
    this.#symbol = symbol;
    this.#nameKey = nameKey;
  }

  protected get ink(): Color {
    if (!this.isAvailable) return 'disabledText';
    return this.isHovered ? 'text' : 'secondaryText';
  }

  override semantics(): Semantics {
    // The field takes the focus in its place, and has it back from whatever the button opens.
    const press = (): void => {
      this.window?.makeFirstResponder(this.superview);
      this.performClick();
    };
    return { ...super.semantics(), name: toolkitText(this, this.#nameKey), press };
  }

  override draw(context: DrawingContext): void {
    drawSlotIcon(context, this.#symbol, this.bounds, 0, this.ink);
  }
}
