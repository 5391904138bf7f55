import { describe, expect, test } from 'vitest';
import { axeViolations } from '../../support/gallery.js';
import { usePages } from '../../support/pages.js';
import { tableScene } from '../../support/tables.js';

const { scene } = usePages();

function stock(options) {
  t.items = Array.from({ length: 100 }, (_, id) => ({
    id,
    name: `n${id + 10}`,
    count: id,
    isSold: false,
  }));
  t.rows = new P.ArrayController(t.items, { key: 'id' });
  t.table = new P.TableView({
    rows: t.rows,
    selectionMode: 'cells',
    columns: [
      {
        id: 'name',
        title: 'Name',
        key: 'name',
        isEditable: true,
        validate: (name) => (name.includes('!') ? 'No shouting.' : null),
      },
      { id: 'id', title: 'Id', key: 'id', width: 50 },
      { id: 'count', title: 'Count', key: 'count', type: 'number', isEditable: true },
      { id: 'sold', title: 'Sold', key: 'isSold', type: 'checkbox', isEditable: true, width: 60 },
    ],
    ...options,
  });
  t.changed = () =>
    t.items
      .filter(({ id, name, count, isSold }) => name !== `n${id + 10}` || count !== id || isSold)
      .map((item) => Object.values(item));
}
const open = (options, rest) => tableScene(scene, stock, { argument: options, ...rest });
const changed = (page) => page.run(() => t.changed());
const place = (page) =>
  page.run(
    () =>
      `${t.table.selectedRow} ${t.table.selectedColumns} ${t.table.isEditing ? 'open' : 'shut'}`,
  );

test('typing replaces a cell, Tab and Return move on, Escape cancels, and each edit is undone by itself', async () => {
  const page = await open({ selectedRow: 1 });
  await page.type('Fudge');
  await page.press('Tab');
  expect(await place(page)).toBe('1 count shut');
  await page.type('1,200.5');
  await page.press('Enter', 'F2', 'End', '7', 'Escape', 'ArrowRight', 'Space');
  expect([await changed(page), await place(page)]).toEqual([
    [
      [1, 'Fudge', 1200.5, false],
      [2, 'n12', 2, true],
    ],
    '2 sold shut',
  ]);
  await page.press('Control+z', 'Control+z');
  expect([await changed(page), await place(page)]).toEqual([
    [[1, 'Fudge', 1, false]],
    '1 count shut',
  ]);
  await page.press('Control+y', 'Delete');
  expect(await changed(page)).toEqual([[1, 'Fudge', null, false]]);
});

test('among rows, a double click opens a cell, Tab opens the next, and a click elsewhere commits', async () => {
  const page = await open({ selectionMode: 'single' }, { pixelRatio: 2, height: 140 });
  await page.click(await page.cell(1, 'count'), { clickCount: 2 });
  await page.type('5');
  await page.press('Tab');
  await expect(page).toMatchScreenshot('open-cell');
  await page.type('Mint');
  await page.click(await page.cell(0, 'sold'));
  expect(await changed(page)).toEqual([
    [0, 'n10', 0, true],
    [1, 'n11', 5, false],
    [2, 'Mint', 2, false],
  ]);
});

test('refused text stays as typed, says why and keeps the keyboard', async () => {
  const page = await open({ selectedRow: 1 }, { height: 200 });
  await page.type('Hey!');
  await page.press('Enter');
  await page.click(await page.cell(3, 'id'));
  expect([await page.alert(), await place(page), await changed(page)]).toEqual([
    'No shouting.',
    '1 name open',
    [],
  ]);
  await expect(page).toMatchScreenshot('refused');
  expect(await axeViolations(page)).toEqual([]);
  await page.press('Backspace', 'Tab', 'x', 'Enter');
  expect([await page.alert(), await changed(page)]).toEqual([
    expect.stringContaining('not a number'),
    [[1, 'Hey', 1, false]],
  ]);
});

test('a composition begun in a cell that is only selected ends up in it whole', async () => {
  const page = await open();
  await page.click(await page.cell(2, 'name'));
  expect(await axeViolations(page)).toEqual([]);
  expect(
    await page.run(
      () =>
        document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))
          .textContent,
    ),
  ).toBe('n12');
  await page.compose('ㄱ');
  await page.compose('가');
  await page.insert('가');
  await page.press('Enter', 'ArrowRight');
  await page.compose('ㄱ');
  expect([await changed(page), await place(page)]).toEqual([[[2, '가', 2, false]], '3 id shut']);
});

