import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  ArrayController,
  CalendarView,
  ColorPicker,
  ColorWell,
  DatePicker,
  keyPath,
  PopUpButton,
  Localization,
  signal,
  View,
} from '../../../src/index.js';
import { pralineError, SEED } from '../../support/headless.js';
import { showing } from '../../support/controls.js';

const column = (...subviews) => new View({ layout: { alignItems: 'flex-start' }, subviews });
const ROOMY = { width: 600, height: 500 };

describe('a calendar', () => {
  const activeDay = (all) => all('gridcell').find(({ isActive }) => isActive).name;

  test('moves by keys without choosing, keeps to its range, and keeps the time of day', async () => {
    const calendar = new CalendarView({
      value: new Date(2024, 0, 31, 9, 30),
      max: new Date(2025, 2, 2),
    });
    const { press, all, names } = await showing(column(calendar));
    const after = async (...keys) => (await press(...keys), activeDay(all));
    expect(await after('Tab', 'PageDown')).toBe('Thursday, February 29, 2024');
    expect(await after('Shift+PageDown')).toBe('Friday, February 28, 2025');
    expect(await after('Home', 'ArrowUp', 'ArrowLeft')).toBe('Saturday, February 15, 2025');
    expect(await after('PageDown')).toBe('Sunday, March 2, 2025');
    expect([calendar.value.getMonth(), names('grid')]).toEqual([0, ['March 2025']]);
    await press('Enter');
    expect(calendar.value).toEqual(new Date(2025, 2, 2, 9, 30));
  });

  test('is paged and picked from by mouse, but not outside its range', async () => {
    const seen = [];
    const calendar = new CalendarView({ today: new Date(2026, 2, 10), min: new Date(2026, 1, 20) });
    calendar.on('change', (date) => seen.push(date));
    const { click, find } = await showing(column(calendar));
    expect(find('Tuesday, March 10, 2026').isCurrent).toBe(true);
    for (const name of [
      'Previous year',
      'Thursday, February 19, 2026',
      'Friday, February 20, 2026',
    ])
      await click(name);
    expect([seen, find('Previous month').isDisabled]).toEqual([[new Date(2026, 1, 20)], true]);
  });

  test('follows the locale live, in its names and its first weekday', async () => {
    const { app, names } = await showing(column(new CalendarView({ value: new Date(2026, 2, 1) })));
    const heads = () => [names('status')[0], names('columnheader')[0]];
    expect(heads()).toEqual(['March 2026', 'Sunday']);
    app.localization = new Localization({ locale: 'de' });
    expect(heads()).toEqual(['März 2026', 'Montag']);
  });

  test("knows a region's first weekday where the browser does not say, as Firefox does not", async () => {
    const hidden = { getWeekInfo: { value: undefined }, weekInfo: { value: undefined } };
    class Locale extends Intl.Locale {}
    Object.defineProperties(Locale.prototype, hidden);
    vi.stubGlobal('Intl', Object.create(Intl, { Locale: { value: Locale } }));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { app, names } = await showing(column(new CalendarView()));
    const firstIn = (locale) => (
      (app.localization = new Localization({ locale })),
      names('columnheader')[0]
    );
    expect(['en', 'en-GB', 'en-EG', 'en-MV', 'en-001', 'en-US-u-fw-tue'].map(firstIn)).toEqual([
      'Sunday',
      'Monday',
      'Saturday',
      'Friday',
      'Monday',
      'Tuesday',
    ]);
  });

  test('shows any month whole, with each day under its weekday', async () => {
    const calendar = new CalendarView();
    const { all, names } = await showing(column(calendar));
    const aDate = fc.date({
      min: new Date('0001-03-01'),
      max: new Date('9999-10-31'),
      noInvalidDate: true,
    });
    fc.assert(
      fc.property(aDate, fc.nat(6), (value, firstWeekday) => {
        Object.assign(calendar, { value, firstWeekday });
        const [heads, days] = [names('columnheader'), all('gridcell')];
        days.forEach(({ name }, at) => expect(name.startsWith(heads[at % 7])).toBe(true));
        const month = value.toLocaleString('en', { month: 'long' });
        const last = new Date(value);
        last.setMonth(value.getMonth() + 1, 0);
        const own = days.filter(({ name }) => name.includes(month));
        expect([own.length, own.findIndex(({ isSelected }) => isSelected) + 1]).toEqual([
          last.getDate(),
          value.getDate(),
        ]);
      }),
      { ...SEED, numRuns: 60 },
    );
  });
});

