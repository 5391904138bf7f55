import {
  ArrayController,
  ObservableArray,
  OutlineView,
  PagedRows,
  TableView,
  TreeController,
  View,
} from 'praline-ui';
import { describe, expect, test } from 'vitest';
import { randomFrom } from '../../support/editing.js';
import { headlessTable, rowNames } from '../../support/tables.js';

const NAME = { id: 'name', key: 'name', isEditable: true };
const DONE = { id: 'done', key: 'isDone', type: 'checkbox', isEditable: true };
const named = (names) => [...names].map((name, id) => ({ id, name, isDone: false }));
const names = (items) => items.map(({ name }) => name).join('');

describe('sections whose controllers use the same keys', () => {
  async function open() {
    const lists = [named('ab'), named('cd')];
    const controllers = lists.map((list) => new ArrayController(list, { key: 'id' }));
    const sections = controllers.map((rows) => ({ title: 'Section', rows }));
    const scene = await headlessTable(new TableView({ columns: [NAME], sections }));
    return { ...scene, lists, controllers };
  }

  test('undo an edit in its own section, also after a refresh', async () => {
    const { table, edit, key, lists, controllers } = await open();
    edit(1, 'x');
    table.commitEditing();
    const fresh = named('xb');
    controllers[0].content = fresh;
    key('z', { ctrlKey: true });
    expect([names(fresh), names(lists[1]), table.selectedRow]).toEqual(['ab', 'cd', 1]);
  });

  test('keep an open edit from the other section when its row goes', async () => {
    const { app, table, edit, lists, controllers } = await open();
    edit(1, 'x');
    controllers[0].remove(lists[0][0]);
    await app.idle();
    table.commitEditing();
    expect(lists.map(names)).toEqual(['xb', 'cd']);
  });

  test('find the very item that is asked for', async () => {
    const { table, lists } = await open();
    table.selectedItems = [lists[1][1]];
    expect([table.rowOf(lists[1][0]), table.selectedRow]).toEqual([4, 5]);
  });
});

test('undo reaches the controller that was edited, after the table has been given another', async () => {
  const lists = [named('ab'), named('cd')];
  const [first, second] = lists.map((list) => new ArrayController(list, { key: 'id' }));
  const { table, edit, key } = await headlessTable(new TableView({ columns: [NAME], rows: first }));
  edit(0, 'x');
  table.commitEditing();
  table.rows = second;
  key('z', { ctrlKey: true });
  expect(lists.map(names)).toEqual(['ab', 'cd']);
});

test('an edit reaches new content that is still being sorted', async () => {
  const many = () => named('a'.repeat(6000));
  const rows = new ArrayController(many(), { key: 'id', sortDescriptors: [{ key: 'id' }] });
  await rows.settled();
  const { table, edit } = await headlessTable(new TableView({ columns: [NAME], rows }));
  const fresh = many();
  edit(3, 'x');
  rows.content = fresh;
  expect([table.commitEditing(), rows.isArranging]).toEqual([true, true]);
  await rows.settled();
  expect(fresh[3].name).toBe('x');
});

test('an edit reaches a refreshed item that the filter now hides', async () => {
  const rows = new ArrayController(named('ab'), { key: 'id', filter: ({ isDone }) => !isDone });
  const { app, edit } = await headlessTable(new TableView({ columns: [NAME], rows }));
  const fresh = named('ab').map((item) => ({ ...item, isDone: true }));
  edit(1, 'x');
  rows.content = fresh;
  await app.idle();
  expect(names(fresh)).toBe('ax');
});

describe('a click on a checkbox toggles the item that was seen there', () => {
  async function open(options) {
    const items = named('abc');
    const rows = new ArrayController(items, { sortDescriptors: [{ key: 'name' }] });
    const scene = await headlessTable(new TableView({ columns: [NAME, DONE], rows, ...options }));
    return { ...scene, rows, items, done: () => names(items.filter(({ isDone }) => isDone)) };
  }

  test('when selecting it moves its row', async () => {
    const { table, click, items, done } = await open();
    table.on('selectionChange', () => (items[0].name = 'z'));
    click(0, 'done');
    expect(done()).toBe('z');
  });

  test('and leaves it selected, though that sorts it away', async () => {
    const { table, click, rows, done } = await open({ allowsDragging: true, selectedRow: 0 });
    rows.sortDescriptors = [{ key: 'isDone' }];
    click(0, 'done');
    expect([done(), table.selectedItem.name, table.selectedRow]).toEqual(['a', 'a', 2]);
  });

  test('when it ends an edit that moves the rows', async () => {
    const { app, table, edit, click, done } = await open();
    edit(0, 'z');
    await app.idle();
    click(1, 'done');
    expect([done(), table.selectedItem.name]).toEqual(['b', 'b']);
  });
});

