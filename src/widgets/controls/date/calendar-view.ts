import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide';
import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import { View } from '../../../view/tree/view.js';
import { bindPart } from '../bind-part.js';
import { Button } from '../button.js';
import { CHOOSE, VALUE_DID_CHANGE } from '../internal-keys.js';
import { Label } from '../label.js';
import { DateControl, type DateControlOptions } from './date-control.js';
import { addMonths, atTimeOf, clampDay } from './days.js';
import { formatDay, MonthGrid } from './month-grid.js';

export type CalendarViewOptions = Omit<DateControlOptions<CalendarView>, 'subviews'>;

const PAGERS: readonly (readonly [months: number, name: ToolkitKey])[] = [
  [-12, 'praline.previousYear'],
  [-1, 'praline.previousMonth'],
  [1, 'praline.nextMonth'],
  [12, 'praline.nextYear'],
];

/**
 * A month from which to pick a day. Picking keeps the value's time of day, and sends the action
 * even for the day that was selected already.
 */
export class CalendarView extends DateControl {
  /** @internal */ static override readonly name: string = 'CalendarView';

  readonly #grid = new MonthGrid({
    calendar: this,
    cursor: () => this.#cursor,
    moveCursor: (day) => this.#moveCursor(day),
    pick: (day) => this.#pick(day),
  });
  readonly #title = new Label({
    font: { weight: 600 },
    alignment: 'center',
    accessibilityRole: 'status',
    layout: { flex: 1 },
  });
  /** The grid has keys for these, so Tab passes them by. */
  readonly #pagers = PAGERS.map(
    ([months]) =>
      new Button({
        variant: 'borderless',
        acceptsFirstResponder: false,
        layout: { width: 24 },
        action: () => this.#moveCursor(addMonths(this.#cursor, months)),
      }),
  );
  /** Where the user has gone since the value was last set. */
  #wandered: Date | null = null;

  constructor(options: CalendarViewOptions = {}) {
    super({ acceptsFirstResponder: false });
    const header = new View({
      layout: { flexDirection: 'row', alignItems: 'center' },
      subviews: this.#pagers.map((pager): View => pager).toSpliced(2, 0, this.#title),
    });
    this.subviews = [header, this.#grid];
    bindPart(this, this.#title, 'text', () => formatDay(this, this.#cursor, 'title'));
    bindPart(this, this.#title, 'color', () => (this.isAvailable ? 'text' : 'disabledText'));
    PAGERS.forEach(([months, name], at) => {
      this.#pagers[at].bind('toolTip', () => toolkitText(this, name));
      bindPart(this, this.#pagers[at], 'isEnabled', () => this.#canPage(months));
    });
    this.configure(options, CalendarView);
  }

  override layoutSubviews(): void {
    PAGERS.forEach(([months], at) => {
      const icons =
        Math.abs(months) > 1 ? [ChevronsLeft, ChevronsRight] : [ChevronLeft, ChevronRight];
      this.#pagers[at].icon = icons[Number(months > 0 === (this.direction === 'ltr'))];
    });
  }

  override invalidateDisplay(): void {
    super.invalidateDisplay();
    this.subviews.at(-1)?.invalidateDisplay();
  }

  override semantics(): Semantics {
    return { role: 'group' };
  }

  override didBecomeFirstResponder(): void {
    this.window?.makeFirstResponder(this.#grid);
  }

  /** @internal */
  protected [VALUE_DID_CHANGE](): void {
    this.#wandered = null;
  }

  get #cursor(): Date {
    return clampDay(this.#wandered ?? this.value ?? this.today ?? new Date(), this);
  }

  #canPage(months: number): boolean {
    const [from, to] = [this.#cursor, clampDay(addMonths(this.#cursor, months), this)];
    return (
      this.isAvailable &&
      (from.getMonth() !== to.getMonth() || from.getFullYear() !== to.getFullYear())
    );
  }

  #moveCursor(day: Date): void {
    this.#wandered = clampDay(day, this);
    this.didChange('cursor', 'display');
  }

  #pick(day: Date): void {
    this.#moveCursor(day);
    this[CHOOSE](atTimeOf(day, this.value));
    this.sendAction();
  }
}
