import { aNumber, oneOf, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { centerOf, clamp, fromLeading } from '../../core/geometry.js';
import { Path } from '../../core/path.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { Animation } from '../../view/animation/animation.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { View, type Measurement, type ViewOptions } from '../../view/tree/view.js';

export type ProgressIndicatorOptions = ViewOptions &
  LiveOptionsOf<ProgressIndicator, 'type' | 'value' | 'min' | 'max'>;

const BAR_LENGTH = 160;
const BAR_THICKNESS = 6;
const SPINNER_SIZE = 16;
/** The share of the track that the moving part covers. */
const RUNNER = 0.3;
/** Each picture of an arc is kept in the atlas, so there are only so many to a turn. */
const TURN_STEPS = 60;

/** Shows how far some work has come, or only that it goes on. */
export class ProgressIndicator extends View {
  /** @internal */ static override readonly name: string = 'ProgressIndicator';

  declare type: 'bar' | 'spinner';
  /** Null, the default, means that the amount is not known, and keeps the indicator moving. */
  declare value: number | null;
  /** 0 and 1 by default. */
  declare min: number;
  declare max: number;

  #phase = 0;
  #motion: Animation | null = null;

  static {
    defineProperties(this, {
      type: { initial: 'bar', check: oneOf('bar', 'spinner'), affects: 'size' },
      value: {
        initial: null,
        check: orNull(aNumber),
        affects: 'display',
        didChange: (indicator) => indicator.#updateMotion(),
      },
      min: { initial: 0, check: aNumber, affects: 'display' },
      max: { initial: 1, check: aNumber, affects: 'display' },
    });
  }

  constructor(options: ProgressIndicatorOptions = {}) {
    super();
    this.configure(options, ProgressIndicator);
    this.#updateMotion();
  }

  /** From 0 to 1, or null if it is not known. */
  get fraction(): number | null {
    const { value, min, max } = this;
    return value === null ? null : max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
  }

  override measure(): Measurement {
    const { height, baseline } = this.measureText('');
    const width = this.type === 'bar' ? BAR_LENGTH : SPINNER_SIZE;
    return { width, height, baseline, isCentered: true };
  }

  override draw(context: DrawingContext): void {
    if (this.type === 'bar') this.#drawBar(context);
    else this.#drawSpinner(context);
  }

  override semantics(): Semantics {
    const { value, min, max } = this;
    return {
      role: 'progressbar',
      name: toolkitText(this, 'praline.progress'),
      range: value === null ? undefined : { min, max, now: clamp(value, min, max) },
    };
  }

  #drawBar(context: DrawingContext): void {
    const { contentRect: room, fraction, direction } = this;
    const [height, radius] = [BAR_THICKNESS, BAR_THICKNESS / 2];
    const track = { ...room, y: room.y + (room.height - height) / 2, height };
    // At rest the runner is in the middle, where it cannot be taken for an amount.
    const head = ((this.#phase + 0.5) % 1) * (1 + RUNNER);
    const [from, to] = fraction === null ? [head - RUNNER, head] : [0, fraction];
    const [start, end] = [from, to].map((share) => clamp(share, 0, 1) * room.width);
    context.fillRect(track, 'track', { radius });
    const filled = fromLeading({ ...track, x: start, width: end - start }, room, direction);
    context.fillRect(filled, 'accent', { radius });
  }

  #drawSpinner(context: DrawingContext): void {
    const { contentRect: room, fraction } = this;
    const size = Math.min(room.width, room.height);
    const width = Math.max(2, size / 10);
    if (size <= width) return;
    const { x, y } = centerOf(room);
    const up = this.isFlipped ? -1 : 1;
    const arc = (from: number, to: number): Path => {
      const path = new Path();
      const first = Math.round(from * TURN_STEPS);
      for (let step = first; step <= Math.round(to * TURN_STEPS); step++) {
        const [angle, radius] = [(2 * Math.PI * step) / TURN_STEPS, (size - width) / 2];
        const point = [x + radius * Math.sin(angle), y + up * radius * Math.cos(angle)] as const;
        if (step === first) path.moveTo(...point);
        else path.lineTo(...point);
      }
      return path;
    };
    const stroke = { width, cap: 'round', join: 'round' } as const;
    context.strokePath(arc(0, 1), 'track', stroke);
    const start = Math.round(this.#phase * TURN_STEPS) / TURN_STEPS - RUNNER / 2;
    if (fraction === null) context.strokePath(arc(start, start + RUNNER), 'accent', stroke);
    else if (fraction > 0) context.strokePath(arc(0, fraction), 'accent', stroke);
  }

  #updateMotion(): void {
    if (this.value === null) {
      this.#motion ??= this.animateEndlessly((phase) => (this.#phase = phase), { period: 1200 });
    } else {
      this.#motion?.cancel();
      this.#motion = null;
    }
  }
}
