import fc from 'fast-check';
import { observable, TreeController, UndoManager } from 'praline-ui';
import { expect, test, vi } from 'vitest';
import { pralineError, SEED } from '../support/headless.js';

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.children)]);
const node = (id, ...children) => ({ id, size: id % 3, children });
const tree = (roots, options) =>
  new TreeController(roots, { key: 'id', children: 'children', ...options });

test('rows, index paths, selection and undo agree with plain arrays over random operations', async () => {
  const steps = fc.array(fc.record({ kind: fc.nat(8), a: fc.nat(99), b: fc.nat(99) }), {
    minLength: 15,
    maxLength: 40,
  });
  const property = fc.asyncProperty(steps, async (steps) => {
    const undoManager = new UndoManager();
    const controller = tree([node(1, node(2), node(3)), node(4)], { undoManager });
    const model = { children: [node(1, node(2), node(3)), node(4)] };
    const shape = (items) => items.map(({ id, children }) => `${id}(${shape(children)})`).join();
    const parentOf = (item) =>
      [model, ...flatten(model.children)].find(({ children }) => children.includes(item));
    const detach = (item) =>
      parentOf(item).children.splice(parentOf(item).children.indexOf(item), 1);
    const history = [];
    let [nextId, selected] = [5, []];

    for (const { kind, a, b } of steps) {
      const all = flatten(model.children);
      const [item, other] = [all[a % all.length], all[b % (all.length + 1)]];
      const place = { parent: other ? { id: other.id } : null, index: a % 3 };
      const before = shape(model.children);
      if (kind < 2 || !item) {
        controller.add(node(nextId), place);
        (other ?? model).children.splice(place.index, 0, node(nextId++));
        history.push(before);
      } else if (kind === 2) {
        controller.remove({ id: item.id });
        detach(item);
        history.push(before);
      } else if (kind === 3 && !flatten([item]).includes(other)) {
        controller.move({ id: item.id }, place);
        (other ?? model).children.splice(place.index, 0, ...detach(item));
        history.push(before);
      } else if (kind === 4)
        controller.sortDescriptors = a % 2 ? [{ key: 'size', ascending: b % 2 === 0 }] : [];
      else if (kind === 5) controller.filter = a % 2 ? ({ size }) => size === b % 3 : null;
      else if (kind === 6)
        controller.selectedObjects = (selected = [item.id, other?.id ?? item.id]).map((id) => ({
          id,
        }));
      else if (kind === 7) controller.content = JSON.parse(JSON.stringify(controller.content));
      else
        observable(flatten(controller.content.toJSON()).find(({ id }) => id === item.id)).size =
          item.size = b % 3;
      await controller.settled();

      const {
        filter,
        sortDescriptors: [sort],
      } = controller;
      const expected = (items, path) =>
        items
          .filter((each) => !filter || flatten([each]).some(filter))
          .sort((x, y) => (sort ? (x.size - y.size) * (sort.ascending ? 1 : -1) : 0))
          .flatMap((each, row) => [
            [each.id, [...path, row]],
            ...expected(each.children, [...path, row]),
          ]);
      const shown = (parent) =>
        controller
          .childrenOf(parent)
          .flatMap((each) => [[each.id, controller.indexPathOf(each)], ...shown(each)]);
      const rows = expected(model.children, []);
      const selectedRows = rows.filter(([id]) => selected.includes(id));
      selected = selectedRows.map(([id]) => id);
      expect(controller.selectedObjects.map(({ id }) => id)).toEqual(selected);
      expect(controller.selectedIndexPaths).toEqual(selectedRows.map(([, path]) => path));
      expect(shown(null)).toEqual(rows);
      expect(rows.map(([, path]) => controller.itemAt(path).id)).toEqual(rows.map(([id]) => id));
    }
    for (const state of history.reverse())
      expect((undoManager.undo(), shape(controller.content.toJSON()))).toBe(state);
  });
  await fc.assert(property, { ...SEED, numRuns: 300 });
});

test('changes name their parent, also when the model is given a new array of children', () => {
  const root = node(1, node(2));
  const controller = tree([root], { factory: () => node(9) });
  const changes = [];
  controller.childrenOf(root);
  controller.on('change', ({ parent, change }) =>
    changes.push([parent?.id, change.type, change.indices]),
  );
  controller.add(undefined, { parent: root, index: 0 });
  expect([
    controller.selectedIndexPaths,
    controller.isExpanded(root),
    root.children.length,
  ]).toEqual([[[0, 0]], true, 2]);
  root.children = [];
  expect([changes, controller.selectedObjects]).toEqual([
    [
      [1, 'insert', [0]],
      [1, 'reset', undefined],
    ],
    [],
  ]);
});

