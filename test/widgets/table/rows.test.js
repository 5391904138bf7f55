import fc from 'fast-check';
import { ArrayController, IndexSet, ObservableArray, PagedRows, TableView, View } from 'praline-ui';
import { describe, expect, test } from 'vitest';
import { randomFrom } from '../../support/editing.js';
import { headlessApp, pralineError, SEED } from '../../support/headless.js';
import { rowNames, watchWarnings } from '../../support/tables.js';

const NAME = [{ id: 'name', title: 'Name', value: (item) => item.name }];
const named = (count, from = 0) =>
  Array.from({ length: count }, (_, index) => ({ name: `n${from + index}` }));

test('an IndexSet agrees with a Set', () => {
  const indices = fc.array(fc.nat(30));
  fc.assert(
    fc.property(indices, indices, (a, b) => {
      const [x, y] = [new IndexSet(a), new IndexSet(b)];
      const sorted = (list) => [...new Set(list)].sort((p, q) => p - q);
      expect([...x.union(y)]).toEqual(sorted([...a, ...b]));
      expect([...x.subtract(y)]).toEqual(sorted(a.filter((index) => !b.includes(index))));
      expect([...x.intersect(y)]).toEqual(sorted(a.filter((index) => b.includes(index))));
      expect([x.count, x.has(7), x.last]).toEqual([
        new Set(a).size,
        a.includes(7),
        Math.max(-1, ...a),
      ]);
      expect(x.ranges.every(({ start }, at) => at === 0 || start > x.ranges[at - 1].end)).toBe(
        true,
      );
    }),
    SEED,
  );
  expect(() => new IndexSet([1.5])).toThrow(pralineError('invalid-value', 'whole number'));
});

test('Select All among a hundred million rows asks for none, and stays one range', async () => {
  const { app, show, key } = await headlessApp();
  const asked = new Set();
  const rows = { count: 1e8, itemAt: (row) => (asked.add(row), row) };
  const table = new TableView({
    rows,
    selectionMode: 'multiple',
    columns: [{ id: 'n', value: String }],
  });
  await show(table);
  app.window.makeFirstResponder(table);
  key('a', { ctrlKey: true });
  await app.idle();
  expect([table.selectedRows.ranges, asked.size]).toEqual([[{ start: 0, end: 1e8 }], 12]);
});

describe.each(['array', 'controller', 'sections'])('random changes to rows (%s)', (kind) => {
  test('the selection stays on its items, and the top row where it is', async () => {
    const { app, show, errors } = await headlessApp({ motion: 'full' });
    const random = randomFrom(6);
    const lists = (kind === 'sections' ? [0, 100] : [0]).map(
      (from) => new ObservableArray(named(60, from)),
    );
    const sources = {
      array: { rows: lists[0] },
      controller: { rows: new ArrayController(lists[0]) },
      sections: {
        sections: lists.map((list, index) => ({
          title: `s${index}`,
          rows: index ? new ArrayController(list) : list,
        })),
      },
    };
    const table = new TableView({ columns: NAME, selectionMode: 'multiple', ...sources[kind] });
    await show(table);
    const all = () =>
      lists.flatMap((list) => [...(kind === 'sections' ? [undefined] : []), ...list.toJSON()]);
    for (let step = 0; step < 60; step++) {
      table.selectedRows = Array.from({ length: 8 }, () => random(table.rowCount));
      table.scrollOffset = { x: 0, y: 300 + random(400) };
      await app.idle();
      const selected = table.selectedItems;
      const topRow =
        table.rowAt({ x: 5, y: 60 }) -
        Number(table.rectOfRow(table.rowAt({ x: 5, y: 60 })).y > 52) -
        1;
      const [top, y] = [table.itemAt(topRow), table.rectOfRow(topRow).y];
      const list = random.pick(lists);
      const index = random(list.count - 3);
      const moved = list.itemAt(index);
      const change = random(list.count > 50 ? 4 : 1);
      if (change === 0) list.insert(index, named(1 + random(3), 1000 + step * 3));
      if (change === 1) list.removeAt([index, index + 2]);
      if (change === 2) list.move(index, random(list.count));
      if (change === 3) list.replaceAll(list.toJSON().reverse());
      await app.idle();
      expect(Array.from({ length: table.rowCount }, (_, row) => table.itemAt(row))).toEqual(all());
      expect(table.selectedItems).toEqual(all().filter((item) => selected.includes(item)));
      const isHeld = change < 3 && top && all().includes(top) && top !== moved;
      if (isHeld) expect(table.rectOfRow(table.rowOf(top)).y).toBe(y);
    }
    expect(errors).toEqual([]);
  });
});

test('after a reload the selection follows its item, by key if there is one', async () => {
  const { show } = await headlessApp();
  const rows = named(5);
  const table = new TableView({ columns: NAME, rows, selectedRow: 1 });
  await show(table);
  rows.reverse();
  table.reloadData();
  expect(table.selectedRow).toBe(3);
  table.rows = named(5);
  expect(table.selectedRow).toBe(-1);
  Object.assign(table, { key: 'name', selectedRow: 1 });
  table.rows = named(5).reverse();
  expect(table.selectedItem).toBe(table.rows[3]);
});

