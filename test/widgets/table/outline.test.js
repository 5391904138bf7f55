import { ObservableArray, observable, OutlineView, TreeController } from 'praline-ui';
import { describe, expect, test } from 'vitest';
import { randomFrom } from '../../support/editing.js';
import { headlessApp, pralineError } from '../../support/headless.js';
import { pixelsOf, usePages } from '../../support/pages.js';
import { rowNames, tableScene } from '../../support/tables.js';

const { scene } = usePages();

const NAME = [{ id: 'name', title: 'Name', key: 'name' }];
const node = (name, ...kids) => ({ name, kids: kids.length > 0 ? kids : null });
const sample = () => [
  node('a', node('a1', node('a1x')), node('a2')),
  node('b', node('b1')),
  node('c'),
];
const sourceOf = (roots) => ({
  loadChildren: (parent) => (parent ? parent.kids : roots),
  isExpandable: ({ kids }) => kids !== null,
});

async function outlineOf(options, appOptions) {
  const kit = await headlessApp(appOptions);
  const outline = new OutlineView({ columns: NAME, ...options });
  await kit.show(outline);
  kit.app.window.makeFirstResponder(outline);
  const settle = () => new Promise(setImmediate).then(() => kit.app.idle());
  return { ...kit, outline, settle, names: () => rowNames(kit.app).join() };
}

describe.each([
  ['a source', sourceOf],
  ['a TreeController', (roots) => new TreeController(roots, { children: 'kids' })],
])('from %s', (kind, wrap) => {
  test('the keys expand, collapse and move', async () => {
    const { outline, key, names, app } = await outlineOf({ source: wrap(sample()) });
    const press = (...keys) => (keys.forEach((name) => key(name)), outline.selectedItem.name);
    expect([press('ArrowDown', 'ArrowRight'), names()]).toEqual(['a', 'a,a1,a2,b,c']);
    expect([press('ArrowRight', 'ArrowRight', 'ArrowRight'), outline.selectedIndexPath]).toEqual([
      'a1x',
      [0, 0, 0],
    ]);
    const rows = app.semanticTree()[0].children.slice(1, 4);
    expect(rows.map(({ level, isExpanded, position }) => [level, isExpanded, position])).toEqual([
      [1, true, { index: 0, count: 3 }],
      [2, true, { index: 0, count: 2 }],
      [3, undefined, { index: 0, count: 1 }],
    ]);
    expect([press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft'), names()]).toEqual([
      'a',
      'a,b,c',
    ]);
    expect([press('*'), names()]).toEqual(['a', 'a,a1,a1x,a2,b,c']);
    outline.selectedRow = 2;
    outline.collapse(outline.itemAt(0));
    expect(outline.selectedItem.name).toBe('a');
    expect([press('ArrowRight'), names()]).toEqual(['a', 'a,a1,a1x,a2,b,c']);
  });

  test('the keys move items among their siblings, in and out, and that can be undone', async () => {
    const roots = sample();
    const { outline, key, names, app } = await outlineOf({
      source: wrap(roots),
      allowsReordering: true,
      selectedRow: 2,
    });
    const move = (arrow) => (key(arrow, { ctrlKey: true, shiftKey: true }), names());
    expect(['ArrowUp', 'ArrowRight', 'ArrowUp'].map(move)).toEqual([
      'a,c,b',
      'a,a1,a2,c,b',
      'a,a1,c,a2,b',
    ]);
    expect([roots[0].kids.map(({ name }) => name), outline.selectedItem.name]).toEqual([
      ['a1', 'c', 'a2'],
      'c',
    ]);
    expect(move('ArrowLeft')).toBe('a,a1,a2,c,b');
    for (let step = 0; step < 4; step++) app.sendAction('undo');
    expect(names()).toBe('a,a1,a2,b,c');
  });

  test('random changes and expansions give the rows that the tree has', async () => {
    const random = randomFrom(11);
    let serial = 0;
    const make = () => ({ name: `n${serial++}`, kids: new ObservableArray() });
    const roots = new ObservableArray([make(), make()]);
    const { outline, app, errors } = await outlineOf(
      { source: wrap(roots), selectionMode: 'multiple' },
      { motion: 'full' },
    );
    const walk = (list, isOpen) =>
      list.toJSON().flatMap((item) => [item, ...(isOpen(item) ? walk(item.kids, isOpen) : [])]);
    const expanded = new Set();
    for (let step = 0; step < 400; step++) {
      const item = random.pick(walk(roots, () => true));
      const list = random(5) === 0 || !item ? roots : item.kids;
      const before = walk(roots, (each) => expanded.has(each));
      outline.selectedItems = before.filter(() => random(3) === 0);
      const selected = outline.selectedItems;
      const action = random(8);
      if (action < 3 || !item) list.insert(random(list.count + 1), [make()]);
      else if (action === 3 && list.count > 0) list.removeAt([random(list.count)]);
      else if (action === 4 && list.count > 0) list.move(random(list.count), random(list.count));
      else if (action === 5) list.replaceAll(list.toJSON().reverse());
      else if (action > 5) (outline.expand(item), expanded.add(item));
      if (item && random(10) === 0) (outline.collapse(item), expanded.delete(item));
      if (random(2)) await app.idle();
      const rows = walk(roots, (each) => expanded.has(each));
      expect(
        Array.from({ length: outline.rowCount }, (_, row) => outline.itemAt(row).name),
      ).toEqual(rows.map(({ name }) => name));
      if (selected.every((each) => rows.includes(each)))
        expect(outline.selectedItems.map(({ name }) => name)).toEqual(
          rows.filter((each) => selected.includes(each)).map(({ name }) => name),
        );
    }
    expect(errors).toEqual([]);
  });

  test('an item inside itself is a clear error, and the outline goes on working', async () => {
    const roots = sample();
    roots[0].kids.push(roots[0]);
    const { outline, names, errors, app } = await outlineOf({ source: wrap(roots) });
    outline.expand(roots[0]);
    await app.idle();
    expect([names(), errors]).toEqual([
      'a,a1,a2,a,b,c',
      [pralineError('tree-cycle', 'inside itself')],
    ]);
    expect(() => outline.expand(null, { isDeep: true })).toThrow(
      pralineError('tree-cycle', 'inside itself'),
    );
  });
});