test('cycles, leaves as parents and wrong paths are refused, with the tree left as it was', () => {
  const controller = tree([node(1, node(2)), { id: 3 }]);
  const before = JSON.stringify(controller.content);
  expect(() => controller.move({ id: 1 }, { parent: { id: 2 } })).toThrow(
    pralineError('tree-cycle', 'into itself'),
  );
  expect(() => controller.move({ id: 2 }, { parent: { id: 3 } })).toThrow(
    pralineError('invalid-value', 'array of children'),
  );
  expect(() => controller.itemAt([0, 5])).toThrow(pralineError('invalid-value', '[0,5]'));
  expect(JSON.stringify(controller.content)).toBe(before);

  const loop = node(1);
  loop.children.push(loop);
  expect(() => tree([loop]).indexPathOf({ id: 7 })).toThrow(
    pralineError('tree-cycle', 'inside itself'),
  );
});

test('a wrong key or children path is named, and a repeated key is refused', () => {
  const wrongPath = (text) => pralineError('invalid-key-path', `Did you mean "${text}"`);
  expect(() => tree([node(1)], { key: 'idd' })).toThrow(wrongPath('id'));
  expect(() => tree([], { key: 'idd' }).add(node(1))).toThrow(wrongPath('id'));
  expect(() => tree([node(1)], { children: 'childen' })).toThrow(wrongPath('children'));
  expect(tree([{ id: 1, tags: [] }]).isLeaf({ id: 1 })).toBe(true);

  const controller = tree([node(1, node(2))]);
  for (const item of [node(2), node(3, node(1)), node(3, node(3))])
    expect(() => controller.add(item)).toThrow(pralineError('invalid-value', 'repeats a key'));
  expect(controller.content.toJSON()).toEqual([node(1, node(2))]);
});

test('undo follows keys into new content', () => {
  const undoManager = new UndoManager();
  const controller = tree([node(1, node(2), node(3))], { undoManager });
  controller.selectedObjects = [{ id: 2 }];
  controller.selection.size = 9;
  controller.remove({ id: 3 });
  controller.content = [node(1, { ...node(2), size: 9 }, node(3))];
  undoManager.undo();
  undoManager.undo();
  expect(controller.content.toJSON()).toEqual([node(1, node(2), node(3))]);
});

test('add() clears a filter that would hide the new item', () => {
  const controller = tree([node(1)], { filter: ({ id }) => id === 1, factory: () => node(9) });
  controller.add(undefined, { parent: { id: 1 } });
  expect([controller.filter, controller.selectedIndexPaths]).toEqual([null, [[0, 0]]]);
});

test('selecting many items reads each key only a few times, also while they are arranged', async () => {
  const roots = Array.from({ length: 8000 }, (_, id) => node(id));
  const key = vi.fn(({ id }) => id);
  const controller = tree(roots, { key, sortDescriptors: [{ key: 'id', ascending: false }] });
  controller.selectedObjects = roots;
  await controller.settled();
  expect(controller.selectedObjects.map(({ id }) => id)).toEqual(
    roots.map(({ id }) => id).reverse(),
  );
  expect(controller.selectedIndexPaths.at(-1)).toEqual([7999]);
  expect(key.mock.calls.length).toBeLessThan(8000 * 200);
});

test('under a filter, writes to other objects cost one walk at most, and those to items count', () => {
  const [children, hidden] = [vi.fn((item) => item.children), node(3)];
  const controller = tree([node(1, node(2, hidden))], { children, filter: ({ size }) => size > 5 });
  const [plain, keyed] = [observable({ size: 0 }), observable({ id: 7, size: 0 })];
  children.mockClear();
  plain.size++;
  expect([controller.childrenOf(null), children.mock.calls.length]).toEqual([[], 0]);
  for (let count = 0; count < 100; count++) keyed.size++;
  expect([controller.childrenOf(null), children.mock.calls.length]).toEqual([[], 3]);
  observable(hidden).size = 9;
  expect(controller.indexPathOf(hidden)).toEqual([0, 0, 0]);
});
