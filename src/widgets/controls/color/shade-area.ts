import { clamp, fromLeading, insetRect, type Rect } from '../../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../../input/events.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { FocusRing } from '../../../view/tree/view.js';
import { Control } from '../control.js';
import { gradientAcross } from './color-look.js';
import { hexOf, type Hsva } from './hsva.js';

const KNOB = 14;

/** Saturation runs across it and brightness up it. */
export class ShadeArea extends Control {
  readonly #color: () => Hsva;
  readonly #choose: (shade: Partial<Hsva>) => void;

  /** `color` is followed live. */
  constructor(color: () => Hsva, choose: (shade: Partial<Hsva>) => void) {
    super({ layout: { height: 132 }, cursor: 'crosshair' });
    this.#color = color;
    this.#choose = choose;
  }

  override draw(context: DrawingContext): void {
    const { bounds } = this;
    const [color, radius] = [this.#color(), this.theme.cornerRadius];
    // Gradients are kept in the atlas, so the hue is a plain fill under two that never change.
    context.fillRect(bounds, hexOf({ ...color, saturation: 1, brightness: 1, alpha: 1 }), {
      radius,
    });
    context.fillRect(bounds, gradientAcross(context, bounds, ['#ffffff', '#ffffff00']), { radius });
    const stops = ['#00000000', '#000000'].map((shade, offset) => ({ color: shade, offset }));
    const to = { x: bounds.x, y: bounds.y + bounds.height };
    context.fillRect(bounds, { type: 'linear', from: bounds, to, stops }, { radius });
    context.strokeRect(bounds, 'pressedTint', { radius });
    const knob = this.#knob;
    context.drawShadow(knob, 'shadow', { radius: KNOB, blur: 2, spread: 1 });
    context.fillRect(knob, 'knob', { radius: KNOB });
    context.fillRect(insetRect(knob, 2), hexOf({ ...color, alpha: 1 }), { radius: KNOB });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...insetRect(this.#knob, -3), radius: KNOB } : null;
  }

  override semantics(): Semantics {
    const color = this.#color();
    const [saturation, brightness] = [color.saturation, color.brightness].map((share) =>
      Math.round(share * 100),
    );
    return {
      role: 'slider',
      name: toolkitText(this, 'praline.shade'),
      value: toolkitText(this, 'praline.shadeValue', { saturation, brightness }),
      range: { min: 0, max: 100, now: saturation },
      isDisabled: !this.isAvailable,
    };
  }

  override keepsDrag(): boolean {
    return this.isAvailable;
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.mouseDragged(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    const { x, y } = event.locationIn(this);
    const { width, height } = this.bounds;
    this.#set(this.direction === 'rtl' ? 1 - x / width : x / width, 1 - y / height);
  }

  override mouseUp(): void {}

  override keyDown(event: PralineKeyEvent): void {
    const side = /^(?:move|select)(Left|Right|Up|Down)$/.exec(event.command ?? '')?.[1];
    if (!side) return super.keyDown(event);
    const { saturation, brightness } = this.#color();
    const isMore = side === 'Up' || side === (this.direction === 'rtl' ? 'Left' : 'Right');
    const step = (isMore ? 1 : -1) * (event.shiftKey ? 0.1 : 0.01);
    if (side === 'Up' || side === 'Down') this.#set(saturation, brightness + step);
    else this.#set(saturation + step, brightness);
  }

  get #knob(): Rect {
    const { bounds, direction } = this;
    const { saturation, brightness } = this.#color();
    const [x, y] = [saturation * bounds.width, (1 - brightness) * bounds.height];
    return fromLeading(
      { x: x - KNOB / 2, y: y - KNOB / 2, width: KNOB, height: KNOB },
      bounds,
      direction,
    );
  }

  #set(saturation: number, brightness: number): void {
    if (!this.isAvailable) return;
    this.#choose({ saturation: clamp(saturation, 0, 1), brightness: clamp(brightness, 0, 1) });
    this.invalidateSemantics();
  }
}
