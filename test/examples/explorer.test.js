import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { IN_FIREFOX } from '../support/firefox.js';
import { focusedName, usePages } from '../support/pages.js';
import { openFilePicker } from '../support/file-picker.js';

const { open } = usePages();
const explorer = (query = '', options) =>
  open(`examples/explorer/?keymap=pc&${query}`, { width: 1280, height: 800, ...options });

const folder = mkdtempSync(join(tmpdir(), 'praline-files-'));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));

const status = async (page) => (await page.find({ role: 'status' })).name;
const names = async (page, role) => (await page.findAll({ role })).map(({ name }) => name);

async function drop(page, path) {
  const session = await page.puppeteer.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 400, data });
}

test.each([
  ['light', ''],
  ['dark', 'appearance=dark'],
  ['rtl', 'direction=rtl'],
  ['canvas', 'renderer=canvas'],
])('it starts with a million rows (%s)', async (look, query) => {
  const page = await explorer(query);
  expect(await status(page)).toBe('1,000,000 rows');
  await expect(page).toMatchScreenshot(`start-${look}`);
});

test('typing filters, a click selects and the wheel scrolls, in at most 10 draw calls', async () => {
  const page = await explorer();
  async function expectFewDrawCalls() {
    const calls = await page.run(async () => {
      app.appearance = 'dark';
      app.appearance = 'light';
      await app.idle();
      return app.stats.drawCalls;
    });
    // Canvas 2D has no batches.
    if (!IN_FIREFOX) expect(calls).toBeLessThanOrEqual(10);
  }
  await page.click({ role: 'searchbox' });
  await page.type('zurich truffle');
  expect(await status(page)).toMatch(/^5,\d{3} of 1,000,000 rows$/);
  await expectFewDrawCalls();
  const cells = await names(page, 'gridcell');
  expect(cells.filter((text) => text === 'Zürich')).toHaveLength(cells.length / 10);
  expect(cells.filter((text) => text.endsWith('Truffle'))).toHaveLength(cells.length / 10);

  await page.wheel({ role: 'grid' }, { deltaY: 2400 });
  await page.click({ x: 600, y: 72 + 24 * 4.5 });
  expect(await status(page)).toMatch(/row 105 selected$/);
  await expectFewDrawCalls();
  await expect(page).toMatchScreenshot('filtered');
});

test('a small scroll either way reads only the new cells, of the sample and of a wide, messy file', async () => {
  const page = await explorer();
  /** Gives the most that any of some steps has cost. */
  const costOfSteps = (x, y) =>
    page.run(
      async (x, y) => {
        const table = app.window.contentView.viewWithId('table');
        const { columns } = table;
        const { renderer } = app.stage;
        const most = { cells: 0, share: 0 };
        let [cells, pixels] = [0, 0];
        const value = (column) => (row) => (cells++, column.value(row));
        table.columns = columns.map((column) => ({ ...column, value: value(column) }));
        await app.idle();
        const frame = renderer.frame.bind(renderer);
        renderer.frame = (plan, draw) =>
          frame(plan, (area) => ((pixels += area.width * area.height), draw(area)));
        for (let step = 0; step < 14; step++) {
          [cells, pixels] = [0, 0];
          table.scrollOffset = { x: table.scrollOffset.x + x, y: table.scrollOffset.y + y };
          await app.idle();
          most.cells = Math.max(most.cells, cells);
          most.share = Math.max(most.share, pixels / (1280 * 800));
        }
        delete renderer.frame;
        table.columns = columns;
        return most;
      },
      x,
      y,
    );
  async function expectCost(x, y, cells) {
    const most = await costOfSteps(x, y);
    expect(most.cells).toBe(cells);
    expect(most.share).toBeLessThan(0.06);
  }
  await page.click({ x: 600, y: 300 });
  await expectCost(0, 24, 10);

  const kinds = [
    (row) => String(row * 37.25),
    (row) => `2024-03-${10 + (row % 19)} 08:15`,
    (row) => `"${`Zoë's café, order ${row}; `.repeat(40)}"`,
    (row) => `"Пётр ${row}\nStraße 5\r\n(555) 010-${row}"`,
    (row) => (row % 3 ? `名前 ${row}` : ''),
  ];
  const line = (cell) => Array.from({ length: 60 }, (_, column) => cell(column)).join();
  const rows = Array.from({ length: 200 }, (_, row) => line((column) => kinds[column % 5](row)));
  await drop(page, file('messy.csv', [line((column) => `Field ${column}`), ...rows].join('\n')));
  await expect.poll(() => status(page)).toBe('200 rows');
  const [columnCount, cellCount] = [
    (await names(page, 'columnheader')).length,
    (await names(page, 'gridcell')).length,
  ];
  await expectCost(0, 24, columnCount);
  await expectCost(30, 0, cellCount / columnCount);
});

test('at rest there are no frames', async () => {
  const page = await explorer();
  await page.click({ x: 600, y: 300 });
  await page.wheel({ role: 'grid' }, { deltaY: 500 });
  const frames = await page.run(() => app.stats.frames);
  for (let second = 0; second < 5; second++) await page.advanceTime(1000);
  expect(await page.run(() => app.stats.frames)).toBe(frames);
});

test('it works by keyboard alone', async () => {
  let tabs = 0;
  const page = await explorer();
  while ((await focusedName(page)) !== 'Search' && tabs++ < 8) await page.press('Tab');
  await page.type('999999');
  await page.press('ArrowDown');
  expect(await status(page)).toBe('1 of 1,000,000 rows  ·  row 1 selected');
  await page.press('Escape', 'Tab', 'Control+End');
  expect(await status(page)).toBe('1,000,000 rows  ·  row 1,000,000 selected');
});

