import type { ReadonlySignal } from '@preact/signals-core';
import { aBoolean, anObject, checkThat, oneOf, shapeOf } from '../../core/checks.js';
import { PER_LOCALE, READ } from '../internal-keys.js';
import { LocaleFormatter, type FormatterLocale, type Refuse } from './locale-formatter.js';
import { normalizeTyped } from './locales.js';

export interface DateFormatterOptions {
  readonly locale?: FormatterLocale;
  /** How the month is written. `'short'` by default. All three are read. */
  readonly month?: 'numeric' | 'short' | 'long';
  readonly includesTime?: boolean;
}

type Field = 'year' | 'month' | 'day';

interface DateRules {
  readonly format: Intl.DateTimeFormat;
  readonly order: readonly Field[];
  /** Each name with its month, from 0. */
  readonly months: ReadonlyMap<string, number>;
  /** Each name, such as "pm", with its hours. */
  readonly periods: ReadonlyMap<string, readonly number[]>;
  /** Words that dates have between their fields, such as "de" or "年". */
  readonly fillers: ReadonlySet<string>;
  readonly hasTwelveHours: boolean;
}

const someOptions = shapeOf<DateFormatterOptions>({
  locale: (value, what) => (typeof value === 'string' ? value : anObject(value, what)),
  month: oneOf('numeric', 'short', 'long'),
  includesTime: aBoolean,
});
const aDate = checkThat<Date>(
  'a valid Date',
  (value) => value instanceof Date && !Number.isNaN(value.getTime()),
);

const WORD = /[\p{L}\p{M}]+/gu;
const range = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + index);
const fold = (text: string): string => normalizeTyped(text).toLowerCase();

/** The beginnings, from three letters up, that only one month has. */
function abbreviationsOf(months: ReadonlyMap<string, number>): [string, number][] {
  const words = [...months].filter(([name]) => /^\p{Ll}{4,}$/u.test(name));
  return words.flatMap(([name, month]) =>
    range(3, name.length - 3)
      .map((length): [string, number] => [name.slice(0, length), month])
      .filter(([start]) =>
        words.every(([other, its]) => its === month || !other.startsWith(start)),
      ),
  );
}

function rulesFor(
  locale: string,
  { month = 'short', includesTime }: DateFormatterOptions,
): DateRules {
  const formatWith = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options });
  const date = { year: 'numeric', day: 'numeric' } as const;
  const time = { hour: 'numeric', minute: '2-digit' } as const;
  const months = new Map<string, number>();
  const periods = new Map([
    ['am', range(0, 12)],
    ['a.m', range(0, 12)],
    ['pm', range(12, 12)],
    ['p.m', range(12, 12)],
  ]);
  const hourWords = formatWith({ hour: 'numeric', hourCycle: 'h23' }).format(0);
  const fillers = new Set(['t', 'h', ...(fold(hourWords).match(WORD) ?? [])]);

  for (const style of ['numeric', 'short', 'long'] as const) {
    for (const format of [
      formatWith({ ...date, ...time, month: style }),
      formatWith({ month: style }),
    ]) {
      for (const index of range(0, 12)) {
        for (const { type, value } of format.formatToParts(new Date(2024, index, 15))) {
          const text = fold(value);
          if (type === 'month' && !/\d/.test(text)) months.set(text.replace(/\.$/, ''), index);
          else if (type !== 'dayPeriod')
            for (const word of text.match(WORD) ?? []) fillers.add(word);
        }
      }
    }
  }
  const clock = formatWith({ ...time, hourCycle: 'h12' });
  for (const hour of range(0, 24)) {
    const name = clock
      .formatToParts(new Date(2024, 0, 15, hour, 30))
      .find(({ type }) => type === 'dayPeriod');
    if (name) periods.set(fold(name.value), [...(periods.get(fold(name.value)) ?? []), hour]);
  }
  const fields = formatWith({ ...date, month: 'numeric' })
    .formatToParts()
    .map(({ type }) => type);
  return {
    format: formatWith({ ...date, month, ...(includesTime ? time : {}) }),
    order: fields.filter(
      (type): type is Field => type === 'year' || type === 'month' || type === 'day',
    ),
    months: new Map([
      ...abbreviationsOf(months).filter(([name]) => !fillers.has(name) && !periods.has(name)),
      ...months,
    ]),
    periods,
    fillers,
    hasTwelveHours: formatWith(time).resolvedOptions().hour12 === true,
  };
}

