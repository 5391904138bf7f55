import { checkThat, orNull } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import { isSameValue } from '../../../model/markers.js';
import type { ViewNotifications } from '../../../view/tree/view.js';
import { Control, type ControlOptions } from '../control.js';
import { CHOOSE, VALUE_DID_CHANGE } from '../internal-keys.js';
import { aDate } from './days.js';

export interface DateControlNotifications extends ViewNotifications {
  /** The user has changed the value. It is sent along with the action. */
  change: Date | null;
}

export type DateControlOptions<Self extends DateControl> = ControlOptions<Self> &
  LiveOptionsOf<Self, 'value' | 'min' | 'max' | 'today' | 'firstWeekday'>;

const aWeekday = checkThat<number>('from 0 for Sunday to 6', (value) =>
  [0, 1, 2, 3, 4, 5, 6].includes(value as number),
);

/** What a calendar and a date picker share. Dates are Gregorian and local, in the app's locale. */
export abstract class DateControl extends Control {
  declare readonly notifications: DateControlNotifications;

  /** The earliest and latest that the user can choose. They do not limit what code sets. */
  declare min: Date | null;
  declare max: Date | null;
  /** The day that is marked as today. Null, the default, asks the system. */
  declare today: Date | null;
  /** From 0 for Sunday. Null, the default, follows the locale. */
  declare firstWeekday: number | null;

  #value: Date | null = null;

  static {
    const date = { initial: null, check: orNull(aDate), affects: 'layout' } as const;
    defineProperties(this, {
      min: date,
      max: date,
      today: date,
      firstWeekday: { initial: null, check: orNull(aWeekday), affects: 'layout' },
    });
  }

  /** Each read makes a new `Date`. */
  get value(): Date | null {
    return this.#value && new Date(this.#value);
  }

  set value(value: Date | null) {
    const checked = orNull(aDate)(value, () => `${this}.value`);
    if (isSameValue(checked, this.#value)) return;
    this.#value = checked;
    this[VALUE_DID_CHANGE]();
    this.didChange('value', 'layout');
  }

  /** @internal */
  protected abstract [VALUE_DID_CHANGE](): void;

  /** @internal Sets the value for the user. Returns whether that changed it. */
  protected [CHOOSE](value: Date | null): boolean {
    if (isSameValue(value, this.#value)) return false;
    this.value = value;
    this.emit('change', this.value);
    return true;
  }
}
