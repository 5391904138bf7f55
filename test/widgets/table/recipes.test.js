import { expect, test } from 'vitest';
import { axeViolations } from '../../support/gallery.js';
import { focusedName, usePages } from '../../support/pages.js';

const { recipe } = usePages();

const cells = async (page) => (await page.findAll({ role: 'gridcell' })).map(({ name }) => name);
const reload = async (page) => {
  await page.puppeteer.reload();
  await page.find({ role: 'grid' });
};

test('typing filters and selects the first result, and the arrows move on while the field keeps the focus', async () => {
  const page = await recipe('spotlight');
  await page.click({ role: 'searchbox' });
  await page.type('l');
  await page.press('Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter');
  await page.type('in');
  expect([await page.takeLog(), await cells(page), await focusedName(page)]).toEqual([
    ['open Brittle', 'open Praline'],
    ['Praline'],
    'Search',
  ]);
});

test('a selection gives its object and index path, also after sorting and filtering', async () => {
  const page = await recipe('selected-object');
  await page.click({ name: 'Fudge' });
  await page.click({ name: 'Name' });
  await page.click({ role: 'searchbox' });
  await page.type('F');
  expect(await page.takeLog()).toEqual(['Fudge at 0,1', 'Fudge at 1,0', 'Fudge at 0,0']);
});

test('an outline of numbers and strings mixes checkboxes with text, and follows its lists', async () => {
  const page = await recipe('outline-of-anything');
  await page.click({ name: 'Add' });
  await page.click({ role: 'checkbox', name: 'Chop nuts' });
  await page.press('ArrowUp', 'Space', 'Space');
  expect(await cells(page)).toEqual([
    'Day 1',
    'Roast nuts, not checked',
    'Chop nuts, checked',
    'Day 2',
  ]);
  expect((await page.findAll({ role: 'checkbox' })).map(({ isChecked }) => isChecked)).toEqual([
    false,
    true,
  ]);
  expect(await axeViolations(page)).toEqual([]);
});

test("a row's own menu acts on its item, and the ring follows that as rows move", async () => {
  const page = await recipe('menu-for-a-row', { height: 220, width: 320 });
  const files = (change) => page.run(`(${change})(app.window.contentView.viewWithId('files'))`);
  await page.click({ name: 'Photos/' }, { button: 'right' });
  await files((table) => table.rows.move(1, 2));
  await expect(page).toMatchScreenshot('ring-after-a-move');
  await page.click({ name: 'Browse' });
  await page.click({ name: 'Recipe.txt' }, { button: 'right' });
  await page.click({ name: 'Edit' });
  expect([await page.takeLog(), await files((table) => table.selectedItem)]).toEqual([
    ['Browse Photos/', 'Edit Recipe.txt'],
    'Notes.txt',
  ]);
});

test('a new order of rows, and a column that was resized, survive a reload', async () => {
  const page = await recipe('reorder-rows');
  await page.drag({ name: 'Roast' }, { x: 100, y: 16 + 28 + 70 });
  await page.drag({ x: 254, y: 30 }, { x: 154, y: 30 });
  await reload(page);
  expect([await cells(page), (await page.find({ name: 'Step' })).frame.width]).toEqual([
    ['Chop', 'Melt', 'Roast', 'Pour'],
    140,
  ]);
});

test('custom cells are recycled, and bind two properties of their own row', async () => {
  const page = await recipe('custom-cells', { height: 300, width: 320 });
  const table = (use) => page.run(`(${use})(app.window.contentView.viewWithId('tasks'))`);
  await page.click({ role: 'checkbox', name: 'Stir 2' });
  await page.click({ x: 200, y: 16 + 26 + 64 + 26 + 16 });
  await page.type('!');
  await page.click({ name: 'Add' });
  await expect(page).toMatchScreenshot('custom-cells');
  expect(await axeViolations(page)).toEqual([]);
  const nodes = await page.run(() => app.stats.layoutNodes);
  await page.wheel({ role: 'grid' }, { deltaY: 3200 });
  await page.click({ role: 'checkbox', name: 'Wrap 99' });
  await page.type('?');
  expect(await page.run(() => app.stats.layoutNodes)).toBeLessThan(nodes * 2);
  const marked = await table((view) =>
    view.sections
      .flatMap(({ rows }) => rows.toJSON())
      .filter(({ title, isDone }) => isDone || /[!?]/.test(title))
      .map((task) => ({ ...task })),
  );
  expect(marked).toEqual([
    { title: 'Stir 2', isDone: true },
    { title: 'Wrap 1!?', isDone: false },
    { title: 'Wrap 99', isDone: true },
  ]);
});

test('an edit in a collection reaches the card that is shown, also after recycling', async () => {
  const page = await recipe('editable-collection');
  await page.click({ role: 'textbox', name: 'Card 2' });
  await page.type('one');
  await page.wheel({ x: 186, y: 100 }, { deltaY: 9800 });
  await page.click({ role: 'textbox', name: 'Card 202' });
  await page.type('two');
  await page.wheel({ x: 186, y: 100 }, { deltaY: 9800 });
  await page.click({ role: 'textbox', name: 'Card 401' });
  await page.press('Control+z');
  const written = await page.run(() =>
    app.window.contentView
      .viewWithId('cards')
      .items.filter(({ text }) => text)
      .map(({ name, text }) => [name, text]),
  );
  expect(written).toEqual([
    ['Card 2', 'one'],
    ['Card 202', 'two'],
  ]);
  await page.wheel({ x: 186, y: 100 }, { deltaY: -20_000 });
  expect((await page.find({ role: 'textbox', name: 'Card 2' })).value).toBe('one');
});

test('a table with no columns, no size or no cell says so', async () => {
  const page = await recipe('never-blank');
  const warnings = [];
  page.puppeteer.on(
    'console',
    (message) => /^TableView/.test(message.text()) && warnings.push(message.text()),
  );
  await page.puppeteer.reload();
  await page.find({ name: 'No columns' });
  await page.find({ role: 'text', name: '#ERROR' });
  await page.advanceTime(32, { inFrames: true });
  expect(warnings.toSorted()).toEqual([
    expect.stringContaining('#no-cell got no cell for its column "name"'),
    expect.stringContaining('#no-columns has no columns'),
    expect.stringContaining('#no-size has no width or no height'),
  ]);
});

test('rows from a server have placeholders, and a page that fails can be tried again', async () => {
  const page = await recipe('rows-from-a-server');
  expect((await cells(page))[0]).toBe('Loading…');
  await page.advanceTime(400);
  await page.wheel({ role: 'grid' }, { deltaY: 4800 });
  await page.advanceTime(400);
  await page.find({ role: 'alert', name: 'Could not load: The server is busy.' });
  await page.press('Tab', 'Tab', 'Enter');
  await page.advanceTime(400);
  expect([(await cells(page))[0], await focusedName(page)]).toEqual(['Order 201', 'Orders']);
});
