import { Timer } from '../../core/clock.js';
import { clamp, insetRect } from '../../core/geometry.js';
import type { ToolTipRequest } from '../../input/hover-tracker.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../accessibility/semantics.js';
import { View } from '../tree/view.js';
import { placeFloating } from '../windows/floating-placement.js';
import type { Window } from '../windows/window.js';

/** Milliseconds that the pointer must rest before a tooltip shows. */
const DELAY = 600;

const STYLE = { font: { size: 12 }, maxLines: 12 };
const WIDEST = 280;
const PADDING_X = 8;
const PADDING_Y = 4;
const BELOW_POINTER = 20;
const MARGIN = 4;

class ToolTipView extends View {
  text = '';

  override draw(context: DrawingContext): void {
    const { bounds } = this;
    context.drawShadow(bounds, 'shadow', { radius: 5, blur: 8, offset: { x: 0, y: 2 } });
    context.fillRect(bounds, 'floatingBackground', { radius: 5 });
    context.strokeRect(bounds, 'controlBorder', { radius: 5 });
    context.drawText(this.text, insetRect(bounds, PADDING_X, PADDING_Y), STYLE);
  }

  override semantics(): Semantics {
    return { role: 'tooltip', name: this.text };
  }
}

/** Shows one tooltip at a time, near the pointer and inside the window. */
export class ToolTips {
  readonly #window: Window;
  readonly #view = new ToolTipView({ ignoresMouse: true });
  readonly #timer = new Timer();
  #request: ToolTipRequest | null = null;

  constructor(window: Window) {
    this.#window = window;
  }

  /** Takes what the pointer is over now. From one tooltip to the next there is no delay. */
  update(request: ToolTipRequest | null): void {
    const previous = this.#request;
    this.#request = request;
    if (request?.owner === previous?.owner && request?.text === previous?.text) return;
    if (!request) this.dismiss();
    else if (this.#view.window) this.#show();
    else this.#timer.start(this.#window.app.clock, DELAY, () => this.#show());
  }

  /** Hides the tooltip until the pointer reaches another one. */
  dismiss(): void {
    this.#timer.stop();
    this.#view.removeFromSuperview();
  }

  #show(): void {
    if (!this.#request) return;
    const { text, location } = this.#request;
    const view = this.#view;
    const room = insetRect(this.#window.frame, MARGIN);
    this.#window.addOverlay(view);
    const limit = clamp(room.width - 2 * PADDING_X, 0, WIDEST);
    const size = view.measureText(text, { ...STYLE, width: limit });
    const width = Math.ceil(size.width) + 2 * PADDING_X;
    const height = size.height + 2 * PADDING_Y;
    const anchor = {
      x: location.x,
      y: location.y - MARGIN,
      width: 0,
      height: MARGIN + BELOW_POINTER,
    };
    view.text = text;
    view.frame = placeFloating({ width, height }, anchor, room, {
      sides: ['bottom'],
      otherwise: 'top',
      spots: [view.direction === 'rtl' ? 'before' : 'after'],
    }).frame;
    view.invalidateDisplay();
  }
}