describe('listeners that change the table', () => {
  test('one that sorts a plain array at sortChange is heard once for each order', async () => {
    const items = named('bac');
    const table = new TableView({ columns: [{ ...NAME, isSortable: true }], rows: items });
    const { app } = await headlessTable(table);
    const heard = [];
    table.on('sortChange', ([{ ascending }]) => {
      heard.push(ascending);
      table.rows = items.toSorted((a, b) => a.name.localeCompare(b.name) * (ascending ? 1 : -1));
    });
    for (const ascending of [true, false]) table.sortOrder = [{ column: 'name', ascending }];
    await app.idle();
    expect([heard, rowNames(app)]).toEqual([
      [true, false],
      ['c', 'b', 'a'],
    ]);
  });

  test('one that opens the next cell at each edit leaves it open', async () => {
    const items = named('ab');
    const { app, table, edit, key } = await headlessTable(
      new TableView({ columns: [NAME], rows: items }),
    );
    table.on('edit', ([{ item }]) => table.editCell(item.id + 1));
    edit(0, 'x');
    key('Enter');
    expect([table.isEditing, table.selectedRow, app.window.firstResponder.value]).toEqual([
      true,
      1,
      'b',
    ]);
  });

  test('one that cancels editing at each selection leaves no field behind', async () => {
    const { app, table } = await headlessTable(
      new TableView({ columns: [NAME], rows: named('ab') }),
    );
    table.on('selectionChange', () => table.cancelEditing());
    table.editCell(1);
    expect(app.window.firstResponder === table).toBe(!table.isEditing);
  });
});

test('new columns do not bring back an order that the program has since replaced', async () => {
  const rows = new ArrayController(named('bac'));
  const { table } = await headlessTable(new TableView({ columns: [NAME], rows }));
  table.sortOrder = [{ column: 'name' }];
  rows.sortDescriptors = [];
  table.columns = [NAME, DONE];
  expect(names(rows.arrangedObjects)).toBe('bac');
});

describe('the selection', () => {
  test('among cells is told once for each click or key, and only when it is whole', async () => {
    const table = new TableView({
      columns: [NAME, { id: 'id', key: 'id' }],
      rows: named('abc'),
      selectionMode: 'cells',
      selectedRow: 0,
    });
    const { click, key } = await headlessTable(table);
    const heard = [];
    table.on('selectionChange', () =>
      heard.push(`${[...table.selectedRows]} ${table.selectedColumns}`),
    );
    click(2, 'id');
    key('a', { ctrlKey: true });
    key('ArrowLeft');
    key('ArrowRight', { shiftKey: true });
    key('ArrowUp');
    expect(heard).toEqual(['2 id', '0,1,2 name,id', '2 name', '2 name,id', '1 id']);
  });

  test('keeps its items through several changes in one frame', async () => {
    const items = named('abcd');
    const rows = new ObservableArray(items);
    const table = new TableView({
      columns: [NAME],
      rows,
      selectionMode: 'multiple',
      selectedRows: [0, 1, 3],
    });
    await headlessTable(table);
    rows.move(3, 0);
    rows.remove(items[0]);
    rows.replaceAll(items.toReversed());
    rows.replaceAll(items.slice(0, 3));
    expect(names(table.selectedItems)).toBe('b');
  });

  test('is told when a refresh gives its row another object', async () => {
    const table = new TableView({ columns: [NAME], rows: named('ab'), key: 'id', selectedRow: 1 });
    const { app } = await headlessTable(table);
    const heard = [];
    table.on('selectionChange', () => heard.push(table.selectedItem.name));
    table.rows = named('xy');
    await app.idle();
    expect(heard).toEqual(['y']);
  });

  test('gives its own item straight after a write that moves the row', async () => {
    const items = named('abc');
    const rows = new ArrayController(items, { sortDescriptors: [{ key: 'name' }] });
    const { table } = await headlessTable(
      new TableView({ columns: [NAME], sections: [{ title: 'All', rows }], selectedRow: 1 }),
    );
    items[0].name = 'z';
    expect(table.selectedItem).toBe(items[0]);
  });

  test.each([
    [TableView, 'rows', () => new ArrayController(named('ab'))],
    [OutlineView, 'source', () => new TreeController(named('ab'), { children: () => null })],
  ])("is current for a controller's earlier listeners (%#)", async (Kind, option, make) => {
    const [controller, heard] = [make(), []];
    const table = new Kind({ columns: [NAME], [option]: controller });
    controller.on('selectionChange', () => heard.push(table.selectedItem?.name));
    const { click } = await headlessTable(table);
    click(1, 'name');
    controller.selectedObjects = [controller.content.itemAt(0)];
    expect(heard).toEqual(['b', 'a']);
  });
});

