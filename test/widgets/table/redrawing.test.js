// What a change or a scroll may read and record, in counts.
import {
  ArrayController,
  CollectionView,
  Label,
  observable,
  ObservableArray,
  OutlineView,
  signal,
  TableView,
  TreeController,
} from 'praline-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Recorder } from '../../../src/render/recorder.js';
import { pralineError } from '../../support/headless.js';
import { headlessTable, rowNames } from '../../support/tables.js';

const records = (count = 100) =>
  Array.from({ length: count }, (_, id) => ({ id, a: `a${id}`, b: `b${id}`, children: null }));

/** Shows the table that `make` builds from some columns. `take` gives the texts read and recorded since its last call. */
async function watched(make, { ids = ['id', 'a', 'b'], column, direction = 'ltr' } = {}) {
  const read = [];
  const columns = ids.map((id, at) => ({
    id,
    title: `Title ${id}`,
    width: 100,
    value: (item, row) => {
      const value = item[id] ?? `${id}:${item.id}`;
      if (row >= 0) read.push(String(value));
      return value;
    },
    ...column?.(id, at),
  }));
  const kit = await headlessTable(Object.assign(make(columns), { layout: { direction } }));
  const drawText = vi.spyOn(Recorder.prototype, 'drawText');
  onTestFinished(() => drawText.mockRestore());
  async function take() {
    await kit.app.idle();
    const recorded = drawText.mock.calls.map(([text]) => text);
    drawText.mockClear();
    return { read: read.splice(0), recorded };
  }
  await take();
  return { ...kit, take };
}

const NOTHING = { read: [], recorded: [] };
const only = (...texts) => ({ read: texts, recorded: texts });

describe('an observed value', () => {
  const table = (options) => (columns) => new TableView({ columns, ...options });
  const sorted = (items) => new ArrayController(items, { sortDescriptors: [{ key: 'id' }] });
  test.each([
    ['an array', (items) => table({ rows: items.map(observable) })],
    ['an ObservableArray', (items) => table({ rows: new ObservableArray(items) })],
    ['a sorted controller', (items) => table({ rows: sorted(items), selectedRow: 90 })],
    ['sections', (items) => table({ sections: [{ title: 'All', rows: sorted(items) }] })],
    [
      'rows of their own heights',
      (items) => table({ rows: sorted(items), delegate: { heightOfRow: () => 30 } }),
    ],
    [
      'an outline',
      (items) => (columns) =>
        new OutlineView({ columns, source: new TreeController(items, { children: 'children' }) }),
    ],
  ])('reads and records one cell of %s, and the mirror has it', async (_, makeWith) => {
    const items = records();
    const { app, take } = await watched(makeWith(items));
    for (const text of ['first', 'second']) {
      items[3].b = text;
      expect(await take()).toEqual(only(text));
      expect(rowNames(app)).toContain(`3 a3 ${text}`);
    }
    items[60].b = 'out of sight';
    expect(await take()).toEqual(NOTHING);
  });

  test('that several cells read changes them all, and one that reads the same is not recorded', async () => {
    const limit = signal(0);
    const column = (id) =>
      id === 'a' ? { value: (item) => (item.id < limit.value ? 'low' : 'high') } : {};
    const { take } = await watched(table({ rows: records() }), { column });
    limit.value = 2;
    expect(await take()).toEqual({ read: [], recorded: ['low', 'low'] });
  });

  test('that moves rows out of sight records nothing', async () => {
    const items = records().map(observable);
    const { take } = await watched(table({ rows: sorted(items) }));
    for (const item of items.slice(50, 70)) item.id += 25.5;
    expect((await take()).recorded).toEqual([]);
  });

  test('changes the height of its row', async () => {
    const items = records();
    const delegate = { heightOfRow: ({ a }) => (a === 'tall' ? 50 : 20) };
    const { table: view, take } = await watched(table({ rows: sorted(items), delegate }));
    items[1].a = 'tall';
    await take();
    expect(view.rectOfRow(1).height).toBe(50);
  });

  test("behind a class's setter reaches a cell that calls a method", async () => {
    class Account {
      #name = 'old';
      get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name;
      }
      describe() {
        return this.#name;
      }
    }
    const account = new Account();
    const columns = [{ id: 'name', value: (item) => item.describe() }];
    const { app } = await headlessTable(
      new TableView({ columns, rows: new ArrayController([account]) }),
    );
    account.name = 'new';
    await app.idle();
    expect(rowNames(app)).toEqual(['new']);
  });
});

