import { ArrayController, signal, TableView } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError } from '../../support/headless.js';
import {
  centerOf,
  countDifferences,
  cursorOf,
  pixelsOf,
  RENDERERS,
  usePages,
} from '../../support/pages.js';
import { rowNames, tableScene, watchWarnings } from '../../support/tables.js';

const { scene } = usePages();

function sweets() {
  t.rows = new P.ArrayController([
    { name: 'Nougat', kind: 'soft', price: 3 },
    { name: 'Brittle with salted almonds', kind: 'hard', price: 10 },
    { name: 'Fudge', kind: 'soft', price: 2 },
    { name: 'Toffee', kind: 'hard', price: 4 },
  ]);
  t.table = new P.TableView({
    rows: t.rows,
    columns: [
      { id: 'name', title: 'Name', key: 'name', width: 100, minWidth: 60 },
      { id: 'kind', title: 'Kind', value: (sweet) => sweet.kind, width: 100 },
      { id: 'price', title: 'Price', key: 'price', type: 'number', width: 100 },
    ],
  });
}
const layout = (page) =>
  page.run(() =>
    t.table.columnStates
      .map(
        ({ id, width, isHidden, isFrozen }) =>
          `${id} ${isHidden ? 'hidden' : width}${isFrozen ? ' frozen' : ''}`,
      )
      .join(),
  );
const prices = (page) => page.run(() => t.rows.arrangedObjects.map(({ price }) => price).join());

test.each(['ltr', 'rtl'])(
  'dividers resize and fit columns, and titles move them (%s)',
  async (direction) => {
    const page = await tableScene(scene, sweets, { direction, height: 140 });
    const at = (x) => ({ x: direction === 'rtl' ? 400 - x : x, y: 14 });
    await page.hover(at(101));
    expect(await cursorOf(page)).toBe('col-resize');
    await page.drag(at(101), at(11));
    expect(await layout(page)).toBe('name 60,kind 100,price 100');
    await page.click(at(59), { clickCount: 2 });
    expect(await layout(page)).toBe('name 178,kind 100,price 100');
    await page.dragTo(at(330), at(150));
    await expect(page).toMatchScreenshot(`moving-a-column-${direction}`);
    await page.release();
    expect([await layout(page), await prices(page)]).toEqual([
      'name 178,price 100,kind 100',
      '3,10,2,4',
    ]);
  },
);

test('a click on a title sorts, Shift adds a key, and the selection stays on its item', async () => {
  const page = await tableScene(scene, sweets, { pixelRatio: 2, height: 140 });
  await page.click({ name: 'Fudge' });
  await page.click({ name: 'Kind' });
  await page.holding(
    'Shift',
    async () => (await page.click({ name: 'Price' }), page.click({ name: 'Price' })),
  );
  expect([await prices(page), await page.rows()]).toEqual(['10,4,3,2', [3]]);
  expect((await page.findAll({ role: 'columnheader' })).map(({ sortOrder }) => sortOrder)).toEqual([
    undefined,
    'ascending',
    'descending',
  ]);
  await expect(page).toMatchScreenshot('two-keys');
  const orders = [];
  for (let click = 0; click < 3; click++)
    orders.push(await page.click({ name: 'Price' }).then(() => prices(page)));
  expect(orders).toEqual(['2,3,4,10', '10,4,3,2', '3,10,2,4']);
});

test('the menu of a title hides, shows, freezes and resets columns', async () => {
  const page = await tableScene(scene, sweets, { width: 480, height: 320 });
  const choose = async (title, ...items) => {
    await page.click({ role: 'columnheader', name: title }, { button: 'right' });
    for (const name of items)
      await page.click({
        role: /^(Freeze|Name)/.test(name) ? 'menuitemcheckbox' : 'menuitem',
        name,
      });
  };
  await choose('Name', 'Hide Column');
  await choose('Price', 'Freeze Column');
  expect(await layout(page)).toBe('name hidden,kind 100,price 100 frozen');
  await choose('Price', 'Columns');
  await expect(page).toMatchScreenshot('column-menu');
  await page.click({ role: 'menuitemcheckbox', name: 'Name' });
  expect((await page.findAll({ role: 'columnheader' })).map(({ name }) => name)).toEqual([
    'Price',
    'Name',
    'Kind',
  ]);
  await choose('Kind', 'Reset Columns');
  expect(await layout(page)).toBe('name 100,kind 100,price 100');
});

test('the header works by keyboard alone', async () => {
  const page = await tableScene(scene, sweets);
  const active = () =>
    page.run(
      () =>
        document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))
          .textContent,
    );
  await page.press('Control+ArrowUp', 'End', 'Enter', 'Shift+ArrowRight', 'Control+ArrowLeft');
  expect([await layout(page), await prices(page), await active()]).toEqual([
    'name 100,price 116,kind 100',
    '2,3,4,10',
    'Price',
  ]);
  await page.press('Shift+F10', 'h', 'Enter', 'ArrowDown');
  expect([await layout(page), await page.rows()]).toEqual(['name 100,price hidden,kind 100', [0]]);
});

function huge() {
  t.table = new P.TableView({
    rows: { count: 1e8, itemAt: (row) => row },
    selectionMode: 'cells',
    scrollers: 'none',
    rowHeight: 20,
    columns: Array.from({ length: 10_000 }, (_, index) => ({
      id: `c${index}`,
      title: `${index % 10}`,
      width: 70 + (index % 2) * 7,
      isFrozen: index === 0,
      value: (row) => `${row % 100}.${index % 10}`,
    })),
  });
}