describe('an edit in progress', () => {
  test.each([
    ['scrolled away', () => void (t.table.scrollOffset = { x: 0, y: 2000 })],
    ['sorted away', () => void (t.rows.sortDescriptors = [{ key: 'id', ascending: false }])],
    [
      'pushed down',
      () => t.rows.content.insert(0, [{ id: -1, name: 'new', count: 0, isSold: false }]),
    ],
    ['left by a filter', () => void (t.rows.filter = ({ id }) => id > 1)],
    [
      'replaced by an equal object',
      () => void (t.rows.content = t.items = t.items.map((item) => ({ ...item })).reverse()),
    ],
  ])('goes on when its row is %s', async (_, change) => {
    const page = await open({ selectedRow: 2 });
    await page.type('Fu');
    await page.run(change);
    await page.type('dge');
    const [field, row] = await page.run(() => [
      app.window.firstResponder.convertPointTo({ x: 0, y: 0 }, null),
      t.table.rectOfRow(t.rows.rowOf({ id: 2 })),
    ]);
    expect([field.y, row.y >= 28 && row.y < 300]).toEqual([row.y, true]);
    await page.press('Enter');
    expect(await changed(page)).toEqual([[2, 'Fudge', 2, false]]);
  });

  test.each([
    ['its row is filtered out', () => void (t.rows.filter = ({ id }) => id !== 2)],
    ['its row is removed', () => t.rows.remove(t.items[2])],
    ['its column is hidden', () => t.table.updateColumn('name', { isHidden: true })],
    ['the table is removed', () => t.table.removeFromSuperview()],
  ])('is written to its own item when %s', async (_, change) => {
    const page = await open({ selectedRow: 2 });
    await page.type('Fu');
    await page.run(change);
    expect([await changed(page), await page.run(() => t.table.isEditing)]).toEqual([
      [[2, 'Fu', 2, false]],
      false,
    ]);
  });

  test('that cannot be written stays open after its row has gone', async () => {
    const page = await open({ selectedRow: 2 });
    await page.type('Fu!');
    await page.run(() => void (t.rows.filter = ({ id }) => id !== 2));
    expect([await page.alert(), await changed(page)]).toEqual(['No shouting.', []]);
    await page.press('Backspace', 'Enter');
    expect(await changed(page)).toEqual([[2, 'Fu', 2, false]]);
  });

  test('that sorts its own row away moves on to the row that was next', async () => {
    const page = await open({ sortOrder: [{ column: 'name' }], selectedRow: 0 });
    await page.type('z');
    await page.press('Enter', 'y', 'Enter');
    expect(await changed(page)).toEqual([
      [0, 'z', 0, false],
      [1, 'y', 1, false],
    ]);
  });
});

describe('the clipboard', () => {
  const AWKWARD = ['a\tb', '"quoted"', 'two\nlines', '5" nail', '=1+1', '<b>x</b>', ''];

  test('awkward cells survive copy and paste, and stay text in HTML', async () => {
    const page = await open({ selectedRows: [0, 1, 2, 3, 4, 5, 6] });
    await page.run(
      (names) => names.forEach((name, row) => (t.rows.itemAt(row).name = name)),
      AWKWARD,
    );
    await page.press('Control+c');
    await page.run(() => void (t.table.selectedRow = 20));
    await page.press('Control+v');
    expect(await page.run(() => t.items.slice(20, 28).map(({ name }) => name))).toEqual([
      ...AWKWARD,
      'n37',
    ]);
    const html = (await page.clipboard())['text/html'];
    const cells = await page.run(
      (markup) =>
        [...new DOMParser().parseFromString(markup, 'text/html').querySelectorAll('td')].map(
          (cell) => [cell.textContent, /number-format:'\\@'/.test(cell.getAttribute('style'))],
        ),
      html,
    );
    expect(cells.slice(4, 6)).toEqual([
      ['=1+1', true],
      ['<b>x</b>', true],
    ]);

    await page.run(() => void (t.table.selectedRow = 2));
    await page.press('F2', 'End', 's', 'Enter');
    expect(await page.run(() => t.items[2].name)).toBe('two\nliness');
  });

  test("a spreadsheet's block is one step, its closing CRLF adds no row, and one cell fills a range", async () => {
    const page = await open({ selectedRow: 1, selectedColumns: ['count'] });
    await page.paste('1,500\tTRUE\r\n7\tFALSE\r\n');
    expect([await changed(page), await page.rows()]).toEqual([
      [
        [1, 'n11', 1500, true],
        [2, 'n12', 7, false],
      ],
      [1, 2],
    ]);
    await page.press('Control+z');
    expect(await changed(page)).toEqual([]);
    await page.run(
      () => void Object.assign(t.table, { selectedRows: [4, 6], selectedColumns: ['name'] }),
    );
    await page.paste('"Same"');
    expect(await changed(page)).toEqual([
      [4, '"Same"', 4, false],
      [6, '"Same"', 6, false],
    ]);
    await page.press('Control+x');
    expect([(await changed(page))[1], (await page.clipboard())['text/plain']]).toEqual([
      [6, '', 6, false],
      '"""Same"""\n"""Same"""',
    ]);
  });

  test('a paste that cannot be taken whole changes nothing, and says why', async () => {
    const page = await open({ selectedRow: 98 });
    const reasons = [];
    for (const text of ['a\t98\t1\nb\t99\tx', 'a\t5', 'a\nb\nc'])
      reasons.push(await page.paste(text).then(() => page.alert()));
    expect(reasons).toEqual([
      expect.stringMatching(/Row 100, Count: .*not a number/),
      expect.stringContaining('Row 99, Id: This cell cannot be edited'),
      expect.stringContaining('3 × 1 cells do not fit'),
    ]);
    expect(await changed(page)).toEqual([]);
  });

  test('rows of a table that cannot be edited are copied by key and by command, up to a limit', async () => {
    const page = await tableScene(
      scene,
      () => {
        const columns = ['a', 'b'].map((id) => ({ id, value: (row) => `${id}${row}` }));
        t.table = new P.TableView({
          rows: { count: 1e8, itemAt: (row) => row },
          columns,
          selectionMode: 'multiple',
          selectedRows: [1, 3],
        });
      },
      { collectsErrors: true },
    );
    const text = async () => (await page.clipboard())['text/plain'];
    await page.press('Control+c');
    expect(await text()).toBe('a1\tb1\na3\tb3');
    await page.press('End');
    await page.run(() => app.sendAction('copy'));
    await page.press('Control+a', 'Control+c');
    expect([await page.alert(), await page.run(() => t.errors)]).toEqual([
      expect.stringContaining('At most 1,000,000'),
      ['too-many-cells'],
    ]);
    expect(await text()).toBe('a99999999\tb99999999');
  });
});
