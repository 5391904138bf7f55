import { TableView, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError } from '../../support/headless.js';
import { centerOf, countDifferences, pixelsOf, RENDERERS, usePages } from '../../support/pages.js';

const { scene } = usePages();

function numbers(count = 1000) {
  t.table = new P.TableView({
    rows: { count, itemAt: (row) => row },
    rowHeight: 20,
    action: ({ selectedItem }) => t.log.push(selectedItem),
    columns: ['A', 'B', 'C'].map((id) => ({
      id,
      title: id,
      width: 200,
      value: (row) => `${id}${row % 100}`,
    })),
  });
  app.window.contentView = new P.View({ subviews: [t.table] });
}
const selectedRow = (page) => page.run(() => t.table.selectedRow);

test('clicks and keys select, and a double click or Return sends the action', async () => {
  const page = await scene(numbers);
  await page.click({ role: 'gridcell', name: 'B3' });
  expect(await selectedRow(page)).toBe(3);
  await page.press('ArrowDown', 'PageDown', 'Enter', 'End', 'ArrowUp');
  expect(await page.run(() => [t.table.selectedRow, t.table.rectOfRow(999)])).toEqual([
    998,
    { x: 0, y: 280, width: 400, height: 20 },
  ]);
  await page.click({ role: 'gridcell', name: 'A95' }, { clickCount: 2 });
  await page.click({ role: 'columnheader', name: 'A' });
  expect([await page.takeLog(), await selectedRow(page)]).toEqual([[16, 995], 995]);
});

test('the wheel scrolls both ways, and the header follows sideways only', async () => {
  const page = await scene(numbers);
  await page.wheel({ role: 'grid' }, { deltaY: 130 });
  await page.wheel({ role: 'grid' }, { deltaX: 500 });
  expect(await page.run(() => t.table.scrollOffset)).toEqual({ x: 200, y: 130 });
  expect((await page.find({ name: 'C' })).frame).toMatchObject({ x: 200, y: 0 });
  expect((await page.find({ name: 'C7' })).frame).toMatchObject({ x: 200, y: 38 });
});

test('in right-to-left the first column is at the right', async () => {
  const page = await scene(numbers, { direction: 'rtl' });
  expect((await page.find({ name: 'A0' })).frame.x).toBe(200);
  await page.wheel({ role: 'grid' }, { deltaX: -150 });
  expect(await page.run(() => t.table.scrollOffset.x)).toBe(150);
  expect((await page.find({ name: 'C' })).frame.x).toBe(-50);
});

test.each(RENDERERS)(
  'a hundred million rows down, pixels and clicks are exact (%s)',
  async (renderer) => {
    const page = await scene(numbers, { renderer, argument: 100_000_000, pixelRatio: 2 });
    await page.run(
      () => void Object.assign(t.table, { scrollers: 'none', scrollOffset: { x: 0, y: 7.5 } }),
    );
    const top = await pixelsOf(page);
    await page.run(() => void (t.table.scrollOffset = { x: 0, y: 99_999_900 * 20 + 7.5 }));
    expect(countDifferences(await pixelsOf(page), top)).toBe(0);
    await page.click(centerOf(await page.run(() => t.table.rectOfRow(99_999_905))));
    expect(await selectedRow(page)).toBe(99_999_905);
  },
);

test('dragging past the last row that shows scrolls on and selects', async () => {
  const page = await scene(numbers, { height: 400 });
  await page.run(() => void (t.table.layout = { height: 200 }));
  await page.hover({ name: 'A2' });
  await page.puppeteer.mouse.down();
  await page.puppeteer.mouse.move(100, 250);
  await page.advanceTime(160, { inFrames: true });
  await page.puppeteer.mouse.up();
  await page.advanceTime(48, { inFrames: true });
  expect(await page.run(() => [t.table.scrollOffset.y, t.table.selectedRow])).toEqual([160, 16]);
});

test('only the rows and columns that show are asked for, with no layout node each', async () => {
  const { app, show } = await headlessApp();
  const asked = new Set();
  const columns = Array.from({ length: 1000 }, (_, index) => ({
    id: `${index}`,
    width: 100,
    value: (row) => void asked.add(`${row} ${index}`),
  }));
  await show(
    new TableView({
      columns,
      rows: { count: 1e6, itemAt: (row) => row },
      scrollOffset: { x: 5000, y: 24_000 },
    }),
  );
  expect([asked.size, [...asked][0]]).toEqual([12 * 4, '1000 50']);
  expect(app.stats.layoutNodes).toBeLessThan(3);
});

test('a cell that throws is marked and reported, and the rest is drawn', async () => {
  const { show, errors, texts } = await headlessApp();
  // The header's font must have come, or the table would draw, and report, twice.
  await show(new TableView({ rows: [1], columns: [{ id: 'a', title: 'A', value: String }] }));
  await show(
    new TableView({
      rows: [{ a: 1 }, null, { a: null }, { a: 'x' }],
      columns: [{ id: 'a', value: (item) => item.a }],
    }),
  );
  expect(texts).toEqual(['1', '#ERROR', 'x']);
  expect(errors).toEqual([expect.any(TypeError)]);
});

test('fewer rows pull the offset back and drop a selection that is gone', async () => {
  const { app, show } = await headlessApp();
  const rows = Array(500).fill('x');
  const table = new TableView({ rows, selectedRow: 400, scrollOffset: { x: 0, y: 9000 } });
  await show(new View({ subviews: [table] }));
  rows.length = 20;
  table.reloadData();
  await app.idle();
  expect([table.selectedRow, table.scrollOffset.y]).toEqual([-1, 20 * 24 - 272]);
});

test.each([
  [{ rows: 5 }, 'rows must be an object'],
  [{ rows: { count: NaN, itemAt() {} } }, 'rows.count'],
  [{ columns: [{ id: 'a' }] }, 'columns[0].value must be a function'],
  [
    {
      columns: [
        { id: 'a', value() {} },
        { id: 'a', value() {} },
      ],
    },
    'the id "a" twice',
  ],
  [{ rowHeight: 0 }, 'rowHeight'],
  [{ rows: [1], selectedRow: 1 }, 'a row below 1'],
  [{ scrollOffset: { x: 0, y: NaN } }, 'scrollOffset.y'],
])('%o is refused', (options, text) => {
  expect(() => new TableView(options)).toThrow(pralineError('invalid-value', text));
});

test('paging goes on from the rows that show, and Space scrolls the table', async () => {
  const page = await scene(numbers);
  await page.run(() => void (t.table.scrollOffset = { x: 0, y: 10_000 }));
  await page.press('Tab', 'PageDown', 'Space');
  expect(await page.run(() => [t.table.selectedRow, t.table.scrollOffset.y])).toEqual([
    512, 10_232,
  ]);
});

test('a right-clicked row gets a ring and not the selection, and a named action learns which it is', async () => {
  const page = await scene(numbers, { width: 300, height: 160, pixelRatio: 2 });
  await page.run(() => {
    t.table.menu = new P.Menu({ items: [{ id: 'remove', title: 'Remove', action: 'remove' }] });
    app.actions = {
      remove: {
        isEnabled: ({ context }) => context.row > 0,
        perform: ({ context }) => t.log.push(context.item),
      },
    };
  });
  await page.click({ name: 'A0' });
  const before = await pixelsOf(page);
  await page.click({ name: 'A3' }, { button: 'right' });
  await expect(page).toMatchScreenshot('context-ring');
  await page.click({ name: 'Remove' });
  expect([await page.takeLog(), countDifferences(await pixelsOf(page), before)]).toEqual([[3], 0]);
});
