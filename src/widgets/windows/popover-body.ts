import { Path } from '../../core/path.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { DialogBody } from './dialog-body.js';
import { ARROW, type PopoverPlace } from './popover-placement.js';

/** A body with an arrow that points at the popover's anchor. */
export class PopoverBody extends DialogBody {
  #arrow: PopoverPlace['arrow'] = null;

  place({ frame, arrow }: PopoverPlace): void {
    if (arrow?.side !== this.#arrow?.side || arrow?.offset !== this.#arrow?.offset)
      this.invalidateDisplay();
    this.#arrow = arrow;
    this.frame = frame;
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    if (!this.#arrow) return;
    const { side, offset } = this.#arrow;
    const { width, height } = this.bounds;
    const [x, y, rotate] = {
      bottom: [offset, 0, 0],
      top: [offset, height, 180],
      right: [0, offset, 270],
      left: [width, offset, 90],
    }[side];
    const line = context.hairline;
    const tip = (): Path =>
      new Path()
        .moveTo(-ARROW - 1, line / 2)
        .lineTo(0, line / 2 - ARROW)
        .lineTo(ARROW + 1, line / 2);
    context.withTransform({ translate: { x, y }, rotate }, () => {
      context.fillPath(
        tip()
          .lineTo(ARROW + 1, 2)
          .lineTo(-ARROW - 1, 2),
        'floatingBackground',
      );
      context.strokePath(tip(), 'controlBorder', { width: line, join: 'round' });
    });
  }
}