describe('reloadCells', () => {
  async function plain(options) {
    const rows = records();
    return { rows, ...(await watched((columns) => new TableView({ columns, rows }), options)) };
  }

  test('reads and records only the cells and rows that it names', async () => {
    const { app, table, rows, take } = await plain();
    [rows[1].a, rows[1].b, rows[7].b] = ['named', 'unnamed', 'far'];
    table.reloadCells([
      { row: 1, column: 'a' },
      { row: 7, column: 'b' },
      { row: 1, column: 'a' },
    ]);
    expect(await take()).toEqual(only('named', 'far'));
    expect(rowNames(app)[1]).toBe('1 named b1');
    table.reloadCells([{ row: 1 }]);
    expect(await take()).toEqual({ read: ['1', 'named', 'unnamed'], recorded: ['unnamed'] });
  });

  test("asks for the row's item again", async () => {
    const { table, rows, take } = await plain();
    rows[2] = { ...rows[2], a: 'replaced' };
    table.reloadCells([{ row: 2, column: 'a' }]);
    expect(await take()).toEqual(only('replaced'));
  });

  test('costs nothing for cells that are out of sight or hidden', async () => {
    const { table, take } = await plain({ column: (id) => ({ isHidden: id === 'b' }) });
    table.reloadCells([{ row: 99 }, { row: 0, column: 'b' }]);
    table.reloadCells([]);
    expect(await take()).toEqual(NOTHING);
  });

  test("fills a cell's view again", async () => {
    const filled = [];
    const cell = () => ({ view: new Label(), configure: ({ a }) => filled.push(a) });
    const { table, rows, take } = await plain({ column: (id) => (id === 'a' ? { cell } : {}) });
    filled.length = 0;
    rows[4].a = 'new';
    table.reloadCells([
      { row: 4, column: 'a' },
      { row: 5, column: 'b' },
    ]);
    await take();
    expect(filled).toEqual(['new']);
  });

  test('reports what a cell throws, and shows that it failed', async () => {
    const { app, table, rows, errors } = await plain();
    const error = new Error('No value');
    Object.defineProperty(rows[0], 'a', {
      get: () => {
        throw error;
      },
    });
    table.reloadCells([{ row: 0, column: 'a' }]);
    await app.idle();
    expect({ errors: errors.splice(0), row: rowNames(app)[0] }).toEqual({
      errors: [error],
      row: '0 #ERROR b0',
    });
  });

  test.each([
    [{ row: 0 }, 'invalid-value', 'an array'],
    [[[0, 'a']], 'unknown-option', 'Its options are row, column'],
    [[{ column: 'a' }], 'invalid-value', 'reloadCells[0].row'],
    [[{ row: 1.5 }], 'invalid-value', 'reloadCells[0].row'],
    [[{ row: 0, column: 1 }], 'invalid-value', 'reloadCells[0].column'],
    [[{ row: 0, col: 'a' }], 'unknown-option', '"col"'],
    [[{ row: 0 }, { row: 100 }], 'invalid-value', 'below 100'],
    [[{ row: 0 }, { row: 0, column: 'idd' }], 'invalid-value', 'no column "idd"'],
  ])('refuses %j, and reloads nothing', async (cells, code, text) => {
    const { table, take } = await plain();
    expect(() => table.reloadCells(cells)).toThrow(pralineError(code, text));
    expect(await take()).toEqual(NOTHING);
  });
});

describe('a scroll', () => {
  const ids = Array.from({ length: 200 }, (_, at) => `c${at}`);
  const cellsOf = (columns, rows) => rows.flatMap((row) => columns.map((id) => `${id}:${row}`));
  const upTo = (count) => Array.from({ length: count }, (_, at) => at);
  const make = (columns) => new TableView({ columns, rows: records(), selectedRow: 2 });

  test.each([
    ['ltr', 0],
    ['ltr', 1],
    ['rtl', 2],
  ])(
    'sideways reads and records only the new column (%s, %d frozen)',
    async (direction, frozen) => {
      const column = (_, at) => ({ isFrozen: at < frozen });
      const { table, take } = await watched(make, { ids, column, direction });
      table.scrollOffset = { x: 30, y: 0 };
      const { read, recorded } = await take();
      const cells = cellsOf(['c4'], upTo(12));
      expect(read).toEqual(cells);
      // The divider at the edge of the viewport was left out of the title before it.
      expect(recorded).toEqual([...cells, 'Title c3', 'Title c4']);
      table.scrollOffset = { x: 60, y: 0 };
      expect(await take()).toEqual(NOTHING);
    },
  );

  test('both ways reads and records only the new row and column', async () => {
    const { table, take } = await watched(make, { ids });
    table.scrollOffset = { x: 90, y: 0 };
    await take();
    table.scrollOffset = { x: 120, y: 30 };
    const cells = [...cellsOf(['c5'], upTo(12).slice(1)), ...cellsOf(ids.slice(1, 6), [12])];
    expect(await take()).toEqual({ read: cells, recorded: [...cells, 'Title c5'] });
  });

  const cell = () => {
    const view = new Label();
    return { view, configure: ({ a }) => (view.text = a) };
  };

  test('among view cells records only the new ones', async () => {
    const { table, take } = await watched(make, { ids: ['a'], column: () => ({ cell }) });
    table.scrollOffset = { x: 0, y: 30 };
    expect(await take()).toEqual({ read: [], recorded: ['a12'] });
  });

  test('in a collection records only the new items', async () => {
    const { table, take } = await watched(() => new CollectionView({ items: records(), cell }));
    table.scrollOffset = { x: 0, y: 90 };
    expect((await take()).recorded).toEqual(['a9', 'a10', 'a11']);
  });
});

test('a new selection records only the rows that change colour', async () => {
  const make = (columns) =>
    new TableView({ columns, rows: records(), selectedRow: 1, keepsSelectionActive: true });
  const { table, take } = await watched(make, { ids: ['a'] });
  table.selectedRow = 5;
  expect((await take()).recorded).toEqual(['a1', 'a5']);
});
