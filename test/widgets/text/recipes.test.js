import { expect, test } from 'vitest';
import { centerOf, focusedName, pixelsOf, usePages } from '../../support/pages.js';

const { recipe } = usePages();

test('fields share an editor, and one with its own selects otherwise on a double click', async () => {
  const page = await recipe('field-editor');
  for (const name of ['First', 'Second', 'Path']) {
    const { frame } = await page.find({ name });
    await page.click({ x: frame.x + 70, y: centerOf(frame).y }, { clickCount: 2 });
  }
  expect(await page.takeLog()).toEqual([
    'shared editor',
    'dark',
    'shared editor',
    'dark',
    'own editor',
    'dark truffles',
  ]);
});

test('a double click edits a label, Return commits and Escape cancels', async () => {
  const page = await recipe('rename-a-label', { width: 260, height: 60, pixelRatio: 2 });
  await page.click({ name: 'Untitled' }, { clickCount: 2 });
  await expect(page).toMatchScreenshot('label-editing');
  await page.type('Truffle');
  await page.press('Enter', 'F2');
  await page.type('never');
  await page.press('Escape');
  expect([await page.takeLog(), await focusedName(page)]).toEqual([
    ['renamed to Truffle'],
    'Truffle',
  ]);
});

test('each edit enables Save, and Return ends editing', async () => {
  const page = await recipe('enable-save');
  await page.click({ name: 'Name' });
  await page.type('a');
  expect((await page.find({ name: 'Save' })).isDisabled).toBe(false);
  await page.press('Enter');
  expect(await page.takeLog()).toEqual(['began', 'ended with a']);
  expect(await page.run(() => document.activeElement.localName)).toBe('div');
});

test('a text view clears its selection as it loses the focus', async () => {
  const page = await recipe('clear-selection');
  const isSelecting = () =>
    page.run(
      ({ start, end } = app.window.contentView.viewWithId('notes').selectedRange) => start < end,
    );
  await page.click({ name: 'Notes' });
  await page.press('Control+a');
  expect(await isSelecting()).toBe(true);
  await page.click({ name: 'Elsewhere' });
  expect([await isSelecting(), await focusedName(page)]).toEqual([false, 'Elsewhere']);
});

test('a default paragraph style reaches old and new text that has none of its own', async () => {
  const page = await recipe('line-spacing', { width: 320, height: 240 });
  await page.click({ name: 'Loosen' });
  await page.click({ name: 'Notes' });
  await page.press('Control+End', 'Enter');
  await page.type('And new text');
  const spacings = await page.run(() =>
    [0, 25, 60].map(
      (offset) => app.window.contentView.viewWithId('notes').paragraphStyleAt(offset).lineSpacing,
    ),
  );
  expect(spacings).toEqual([2, 20, 20]);
  await expect(page).toMatchScreenshot('line-spacing');
});

test('a delegate takes over Up and Down, and leaves the other commands', async () => {
  const page = await recipe('step-with-arrows');
  await page.click({ name: 'Count' });
  await page.press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'Home', 'Delete');
  expect((await page.find({ name: 'Count' })).value).toBe('2');
});

test('a search field has scopes, recent searches and a tinted cancel button', async () => {
  const page = await recipe('search-scopes', { pixelRatio: 3, width: 300, height: 200 });
  const pixels = await pixelsOf(page);
  const crosses = (await page.findAll({ name: 'Clear search' })).map(({ frame }) =>
    centerOf(frame),
  );
  expect(crosses.map(({ x, y }) => pixels.at(x * 3, y * 3))).toEqual(['#cc0000', '#008800']);

  await page.click({ name: 'Mail' });
  await page.type('a');
  await page.click({ name: 'Search options' });
  await page.click({ name: 'From' });
  await page.click({ name: 'Panel' });
  expect(await page.takeLog()).toEqual([
    'active',
    'search All for a',
    'search From for a',
    'inactive',
  ]);
  await page.press('Shift+Tab', 'Escape', 'ArrowDown');
  await page.click({ role: 'menuitem', name: 'a' });
  expect((await page.takeLog()).at(-1)).toBe('search From for a');
});

test('a field completes, and token fields bind to objects and to one string', async () => {
  const page = await recipe('tokens');
  await page.click({ name: 'Favourite' });
  await page.type('p');
  await page.click({ role: 'option', name: 'Pistachio' });
  expect((await page.find({ name: 'Favourite' })).value).toBe('Pistachio');
  await page.press('Tab', 'End');
  await page.type('pe');
  await page.press('ArrowDown', 'Enter');
  await page.type('Stone');
  await page.press('Tab', 'End');
  await page.type('salty,');
  expect(await page.takeLog()).toEqual([
    'ids 0',
    'keywords dark,sweet',
    'ids 0,1',
    'keywords dark,sweet,salty',
  ]);
  expect((await page.find({ name: 'Nuts' })).value).toBe('Almond, Pecan, Stone');
});

test('each of ten toggles enables its own combo box', async () => {
  const page = await recipe('toggles-and-combos');
  for (const slot of [3, 7, 10, 7]) await page.click({ name: `Slot ${slot}` });
  const enabled = (await page.findAll({ role: 'combobox' })).filter(
    ({ isDisabled }) => !isDisabled,
  );
  expect(enabled.map(({ name }) => name)).toEqual(['Filling 3', 'Filling 10']);
});