test.each(RENDERERS)(
  'at the far corner of 100,000,000 rows by 10,000 columns, pixels and clicks are exact (%s)',
  async (renderer) => {
    const direction = renderer === 'canvas' ? 'rtl' : 'ltr';
    const page = await tableScene(scene, huge, { renderer, direction, pixelRatio: 2 });
    const scroll = (x, y) => page.run((offset) => void (t.table.scrollOffset = offset), { x, y });
    await scroll(735 + 12.5, 7.5);
    const near = await pixelsOf(page);
    await scroll(998 * 735 + 12.5, 99_999_900 * 20 + 7.5);
    expect(countDifferences(await pixelsOf(page), near)).toBe(0);
    for (const [row, column] of [
      [99_999_905, 'c9982'],
      [99_999_901, 'c0'],
      [99_999_912, 'c9984'],
    ]) {
      const { x, y, width, height } = await page.run(
        (...place) => t.table.rectOfCell(...place),
        row,
        column,
      );
      for (const corner of [
        { x: Math.ceil(x), y: Math.ceil(y) },
        { x: Math.ceil(x + width) - 1, y: Math.ceil(y + height) - 1 },
      ]) {
        await page.click(corner);
        expect(await page.run(() => [t.table.selectedRow, ...t.table.selectedColumns])).toEqual([
          row,
          column,
        ]);
      }
    }
    await page.press('Control+End', 'End');
    expect(centerOf(await page.run(() => t.table.rectOfCell(1e8 - 1, 'c9999')))).toEqual({
      x: direction === 'rtl' ? 38.5 : 361.5,
      y: 290,
    });
  },
);

const COLUMNS = ['a', 'b', 'c'].map((id) => ({ id, title: id, key: id }));
const ROWS = [
  { a: 1, b: 2, c: 3 },
  { a: 4, b: 1, c: 6 },
];

test('saved state comes back, also when the program has gained and lost columns', async () => {
  const warnings = watchWarnings();
  const { show, app } = await headlessApp({ width: 800 });
  const stored = signal(null);
  const table = new TableView({
    columns: COLUMNS,
    rows: new ArrayController(ROWS),
    savedState: stored,
  });
  await show(table);
  expect(stored.value).toBe(null);
  table.updateColumn('c', { index: 0, width: 55 });
  table.updateColumn('a', { isHidden: true });
  table.sortOrder = [{ column: 'b' }];
  expect(stored.value).toEqual({
    version: 1,
    order: ['c', 'a', 'b'],
    columns: [
      { id: 'c', width: 55 },
      { id: 'a', isHidden: true },
    ],
    sort: [{ column: 'b', ascending: true }],
  });

  const columns = [COLUMNS[1], { id: 'new', value: () => 'x' }, COLUMNS[2]];
  const later = new TableView({ columns, savedState: JSON.parse(JSON.stringify(stored.value)) });
  later.rows = new ArrayController(ROWS);
  await show(later);
  expect([rowNames(app), later.columnStates[0].width]).toEqual([['6 1 x', '3 2 x'], 55]);
  expect(warnings).toEqual([expect.stringContaining('not there: "a"')]);
  later.savedState = null;
  expect(rowNames(app)).toEqual(['2 x 3', '1 x 6']);
});

test.each([['text'], [{ version: 2 }], [{ version: 1, columns: [{ id: 'a', width: -5 }] }]])(
  'saved state %j gives the defaults and a warning, and is not overwritten',
  async (state) => {
    const warnings = watchWarnings();
    const { show } = await headlessApp();
    const stored = signal(state);
    const table = new TableView({ columns: COLUMNS, rows: ROWS, savedState: stored });
    await show(table);
    expect([table.columnStates[0].width, stored.value, warnings.length]).toEqual([120, state, 1]);
  },
);

test('flexible columns share the spare width until the user resizes one', async () => {
  const { show } = await headlessApp({ width: 460 });
  const table = new TableView({ columns: COLUMNS.map((column, flex) => ({ ...column, flex })) });
  await show(table);
  const widths = () => table.columnStates.map(({ width }) => width);
  expect(widths()).toEqual([120, 153, 187]);
  table.updateColumn('b', { width: 40 });
  expect(widths()).toEqual([120, 40, 300]);
});

test('rows with no controller are told how to sort, and a controller sorted elsewhere shows it', async () => {
  const { show, down, up } = await headlessApp();
  const table = new TableView({
    columns: [{ ...COLUMNS[0], isSortable: true }, COLUMNS[1]],
    rows: ROWS,
  });
  const heard = [];
  table.on('sortChange', (order) => heard.push(order));
  await show(table);
  for (const x of [50, 170]) (down(x, 10), up(x, 10));
  expect(heard).toEqual([[{ column: 'a', ascending: true }]]);
  table.rows = new ArrayController(ROWS);
  table.rows.sortDescriptors = [{ key: 'b', ascending: false }];
  expect(table.sortOrder).toEqual([{ column: 'b', ascending: false }]);
  expect(() => table.updateColumn('d', {})).toThrow(pralineError('invalid-value', 'no column "d"'));
});
