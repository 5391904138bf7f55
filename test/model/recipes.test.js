// Drives the data recipes of examples/recipes with the browser's real input.
import { expect, test } from 'vitest';
import { countDifferences, pixelsOf, usePages } from '../support/pages.js';

const { recipe } = usePages();

const names = async (page, role) => (await page.findAll({ role })).map(({ name }) => name);
const selected = async (page) =>
  (await page.findAll({ role: 'row' })).findIndex((row) => row.isSelected) - 1;

test('a checkbox and a field bind to two properties of a plain instance, both ways', async () => {
  const page = await recipe('bind-plain-objects');
  const before = await pixelsOf(page);
  await page.click({ name: 'Done' });
  await page.click({ name: 'Title' }, { clickCount: 3 });
  await page.type('Stir');
  expect(await names(page, 'gridcell')).toEqual(['✓ Stir']);
  expect(countDifferences(await pixelsOf(page), before)).toBeGreaterThan(0);
  await page.click({ name: 'Reset' });
  await page.click({ x: 700, y: 500 });
  expect(countDifferences(await pixelsOf(page), before)).toBe(0);
});

test('a key path can be asked about, and a wrong one is named', async () => {
  const page = await recipe('key-paths');
  for (const path of ['address.city', 'address.cty', 'constructor.name']) {
    await page.click({ role: 'textbox' }, { clickCount: 3 });
    await page.type(`${path}\n`);
  }
  expect(await page.takeLog()).toEqual([
    'exists',
    'Lyon',
    'does not exist',
    expect.stringMatching(/"address.cty".*Did you mean "city"/),
    'does not exist',
    expect.stringContaining('"constructor", which is not allowed'),
  ]);
});

test('fields follow the selection, with placeholders, a formatter, validation and undo', async () => {
  const page = await recipe('edit-the-selection', { width: 300, height: 240, pixelRatio: 2 });
  const field = (name) => page.find({ role: 'textbox', name });
  expect(await field('Price')).toMatchObject({
    value: '',
    placeholder: 'No selection',
    isDisabled: true,
  });
  await page.click({ name: 'Nougat' });
  expect((await field('Price')).value).toBe('1,200.00');

  await page.click({ role: 'textbox', name: 'Price' }, { clickCount: 3 });
  await page.type('3,5');
  expect(await field('Price')).toMatchObject({
    value: '3,5',
    isInvalid: true,
    description: expect.stringContaining('two ways'),
  });
  await expect(page).toMatchScreenshot('invalid');
  await page.press('Backspace', 'Backspace');
  await page.type('.5');
  expect([(await field('Price')).value, await names(page, 'gridcell')]).toEqual([
    '3.5',
    ['Fudge', '2.5', 'Nougat', '3.5'],
  ]);
  await page.press('Enter');
  expect(await field('Price')).toMatchObject({ value: '3.50' });
  expect((await field('Price')).isInvalid).toBeFalsy();

  await page.click({ name: 'Select all' });
  expect([await field('Name'), await field('Price')]).toMatchObject([
    { placeholder: 'Multiple values', isDisabled: true },
    { placeholder: 'Various prices', isDisabled: false },
  ]);
  await page.type('9');
  expect(await names(page, 'gridcell')).toEqual(['Fudge', '9', 'Nougat', '9']);
  await page.click({ name: 'Fudge' });
  await page.press('Mod+z', 'Mod+z');
  expect(await names(page, 'gridcell')).toEqual(['Fudge', '2.5', 'Nougat', '1200']);

  // Equal names are one value, and still not one item.
  await page.click({ role: 'textbox', name: 'Name' }, { clickCount: 3 });
  await page.type('Nougat');
  await page.click({ name: 'Select all' });
  expect(await field('Name')).toMatchObject({ value: 'Nougat', isDisabled: true });
});

test('Add makes an object with the factory, selects it, and is undone by name', async () => {
  const page = await recipe('add-with-undo');
  await page.click({ name: 'Add' });
  await page.click({ name: 'Add' });
  expect([await names(page, 'gridcell'), await selected(page)]).toEqual([['Note 1', 'Note 2'], 1]);
  await page.click({ name: 'Edit' });
  await page.click({ name: 'Undo Add' });
  expect([await names(page, 'gridcell'), await selected(page)]).toEqual([['Note 1'], 0]);
  await page.press('Mod+z', 'Mod+Shift+Z', 'Mod+Shift+Z');
  expect([await names(page, 'gridcell'), await selected(page)]).toEqual([['Note 1', 'Note 2'], 1]);
});

