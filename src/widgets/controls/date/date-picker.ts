import { Calendar } from 'lucide';
import { aBoolean, aString } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import { PralineError } from '../../../core/errors.js';
import type { ActionName } from '../../../input/actions.js';
import type { PralineKeyEvent } from '../../../input/events.js';
import type { LayoutStyle } from '../../../layout/style.js';
import type { Formatter, LiveOptionsOf } from '../../../model/binding-types.js';
import { DateFormatter } from '../../../model/locale/date-formatter.js';
import { isSameValue } from '../../../model/markers.js';
import { keyPath } from '../../../model/property.js';
import { computed } from '../../../model/signals.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { Measurement } from '../../../view/tree/view.js';
import { FieldButton, ICON_SLOT, slotIn } from '../../text/fields/field-button.js';
import { TextField } from '../../text/fields/text-field.js';
import { Popover } from '../../windows/popover.js';
import { bindPart } from '../bind-part.js';
import { CHOOSE, VALUE_DID_CHANGE } from '../internal-keys.js';
import { CalendarView } from './calendar-view.js';
import { DateControl, type DateControlOptions } from './date-control.js';
import { addDays, addMonths, atTimeOf, clampDay, isDayWithin } from './days.js';

export type DatePickerOptions = Omit<DateControlOptions<DatePicker>, 'subviews'> &
  LiveOptionsOf<DatePicker, 'includesTime' | 'placeholder'>;

/** Long in most languages, so that the field has room for any date. */
const SAMPLE = new Date(2028, 8, 28, 22, 48);

class DateField extends TextField {
  readonly button: FieldButton;
  readonly #takesKey: (event: PralineKeyEvent) => boolean;

  constructor(open: () => void, takesKey: (event: PralineKeyEvent) => boolean) {
    super({ layout: { flexGrow: 1 } });
    this.#takesKey = takesKey;
    this.button = new FieldButton(Calendar, 'praline.chooseDate', open);
    this.addSubview(this.button);
  }

  override measure(): Measurement {
    const { start, end } = this.textInsets;
    const sample = this.formatter?.format(SAMPLE) ?? '';
    const widths = [sample, this.placeholder].map((text) => this.measureText(text).width);
    return { ...super.measure(), width: start + Math.max(...widths) + 12 + end };
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.button.frame = slotIn(this, this.contentRect.width - ICON_SLOT, ICON_SLOT);
  }

  override keyDown(event: PralineKeyEvent): void {
    if (!this.#takesKey(event)) super.keyDown(event);
  }

  protected override get textInsets(): { readonly start: number; readonly end: number } {
    return { ...super.textInsets, end: ICON_SLOT };
  }
}

/**
 * A field for a date, with a calendar in a popover. Typed text counts as soon as it reads as a
 * date, since a click on a button does not end editing. Text that is still refused at Return, or
 * when editing ends, stays as typed, with the reason in `validationError`.
 */
export class DatePicker extends DateControl {
  /** @internal */ static override readonly name: string = 'DatePicker';

  /** Without it, the value keeps its time of day, and `min` and `max` count by whole days. */
  declare includesTime: boolean;
  declare placeholder: string;

  readonly #field = new DateField(
    () => void this.showCalendar(),
    (event) => this.#takeKey(event),
  );
  #popover: Popover | null = null;
  /** Gives typed dates their time of day, also after the field was emptied on the way. */
  #lastDate: Date | null = null;
  /** What the text that is being typed stands for, which therefore need not be written. */
  #echo: Date | null | undefined;

  static {
    defineProperties(this, {
      includesTime: { initial: false, check: aBoolean },
      placeholder: { initial: '', check: aString },
    });
  }

