import { aBoolean, aString } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { fromLeading, insetRect, type Rect } from '../../core/geometry.js';
import type { ActionState } from '../../input/actions.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { FocusRing, Measurement, ViewNotifications } from '../../view/tree/view.js';
import { accentFor, tintFor } from './button-look.js';
import type { ControlOptions } from './control.js';
import { PRESS_STATE } from './internal-keys.js';
import { Pressable } from './pressable.js';

export interface SwitchNotifications extends ViewNotifications {
  /** The user has changed `isChecked`. */
  change: boolean;
}

export type SwitchOptions = ControlOptions<Switch> & LiveOptionsOf<Switch, 'title' | 'isChecked'>;

const WIDTH = 34;
const HEIGHT = 20;
const KNOB_INSET = 3;
const GAP = 8;

/** Turns something on or off at once. Space flips it. */
export class Switch extends Pressable {
  /** @internal */ static override readonly name: string = 'Switch';

  declare readonly notifications: SwitchNotifications;

  /** Shows after the switch. Without one, it needs an `accessibilityLabel` or a place in a `Form`. */
  declare title: string;
  declare isChecked: boolean;

  /** From 0, off, to 1, on. */
  #travel = 0;

  static {
    defineProperties(this, {
      title: { initial: '', check: aString, affects: 'size' },
      isChecked: {
        initial: false,
        check: aBoolean,
        affects: 'display',
        didChange: (control) => control.#slide(),
      },
    });
  }

  constructor(options: SwitchOptions = {}) {
    super();
    this.configure(options, Switch);
  }

  performClick(): void {
    if (!this.isAvailable) return;
    this.isChecked = !this.isChecked;
    this.emit('change', this.isChecked);
    this.sendAction();
  }

  override measure(): Measurement {
    const text = this.title ? GAP + this.measureText(this.title).width : 0;
    return this.measureAroundText(WIDTH + text, HEIGHT);
  }

  override draw(context: DrawingContext): void {
    const {
      contentRect: room,
      direction,
      [PRESS_STATE]: pressState,
      isAvailable,
      isChecked,
    } = this;
    const track = this.#track;
    const radius = HEIGHT / 2;
    const tint = tintFor(pressState);
    if (isChecked) {
      context.fillRect(track, accentFor(pressState), { radius });
    } else {
      if (isAvailable) context.fillRect(track, 'control', { radius });
      if (tint) context.fillRect(track, tint, { radius });
      context.strokeRect(track, isAvailable ? 'strongBorder' : 'separator', { radius });
    }
    const place = { ...track, x: this.#travel * (WIDTH - HEIGHT), width: HEIGHT };
    const knob = insetRect(fromLeading(place, track, direction), KNOB_INSET + (isChecked ? 0 : 1));
    const knobColor = isChecked ? 'textOnAccent' : 'strongBorder';
    context.fillRect(knob, isAvailable ? knobColor : 'disabledText', { radius });

    const width = Math.max(0, room.width - WIDTH - GAP + 1 / context.pixelRatio);
    context.drawText(this.title, fromLeading({ ...room, x: WIDTH + GAP, width }, room, direction), {
      color: isAvailable ? 'text' : 'disabledText',
      verticalAlignment: 'center',
    });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...insetRect(this.#track, -3), radius: HEIGHT } : null;
  }

  override semantics(): Semantics {
    return {
      role: 'switch',
      name: this.title || undefined,
      isChecked: this.isChecked,
      isDisabled: !this.isAvailable,
      press: () => this.performClick(),
    };
  }

  protected override get takesReturn(): boolean {
    return false;
  }

  protected override didValidateAction({ isChecked }: ActionState): void {
    if (isChecked !== undefined) this.isChecked = isChecked;
  }

  get #track(): Rect {
    const room = this.contentRect;
    const y = room.y + (room.height - HEIGHT) / 2;
    return fromLeading({ x: 0, y, width: WIDTH, height: HEIGHT }, room, this.direction);
  }

  #slide(): void {
    const [from, to] = [this.#travel, Number(this.isChecked)];
    const step = (progress: number): void => void (this.#travel = from + (to - from) * progress);
    this.animateProgress(step, { key: 'knob', duration: 120 });
  }
}
