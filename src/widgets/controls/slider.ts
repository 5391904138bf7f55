import { aBoolean, aLength, aNumber, oneOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { clamp, insetRect, rectContains, type Point, type Rect } from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { FocusRing, Measurement, ViewNotifications } from '../../view/tree/view.js';
import { Control, type ControlOptions } from './control.js';

export interface SliderNotifications extends ViewNotifications {
  /** The user has changed the value. It is sent along with the action. */
  change: number;
  /** Always followed by exactly one `endTracking`. A key press sends both too. */
  beginTracking: number;
  endTracking: number;
}

export type SliderOptions = ControlOptions<Slider> &
  LiveOptionsOf<Slider, 'value' | 'min' | 'max' | 'step' | 'isContinuous' | 'orientation'>;

const KNOB = 16;
const TRACK = 4;
const BREADTH = 20;
const NATURAL_LENGTH = 160;

/** Chooses a number from a range. */
export class Slider extends Control {
  /** @internal */ static override readonly name: string = 'Slider';

  declare readonly notifications: SliderNotifications;

  /** 0 and 1 by default. */
  declare min: number;
  declare max: number;
  /** The value keeps to multiples of this above `min`. 0, the default, allows any. */
  declare step: number;
  /** True, the default, reports throughout a drag. False reports once, at its end. */
  declare isContinuous: boolean;
  declare orientation: 'horizontal' | 'vertical';

  /** As it was set, so that the order in which it and the range are set does not matter. */
  #wanted = 0;
  #tracking: { readonly startValue: number; readonly grip: number } | null = null;

  static {
    defineProperties(this, {
      min: { initial: 0, check: aNumber, affects: 'display' },
      max: { initial: 1, check: aNumber, affects: 'display' },
      step: { initial: 0, check: aLength, affects: 'display' },
      isContinuous: { initial: true, check: aBoolean },
      orientation: {
        initial: 'horizontal',
        check: oneOf('horizontal', 'vertical'),
        affects: 'size',
      },
    });
  }

  constructor(options: SliderOptions = {}) {
    super();
    this.configure(options, Slider);
  }

  /** Always within the range and on a step. It is current during a drag. */
  get value(): number {
    const { min, max, step } = this;
    const within = clamp(this.#wanted, min, max);
    if (step === 0) return within;
    const steps = Math.min(Math.round((within - min) / step), Math.floor(this.#span / step + 1e-9));
    // Without this, three steps of 0.1 would give 0.30000000000000004.
    return Number((min + steps * step).toFixed(clamp(12 - Math.floor(Math.log10(step)), 0, 100)));
  }

  set value(value: number) {
    if (aNumber(value, () => `${this}.value`) === this.#wanted) return;
    this.#wanted = value;
    this.didChange('value', 'display');
  }

  override measure(): Measurement {
    if (this.#isVertical) return { width: BREADTH, height: NATURAL_LENGTH };
    return this.measureAroundText(NATURAL_LENGTH, BREADTH);
  }

  override draw(context: DrawingContext): void {
    const { isAvailable } = this;
    const knob = this.#knob;
    const radius = KNOB / 2;
    this.drawTrack(context, this.#stretch(0, this.#length, TRACK));
    if (isAvailable)
      context.drawShadow(knob, 'shadow', { radius, blur: 3, offset: { x: 0, y: 1 } });
    context.fillRect(knob, isAvailable ? 'knob' : 'control', { radius });
    const isLive = isAvailable && (this.isHovered || this.#tracking !== null);
    context.strokeRect(knob, isLive ? 'accent' : isAvailable ? 'strongBorder' : 'controlBorder', {
      radius,
    });
    if (this.#tracking) context.fillRect(insetRect(knob, 5), 'accent', { radius });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...insetRect(this.#knob, -3), radius: KNOB } : null;
  }

  override semantics(): Semantics {
    const { min, max, value, orientation } = this;
    return {
      role: 'slider',
      range: { min, max, now: value },
      orientation,
      isDisabled: !this.isAvailable,
    };
  }

  override keepsDrag(): boolean {
    return this.isAvailable;
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (!this.isAvailable) return;
    const point = event.locationIn(this);
    const isOnKnob = rectContains(insetRect(this.#knob, -2), point);
    this.#begin(isOnKnob ? this.#along(point) - this.#knobStart : KNOB / 2);
    if (!isOnKnob) this.mouseDragged(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (!this.#tracking || !this.isAvailable) return;
    const start = this.#along(event.locationIn(this)) - this.#tracking.grip;
    this.#track(this.min + (start / Math.max(1, this.#length - KNOB)) * this.#span);
  }

  override mouseUp(): void {
    this.#end();
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const small = this.step || this.#span / 100;
    const large = Math.max(small, this.#span / 10);
    const right = this.direction === 'rtl' && !this.#isVertical ? -small : small;
    const changes: Partial<Record<ActionName, number>> = {
      moveRight: right,
      moveLeft: -right,
      moveUp: small,
      moveDown: -small,
      pageUp: large,
      pageDown: -large,
      moveToLineStart: -Infinity,
      moveToLineEnd: Infinity,
    };
    const change = changes[name];
    const own = super.handlerForAction(name);
    if (own || change === undefined || !this.isAvailable || this.#tracking) return own;
    return () => {
      this.#begin(0);
      try {
        this.#track(this.value + change);
      } finally {
        this.#end();
      }
    };
  }

  /** Override this for a track of another look. The knob is drawn over it. */
  protected drawTrack(context: DrawingContext, track: Rect): void {
    const { isAvailable } = this;
    const filled = this.#stretch(0, this.#knobStart + KNOB / 2, TRACK);
    context.fillRect(track, isAvailable ? 'track' : 'separator', { radius: 2 });
    context.fillRect(filled, isAvailable ? 'accent' : 'controlBorder', { radius: 2 });
  }

  get #isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #span(): number {
    return Math.max(0, this.max - this.min);
  }

  get #length(): number {
    return this.#isVertical ? this.contentRect.height : this.contentRect.width;
  }

  /** Whether the minimum lies at the end with the larger coordinate. It is at the bottom on screen. */
  get #isReversed(): boolean {
    return this.#isVertical ? this.isFlipped : this.direction === 'rtl';
  }

  get #knobStart(): number {
    return ((this.value - this.min) / (this.#span || 1)) * Math.max(0, this.#length - KNOB);
  }

  get #knob(): Rect {
    return this.#stretch(this.#knobStart, KNOB, KNOB);
  }

  /** A centred strip that starts a distance from the minimum's end. */
  #stretch(start: number, length: number, breadth: number): Rect {
    const { x, y, width, height } = this.contentRect;
    const from = this.#isReversed ? this.#length - start - length : start;
    return this.#isVertical
      ? { x: x + (width - breadth) / 2, y: y + from, width: breadth, height: length }
      : { x: x + from, y: y + (height - breadth) / 2, width: length, height: breadth };
  }

  #along(point: Point): number {
    const from = this.#isVertical ? point.y - this.contentRect.y : point.x - this.contentRect.x;
    return this.#isReversed ? this.#length - from : from;
  }

  #begin(grip: number): void {
    this.#tracking = { startValue: this.value, grip };
    this.invalidateDisplay();
    this.emit('beginTracking', this.value);
  }

  #track(value: number): void {
    const before = this.value;
    this.value = clamp(value, this.min, this.max);
    if (this.isContinuous && this.value !== before) this.#report();
  }

  #end(): void {
    const tracking = this.#tracking;
    if (!tracking) return;
    this.#tracking = null;
    this.invalidateDisplay();
    try {
      if (!this.isContinuous && this.value !== tracking.startValue) this.#report();
    } finally {
      this.emit('endTracking', this.value);
    }
  }

  #report(): void {
    this.emit('change', this.value);
    this.sendAction();
  }
}