  constructor(options: DatePickerOptions = {}) {
    super({ acceptsFirstResponder: false });
    const field: TextField = this.#field;
    this.subviews = [field];
    bindPart(this, field, 'accessibilityLabel', () => this.accessibilityLabel);
    bindPart(
      this,
      field,
      'accessibilityDescription',
      () => super.validationError ?? this.accessibilityDescription,
    );
    bindPart(this, field, 'placeholder', () => this.placeholder);
    bindPart(this, field, 'isEnabled', () => this.isAvailable);
    bindPart(this, this.#field.button, 'isEnabled', () => this.isAvailable);
    field.on('change', () => this.#commit());
    field.on('endEditing', () => (this.#lastDate = this.value));
    this.whileInWindow(({ app }) => {
      const includesTime = keyPath(this as DatePicker, 'includesTime');
      const style = computed(() => `${app.localization.locale} ${includesTime.value}`);
      const stops = [
        style.subscribe(() => this.#useFormatter()),
        keyPath(field, 'validationError').subscribe(() => this.didChange('validationError'))
          .unsubscribe,
      ];
      return () => stops.forEach((stop) => stop());
    });
    this.configure(options, DatePicker);
  }

  override get validationError(): string | null {
    return this.#field.validationError ?? super.validationError;
  }

  /** Opens the calendar, unless the picker is unavailable. Resolves when it has closed. */
  async showCalendar(): Promise<void> {
    if (!this.isAvailable || this.#popover) return;
    const { value, min, max, today, firstWeekday } = this;
    const calendar = new CalendarView({
      value,
      min,
      max,
      today,
      firstWeekday,
      layout: { padding: 8 },
    });
    const popover = new Popover({
      title: toolkitText(this, 'praline.chooseDate'),
      contentView: calendar,
    });
    calendar.action = () => {
      popover.close();
      if (this.isAvailable) this.#enter(calendar.value as Date);
    };
    this.#popover = popover;
    try {
      await popover.show(this.#field.button);
    } finally {
      this.#popover = null;
    }
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle {
    return { flexDirection: 'row', flexShrink: axis === 'row' ? 1 : 0 };
  }

  override didBecomeFirstResponder(): void {
    this.window?.makeFirstResponder(this.#field);
  }

  /** @internal */
  protected [VALUE_DID_CHANGE](): void {
    const { value } = this;
    const isTyped = isSameValue(value, this.#echo);
    this.#echo = undefined;
    if (value || !isTyped) this.#lastDate = value;
    if (this.#field.formatter && !isTyped) this.#field.parsedValue = value;
  }

  #useFormatter(): void {
    const { localization, includesTime } = this;
    const dates = new DateFormatter({ locale: localization?.locale, includesTime });
    const formatter: Formatter<Date> = {
      format: (date) => dates.format(date),
      parse: (text) => {
        // What is shown lacks seconds, and may be out of range. Unchanged, it stands for the value.
        const { value } = this;
        if (value && text === dates.format(value)) return value;
        const date = dates.parse(text);
        const nearest = date && this.#clamp(date);
        if (!date || nearest === date) return date;
        const key = date < (nearest as Date) ? 'praline.dateTooEarly' : 'praline.dateTooLate';
        throw new PralineError(
          'invalid-input',
          toolkitText(this, key, { date: dates.format(nearest as Date) }),
        );
      },
    };
    this.#field.formatter = formatter as Formatter<unknown>;
    this.#field.invalidateIntrinsicSize();
    this[VALUE_DID_CHANGE]();
  }

  /** The same object if it is in range. */
  #clamp(date: Date): Date {
    const { min, max, includesTime } = this;
    if (includesTime && min && date < min) return min;
    if (includesTime && max && date > max) return max;
    return isDayWithin(date, this) ? date : atTimeOf(clampDay(date, this), date);
  }

  /** What the text stands for, or undefined if it is refused. */
  get #typed(): Date | null | undefined {
    try {
      const date = this.#field.formatter?.parse(this.#field.value) as Date | null | undefined;
      return date && !this.includesTime ? atTimeOf(date, this.#lastDate) : date;
    } catch {
      return undefined;
    }
  }

  #commit(): void {
    const typed = this.#typed;
    if (typed === undefined || isSameValue(typed, this.value)) return;
    this.#echo = typed;
    this[CHOOSE](typed);
    this.sendAction();
  }

  /** Takes a date that was picked or stepped to, in place of whatever has been typed. */
  #enter(date: Date): void {
    const isNew = this[CHOOSE](this.#clamp(date));
    this[VALUE_DID_CHANGE]();
    if (isNew) this.sendAction();
  }

  #takeKey(event: PralineKeyEvent): boolean {
    if (event.key === 'F4' || (event.altKey && event.key === 'ArrowDown')) {
      void this.showCalendar();
      return true;
    }
    const steps: Partial<Record<ActionName, (date: Date) => Date>> = {
      moveUp: (date) => addDays(date, 1),
      moveDown: (date) => addDays(date, -1),
      pageUp: (date) => addMonths(date, 1),
      pageDown: (date) => addMonths(date, -1),
    };
    const step = event.command && steps[event.command];
    const from = this.#typed;
    if (!step || from === undefined) return false;
    this.#enter(atTimeOf(from ? step(from) : (this.today ?? new Date()), from));
    return true;
  }
}