describe('rows of their own heights', () => {
  const heightOf = (row) => 16 + ((row * 7) % 5) * 11;
  const tall = (count, asked = new Set()) =>
    new TableView({
      columns: [{ id: 'n', value: String }],
      rows: { count, itemAt: (row) => row },
      delegate: { heightOfRow: (row) => (asked.add(row), heightOf(row)) },
    });

  test('a short table is measured whole', async () => {
    const { show } = await headlessApp();
    const table = tall(100);
    await show(table);
    table.scrollOffset = { x: 0, y: 1e6 };
    expect([table.scrollOffset.y, table.rectOfRow(99)]).toEqual([
      3800 - 272,
      { x: 0, y: 251, width: 400, height: 49 },
    ]);
  });

  test('a long one only where it shows, and scrolling moves it by just the distance', async () => {
    const { app, show } = await headlessApp();
    const asked = new Set();
    const table = tall(1e8, asked);
    await show(table);
    table.scrollRowToVisible(50_000_000);
    const { y, height } = table.rectOfRow(50_000_000);
    expect([y > 28, y + height <= 300, asked.size < 50]).toEqual([true, true, true]);
    const random = randomFrom(2);
    for (let step = 0; step < 100; step++) {
      const row = table.rowAt({ x: 1, y: 150 });
      const [before, distance] = [table.rectOfRow(row).y, random(160) - 100];
      table.scrollOffset = { x: 0, y: table.scrollOffset.y + distance };
      await app.idle();
      expect(table.rectOfRow(row)).toMatchObject({ y: before - distance, height: heightOf(row) });
    }
    table.scrollOffset = { x: 0, y: 1e12 };
    const last = table.rectOfRow(1e8 - 1);
    expect(last.y + last.height).toBe(300);
  });

  test('a height that is no number is reported, and the usual one taken', async () => {
    const { show, errors } = await headlessApp();
    const table = new TableView({
      columns: NAME,
      rows: named(3),
      delegate: { heightOfRow: () => NaN },
    });
    await show(table);
    expect([table.rectOfRow(2).y, errors[0]]).toEqual([
      76,
      pralineError('invalid-value', 'heightOfRow'),
    ]);
  });
});

test('a section header stays in sight until the next pushes it away, and keys pass over it', async () => {
  const { app, show, key } = await headlessApp();
  const sections = ['A', 'B'].map((title, index) => ({ title, rows: named(20, index * 20) }));
  const table = new TableView({
    columns: NAME,
    sections,
    showsHeader: false,
    selectionMode: 'multiple',
  });
  await show(table);
  const headerY = (name) =>
    app.semanticTree()[0].children.find(({ children }) => children[0].name === name)?.frame.y;
  table.scrollOffset = { x: 0, y: 100 };
  expect([headerY('A'), table.rowAt({ x: 5, y: 5 })]).toEqual([0, 0]);
  table.scrollOffset = { x: 0, y: 26 + 480 - 10 };
  expect([headerY('A'), headerY('B')]).toEqual([-16, 10]);

  app.window.makeFirstResponder(table);
  table.selectedRow = 22;
  key('ArrowUp');
  expect([table.selectedItem.name, table.rectOfRow(20).y]).toEqual(['n19', 26]);
  table.selectAll();
  expect(table.selectedRows.ranges).toEqual([
    { start: 1, end: 21 },
    { start: 22, end: 42 },
  ]);
});

describe('rows that arrive late', () => {
  async function paged(options, tableOptions) {
    const kit = await headlessApp();
    const requests = [];
    const load = (request) =>
      new Promise((resolve, reject) => requests.push({ ...request, resolve, reject }));
    const rows = new PagedRows({ load, pageSize: 20, ...options });
    const table = new TableView({ columns: NAME, rows, ...tableOptions });
    await kit.show(new View({ subviews: [table] }));
    const settle = () => new Promise(setImmediate).then(() => kit.app.idle());
    const answer = (at, page) => (
      requests[at].resolve(page ?? named(requests[at].count, requests[at].start)),
      settle()
    );
    const scroll = (row) => ((table.scrollOffset = { x: 0, y: row * 24 }), kit.app.idle());
    return { ...kit, requests, rows, table, answer, settle, scroll };
  }

  test('only pages that show are asked for, and one scrolled away is cancelled and ignored', async () => {
    const { app, requests, table, answer, scroll } = await paged({ count: 1e8 });
    expect(rowNames(app)[0]).toBe('Loading…');
    await scroll(5_000_015);
    expect(requests.map(({ start, signal }) => [start, signal.aborted])).toEqual([
      [0, true],
      [5_000_000, false],
      [5_000_020, false],
    ]);
    await answer(0);
    await answer(2);
    expect([table.itemAt(0), rowNames(app).slice(4, 6)]).toEqual([
      undefined,
      ['Loading…', 'n5000020'],
    ]);
    table.removeFromSuperview();
    expect(requests[1].signal.aborted).toBe(true);
  });

  test('memory holds only some pages, and the selection outlasts its own', async () => {
    const { requests, table, answer, scroll } = await paged({ count: 1000, cachedPages: 2 });
    await answer(0);
    table.selectedRow = 3;
    for (const page of [1, 2]) await scroll(page * 20).then(() => answer(page));
    expect([table.itemAt(3), table.itemAt(23).name]).toEqual([undefined, 'n23']);
    await scroll(0).then(() => answer(3));
    expect([requests.length, table.selectedItem.name]).toEqual([4, 'n3']);
  });

  test('with no count the rows go on until a page is short or gives the total', async () => {
    const { rows, table, answer, scroll } = await paged();
    await answer(0);
    expect(table.rowCount).toBe(40);
    table.selectedRow = 1;
    await scroll(20).then(() => answer(1, named(3, 20)));
    expect([table.rowCount, table.selectedRow]).toEqual([23, 1]);
    rows.reload();
    await scroll(0).then(() => answer(2, { items: named(20), total: 777 }));
    expect([table.rowCount, table.selectedRow]).toEqual([777, -1]);
  });

  test.each([
    [{ rows: [] }, 'must be an array'],
    [{ items: named(5), total: 100 }, 'has 5 of the 20 rows'],
  ])('a malformed page fails with its cause', async (page, cause) => {
    const { app, answer } = await paged({ count: 100 });
    await answer(0, page);
    expect(app.semanticTree()[0].children.find(({ role }) => role === 'alert').name).toContain(
      cause,
    );
  });
});