/** Takes the longest of some names out of a text, where it stands as a word of its own. */
function extract<Value>(
  text: string,
  names: ReadonlyMap<string, Value>,
): [rest: string, value: Value | undefined] {
  const isCased = (character = ''): boolean => character !== character.toUpperCase();
  for (const [name, value] of [...names].sort(([a], [b]) => b.length - a.length)) {
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const end = at + name.length;
      const joins = (other: string | undefined): boolean =>
        isCased(name[0]) ? isCased(other) : /\p{sc=Arab}/u.test(other ?? '');
      if (!joins(text[at - 1]) && !joins(text[end]))
        return [`${text.slice(0, at)} ${text.slice(end)}`, value];
    }
  }
  return [text, undefined];
}

/** Writes dates of the Gregorian calendar in local time as a locale does, and reads what its people type. */
export class DateFormatter extends LocaleFormatter<Date> {
  /** @internal */ static override readonly name: string = 'DateFormatter';

  readonly #rules: ReadonlySignal<DateRules>;

  constructor(options: DateFormatterOptions = {}) {
    const checked = someOptions(options, () => 'The options of DateFormatter');
    super(checked.locale);
    this.#rules = this[PER_LOCALE]((locale) => rulesFor(locale, checked));
  }

  format(value: Date): string {
    const date = aDate(value, () => 'What a DateFormatter formats');
    const { format } = this.#rules.value;
    if (date.getFullYear() >= 1000) return format.format(date);
    // A shorter year would be refused as ambiguous when it is read back.
    const { locale, numberingSystem } = format.resolvedOptions();
    const zero = (0).toLocaleString(locale, { numberingSystem });
    return format
      .formatToParts(date)
      .map((part) => (part.type === 'year' ? part.value.padStart(4, zero) : part.value))
      .join('');
  }

  /** @internal */
  protected [READ](typed: string, refuse: Refuse): Date {
    const { order, months, periods, fillers, hasTwelveHours } = this.#rules.value;
    const hints = { example: this.format(new Date(2024, 11, 31, 15, 30)) };
    const [withoutMonth, namedMonth] = extract(typed.toLowerCase(), months);
    const [text, period] = extract(withoutMonth, periods);
    const clock = /\d+:\d\d(:\d\d)?/.exec(text)?.[0] ?? '';
    const withoutClock = text.replace(clock, ' ');
    const numbers = withoutClock.match(/\d+/g) ?? [];
    const dateNumbers = numbers.slice(0, namedMonth === undefined ? 3 : 2);
    const timeNumbers = [...(clock.match(/\d+/g) ?? []), ...numbers.slice(dateNumbers.length)];
    const isStray = (text.match(WORD) ?? []).some((word) => !fillers.has(word));
    // An offset after the time would be read as more of the time, or dropped.
    const afterDate = withoutClock.replace(new RegExp(`^(\\D*\\d+){${dateNumbers.length}}`), '');
    const hasZone = clock ? /\d/.test(afterDate) : /\+|[-−–]\d|\d.*[-−–]/.test(afterDate);
    if (
      isStray ||
      hasZone ||
      numbers.length === 0 ||
      timeNumbers.length > 3 ||
      (period && timeNumbers.length === 0)
    )
      refuse('praline.notDate', hints);

    // A date that begins with its year goes on with the month, whatever the locale.
    const yearAt = dateNumbers.findIndex((number) => number.length === 4);
    if (yearAt < 0)
      refuse(
        numbers.length > 1 || namedMonth !== undefined
          ? 'praline.ambiguousYear'
          : 'praline.notDate',
        hints,
      );
    const others = dateNumbers.filter((_, at) => at !== yearAt).map(Number);
    if (others.length < (namedMonth === undefined ? 2 : 1)) refuse('praline.notDate', hints);
    if (namedMonth === undefined && yearAt > 0 && order[0] === 'year')
      refuse('praline.noSuchDate', hints);
    const isMonthFirst = yearAt === 0 || order.indexOf('month') < order.indexOf('day');
    const [month, day] =
      namedMonth !== undefined
        ? [namedMonth + 1, others[0]]
        : isMonthFirst
          ? others
          : others.reverse();

    const [typedHour = 0, minute = 0, second = 0] = timeNumbers.map(Number);
    if (!period && hasTwelveHours && yearAt > 0 && /^([1-9]|1[0-2])$/.test(timeNumbers[0] ?? ''))
      refuse('praline.ambiguousTime', hints);
    const hour = period
      ? (period.find((candidate) => typedHour <= 12 && candidate % 12 === typedHour % 12) ?? NaN)
      : typedHour;

    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(Number(dateNumbers[yearAt]), month - 1, day);
    const isReal =
      date.getMonth() === month - 1 &&
      date.getDate() === day &&
      hour < 24 &&
      minute < 60 &&
      second < 60;
    date.setHours(hour, minute, second, 0);
    if (!isReal || (timeNumbers.length > 0 && date.getHours() !== hour))
      refuse('praline.noSuchDate', hints);
    return date;
  }
}