describe('a date picker', () => {
  async function showingPicker(options) {
    const log = [];
    const picker = new DatePicker({
      accessibilityLabel: 'Due',
      action: ({ value }) => log.push(value),
      ...options,
    });
    const kit = await showing(column(picker), ROOMY);
    return { picker, log, text: () => kit.find('Due', 'textbox').value, ...kit };
  }

  test('steps by days and months within its range', async () => {
    const value = signal(new Date(2026, 0, 30, 8, 15, 20));
    const { press, log, text } = await showingPicker({ value, max: new Date(2026, 2, 1) });
    await press('Tab', 'ArrowUp', 'PageUp', 'PageUp', 'ArrowUp', 'Enter', 'Tab');
    expect(log).toEqual(
      [
        [0, 31],
        [1, 28],
        [2, 1],
      ].map(([month, day]) => new Date(2026, month, day, 8, 15, 20)),
    );
    expect([value.value, text()]).toEqual([log[2], 'Mar 1, 2026']);
  });

  test('opens its calendar by key, and closes it on a choice or Escape', async () => {
    const { press, log, all, text, find } = await showingPicker({ today: new Date(2026, 2, 10) });
    await press('Tab', 'Alt+ArrowDown', 'ArrowRight', 'Escape');
    expect([log, all('dialog').length]).toEqual([[], 0]);
    await press('F4', 'ArrowDown', 'Enter');
    expect([log, text(), all('dialog').length]).toEqual([
      [new Date(2026, 2, 17)],
      'Mar 17, 2026',
      0,
    ]);
    expect(find('Due', 'textbox').isFocused).toBe(true);
  });

  test('is worked by mouse alone', async () => {
    const { click, log, all } = await showingPicker({ value: new Date(2026, 2, 10) });
    const dialogsAfter = async (name) => (await click(name, 'button'), all('dialog').length);
    expect([await dialogsAfter('Choose a date'), await dialogsAfter('Choose a date')]).toEqual([
      1, 0,
    ]);
    for (const name of ['Choose a date', 'Next month', 'Wednesday, April 1, 2026'])
      await click(name);
    expect([log, all('dialog')]).toEqual([[new Date(2026, 3, 1)], []]);
  });

  test('rewrites its text for a new locale, and shows a value from code that is out of range', async () => {
    const { app, picker, text, log } = await showingPicker({
      value: new Date(2026, 2, 18, 14, 30),
      min: new Date(2030, 0, 1),
    });
    app.localization = new Localization({ locale: 'de' });
    picker.includesTime = true;
    expect([text(), picker.validationError, log]).toEqual(['18. März 2026, 14:30', null, []]);
  });

  test('keeps its own copy of a date, and refuses one that is not valid', () => {
    const date = new Date(2026, 2, 18);
    const picker = new DatePicker({ value: date });
    date.setFullYear(1999);
    picker.value.setFullYear(1998);
    expect(picker.value).toEqual(new Date(2026, 2, 18));
    for (const bad of [new Date(NaN), '2026-03-18'])
      expect(() => (picker.value = bad)).toThrow(pralineError('invalid-value', 'a valid Date'));
  });
});