test('expanding a million children asks only for those that show, and expansion far down comes back', async () => {
  const asked = new Set();
  const childrenOf = (parent) => ({
    count: 1e6,
    itemAt: (index) => (asked.add(`${parent}/${index}`), `${parent}/${index}`),
  });
  const source = {
    loadChildren: (parent) => (parent === null ? ['top'] : childrenOf(parent)),
    isExpandable: () => true,
  };
  const { outline, key, app } = await outlineOf({
    source,
    columns: [{ id: 'name', value: String }],
    selectedRow: 0,
  });
  key('ArrowRight');
  await app.idle();
  expect([outline.rowCount, asked.size]).toEqual([1_000_001, 11]);
  key('End');
  key('ArrowRight');
  expect([outline.rowCount, outline.savedState.expanded]).toEqual([
    2_000_001,
    ['top', 'top/999999'],
  ]);

  const again = await outlineOf({
    source,
    columns: [{ id: 'name', value: String }],
    savedState: JSON.parse(JSON.stringify(outline.savedState)),
  });
  again.key('End');
  await again.app.idle();
  expect([again.outline.rowCount, asked.size < 60]).toEqual([2_000_001, true]);
});

test('a tree with no end is refused', async () => {
  const source = { loadChildren: () => [{ name: 'again' }], isExpandable: () => true };
  const { outline } = await outlineOf({ source });
  expect(() => outline.expand(null, { isDeep: true })).toThrow(
    pralineError('tree-cycle', '1000 levels'),
  );
});

test('children that come late have a placeholder, are cancelled by collapsing, and can be tried again', async () => {
  const requests = [];
  const roots = sample();
  const loadChildren = (parent, { signal }) =>
    parent ? new Promise((resolve, reject) => requests.push({ signal, resolve, reject })) : roots;
  const { outline, names, settle, app, errors } = await outlineOf({
    source: { ...sourceOf(), loadChildren },
    key: 'name',
  });
  outline.expand(roots[0]);
  expect(names()).toBe('a,Loading…,b,c');
  outline.collapse(roots[0]);
  outline.expand(roots[0]);
  requests[0].resolve([node('stale')]);
  requests[1].reject(new Error('offline'));
  await settle();
  const [alert, retry] = app.semanticTree()[0].children.slice(-2);
  expect([names(), alert.name, requests[0].signal.aborted]).toEqual([
    'a,Not loaded,b,c',
    'Could not load: offline',
    true,
  ]);
  retry.press();
  requests[2].resolve([node('x'), node('y')]);
  await settle();
  outline.selectedRow = 2;
  outline.reloadItem(roots[0]);
  expect(names()).toBe('a,x,y,b,c');
  requests[3].resolve([node('y'), node('z')]);
  await settle();
  expect([names(), outline.selectedRow, errors]).toEqual(['a,y,z,b,c', 1, []]);
});

test('a source is asked again when what it read changes', async () => {
  const roots = sample().map(observable);
  const { outline, names } = await outlineOf({ source: sourceOf(roots) });
  outline.expand(roots[1]);
  roots[1].kids = [node('new')];
  expect(names()).toBe('a,b,new,c');
});