test('a shared collection updates its views, and an item may go while observers are being told', async () => {
  const page = await recipe('shared-collection');
  await page.click({ role: 'gridcell', name: '2' });
  for (const name of ['Append', 'Append', 'Last to first']) await page.click({ name });
  expect([await names(page, 'gridcell'), await selected(page)]).toEqual([['4', '1', '2', '3'], 2]);
  await page.click({ name: 'Delete odd' });
  expect([
    await names(page, 'gridcell'),
    await selected(page),
    (await page.find({ id: 'total' })).name,
  ]).toEqual([['4', '2'], 1, 'Total 6']);
  expect(await page.takeLog()).toEqual(['insert', 'insert', 'remove', 'move', 'remove']);
});

test('selection and expansion survive replacing objects with equal ones', async () => {
  const page = await recipe('identity-by-key');
  await page.click({ name: 'home' });
  await page.click({ name: 'Refresh' });
  expect([await names(page, 'gridcell'), await selected(page)]).toEqual([['work', 'home'], 1]);
  expect(await page.takeLog()).toEqual(['recipes at 1,0, home expanded: true']);
});

test('properties feed and follow RxJS streams, the links end with their views, and data stays JSON', async () => {
  const page = await recipe('streams');
  await page.click({ name: 'Text' });
  await page.type('abc');
  expect((await page.find({ id: 'counter' })).name).toBe('3 characters');
  await page.click({ name: 'Remove both' });
  expect(await page.takeLog()).toEqual([
    'completed',
    'still observed: false',
    '{"text":"abc","tags":["draft"]}',
  ]);
});

test('a choice is saved by key, restored when its data arrives, migrated, and shared between tabs', async () => {
  const load = async (page) => (
    await page.click({ name: 'Load countries' }),
    (await page.find({ role: 'combobox' })).value
  );
  const first = await recipe('remember-a-choice');
  expect([(await first.find({ role: 'combobox' })).value, await load(first)]).toEqual([
    undefined,
    'France',
  ]);
  await first.run(() =>
    localStorage.setItem('praline-recipe', '{"format":1,"version":1,"values":{"country":"CH"}}'),
  );

  const second = await recipe('remember-a-choice');
  expect(await load(second)).toBe('Switzerland');
  await second.click({ role: 'combobox' });
  await second.click({ name: 'Belgium' });
  expect(await second.run(() => localStorage.getItem('praline-recipe'))).toBe(
    '{"format":1,"version":2,"values":{"country":"be"}}',
  );
  await first.puppeteer.bringToFront();
  await first.puppeteer.waitForFunction(() => app.semanticTree()[0].value === 'Belgium');
});

test('a notification that re-posts itself and a cycle of bindings each give a clear error', async () => {
  const page = await recipe('stop-a-loop');
  await page.click({ name: 'Post' });
  await page.click({ name: 'Link' });
  expect(page.errors.splice(0).map(({ message }) => message)).toEqual([
    expect.stringContaining('The binding of Label.text is in a cycle'),
  ]);
  await page.click({ name: 'Post' });
  expect(await page.takeLog()).toEqual(['notification-loop', 'notification-loop']);
});

test('labels, titles, placeholders, cells and the toolkit follow a live change of locale', async () => {
  const page = await recipe('switch-language');
  const switchTo = async (name) => {
    await page.click({ role: 'combobox' });
    await page.click({ name });
    return (await page.findAll())
      .filter(({ role }) => !['combobox', 'row', 'grid', 'status'].includes(role))
      .map((view) => view.name);
  };
  expect(await switchTo('de')).toEqual([
    'Abspielen',
    '3 Schachteln',
    'Name',
    'Suchen',
    'Name',
    '1 Schachtel',
    '2 Schachteln',
    '1.000 Schachteln',
  ]);
  const german = await pixelsOf(page);
  await page.click({ name: 'Abspielen' });
  await page.click({ role: 'textbox' }, { button: 'right' });
  await page.find({ name: 'Alles auswählen' });
  await page.press('Escape');
  expect((await switchTo('ar')).slice(0, 7)).toEqual([
    'إيقاف',
    expect.stringMatching(/^[3٣] علب$/),
    'الاسم',
    'بحث',
    'الاسم',
    'علبة واحدة',
    'علبتان',
  ]);
  expect((await page.find({ role: 'textbox' })).frame.x).toBe(800 - 16 - 160);
  expect(await page.run(() => document.querySelector('[data-praline-mirror]').lang)).toBe('ar');
  await switchTo('en');
  await page.click({ name: 'Pause' });
  await switchTo('de');
  await page.click({ x: 400, y: 10 });
  expect(countDifferences(await pixelsOf(page), german)).toBe(0);
});
