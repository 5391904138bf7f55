import { FramedWindow, Label, Localization, TableView, TextField, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessTable } from '../../support/tables.js';

const NAME = { id: 'name', title: 'Name', key: 'name', isEditable: true };
const many = () => Array.from({ length: 100 }, (_, id) => ({ id, name: `n${id}` }));

test.each([
  ['in an unflipped view', {}, { isFlipped: false }],
  ['that is itself unflipped', { isFlipped: false }, {}],
  ['with padding', { layout: { padding: 20 }, borderWidth: 3, borderColor: 'separator' }, {}],
  [
    'with padding, right to left',
    { layout: { padding: 20 }, scrollers: 'always' },
    { layout: { direction: 'rtl' } },
  ],
])(
  'a table %s runs downward, and is clicked, scrolled and edited in the right place',
  async (_, own, outer) => {
    const table = new TableView({
      columns: [{ id: 'id', key: 'id', isFrozen: true }, NAME],
      rows: many(),
      selectionMode: 'cells',
      ...own,
    });
    const within = () => new View({ subviews: [table], layout: { padding: 10 }, ...outer });
    const { app, click, key } = await headlessTable(table, { within });
    const inWindow = (view, rect = view.bounds) => view.convertRectTo(rect, null);
    const cell = (row) => inWindow(table, table.rectOfCell(row, 'name'));
    expect(cell(0).y).toBe(inWindow(table, table.contentRect).y + 28);
    expect(cell(1).y - cell(0).y).toBe(24);
    key('End', { ctrlKey: true });
    click(97, 'name');
    key('F2');
    await app.idle();
    expect([table.selectedRow, table.selectedColumns]).toEqual([97, ['name']]);
    expect(inWindow(app.window.firstResponder)).toEqual(cell(97));
  },
);

test('on a Mac, Command toggles and undoes, and Option moves the cursor and the rows', async () => {
  const rows = many();
  const table = new TableView({
    columns: [NAME],
    rows,
    selectionMode: 'multiple',
    allowsReordering: true,
  });
  const { click, key } = await headlessTable(table, { keyPlatform: 'mac' });
  click(1, 'name');
  click(3, 'name', { metaKey: true });
  key('ArrowDown', { altKey: true });
  key(' ');
  expect([...table.selectedRows]).toEqual([1, 3, 4]);
  key('ArrowDown', { metaKey: true });
  key('ArrowUp', { altKey: true, shiftKey: true });
  expect([table.selectedRow, rows[98].id]).toEqual([98, 99]);
  key('z', { metaKey: true });
  key('ArrowUp', { metaKey: true, shiftKey: true });
  expect([rows[99].id, table.selectedRows.count]).toEqual([99, 100]);
});

test('a change of locale reaches titles, sections, numbers and recycled cells', async () => {
  const strings = new Localization({
    locale: 'en',
    tables: { en: { a: 'Sum', b: 'Open', c: 'Pay' }, de: { a: 'Summe', b: 'Offen', c: 'Zahlen' } },
  });
  const cell = () => ({ view: new Label({ text: strings.localized('c') }), configure() {} });
  const table = new TableView({
    columns: [
      { id: 'sum', title: strings.localized('a'), type: 'number', value: () => 1234.5 },
      { id: 'pay', cell },
    ],
    sections: [{ title: strings.localized('b'), rows: many() }],
  });
  const { app, texts } = await headlessTable(table);
  app.localization = strings;
  for (const y of [2000, 0]) await ((table.scrollOffset = { x: 0, y }), app.idle());
  strings.locale = 'de';
  await app.idle();
  expect(new Set(texts.filter(Boolean))).toEqual(new Set(['Summe', 'Offen', '1.234,5', 'Zahlen']));
});

test('Tab goes through the views of a row before the next row, frozen ones first', async () => {
  const column = (id, isFrozen) => ({
    id,
    isFrozen,
    cell() {
      const view = new TextField();
      return { view, configure: (item) => (view.value = `${id}${item.id}`) };
    },
  });
  const table = new TableView({ columns: [column('a', true), column('b', false)], rows: many() });
  const { app, key } = await headlessTable(table);
  const visited = Array.from({ length: 4 }, () => (key('Tab'), app.window.firstResponder.value));
  expect(visited).toEqual(['a0', 'b0', 'a1', 'b1']);
});

test('in a window of its own, an edit is undone there', async () => {
  const rows = many();
  const table = new TableView({ columns: [NAME], rows });
  const { app, key, click } = await headlessTable(table);
  app.window.contentView = new View();
  const window = new FramedWindow({
    title: 'Rows',
    contentView: table,
    frame: { x: 40, y: 30, width: 300, height: 220 },
  });
  window.show(app);
  await app.idle();
  click(2, 'name');
  key('F2');
  window.firstResponder.value = 'x';
  key('Enter');
  expect(rows[2].name).toBe('x');
  key('z', { ctrlKey: true });
  expect(rows[2].name).toBe('n2');
});
