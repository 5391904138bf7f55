import { ArrayController, OutlineView, TableView, TreeController } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessTable } from '../../support/tables.js';

const COLUMNS = [{ id: 'id', key: 'id' }];
const numbered = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, children: null }));

/** A key function that counts its calls. */
function countedKey() {
  const key = ({ id }) => (key.calls++, id);
  return Object.assign(key, { calls: 0 });
}

test('keys and Select All in a TreeController search for nothing', async () => {
  const keyOf = countedKey();
  const items = numbered(20_000);
  const source = new TreeController(items, { key: keyOf, children: 'children' });
  const { app, key } = await headlessTable(
    new OutlineView({ columns: COLUMNS, source, selectionMode: 'multiple' }),
  );
  keyOf.calls = 0;
  key('End');
  key('ArrowUp');
  expect(source.selectedObjects).toEqual([items[19_998]]);
  key('a', { ctrlKey: true });
  await app.idle();
  expect(source.selectedObjects.length).toBe(20_000);
  expect(keyOf.calls).toBeLessThan(100);
});

test("a controller's large selection follows single changes without a search", () => {
  const key = countedKey();
  const items = numbered(3000);
  const rows = new ArrayController(items, { key });
  rows.selectedRows = Array.from({ length: 2000 }, (_, row) => row + 500);
  key.calls = 0;
  rows.content.insert(600, numbered(1, 5000));
  rows.content.removeAt([0, 700]);
  rows.content.move(499, 2900);
  rows.itemDidChange(items[800]);
  expect(key.calls).toBe(0);
  const kept = items.slice(501, 2500).filter(({ id }) => id !== 699);
  expect(rows.selectedObjects).toEqual([...kept, items[500]]);
  rows.content.replace(1000, { id: -1 });
  expect(rows.selectedObjects.length).toBe(1998);
});

test('many items are found among many sections in one pass', async () => {
  const key = countedKey();
  const sections = Array.from({ length: 300 }, (_, at) => ({
    title: 'Section',
    rows: numbered(2, at * 2),
  }));
  const { table } = await headlessTable(new TableView({ columns: COLUMNS, sections, key }));
  key.calls = 0;
  table.selectedItems = sections.flatMap(({ rows }) => rows);
  expect([table.selectedRows.count, key.calls]).toEqual([600, 0]);
});

test('a delegate with no heightOfRow has no row read for its height', async () => {
  const rowsReadWith = async (delegate) => {
    const read = new Set();
    const rows = { count: 500, itemAt: (id) => (read.add(id), { id }) };
    await headlessTable(new TableView({ columns: COLUMNS, rows, delegate }));
    return read.size;
  };
  expect(await rowsReadWith({ heightOfRow: () => 24 })).toBe(500);
  expect(await rowsReadWith({ shouldMove: () => true })).toBe(12);
});
