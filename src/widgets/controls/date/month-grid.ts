import {
  fromLeading,
  insetRect,
  rectContains,
  type Point,
  type Rect,
} from '../../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../../input/events.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import type { FocusRing, Measurement } from '../../../view/tree/view.js';
import { drawBezel } from '../button-look.js';
import { Control } from '../control.js';
import type { DateControl } from './date-control.js';
import { addDays, addMonths, dayNumber, isDayWithin, weeksAround } from './days.js';
import { firstWeekdayOf } from './first-weekday.js';

/** What the grid asks of its calendar. */
export interface GridOwner {
  readonly calendar: DateControl;
  /** The day that keys act on. Its month is the one that shows. */
  cursor(): Date;
  moveCursor(day: Date): void;
  pick(day: Date): void;
}

const CELL = { width: 32, height: 28 };
const FORMATS = {
  title: { year: 'numeric', month: 'long' },
  initial: { weekday: 'narrow' },
  weekday: { weekday: 'long' },
  day: { day: 'numeric' },
  full: { dateStyle: 'full' },
} as const;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Writes a date, or part of one, in the language of a view's app. */
export function formatDay(view: Control, date: Date, style: keyof typeof FORMATS): string {
  const locale = view.localization?.locale ?? 'en';
  const key = `${locale} ${style}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...FORMATS[style] });
  formats.set(key, format);
  if (style !== 'day') return format.format(date);
  // Some languages add a sign after the number, for which a cell has no room.
  return format.formatToParts(date).find(({ type }) => type === 'day')?.value ?? '';
}

/** The names of the weekdays over six weeks of days. */
export class MonthGrid extends Control {
  readonly #owner: GridOwner;
  #pointed: number | null = null;
  #pressed: number | null = null;

  constructor(owner: GridOwner) {
    super();
    this.#owner = owner;
  }

  override get isAvailable(): boolean {
    return this.#owner.calendar.isAvailable;
  }

  override measure(): Measurement {
    return { width: 7 * CELL.width, height: 7 * CELL.height };
  }

  override draw(context: DrawingContext): void {
    const centered = { alignment: 'center', verticalAlignment: 'center' } as const;
    const weeks = this.#weeks;
    weeks[0].forEach((day, column) =>
      context.drawText(formatDay(this, day, 'initial'), this.#cell(0, column), {
        ...centered,
        font: { size: 12 },
        color: this.isAvailable ? 'secondaryText' : 'disabledText',
      }),
    );
    for (const { day, rect } of this.#cells) {
      const { isSelected, isCurrent, isDisabled } = this.#stateOf(day);
      const isHovered = this.#pointed === dayNumber(day);
      const state = {
        isAvailable: !isDisabled,
        isHovered,
        isPressed: isHovered && this.#pressed === this.#pointed,
      };
      const plate = insetRect(rect, 2, 1);
      const ink = drawBezel(
        context,
        plate,
        this.theme,
        isSelected ? 'primary' : 'borderless',
        state,
      );
      if (isCurrent && !isSelected)
        context.strokeRect(plate, isDisabled ? 'controlBorder' : 'accent', {
          radius: this.theme.cornerRadius,
        });
      const isAside = ink === 'text' && day.getMonth() !== this.#owner.cursor().getMonth();
      const color = isAside ? 'placeholderText' : ink;
      context.drawText(formatDay(this, day, 'day'), rect, { ...centered, color });
    }
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    const cell = this.#cells.find(({ day }) => this.#stateOf(day).isActive);
    if (!isKeyboardInUse || !cell) return null;
    return { ...insetRect(cell.rect, -1, -2), radius: this.theme.cornerRadius + 3 };
  }

  override semantics(): Semantics {
    const weeks = this.#weeks;
    const row = (line: number, days: Date[], describe: (day: Date) => Semantics): SemanticPart => ({
      key: line,
      role: 'row',
      frame: { ...this.#cell(line, 0), x: this.bounds.x, width: this.bounds.width },
      parts: days.map((day, column) => ({
        ...describe(day),
        key: line === 0 ? column : dayNumber(day),
        frame: this.#cell(line, column),
      })),
    });
    const header = (day: Date): Semantics => ({
      role: 'columnheader',
      name: formatDay(this, day, 'weekday'),
    });
    const cell = (day: Date): Semantics => ({
      role: 'gridcell',
      name: formatDay(this, day, 'full'),
      ...this.#stateOf(day),
      press: () => this.#pick(day),
    });
    return {
      role: 'grid',
      name: formatDay(this, this.#owner.cursor(), 'title'),
      isDisabled: !this.isAvailable,
      parts: [row(0, weeks[0], header), ...weeks.map((days, week) => row(week + 1, days, cell))],
    };
  }

  override mouseMoved(event: PralineMouseEvent): void {
    const day = this.#dayAt(event.locationIn(this));
    this.#pointAt(day ? dayNumber(day) : null);
  }

  override mouseExited(): void {
    this.#pointAt(null);
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.mouseMoved(event);
    this.#pressed = this.#pointed;
    this.invalidateDisplay();
  }

  override mouseDragged(event: PralineMouseEvent): void {
    this.mouseMoved(event);
    if (event.pointerType === 'touch') super.mouseDragged(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    const [day, pressed] = [this.#dayAt(event.locationIn(this)), this.#pressed];
    this.#pressed = this.#pointed = null;
    this.invalidateDisplay();
    if (day && dayNumber(day) === pressed && !event.isCancelled) this.#pick(day);
  }

  override keyDown(event: PralineKeyEvent): void {
    const cursor = this.#owner.cursor();
    const right = this.direction === 'rtl' ? -1 : 1;
    const column = (cursor.getDay() - this.#firstWeekday + 7) % 7;
    const targets: Record<string, Date | undefined> = {
      moveRight: addDays(cursor, right),
      moveLeft: addDays(cursor, -right),
      moveDown: addDays(cursor, 7),
      moveUp: addDays(cursor, -7),
      moveToLineStart: addDays(cursor, -column),
      moveToLineEnd: addDays(cursor, 6 - column),
      pageDown: addMonths(cursor, 1),
      pageUp: addMonths(cursor, -1),
      selectPageDown: addMonths(cursor, 12),
      selectPageUp: addMonths(cursor, -12),
    };
    const target = targets[event.command ?? ''];
    if (target && this.isAvailable) this.#owner.moveCursor(target);
    else if (event.command === 'insertNewline' || event.key === ' ') this.#pick(cursor);
    else super.keyDown(event);
  }

  get #firstWeekday(): number {
    return this.#owner.calendar.firstWeekday ?? firstWeekdayOf(this.localization?.locale ?? 'en');
  }

  get #weeks(): Date[][] {
    return weeksAround(this.#owner.cursor(), this.#firstWeekday);
  }

  get #cells(): { day: Date; rect: Rect }[] {
    return this.#weeks.flatMap((days, week) =>
      days.map((day, column) => ({ day, rect: this.#cell(week + 1, column) })),
    );
  }

  #cell(row: number, column: number): Rect {
    const { bounds, direction } = this;
    const [width, height] = [bounds.width / 7, bounds.height / 7];
    return fromLeading({ x: column * width, y: row * height, width, height }, bounds, direction);
  }

  #dayAt(point: Point): Date | undefined {
    return this.#cells.find(({ rect }) => rectContains(rect, point))?.day;
  }

  #stateOf(day: Date): Record<'isSelected' | 'isCurrent' | 'isActive' | 'isDisabled', boolean> {
    const { calendar } = this.#owner;
    const is = (other: Date | null): boolean =>
      other !== null && dayNumber(other) === dayNumber(day);
    return {
      isSelected: is(calendar.value),
      isCurrent: is(calendar.today ?? new Date()),
      isActive: is(this.#owner.cursor()),
      isDisabled: !this.isAvailable || !isDayWithin(day, calendar),
    };
  }

  #pointAt(day: number | null): void {
    if (day !== this.#pointed) this.invalidateDisplay();
    this.#pointed = day;
  }

  #pick(day: Date): void {
    if (!this.#stateOf(day).isDisabled) this.#owner.pick(day);
  }
}
