import { ArrayController, hasKeyPath, keyPath, UndoManager } from 'praline-ui';
import { expect, test } from 'vitest';
import { pralineError } from '../support/headless.js';

const many = () => Array.from({ length: 6000 }, (_, id) => ({ id, size: (id * 7919) % 6000 }));
const BY_SIZE = { key: 'id', sortDescriptors: [{ key: 'size' }] };

function undoable(items, options) {
  const undoManager = new UndoManager();
  const controller = new ArrayController(items, { key: 'id', undoManager, ...options });
  return { controller, undoManager, content: () => controller.content.toJSON() };
}

test('an edit made while new content is being arranged reaches that content', async () => {
  const controller = new ArrayController(many(), BY_SIZE);
  await controller.settled();
  controller.selectedObjects = [{ id: 3 }];
  const rows = controller.selectedRows;
  controller.content = many();
  controller.selection.size = -5;
  expect([controller.selection.size, controller.selectedRows]).toEqual([-5, rows]);
  await controller.settled();
  expect([controller.itemAt(0), controller.selectedRows]).toEqual([{ id: 3, size: -5 }, [0]]);
});

test('a selection made while new content is being arranged keeps what turns out to show', async () => {
  const controller = new ArrayController([], { ...BY_SIZE, filter: ({ id }) => id !== 4 });
  const items = many();
  controller.content = items;
  controller.selectedObjects = [items[3], items[4], { id: -1 }];
  await controller.settled();
  expect(controller.selectedObjects).toEqual([items[3]]);
});

test.each([10, 6000])('add() selects an item that a filter hid among %i', async (count) => {
  const controller = new ArrayController(many().slice(0, count), {
    ...BY_SIZE,
    filter: ({ size }) => size,
    factory: () => ({ id: -1, size: 0 }),
  });
  await controller.settled();
  const added = controller.add();
  await controller.settled();
  expect([controller.filter, controller.selectedObjects]).toEqual([null, [added]]);
});

test('undoing and redoing an edit follow the key into new content', () => {
  const { controller, undoManager, content } = undoable([{ id: 1, name: 'a' }]);
  controller.selectedRows = [0];
  controller.selection.name = 'b';
  controller.content = [{ id: 1, name: 'b' }];
  undoManager.undo();
  expect(content()).toEqual([{ id: 1, name: 'a' }]);
  controller.content = [{ id: 1, name: 'a' }];
  undoManager.redo();
  expect(content()).toEqual([{ id: 1, name: 'b' }]);
});

test.each([
  ['remove', [{ id: 1 }], 'undo', 'redo'],
  ['add', [], 'redo', 'undo'],
])(
  'replaying %s neither doubles a key nor brings a stale object back',
  (method, items, put, take) => {
    const { controller, undoManager, content } = undoable(items);
    controller[method]({ id: 1 });
    if (method === 'add') undoManager.undo();
    controller.content = [{ id: 1, isFresh: true }];
    for (const way of [put, take, put]) {
      undoManager[way]();
      expect(content()).toEqual(way === put ? [{ id: 1, isFresh: true }] : []);
    }
  },
);

test('items that share a key are all restored, and equal values are one item', () => {
  const { controller, undoManager, content } = undoable([], { factory: () => ({ id: null }) });
  controller.add();
  controller.add();
  undoManager.undo();
  undoManager.redo();
  expect(content()).toHaveLength(2);

  const letters = undoable(['a', 'b', 'a'], { key: undefined });
  letters.controller.selectedRows = [0];
  expect(letters.controller.selectedRows).toEqual([0, 2]);
  letters.controller.remove();
  letters.undoManager.undo();
  expect(letters.content()).toEqual(['a', 'b', 'a']);
});

test('an edit that one selected object refuses changes none, and a marker is never stored', () => {
  const items = () => [
    { id: 1, home: { city: 'Oslo' } },
    { id: 2, home: null },
  ];
  const { controller, undoManager, content } = undoable(items());
  const { selection } = controller;
  controller.selectedRows = [0, 1];
  expect(() => (keyPath(selection, 'home.city').value = 'Rome')).toThrow(
    pralineError('invalid-key-path', 'cannot be set'),
  );
  expect(() => (selection.home = selection.id)).toThrow(pralineError('invalid-value', 'marker'));
  expect([content(), undoManager.canUndo]).toEqual([items(), false]);
  expect(['id', 'home.city', 'idd'].map((path) => hasKeyPath(selection, path))).toEqual([
    true,
    true,
    false,
  ]);
});

test('add refuses an item that the filter throws for, and a later throw drops only its cause', () => {
  const criteria = { filter: ({ name }) => name.length > 0, sortDescriptors: [{ key: 'id' }] };
  const items = [2, 1].map((id) => ({ id, name: 'a' }));
  const { controller, undoManager, content } = undoable(items, criteria);
  expect(() => controller.add({ id: 3, name: null })).toThrow(
    pralineError('invalid-value', 'filter'),
  );
  expect([content(), controller.filter, undoManager.canUndo]).toEqual([
    items,
    criteria.filter,
    false,
  ]);
  expect(() => controller.content.push({ id: 0, name: null })).toThrow(TypeError);
  expect([controller.filter, controller.arrangedObjects.map(({ id }) => id)]).toEqual([
    null,
    [0, 1, 2],
  ]);

  const filter = (value) => value !== 'b';
  const texts = new ArrayController(['b'], {
    filter,
    sortDescriptors: [{ key: (text) => text.length }],
  });
  expect(() => texts.content.push(null, 'a')).toThrow(TypeError);
  expect([texts.sortDescriptors, texts.arrangedObjects]).toEqual([[], [null, 'a']]);
});

test('arrangedObjects cannot be changed', () => {
  expect(() => new ArrayController([1, 2]).arrangedObjects.reverse()).toThrow(TypeError);
});