test('with a TreeController, selection and expansion are shared, and survive a refresh', async () => {
  const tree = new TreeController(sample(), { key: 'name', children: 'kids' });
  const { outline, names, app } = await outlineOf({ source: tree });
  tree.setExpanded({ name: 'b' }, true);
  tree.selectedIndexPaths = [[1, 0]];
  expect(outline.selectedRow).toBe(2);
  tree.content = sample().slice(1);
  await app.idle();
  expect([names(), outline.selectedItem]).toEqual(['b,b1,c', tree.selectedObjects[0]]);
  outline.selectedRow = 2;
  expect(tree.selectedIndexPaths).toEqual([[1]]);
});

test('in right-to-left the arrows change sides, and groups are passed over', async () => {
  const { outline, key, names, app } = await outlineOf({
    source: sourceOf(sample()),
    isGroup: ({ name }) => name !== 'c',
  });
  app.direction = 'rtl';
  ['ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'ArrowDown'].forEach((name) => key(name));
  expect([names(), outline.selectedItem.name]).toEqual(['a,a1,a1x,a2,b,b1,c', 'b1']);
});

function folders() {
  const file = (name) => ({ name, kids: null });
  t.roots = [
    { name: 'Soft', kids: [file('Fudge'), file('Nougat')] },
    { name: 'Hard', kids: [file('Toffee')] },
    file('Mint'),
  ];
  t.tree = new P.TreeController(t.roots, { children: 'kids' });
  t.table = new P.OutlineView({
    source: t.tree,
    allowsReordering: true,
    columns: [{ id: 'name', title: 'Name', key: 'name' }],
  });
  t.shape = (items = [...t.tree.content]) =>
    items.map(({ name, kids }) => (kids ? `${name}(${t.shape(kids)})` : name)).join(' ');
}

test('a click on the arrow expands, and rows are dropped on and between items', async () => {
  const page = await tableScene(scene, folders, { pixelRatio: 2, width: 300, height: 200 });
  const at = (row, share = 0.5, x = 120) => ({ x, y: 28 + 24 * (row + share) });
  const shape = () => page.run(() => t.shape());
  await page.click(at(0, 0.5, 12));
  expect(await page.run(() => [t.table.rowCount, t.table.selectedRow])).toEqual([5, -1]);

  await page.dragTo(at(4), at(1, 0.9));
  await expect(page).toMatchScreenshot('drop-between');
  await page.release();
  expect(await shape()).toBe('Soft(Fudge Mint Nougat) Hard(Toffee)');
  await page.dragTo(at(1), at(4));
  await page.advanceTime(700);
  await expect(page).toMatchScreenshot('drop-on');
  await page.release();
  expect(await shape()).toBe('Soft(Mint Nougat) Hard(Toffee Fudge)');

  // Below a last child, the pointer's distance from the edge picks the level.
  await page.drag(at(1), at(2, 0.9, 10));
  expect(await shape()).toBe('Soft(Nougat) Mint Hard(Toffee Fudge)');
  await page.drag(at(3), at(4, 0.9));
  expect([await shape(), await page.run(() => t.tree.selectedObjects[0].name)]).toEqual([
    'Soft(Nougat) Mint Hard(Toffee Fudge)',
    'Hard',
  ]);
});

test.each([
  ['plain', false],
  ['sourceList', undefined],
])(
  'in the %s style, an empty folder has isExpanded %s until it gains a child',
  async (style, wanted) => {
    const folder = { name: 'a', kids: [] };
    const source = new TreeController([folder], { children: 'kids' });
    const { app, settle } = await outlineOf({ source, style });
    const state = () => app.semanticTree()[0].children.find(({ level }) => level === 1).isExpanded;
    expect(state()).toBe(wanted);
    source.add(node('b'), { parent: folder });
    await settle();
    expect(state()).toBe(false);
  },
);

test('with keepsSelectionActive, the selection has the accent while a field has the keyboard', async () => {
  const page = await scene(() => {
    t.table = new P.TableView({
      rows: ['a'],
      columns: [{ id: 'name', value: String }],
      showsHeader: false,
      selectedRow: 0,
    });
    app.window.contentView = new P.View({ subviews: [t.table, new P.TextField()] });
    app.themeOverrides = { accent: '#007700' };
  });
  await page.click({ role: 'textbox' });
  expect((await pixelsOf(page)).at(200, 12)).not.toBe('#007700');
  await page.run(() => void (t.table.keepsSelectionActive = true));
  expect((await pixelsOf(page)).at(200, 12)).toBe('#007700');
});
