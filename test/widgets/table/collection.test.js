import { CollectionView, Label, ObservableArray } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError } from '../../support/headless.js';
import { centerOf, usePages } from '../../support/pages.js';
import { tableScene } from '../../support/tables.js';

const { scene } = usePages();

function shelves(options) {
  t.lists = ['ABCDE', 'FGHIJKLMNOPQRSTUVWXYZ'].map(
    (letters) => new P.ObservableArray([...letters]),
  );
  t.table = new P.CollectionView({
    sections: t.lists.map((items, index) => ({ title: `Shelf ${index + 1}`, items })),
    itemSize: { width: 80, height: 50 },
    titleOf: String,
    action: ({ selectedItem }) => t.log.push(selectedItem),
    cell() {
      const view = new P.Label({ alignment: 'center' });
      return { view, configure: (letter) => (view.text = letter) };
    },
    ...options,
  });
}
const selected = (page) => page.run(() => t.table.selectedItems.join(''));
const item = async (page, index) => centerOf(await page.run((at) => t.table.rectOfItem(at), index));

test.each(['ltr', 'rtl'])(
  'a rubber band selects what it touches, across sections and past the edge (%s)',
  async (direction) => {
    const page = await tableScene(scene, shelves, { direction });
    const at = (x, y) => ({ x: direction === 'rtl' ? 400 - x : x, y });
    await page.dragTo(at(300, 120), at(150, 200));
    expect(await selected(page)).toBe('GH');
    await expect(page).toMatchScreenshot(`rubber-band-${direction}`);
    await page.release();
    await page.holding('Control', () => page.drag(at(150, 120), at(50, 200)));
    expect(await selected(page)).toBe('EFH');
    await page.dragTo(at(380, 120), at(350, 320));
    await page.advanceTime(800, { inFrames: true });
    await page.release();
    expect(await selected(page)).toBe('IMQUY');
  },
);

test('the arrows keep their column across sections, and typing finds an item', async () => {
  const page = await tableScene(scene, shelves);
  const after = async (...keys) => (await page.press(...keys), selected(page));
  expect(await after('ArrowRight', 'ArrowRight', 'ArrowDown')).toBe('E');
  expect(await after('ArrowRight', 'ArrowRight', 'ArrowDown', 'Shift+ArrowUp')).toBe('GHIJK');
  expect(await after('End', 'Enter', 'b')).toBe('B');
  await page.click(await item(page, 2), { clickCount: 2 });
  expect([await page.takeLog(), await page.run(() => [...t.table.selectedIndices])]).toEqual([
    ['Z', 'C'],
    [2],
  ]);
});

test('items are moved by drag and by key, also into another section', async () => {
  const page = await tableScene(scene, shelves, { argument: { allowsReordering: true } });
  const lists = () =>
    page.run(() => t.lists.map((list) => [...list].slice(0, 7).join('')).join(' '));
  const target = await item(page, 6);
  await page.dragTo(await item(page, 1), { ...target, x: target.x + 30 });
  await expect(page).toMatchScreenshot('moving-an-item');
  await page.release();
  expect([await lists(), await selected(page)]).toEqual(['ACDE FGBHIJK', 'B']);
  await page.press('Control+Shift+ArrowDown');
  expect(await lists()).toBe('ACDE FGHIJKB');
  await page.press('Control+Shift+ArrowUp', 'Control+Shift+ArrowUp', 'Control+Shift+ArrowLeft');
  expect(await lists()).toBe('ACDEB FGHIJKL');
});

const labels = (made) => () => {
  const view = new Label();
  made.push(view);
  return { view, configure: (value) => (view.text = String(value)) };
};

test('a hundred million items take only the views that fit, and are described with true counts', async () => {
  const { app, show } = await headlessApp();
  const made = [];
  const view = new CollectionView({
    items: { count: 1e8, itemAt: (index) => index },
    cell: labels(made),
  });
  await show(view);
  for (const index of [5000, 70_000_001, 1e8 - 1]) {
    view.scrollItemToVisible(index);
    await app.idle();
    expect(view.indexAt(centerOf(view.rectOfItem(index)))).toBe(index);
  }
  const [grid] = app.semanticTree();
  const last = grid.children.at(-1);
  expect([made.length <= 12, grid.rowCount, grid.columnCount]).toEqual([true, 33_333_334, 3]);
  expect([last.rowIndex, last.children[0].children[0].name]).toEqual([33_333_333, '99999999']);
  expect(() => view.rectOfItem(1e8)).toThrow(pralineError('invalid-value', 'below 100000000'));
});

test('the first item that shows stays put through insertions and a change of arrangement', async () => {
  const { app, show } = await headlessApp();
  const items = new ObservableArray(Array.from({ length: 300 }, (_, index) => index));
  const view = new CollectionView({ items, cell: labels([]), scrollOffset: { x: 0, y: 1060 } });
  await show(view);
  const { y } = view.rectOfItem(30);
  items.insert(0, [-3, -2, -1]);
  await app.idle();
  expect(view.rectOfItem(33).y).toBe(y);
  view.arrangement = 'list';
  expect(view.rectOfItem(33)).toEqual({ x: 8, y, width: 384, height: 96 });
});