test('a column whose values are all undefined gets one warning, and an empty table says so', async () => {
  const warnings = watchWarnings();
  const { app, show, texts } = await headlessApp();
  const table = new TableView({
    id: 'people',
    rows: named(3),
    columns: [{ id: 'name', value: (item) => item.nmae }],
  });
  await show(table);
  table.reloadData();
  await app.idle();
  expect(warnings).toEqual([expect.stringMatching(/TableView#people has no value .* "name"/)]);
  table.rows = [];
  await app.idle();
  expect(texts).toContain('No items');
});

test('a callback that throws marks its cell, whatever the type, and the rest is drawn', async () => {
  const { show, errors, texts } = await headlessApp({ width: 800 });
  const fail = () => {
    throw new Error('no');
  };
  const columns = [
    { id: 'a', value: String, icon: () => 'nonsense' },
    { id: 'b', type: 'progress', value: () => NaN },
    { id: 'c', type: 'checkbox', value: () => true, label: fail },
    { id: 'd', cell: () => ({ view: new View(), configure: fail }) },
    { id: 'e', key: 'nmae' },
    { id: 'f', key: 'name' },
  ];
  await show(new TableView({ columns, rows: named(1) }));
  expect(texts.toSorted()).toEqual([...Array(5).fill('#ERROR'), 'n0']);
  expect(errors.map(({ message }) => message)).toEqual([
    'no',
    expect.stringContaining('column "a"'),
  ]);
});

test('semantics give true counts and indices, for the rows that show and the one with the keys', async () => {
  const { app, show } = await headlessApp();
  const columns = Array.from({ length: 10_000 }, (_, index) => ({
    id: `c${index}`,
    width: 100,
    value: String,
  }));
  const rows = { count: 1e8, itemAt: (row) => row };
  await show(
    new TableView({
      columns,
      rows,
      selectionMode: 'cells',
      selectedRow: 5,
      selectedColumns: ['c2'],
      scrollOffset: { x: 500_000, y: 24e8 - 272 },
    }),
  );
  const [grid] = app.semanticTree();
  expect([grid.rowCount, grid.columnCount]).toEqual([1e8 + 1, 10_000]);
  expect(grid.children.map(({ rowIndex }) => rowIndex)).toEqual([
    0,
    6,
    ...Array.from({ length: 12 }, (_, at) => 1e8 - 11 + at),
  ]);
  expect(
    grid.children[1].children.map(({ columnIndex, isActive }) => [columnIndex, isActive]),
  ).toEqual([
    [2, true],
    [5000, false],
    [5001, false],
    [5002, false],
    [5003, false],
  ]);
});

test('rows slide and fade after a change, while the table answers for where they will be', async () => {
  const { app, show, clock, texts } = await headlessApp({ motion: 'full' });
  const rows = new ObservableArray(named(3));
  const views = [];
  const cell = () => ({
    view: (views[views.length] = new View({ layout: { height: 24 } })),
    configure() {},
  });
  const table = new TableView({
    rows,
    showsHeader: false,
    columns: [...NAME, { id: 'view', cell }],
  });
  await show(table);
  const drawnY = () => views[2].convertPointTo({ x: 0, y: 0 }, null).y;
  rows.removeAt([1]);
  await app.idle();
  expect([drawnY(), table.rectOfRow(1).y, texts]).toEqual([48, 24, ['n1', 'n0', 'n2']]);
  clock.advance(60);
  await app.idle();
  expect(drawnY()).toBeGreaterThan(24);
  expect(drawnY()).toBeLessThan(48);
  clock.advance(200);
  await app.idle();
  expect([drawnY(), texts]).toEqual([24, ['n0', 'n2']]);
});
