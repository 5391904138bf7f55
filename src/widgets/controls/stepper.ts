import { ChevronDown, ChevronUp } from 'lucide';
import { aBoolean, aNumber, aPositive, checkThat } from '../../core/checks.js';
import { Timer } from '../../core/clock.js';
import { defineProperties } from '../../core/configurable.js';
import { clamp, insetRect, rectContains, type Point, type Rect } from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { FocusRing, Measurement, ViewNotifications } from '../../view/tree/view.js';
import { bezelRing, drawBezel, tintFor } from './button-look.js';
import { Control, type ControlOptions } from './control.js';

export interface StepperNotifications extends ViewNotifications {
  /** The user has changed the value. It is sent along with the action. */
  change: number;
}

export type StepperOptions = ControlOptions<Stepper> &
  LiveOptionsOf<Stepper, 'value' | 'min' | 'max' | 'step' | 'wraps'>;

/** The upper half is 1, and the lower -1. */
type Half = 1 | -1;

const WIDTH = 20;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 60;

const aLimit = checkThat<number>('a number', (v) => typeof v === 'number' && !Number.isNaN(v));

/** Two arrows that raise and lower a number, and go on while held. Bind it and a field to one value. */
export class Stepper extends Control {
  /** @internal */ static override readonly name: string = 'Stepper';

  declare readonly notifications: StepperNotifications;

  /** There are no limits by default. */
  declare min: number;
  declare max: number;
  /** 1 by default. */
  declare step: number;
  /** Has a step past one limit go to the other. */
  declare wraps: boolean;

  readonly #repeat = new Timer();
  /** As it was set, so that the order in which it and the range are set does not matter. */
  #wanted = 0;
  #pressed: Half | null = null;
  #pointed: Half | null = null;

  static {
    defineProperties(this, {
      min: { initial: -Infinity, check: aLimit, affects: 'display' },
      max: { initial: Infinity, check: aLimit, affects: 'display' },
      step: { initial: 1, check: aPositive },
      wraps: { initial: false, check: aBoolean, affects: 'display' },
    });
  }

  constructor(options: StepperOptions = {}) {
    super({ focusesOnClick: false });
    this.configure(options, Stepper);
  }

  /** Always within the range. */
  get value(): number {
    return clamp(this.#wanted, this.min, this.max);
  }

  set value(value: number) {
    if (aNumber(value, () => `${this}.value`) === this.#wanted) return;
    this.#wanted = value;
    this.didChange('value', 'display');
  }

  /** Does what so many clicks would, down for a negative count, and reports once. */
  stepBy(count: number): void {
    this.#moveTo(this.#valueAfter(aNumber(count, () => `The count in ${this}.stepBy`)));
  }

  override measure(): Measurement {
    return this.measureAroundText(WIDTH, this.theme.controlHeight);
  }

  override draw(context: DrawingContext): void {
    const { bounds, theme, isAvailable } = this;
    drawBezel(context, bounds, theme, 'standard', {
      isAvailable,
      isHovered: false,
      isPressed: false,
    });
    for (const half of [1, -1] as const) {
      const rect = this.#rectOf(half);
      const canStep = isAvailable && this.#valueAfter(half) !== this.value;
      const isHovered = this.#pointed === half;
      const isPressed = isHovered && this.#pressed === half;
      const tint = tintFor({ isAvailable: canStep, isHovered, isPressed });
      if (tint)
        context.withClip(rect, () =>
          context.fillRect(bounds, tint, { radius: theme.cornerRadius }),
        );
      const arrow = { ...insetRect(rect, 4, 0), y: rect.y + (this.isFlipped ? half : -half) / 2 };
      context.drawIcon(
        half > 0 ? ChevronUp : ChevronDown,
        arrow,
        canStep ? 'text' : 'disabledText',
      );
    }
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? bezelRing(this.bounds, this.theme) : null;
  }

  override semantics(): Semantics {
    const { min, max, value: now } = this;
    return { role: 'spinbutton', range: { min, max, now }, isDisabled: !this.isAvailable };
  }

  override mouseMoved(event: PralineMouseEvent): void {
    this.#pointAt(event.locationIn(this));
  }

  override mouseExited(): void {
    this.#pointAt(null);
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.#pointAt(event.locationIn(this));
    this.#pressed = this.#pointed;
    this.#stepAndRepeat(REPEAT_DELAY);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    this.mouseMoved(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    this.#release();
    if (event.pointerType === 'touch') this.#pointAt(null);
  }

  override didMoveToWindow(): void {
    this.#release();
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    const targets: Partial<Record<ActionName, number>> = {
      moveUp: this.#valueAfter(1),
      moveDown: this.#valueAfter(-1),
      pageUp: this.#valueAfter(10),
      pageDown: this.#valueAfter(-10),
      moveToLineStart: this.min,
      moveToLineEnd: this.max,
    };
    const target = targets[name];
    return own || target === undefined ? own : () => this.#moveTo(target);
  }

  #valueAfter(count: number): number {
    const { value, min, max, step } = this;
    const [near, far] = count > 0 ? [max, min] : [min, max];
    if (this.wraps && count !== 0 && value === near && Number.isFinite(far)) return far;
    // Without the rounding, three steps of 0.1 would give 0.30000000000000004.
    const size = Math.max(Math.abs(value), step);
    const decimals = clamp(14 - Math.ceil(Math.log10(size)), 0, 100);
    return clamp(Number((value + count * step).toFixed(decimals)), min, max);
  }

  #moveTo(value: number): void {
    if (!this.isAvailable || value === this.value || !Number.isFinite(value)) return;
    this.value = value;
    this.emit('change', value);
    this.sendAction();
  }

  #rectOf(half: Half): Rect {
    const { bounds } = this;
    const height = bounds.height / 2;
    return { ...bounds, y: bounds.y + (half > 0 === this.isFlipped ? 0 : height), height };
  }

  #pointAt(point: Point | null): void {
    const half = ([1, -1] as const).find(
      (each) => point && rectContains(this.#rectOf(each), point),
    );
    if ((half ?? null) === this.#pointed) return;
    this.#pointed = half ?? null;
    this.invalidateDisplay();
  }

  /** It pauses while the pointer is off the half that was pressed. */
  #stepAndRepeat(delay: number): void {
    const [half, app] = [this.#pressed, this.window?.app];
    if (!half || !app) return;
    this.#repeat.start(app.clock, delay, () => {
      try {
        this.#stepAndRepeat(REPEAT_INTERVAL);
      } catch (error) {
        this.#release();
        this.reportError(error);
      }
    });
    this.invalidateDisplay();
    if (this.#pointed === half) this.stepBy(half);
  }

  #release(): void {
    this.#repeat.stop();
    this.#pressed = null;
    this.invalidateDisplay();
  }
}
