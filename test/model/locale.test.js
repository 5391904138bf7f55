import fc from 'fast-check';
import { computed, DateFormatter, Localization, NumberFormatter, signal } from 'praline-ui';
import { expect, test, vi } from 'vitest';
import { pralineError, SEED } from '../support/headless.js';

const LOCALES =
  'en en-GB en-IN de de-CH fr es pt-BR it nl sv fi pl ru tr ar ar-EG fa he hi bn th vi ja ko zh zh-TW'.split(
    ' ',
  );

test('a key falls back through region, script, language and the fallbacks, and a missing one warns once', () => {
  const strings = new Localization({
    locale: 'zh-TW',
    fallbackLocales: ['fr'],
    tables: {
      'zh-TW': { a: 'TW' },
      'zh-Hant': { a: '-', b: 'Hant' },
      zh: { c: 'zh' },
      fr: { d: 'fr' },
      en: { d: '-', e: 'en' },
    },
  });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect([...'abcdeff'].map((key) => strings.text(key))).toEqual([
    'TW',
    'Hant',
    'zh',
    'fr',
    'en',
    'f',
    'f',
  ]);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
  expect(() => (strings.locale = 'en_US')).toThrow(pralineError('invalid-value', 'language tag'));
});

test("plurals follow the table's language, values stay text, and strings are live", () => {
  const files = {
    '=0': 'нет файлов',
    one: '{count} файл',
    few: '{count} файла',
    other: '{count} файлов',
  };
  const strings = new Localization({
    locale: 'ru',
    tables: {
      ru: { files },
      en: { days: { one: 'a day', other: '{count} days' }, hello: '{a} {b}' },
    },
  });
  expect([0, 21, 3, 5].map((count) => strings.text('files', { count }))).toEqual([
    'нет файлов',
    '21 файл',
    '3 файла',
    '5 файлов',
  ]);
  expect([
    strings.text('days', { count: 21 }),
    strings.text('hello', { a: '{b} $&', b: 'x' }),
  ]).toEqual(['21 days', '{b} $& x']);
  const count = signal(1);
  const live = strings.localized('days', { count });
  count.value = 2;
  strings.addTable('ru', { days: '{count} дн.' });
  expect(live.value).toBe('2 дн.');
  expect(
    ['he', 'ar-EG', 'az-Arab', 'ru'].map((locale) => new Localization({ locale }).direction),
  ).toEqual(['rtl', 'rtl', 'rtl', 'ltr']);
});

test.each(LOCALES)('%s reads back the numbers and dates that it writes', (locale) => {
  const styles = [
    {},
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    { style: 'percent' },
    { style: 'unit', unit: 'kilogram' },
  ];
  const numbers = styles.map((style) => new NumberFormatter({ locale, ...style }));
  const dates = ['numeric', 'short', 'long'].map(
    (month) => new DateFormatter({ locale, month, includesTime: true }),
  );
  const property = fc.property(fc.integer(), fc.nat(60 * 24 * 365 * 90), (cents, minutes) => {
    for (const formatter of numbers)
      expect(formatter.parse(formatter.format(cents / 100))).toBe(cents / 100);
    const date = new Date(1975, 0, 1, 0, minutes);
    for (const formatter of dates)
      expect(formatter.parse(formatter.format(date)), formatter.format(date)).toEqual(date);
  });
  fc.assert(property, { ...SEED, numRuns: 60 });
});

test.each([
  ['en', ' 1,234.5 ', 1234.5],
  ['en', '1 234', 1234],
  ['en', '.5', 0.5],
  ['en', '5.', 5],
  ['en', '(12)', -12],
  ['en', '−１２', -12],
  ['en', '1e3', 1000],
  ['en', '', null],
  ['de', '1.234,5', 1234.5],
  ['de', '1.234', 1234],
  ['de-CH', "1'234.5", 1234.5],
  ['fr', '1.5', 1.5],
  ['ar-EG', '12.5', 12.5],
  ['en', '1,5', /two ways. Use “.” before decimals/],
  ['en', '1.234,5', /two ways/],
  ['de', '1.5', /mehrdeutig/],
  ['de', '0.123', /mehrdeutig/],
  ['fr', '1.234', /two ways/],
  ['en', '12abc', /not a number. Write it like 1,234.5/],
  ['en', '1.2.3', /not a number/],
  ['en', '--1', /not a number/],
  ['en', '10²', /not a number/],
  ['en', '9007199254740993', /more digits/],
  ['en', '1'.repeat(100_000), /not a number/],
])('typed number %#, in %s', (locale, text, expected) => {
  const parse = () => new NumberFormatter({ locale }).parse(text);
  if (expected instanceof RegExp) expect(parse).toThrow(expected);
  else expect(parse()).toBe(expected);
});