test('it opens a CSV that is picked and a TSV that is dropped, and keeps its rows if one is bad', async () => {
  const page = await explorer();
  const chooser = await openFilePicker(page, () => page.click({ role: 'button', name: 'Open' }));
  await chooser.accept([file('fruit.csv', 'Name,Note\r\nFig,"soft, ""sweet"""\r\nLime,=1+1\r\n')]);
  await page.find({ role: 'text', name: 'fruit.csv' });
  expect(await names(page, 'gridcell')).toEqual(['Fig', 'soft, "sweet"', 'Lime', '=1+1']);

  await drop(page, file('nuts.tsv', 'Nut\tPrice\nPecan\t1,50\n'));
  await page.find({ role: 'text', name: 'nuts.tsv' });
  expect([await names(page, 'columnheader'), await status(page)]).toEqual([
    ['Nut', 'Price'],
    '1 row  ·  decimal commas in Price',
  ]);

  await drop(page, file('bad.csv', 'a,b\n1,"2\n3,4\n'));
  await page.find({ name: 'Cannot open bad.csv: a quote in row 2 is never closed.' });
  expect(await names(page, 'gridcell')).toEqual(['Pecan', '1.50']);
});

test('it sorts, edits, arranges columns and exports what shows, with formulas as text', async () => {
  const page = await explorer();
  await drop(page, file('nuts.csv', 'Nut;Price;Note\nPecan;10,5;a\nAlmond;9;b\nCashew;-1;c\n'));
  await page.find({ role: 'text', name: 'nuts.csv' });
  await page.click({ role: 'columnheader', name: 'Price' });
  await page.click({ role: 'gridcell', name: 'Almond' });
  await page.type('=1+1');
  await page.press('Tab', 'x', 'Enter');
  await page.find({ role: 'alert', name: 'Price holds numbers. Write one like 1234.5.' });
  await page.press('Backspace', '1', '1', 'Enter');
  await page.click({ role: 'gridcell', name: 'c' });
  await page.click({ role: 'button', name: 'Columns' });
  await page.click({ name: 'Hide Column' });

  await drop(page, file('other.csv', 'a,b\n1,2\n'));
  await page.click({ role: 'button', name: 'Cancel' });
  await page.run(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => create((window.saved = blob));
    HTMLAnchorElement.prototype.click = () => {};
  });
  await page.click({ role: 'button', name: 'Export' });
  expect(await status(page)).toBe('Exported 3 rows to nuts export.csv.');
  expect(await page.run(() => window.saved.text())).toBe(
    "Nut,Price\r\nCashew,-1\r\nPecan,10.5\r\n'=1+1,11\r\n",
  );
  await page.click({ role: 'button', name: 'Undo' });
  expect(await names(page, 'gridcell')).toEqual(['Cashew', '-1', '=1+1', '9', 'Pecan', '10.5']);
});

test('an edit made while a file is being written or read is not dropped unasked', async () => {
  const page = await explorer();
  await drop(page, file('few.csv', 'Nut,Note\nPecan,a\n'));
  await page.find({ role: 'text', name: 'few.csv' });
  await page.run(() => {
    const table = app.window.contentView.viewWithId('table');
    const editDuring = (owner, name, text) => {
      const original = owner[name];
      owner[name] = function (...given) {
        table.editCell(0);
        app.window.firstResponder.value = text;
        table.commitEditing();
        return original.apply(this, given);
      };
    };
    editDuring(File.prototype, 'arrayBuffer', 'Walnut');
    editDuring(URL, 'createObjectURL', 'Almond');
    HTMLAnchorElement.prototype.click = () => {};
  });
  await drop(page, file('next.csv', 'a,b\n1,2\n'));
  await page.click({ role: 'button', name: 'Cancel' });
  expect(await names(page, 'gridcell')).toEqual(['Walnut', 'a']);
  await page.click({ role: 'button', name: 'Export' });
  expect(await names(page, 'text')).toContain('few.csv (edited)');
});

test('a long sort shows its progress', async () => {
  const page = await explorer();
  const shares = await page.run(async () => {
    const table = app.window.contentView.viewWithId('table');
    const seen = [];
    const bar = (nodes) =>
      nodes.flatMap((node) => (node.role === 'progressbar' ? [node] : bar(node.children)));
    table.rows.on('progress', () =>
      queueMicrotask(() => seen.push(bar(app.semanticTree())[0]?.range.now)),
    );
    table.sortOrder = [{ column: '9', ascending: false }];
    await table.rows.settled();
    return seen;
  });
  expect(shares.filter((share) => share > 0 && share < 1).length).toBeGreaterThan(1);
  expect([(await names(page, 'gridcell'))[9], await page.findAll({ role: 'progressbar' })]).toEqual(
    ['2040.00', []],
  );
});

test("an alert tells when the browser refuses the menu's Paste", async () => {
  const page = await explorer('rows=50');
  expect(await status(page)).toBe('50 rows');
  await page.run(() => void (navigator.clipboard.readText = () => Promise.reject(new Error('No'))));
  await page.click({ x: 400, y: 400 }, { button: 'right' });
  await page.click({ role: 'menuitem', name: 'Paste' });
  await page.find({ role: 'alertdialog', name: 'The clipboard cannot be used from a menu' });
});
