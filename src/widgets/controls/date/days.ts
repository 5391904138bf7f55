// Days of the Gregorian calendar, in local time.
import { checkThat, type Check } from '../../../core/checks.js';

const aValidDate = checkThat<Date>(
  'a valid Date in the years 1 to 9999',
  (value) => value instanceof Date && value.getFullYear() >= 1 && value.getFullYear() <= 9999,
);

/** Gives a copy, since a `Date` can be changed behind a control's back. */
export const aDate: Check<Date> = (value, what) => new Date(aValidDate(value, what));

/** Noon, which unlike midnight every day has. Months and days past their ends carry over. */
function dayOf(year: number, month: number, day: number): Date {
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month, day);
  return date;
}

/** Orders days and tells them apart, whatever their times. */
export function dayNumber(date: Date): number {
  return (date.getFullYear() * 12 + date.getMonth()) * 31 + date.getDate();
}

export function addDays(date: Date, count: number): Date {
  return dayOf(date.getFullYear(), date.getMonth(), date.getDate() + count);
}

/** The 31st goes to the last day of a shorter month. */
export function addMonths(date: Date, count: number): Date {
  const last = dayOf(date.getFullYear(), date.getMonth() + count + 1, 0);
  return date.getDate() < last.getDate() ? addDays(last, date.getDate() - last.getDate()) : last;
}

/** A day at the time of day of another date or, without one, at its start. */
export function atTimeOf(day: Date, time: Date | null): Date {
  const date = new Date(day);
  if (time)
    date.setHours(time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds());
  else date.setHours(0, 0, 0, 0);
  return date;
}

export interface DateRange {
  readonly min: Date | null;
  readonly max: Date | null;
}

const [FIRST_DAY, LAST_DAY] = [dayOf(1, 0, 1), dayOf(9999, 11, 31)];

/** The nearest day of a range. */
export function clampDay(day: Date, { min, max }: DateRange): Date {
  const [first, last] = [min ?? FIRST_DAY, max ?? LAST_DAY];
  return dayNumber(day) < dayNumber(first) ? first : dayNumber(day) > dayNumber(last) ? last : day;
}

export function isDayWithin(day: Date, range: DateRange): boolean {
  return clampDay(day, range) === day;
}

/** Six weeks that hold a day's whole month. */
export function weeksAround(date: Date, firstWeekday: number): Date[][] {
  const first = addDays(date, 1 - date.getDate());
  const lead = (first.getDay() - firstWeekday + 7) % 7;
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, day) => addDays(first, week * 7 + day - lead)),
  );
}