test.each([
  ['en-US', '3/4/2024', [2024, 2, 4]],
  ['en-GB', '3/4/2024', [2024, 3, 3]],
  ['de', '2024-03-04', [2024, 2, 4]],
  ['de', '4. märz 2024 7:05', [2024, 2, 4, 7, 5]],
  ['en-US', '4 mar 2024 3pm', [2024, 2, 4, 15]],
  ['en-US', '2024-03-04T09:30:15', [2024, 2, 4, 9, 30, 15]],
  ['ja', '２０２４年３月４日', [2024, 2, 4]],
  ['en-US', '3/4/24', /which year/],
  ['en-US', 'March 4', /which year/],
  ['en-US', '3/4/2024 3:00', /morning or evening/],
  ['en-US', '31/1/2024', /not in the calendar. Check its order against Dec 31, 2024/],
  ['en-US', '2/30/2024', /not in the calendar/],
  ['en-US', '2024-03-04T09:30+02:00', /not a date/],
  ['en-US', '3/4/2024 15:30 +02', /not a date/],
  ['en-US', '3/4/2024 15:30-10', /not a date/],
  ['fr', '3/4/2024 15h30 -02', /not a date/],
  ['en-GB', '3 Sep 2024', [2024, 8, 3]],
  ['en-US', 'Sept 3, 2024 3 p.m.', [2024, 8, 3, 15]],
  ['de', '3.4.2024 15:30 Uhr', [2024, 3, 3, 15, 30]],
  ['fr', '3/4/2024 15h30', [2024, 3, 3, 15, 30]],
  ['fr', '3 jui 2024', /not a date/],
  ['en-US', 'next week', /not a date/],
])('the date %s %j', (locale, text, expected) => {
  const parse = () => new DateFormatter({ locale }).parse(text);
  if (expected instanceof RegExp) expect(parse).toThrow(expected);
  else expect(parse()).toEqual(new Date(...expected));
});

test('a formatter follows a localization live, and bad options are named', () => {
  const locale = new Localization();
  const formatter = new NumberFormatter({ locale });
  const text = computed(() => formatter.format(1234.5));
  expect(text.value).toBe('1,234.5');
  locale.locale = 'de';
  expect(text.value).toBe('1.234,5');
  expect(() => new NumberFormatter({ style: 'currency' })).toThrow(
    pralineError('invalid-value', 'urrency'),
  );
});

test.each([
  ['fr', { style: 'currency', currency: 'EUR' }, '12€50', '12 €'],
  ['fr', { style: 'currency', currency: 'EUR' }, '12 € 500', '€12'],
  ['en', { style: 'unit', unit: 'meter' }, '1m50', '12m'],
  ['en', { style: 'unit', unit: 'hour', unitDisplay: 'narrow' }, '1h30', '12 h'],
])('a sign or unit between digits is refused: %s %j %s', (locale, options, wrong, twelve) => {
  const formatter = new NumberFormatter({ locale, ...options });
  expect(() => formatter.parse(wrong)).toThrow(pralineError('invalid-input', 'not a number'));
  expect(formatter.parse(twelve)).toBe(12);
});

test.each(['en-US', 'de', 'ar-EG', 'ja'])(
  'a date before the year 1000 reads back in %s',
  (locale) => {
    const formatter = new DateFormatter({ locale });
    const date = formatter.parse('0087-03-04');
    expect(date.getFullYear()).toBe(87);
    expect(formatter.parse(formatter.format(date))).toEqual(date);
  },
);
