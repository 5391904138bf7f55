import { insetRect, ZERO_RECT, type Point, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import { View } from '../../../view/tree/view.js';
import { Button } from '../../controls/button.js';
import { Label } from '../../controls/label.js';

const MARGIN = 8;

/** With less room than this, the button goes under the text. */
const LEAST_WIDTH_IN_A_ROW = 320;

class NoticeCard extends View {
  override draw(context: DrawingContext): void {
    const radius = this.cornerRadius;
    context.drawShadow(this.bounds, 'shadow', { radius, blur: 8, offset: { x: 0, y: 2 } });
    context.fillRect(this.bounds, 'floatingBackground', { radius });
  }

  override mouseDown(): void {}
}

/** Floats over the rows, to say why something was refused or could not be loaded. */
export class NoticeBar extends View {
  readonly #label = new Label({
    accessibilityRole: 'alert',
    color: 'dangerText',
    maxLines: 3,
    layout: { flexShrink: 1 },
  });
  readonly #button = new Button();
  readonly #card = new NoticeCard({
    cornerRadius: 6,
    borderColor: 'floatingSeparator',
    subviews: [this.#label, this.#button],
  });

  constructor() {
    super({ frame: ZERO_RECT });
    this.addSubview(this.#card);
  }

  /** `room` is in the superview's coordinates. */
  show(text: string, retry: (() => void) | null, room: Rect, isAtTop: boolean): void {
    const justifyContent = isAtTop ? 'flex-start' : 'flex-end';
    this.frame = insetRect(room, MARGIN);
    if (this.layout.justifyContent !== justifyContent)
      this.layout = { alignItems: 'center', justifyContent };
    const flexDirection = room.width < LEAST_WIDTH_IN_A_ROW ? 'column' : 'row';
    if (this.#card.layout.flexDirection !== flexDirection)
      this.#card.layout = {
        flexDirection,
        alignItems: 'center',
        gap: 8,
        paddingInline: 12,
        paddingBlock: 6,
        maxWidth: '100%',
      };
    this.#label.text = text;
    Object.assign(this.#button, {
      isHidden: !retry,
      action: retry,
      title: toolkitText(this, 'praline.retry'),
    });
  }

  /** Only the card is in the pointer's way. */
  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    return hit === this ? null : hit;
  }
}