describe('colours', () => {
  test('any CSS colour is taken, and given back in hexadecimal', () => {
    const values = ['tomato', 'rgb(0 0 255 / 50%)', '#ABC'].map(
      (value) => new ColorWell({ value }).value,
    );
    expect(values).toEqual(['#ff6347', '#0000ff80', '#aabbcc']);
    expect(() => new ColorWell({ value: 'accent' })).toThrow(
      pralineError('invalid-value', 'a CSS colour'),
    );
  });

  test.each(['ltr', 'rtl'])(
    'a picker keeps its hue through black and white, in %s',
    async (direction) => {
      const picker = new ColorPicker({ value: '#00ff00' });
      const { down, move, up, find } = await showing(column(picker), { ...ROOMY, direction });
      const { x, width } = find('Saturation and brightness').frame;
      const [pale, full] = direction === 'rtl' ? [x + width + 9, x - 9] : [x - 9, x + width + 9];
      down(x + 5, 5);
      const at = (...point) => (move(...point), picker.value);
      expect([at(full, 400), at(pale, -9), at(full, -9)]).toEqual([
        '#000000',
        '#ffffff',
        '#00ff00',
      ]);
      up(full, -9);
      picker.value = 'gray';
      expect(find('Hue').range.now).toBe(120);
    },
  );

  test('a change of opacity alone leaves any colour as it was', async () => {
    const picker = new ColorPicker({ allowsAlpha: true });
    const { key, find } = await showing(column(picker), ROOMY);
    find('Opacity').focus();
    fc.assert(
      fc.property(fc.nat(0xffffff), (number) => {
        const hex = (picker.value = `#${number.toString(16).padStart(6, '0')}`);
        key('Home');
        expect(picker.value).toBe(`${hex}00`);
      }),
      SEED,
    );
  });

  test('a well opens a picker that works by keyboard alone, and gives the keyboard back', async () => {
    const [color, seen] = [signal('red'), []];
    const well = new ColorWell({
      value: color,
      swatches: ['navy', 'gold'],
      action: ({ value }) => seen.push(value),
    });
    const { press, find, names } = await showing(column(well), ROOMY);
    await press('Tab', ' ', 'Shift+ArrowDown', 'Tab', 'PageUp');
    expect([find('Color', 'button').isExpanded, names('slider')]).toEqual([
      true,
      ['Saturation and brightness', 'Hue'],
    ]);
    await press('Tab', 'Tab', 'ArrowRight', 'Escape');
    expect([seen, color.value]).toEqual([['#e60000', '#e68a00', '#ffd700'], '#ffd700']);
    expect(find('Color', 'button')).toMatchObject({
      isFocused: true,
      isExpanded: false,
      description: '#ffd700',
    });
  });
});

test('a well says when the selected objects differ, and a pick sets them all', async () => {
  const items = [{ fill: '#ff0000' }, { fill: '#0000ff' }];
  const { selection } = new ArrayController(items, { selectedObjects: items });
  const well = new ColorWell({ value: keyPath(selection, 'fill'), swatches: ['navy', 'gold'] });
  const { press, find } = await showing(column(well), ROOMY);
  expect(find('Color', 'button').description).toBe('Multiple values');
  await press('Tab', ' ', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'Escape');
  expect(items[1].fill).toBe(items[0].fill);
  expect(find('Color', 'button').description).toBe(items[0].fill);
});

test('a pop-up button that is bound to differing values says so', async () => {
  const items = [{ nut: 'Pecan' }, { nut: 'Almond' }];
  const { selection } = new ArrayController(items, { selectedObjects: items });
  const button = new PopUpButton({
    items: ['Pecan', 'Almond'],
    selectedKey: keyPath(selection, 'nut'),
    accessibilityLabel: 'Nut',
  });
  const { press, find } = await showing(column(button), ROOMY);
  expect(find('Nut', 'combobox').value).toBe('Multiple values');
  await press('Tab', 'a');
  expect([find('Nut', 'combobox').value, items[0].nut]).toEqual(['Almond', 'Almond']);
});