describe('rows that come late', () => {
  async function open(options) {
    const requests = [];
    const load = (request) => new Promise((resolve) => requests.push({ ...request, resolve }));
    const rows = new PagedRows({ load, ...options });
    const scene = await headlessTable(new TableView({ columns: [NAME], rows }));
    async function answer(at, total) {
      const { start, count, resolve } = requests[at];
      resolve({
        total,
        items: Array.from({ length: count }, (_, row) => ({ name: `n${start + row}` })),
      });
      await new Promise((changed) => rows.on('change', changed));
      await scene.app.idle();
    }
    return { ...scene, rows, answer };
  }

  test('tell of a selected item as it arrives, and keep it when its page is dropped', async () => {
    const { app, table, rows, answer } = await open({ count: 1000, cachedPages: 1 });
    const heard = [];
    table.selectedRow = 1;
    table.on('selectionChange', () => heard.push(table.selectedItem.name));
    await answer(0);
    table.scrollRowToVisible(550);
    await app.idle();
    await answer(1);
    expect([heard, rows.stateAt(1), table.selectedItem.name]).toEqual([['n1'], 'loading', 'n1']);
  });

  test('ask again for a short last page if the total grew while it was on its way', async () => {
    const { table, rows, answer } = await open({ count: 7, pageSize: 5 });
    await answer(0, 30);
    await answer(1, 30);
    expect(rows.stateAt(8)).toBe('loading');
    await answer(3, 30);
    expect(table.itemAt(8).name).toBe('n8');
  });
});

describe('outside a window', () => {
  test('a table knows the rows and the selection of its controller', () => {
    const rows = new ArrayController(named('a'));
    const table = new TableView({ columns: [NAME], rows });
    const added = rows.add({ name: 'b' });
    table.selectedRow = 1;
    expect([table.rowCount, rows.selectedObjects, table.selectedItem]).toEqual([2, [added], added]);
    rows.sortDescriptors = [{ key: 'name', ascending: false }];
    expect([table.selectedRow, table.selectedItem]).toEqual([0, added]);
  });

  test('a selection stays on its item', async () => {
    const rows = new ObservableArray(named('ab'));
    const { app, table } = await headlessTable(
      new TableView({ columns: [NAME], rows, selectedRow: 0 }),
    );
    app.window.contentView = new View();
    rows.insert(0, named('z'));
    expect([table.selectedRow, table.selectedItem.name]).toEqual([1, 'a']);
  });
});

test('an outline and its TreeController agree through random selections, edits and changes', async () => {
  const random = randomFrom(11);
  let nextId = 0;
  const make = (depth) => ({
    id: nextId++,
    name: `n${random(20)}`,
    children: depth > 0 ? Array.from({ length: 3 }, () => make(depth - 1)) : null,
  });
  const source = new TreeController([make(2), make(2)], { key: 'id', children: 'children' });
  const outline = new OutlineView({ columns: [NAME], source, selectionMode: 'multiple' });
  const { app, edit, key } = await headlessTable(outline);
  const anyRow = () => random(outline.rowCount);
  const refresh = () => (source.content = JSON.parse(JSON.stringify(source.content)));
  const upsets = [
    refresh,
    () => source.add(make(1)),
    () => (source.sortDescriptors = [{ key: 'name', ascending: random(2) === 0 }]),
    () => (source.sortDescriptors = []),
    () => source.move(source.content.itemAt(0), { index: 1 }),
  ];
  const upset = () => upsets[random(upsets.length)]();
  const nameOf = (id) =>
    source.childrenOf(source.parentOf({ id })).find((item) => item.id === id).name;
  for (let step = 0; step < 60; step++) {
    outline.expand(null, { isDeep: true });
    outline.selectedRows = [anyRow(), anyRow(), anyRow()];
    const ids = (items) => items.map(({ id }) => id).sort();
    const selected = ids(outline.selectedItems);
    upset();
    expect([ids(outline.selectedItems), outline.selectedItems]).toEqual([
      selected,
      source.selectedObjects,
    ]);

    const row = anyRow();
    const { id, name } = outline.itemAt(row);
    edit(row, `e${step}`);
    upset();
    if (random(2)) await app.idle();
    outline.commitEditing();
    expect(nameOf(id)).toBe(`e${step}`);
    upset();
    key('z', { ctrlKey: true });
    expect([nameOf(id), outline.selectedItem.id]).toEqual([name, id]);
  }
});
