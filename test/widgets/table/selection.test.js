import { expect, test } from 'vitest';
import { touchscreen, usePages } from '../../support/pages.js';
import { tableScene } from '../../support/tables.js';

const { scene } = usePages();

function words(options) {
  const names = [
    'Almond',
    'Brittle',
    'Candy floss',
    'Candy cane',
    'Drop',
    'Éclair',
    'Fudge',
    'Gum',
  ];
  t.rows = new P.ObservableArray(names.map((name, index) => ({ name, size: index, note: '' })));
  t.names = () => [...t.rows].map(({ name }) => name[0]).join('');
  t.table = new P.TableView({
    rows: t.rows,
    selectionMode: 'multiple',
    columns: ['name', 'size', 'note'].map((id) => ({ id, title: id, key: id })),
    ...options,
  });
}
const at = (row, share = 0.5, x = 60) => ({ x, y: 28 + 24 * (row + share) });

test('Shift extends, Control toggles, and a drag sweeps', async () => {
  const page = await tableScene(scene, words);
  await page.click(at(1));
  await page.holding('Shift', () => page.click(at(3)));
  await page.holding('Control', async () => (await page.click(at(2)), page.click(at(5))));
  await page.holding('Shift', async () => (await page.click(at(7)), page.click(at(6))));
  expect(await page.rows()).toEqual([1, 3, 5, 6]);
  await page.drag(at(4), at(2));
  expect(await page.rows()).toEqual([2, 3, 4]);
  await page.click(at(9));
  expect(await page.rows()).toEqual([]);
});

test('keys select ranges and scattered rows, and typing finds a row', async () => {
  const page = await tableScene(scene, words);
  await page.press(
    'ArrowDown',
    'Shift+ArrowDown',
    'Control+ArrowDown',
    'Control+ArrowDown',
    'Space',
    'Control+ArrowDown',
  );
  expect(await page.rows()).toEqual([0, 1, 3]);
  await expect(page).toMatchScreenshot('scattered');
  await page.press('Shift+End');
  expect(await page.rows()).toEqual([0, 1, 3, 4, 5, 6, 7]);
  await page.type('candy c');
  expect(await page.rows()).toEqual([3]);
  await page.advanceTime(1000);
  await page.type('e');
  expect(await page.rows()).toEqual([5]);
  await page.run(() => t.rows.removeAt([5]));
  await page.press('ArrowDown');
  expect(await page.run(() => t.table.selectedItem.name)).toBe('Fudge');
});

test('cells are selected by drag, Shift and the arrows', async () => {
  const page = await tableScene(scene, words, { argument: { selectionMode: 'cells' } });
  const cells = () => page.run(() => `${[...t.table.selectedRows]} ${t.table.selectedColumns}`);
  await page.drag(at(1), at(3, 0.5, 180));
  expect(await cells()).toBe('1,2,3 name,size');
  await expect(page).toMatchScreenshot('cells');
  await page.press('Shift+ArrowRight', 'Shift+ArrowUp');
  expect(await cells()).toBe('1,2 name,size,note');
  await page.press('ArrowLeft');
  expect(await cells()).toBe('2 size');
  await page.press('Control+a');
  expect(await cells()).toBe('0,1,2,3,4,5,6,7 name,size,note');
  await page.press('ArrowDown');
  expect(await cells()).toBe('3 size');
});

test('several rows are dragged to a new place as one step, and Escape cancels', async () => {
  const page = await tableScene(scene, words, {
    argument: { allowsReordering: true, selectedRows: [0, 2] },
  });
  const names = () => page.run(() => t.names());
  await page.dragTo(at(2), at(5, 0.9));
  await page.press('Escape');
  await page.release();
  expect([await names(), await page.rows()]).toEqual(['ABCCDÉFG', [0, 2]]);
  await page.dragTo(at(0), at(5, 0.9));
  await page.run(() => t.rows.move(7, 0));
  await page.release();
  expect([await names(), await page.rows()]).toEqual(['GBCDACÉF', [4, 5]]);
  await page.press('Control+z');
  expect(await names()).toBe('GABCCDÉF');
  await page.run(
    () =>
      void Object.assign(t.table, {
        selectedRows: [1, 2],
        delegate: { shouldMove: (items, { index }) => index > 0 },
      }),
  );
  await page.drag(at(1), at(0, 0.1));
  await page.click(at(2));
  expect([await names(), await page.rows()]).toEqual(['GABCCDÉF', [2]]);
});

test('a finger scrolls, a tap selects, and a hold picks a row up', async () => {
  const page = await tableScene(scene, words, {
    hasTouch: true,
    height: 150,
    argument: { allowsReordering: true },
  });
  const touch = await touchscreen(page);
  await touch.down([60, 40]);
  await page.advanceTime(400);
  await touch.move([60, 70]);
  await touch.move([60, 98]);
  await touch.up();
  expect(await page.run(() => t.names())).toBe('BCACDÉFG');
  await touch.down([60, 40]);
  await touch.up();
  await touch.down([60, 130]);
  await touch.move([60, 100]);
  await touch.move([60, 80]);
  await touch.up();
  expect([await page.rows(), await page.run(() => t.table.scrollOffset.y > 0)]).toEqual([
    [0],
    true,
  ]);
});

test('items dragged from one table are dropped on or between the rows of another', async () => {
  const page = await tableScene(scene, words, { argument: { allowsDragging: true }, height: 400 });
  await page.run(() => {
    const drop = ({ data }, place) => t.log.push([data.items[0].name, place]);
    const sections = [{ title: 'Tins', rows: ['x', 'y'] }];
    const itemDropTarget = { types: ['items'], allowsDropOn: true, drop };
    t.table.layout = { height: 100 };
    t.table.superview.addSubview(
      new P.TableView({
        sections,
        itemDropTarget,
        showsHeader: false,
        columns: [{ id: 'a', value: String }],
      }),
    );
  });
  await page.drag(at(0), { x: 60, y: 100 + 26 + 12 });
  await page.drag(at(1), { x: 60, y: 100 + 26 + 24 });
  expect(await page.takeLog()).toEqual([
    ['Almond', { position: 'on', item: 'x' }],
    ['Brittle', { position: 'between', parent: null, section: 0, index: 1 }],
  ]);
});

test('rows slide apart for one that is inserted', async () => {
  const page = await tableScene(scene, words, {
    motion: 'full',
    height: 160,
    argument: { selectedRow: 2 },
  });
  await page.run(() => t.rows.insert(1, [{ name: 'Nougat', size: 9, note: 'new' }]));
  await page.advanceTime(64, { inFrames: true });
  await expect(page).toMatchScreenshot('inserting');
});
