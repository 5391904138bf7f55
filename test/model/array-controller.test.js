import fc from 'fast-check';
import {
  ArrayController,
  MULTIPLE_VALUES,
  NO_SELECTION,
  ObjectController,
  observable,
  ObservableArray,
  UndoManager,
} from 'praline-ui';
import { expect, test, vi } from 'vitest';
import { pralineError, SEED } from '../support/headless.js';
import { replay } from '../support/lists.js';

const NAMES = ['a', 'B', 'b', 'é', 'item 2', 'item 10', 'Z', null];
const collate = new Intl.Collator('en', { numeric: true }).compare;
const FILTERS = [null, (item) => item.size % 2 === 0, (item) => item.name !== 'b'];
const descriptors = fc.array(
  fc.record({ key: fc.constantFrom('name', 'size'), ascending: fc.boolean() }),
  { maxLength: 2 },
);

/** What a controller should show, worked out with plain array methods. */
function arranged(items, { filter, sortDescriptors }) {
  const compare = (a, b) => {
    for (const { key, ascending } of sortDescriptors) {
      const [x, y] = [a[key], b[key]];
      const order =
        x === null || y === null
          ? (x === null) - (y === null)
          : (key === 'name' ? collate(x, y) : x - y) * (ascending ? 1 : -1);
      if (order) return order;
    }
    return 0;
  };
  return items.filter(filter ?? (() => true)).sort(compare);
}

const ids = (items) => items.map(({ id }) => id).join();
const step = fc.record({ kind: fc.nat(9), a: fc.nat(9999), b: fc.nat(9999), sorting: descriptors });

/** Takes a controller and a plain array through the same random steps. */
async function compareWithModel(size, steps, afterStep) {
  let nextId = 0;
  const make = (seed) => ({ id: nextId++, name: NAMES[seed % NAMES.length], size: seed % 7 });
  let model = Array.from({ length: size }, (_, index) => make(index * 31));
  const list = new ObservableArray(model);
  const controller = new ArrayController(list, { key: 'id', locale: 'en' });
  let mirror = [...controller.arrangedObjects];
  controller.on(
    'change',
    (change) => (mirror = replay(mirror, change, () => controller.arrangedObjects)),
  );
  let selected = new Set();

  for (const { kind, a, b, sorting } of steps) {
    const [first, second] = [model[a % model.length], model[b % model.length]];
    if (kind === 0) model.push(controller.add(make(a)));
    else if (kind === 1) {
      const [index, added] = [a % (model.length + 1), [make(a), make(b)]];
      list.insert(index, added);
      model.splice(index, 0, ...added);
    } else if (kind === 2) controller.filter = FILTERS[a % 3];
    else if (kind === 3) controller.sortDescriptors = sorting;
    else if (kind === 4) list.replaceAll((model = model.map((item) => ({ ...item }))));
    else if (!first) continue;
    else if (kind === 5) {
      controller.remove([{ id: first.id }, second]);
      model = model.filter((item) => item !== first && item !== second);
    } else if (kind === 6) {
      controller.move(first, b % model.length);
      model.splice(b % model.length, 0, ...model.splice(a % model.length, 1));
    } else if (kind === 7) {
      observable(first).size = b % 7;
      observable(second).name = NAMES[a % NAMES.length];
    } else if (kind === 8)
      list.replace(a % model.length, (model[a % model.length] = { ...first, size: b % 7 }));
    else {
      controller.selectedObjects = [{ ...first }, second];
      selected = new Set([first.id, second.id]);
    }
    await afterStep(controller, a);
    if (controller.isArranging) continue;
    const expected = arranged(model, controller);
    expect(ids(controller.arrangedObjects)).toBe(ids(expected));
    expect(ids(mirror)).toBe(ids(expected));
    const stillSelected = expected.filter(({ id }) => selected.has(id));
    selected = new Set(stillSelected.map(({ id }) => id));
    if (size < 100)
      expect([controller.selectedObjects, controller.selectedRows]).toEqual([
        stillSelected,
        stillSelected.map((item) => expected.indexOf(item)),
      ]);
  }
  await controller.settled();
  expect(ids(controller.arrangedObjects)).toBe(ids(arranged(model, controller)));
}

test('rows, changes and selection agree with a plain array over random operations', async () => {
  const property = fc.asyncProperty(
    fc.nat(12),
    fc.array(step, { minLength: 20, maxLength: 50 }),
    (size, steps) => compareWithModel(size, steps, () => {}),
  );
  await fc.assert(property, { ...SEED, numRuns: 300 });
});

test('and so they do when the operations come while a large list is being arranged in slices', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 15, maxLength: 25 }), (steps) =>
    compareWithModel(5200, steps, (controller, a) => a % 4 === 0 && controller.settled()),
  );
  await fc.assert(property, { ...SEED, numRuns: 40 });
});

test('a stream of many changes keeps the rows in order, with items that are there twice', () => {
  const batch = fc.array(fc.tuple(fc.nat(299), fc.nat(99)), { maxLength: 30, size: 'max' });
  const steps = fc.array(fc.tuple(batch, fc.nat(15)), { minLength: 12, maxLength: 20 });
  const property = fc.property(descriptors, fc.nat(2), steps, (sortDescriptors, which, steps) => {
    const make = (id) => observable({ id, name: NAMES[id % NAMES.length], size: id % 7 });
    const items = Array.from({ length: 300 }, (_, id) => make(id));
    const list = new ObservableArray([...items, ...items.slice(0, 40)]);
    const options = { sortDescriptors, filter: FILTERS[which], locale: 'en' };
    const controller = new ArrayController(list, options);
    let mirror = [...controller.arrangedObjects];
    controller.on(
      'change',
      (change) => (mirror = replay(mirror, change, () => controller.arrangedObjects)),
    );
    for (const [writes, kind] of steps) {
      if (kind === 0) list.removeAt([writes.length]);
      if (kind === 1) list.insert(writes.length, [items[writes.length]]);
      for (const [at, value] of writes)
        Object.assign(items[at], value % 2 ? { size: value } : { name: NAMES[value % 7] });
      const expected = ids(arranged([...list], controller));
      expect({ rows: ids(controller.arrangedObjects), told: ids(mirror) }).toEqual({
        rows: expected,
        told: expected,
      });
    }
  });
  fc.assert(property, { ...SEED, numRuns: 25 });
});

test('a stream of changes stops reading the sort keys of the items that stay the same', () => {
  const items = Array.from({ length: 2000 }, (_, id) => observable({ price: id }));
  const key = vi.fn(({ price }) => price);
  const controller = new ArrayController(items, { sortDescriptors: [{ key }] });
  for (let round = 0; round < 100; round++) {
    key.mockClear();
    for (let at = 0; at < 20; at++)
      items[(round * 331 + at * 97) % 2000].price = (round * 577 + at * 89) % 2000;
    expect(controller.count).toBe(2000);
  }
  expect(key.mock.calls.length).toBeLessThan(20 * 3);
});

test('undoing random operations restores each earlier state, and redoing each later one', () => {
  const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    const undoManager = new UndoManager();
    let id = 0;
    const factory = () => ({ id: id++, size: 0 });
    const controller = new ArrayController([factory(), factory()], {
      key: 'id',
      factory,
      undoManager,
    });
    const states = [JSON.stringify(controller.content)];
    undoManager.on(
      'change',
      () =>
        undoManager.canRedo ||
        (states.length < 99 && isRecording && states.push(JSON.stringify(controller.content))),
    );
    let isRecording = true;
    for (const { kind, a, b } of steps) {
      const { count } = controller;
      if (kind < 3 || count === 0) controller.add();
      else if (kind < 5) controller.move(controller.itemAt(a % count), b % count);
      else {
        controller.selectedRows = [a % count, b % count];
        undoManager.breakCoalescing();
        if (kind < 7) controller.remove();
        else controller.selection.size = b;
      }
    }
    isRecording = false;
    for (const state of states.toReversed().slice(1))
      expect((undoManager.undo(), JSON.stringify(controller.content))).toBe(state);
    for (const state of states.slice(1))
      expect((undoManager.redo(), JSON.stringify(controller.content))).toBe(state);
    expect(undoManager.canRedo).toBe(false);
  });
  fc.assert(property, { ...SEED, numRuns: 200 });
});

test('many distinct texts sort exactly as the collator has them', async () => {
  const texts = fc.sample(fc.stringMatching(/^[aAbäÄzé _.0-9-]{0,9}$/), {
    ...SEED,
    numRuns: 20_000,
  });
  for (const locale of ['en', 'sv']) {
    const controller = new ArrayController(texts, {
      locale,
      sortDescriptors: [{ key: (text) => text }],
    });
    await controller.settled();
    expect(controller.arrangedObjects.join('|')).toBe(
      texts.toSorted(new Intl.Collator(locale, { numeric: true }).compare).join('|'),
    );
  }
});

test('numbers and dates come before text, missing values last both ways, and compare replaces all that', () => {
  const values = ['b', undefined, 10, NaN, new Date(5), -Infinity, 'a', 2n];
  const sorted = (rest) =>
    new ArrayController(values, { sortDescriptors: [{ key: (value) => value, ...rest }] })
      .arrangedObjects;
  expect(sorted({})).toEqual([-Infinity, 2n, new Date(5), 10, 'a', 'b', undefined, NaN]);
  expect(sorted({ ascending: false })).toEqual([
    'b',
    'a',
    10,
    new Date(5),
    2n,
    -Infinity,
    undefined,
    NaN,
  ]);
  expect(sorted({ compare: (a, b) => String(a).length - String(b).length }).slice(0, 4)).toEqual([
    'b',
    'a',
    2n,
    10,
  ]);
});

test('changing one row is reported as one move, and reads only a few keys', () => {
  const key = vi.fn((item) => item.size);
  const controller = new ArrayController(
    Array.from({ length: 4000 }, (_, size) => ({ size })),
    { sortDescriptors: [{ key }] },
  );
  const changes = [];
  controller.on('change', (change) => changes.push(change));
  key.mockClear();
  controller.itemAt(10).size = 99.5;
  expect(controller.rowOf(controller.content.itemAt(10))).toBe(99);
  expect(changes).toEqual([{ type: 'move', from: 10, to: 99, item: { size: 99.5 } }]);
  expect(key.mock.calls.length).toBeLessThan(30);
});

test('no row is made observable until it is used', async () => {
  const items = Array.from({ length: 6000 }, (_, size) => ({ size }));
  const controller = new ArrayController(items, {
    filter: ({ size }) => size > 0,
    sortDescriptors: [{ key: 'size', ascending: false }],
  });
  await controller.settled();
  expect([controller.arrangedObjects.length, controller.itemAt(0)]).toEqual([5999, items[5999]]);
  expect(items.filter((item) => Object.getOwnPropertyDescriptor(item, 'size').get)).toEqual([
    items[5999],
  ]);
});

test('a long arrange keeps the old rows, reports progress, and is superseded by the next', async () => {
  const controller = new ArrayController(
    Array.from({ length: 300_000 }, (_, index) => (index * 7919) % 300_000),
  );
  const [progress, changes, first] = [[], [], vi.fn(() => true)];
  controller.on('progress', (share) => progress.push(share));
  controller.on('change', ({ type }) => changes.push(type));
  controller.filter = first;
  const settled = controller.settled();
  controller.filter = (value) => value % 2 === 1;
  controller.sortDescriptors = [{ key: String }];
  expect([controller.isArranging, controller.count]).toEqual([true, 300_000]);
  await settled;
  expect([controller.count, controller.itemAt(5), changes, first.mock.calls.length]).toEqual([
    150_000,
    11,
    ['reset'],
    0,
  ]);
  expect([progress, progress.at(-1)]).toEqual([progress.toSorted((a, b) => a - b), 1]);
  expect(progress.some((share) => share > 0 && share < 1)).toBe(true);
});

test('criteria that throw are refused at once, or later leave every item showing', async () => {
  const broken = () => null.oops;
  const small = new ArrayController([{ size: 2 }, { size: 1 }], {
    sortDescriptors: [{ key: 'size' }],
  });
  expect(() => (small.filter = broken)).toThrow(TypeError);
  expect(() => (small.sortDescriptors = [{ key: 'sise' }])).toThrow(
    pralineError('invalid-key-path', 'Did you mean "size"'),
  );
  expect([small.filter, small.arrangedObjects]).toEqual([null, [{ size: 1 }, { size: 2 }]]);

  const large = new ArrayController(Array(6000).fill(0), { filter: broken });
  await expect(large.settled()).rejects.toThrow(TypeError);
  expect([large.filter, large.count]).toEqual([null, 6000]);
});

test('a plain array is left as it is, and add() clears a filter that would hide the new item', () => {
  const items = [{ name: 'a' }];
  const controller = new ArrayController(items, {
    filter: ({ name }) => name !== '',
    factory: () => ({ name: '' }),
  });
  const added = controller.add();
  expect([items.length, controller.filter, controller.selectedObjects]).toEqual([1, null, [added]]);
  expect(() => new ArrayController().add()).toThrow(pralineError('invalid-value', 'factory'));
});

test('the selection proxy gives a value or a marker, and sets every selected object', () => {
  const controller = new ArrayController([
    { a: 1, b: 1 },
    { a: 1, b: 2 },
  ]);
  const { selection } = controller;
  expect(selection.a).toBe(NO_SELECTION);
  controller.selectedRows = [0, 1];
  expect([selection.a, selection.b]).toEqual([1, MULTIPLE_VALUES]);
  selection.b = 3;
  expect(controller.arrangedObjects).toEqual([
    { a: 1, b: 3 },
    { a: 1, b: 3 },
  ]);
  expect(() => (selection.c = 1)).toThrow(pralineError('invalid-key-path', '"c"'));

  const single = new ObjectController(null, { undoManager: new UndoManager() });
  expect(single.selection.a).toBe(NO_SELECTION);
  single.content = { a: 1 };
  for (const value of [2, 3]) single.selection.a = value;
  single.undoManager.undo();
  expect(single.content).toEqual({ a: 1 });
});

test('removing many items from the end leaves no rows behind', () => {
  const controller = new ArrayController(Array.from({ length: 100 }, (_, id) => ({ id })));
  controller.remove(controller.arrangedObjects.slice(2));
  expect(controller.arrangedObjects).toEqual([{ id: 0 }, { id: 1 }]);
});

test('narrowing a filter sorts nothing, unless a key has changed unseen', async () => {
  const items = Array.from({ length: 8000 }, (_, id) => ({ id, size: (id * 7919) % 1000 }));
  let comparisons = 0;
  const compare = (a, b) => (comparisons++, a - b);
  const rows = new ArrayController(items, { sortDescriptors: [{ key: 'size', compare }] });
  const narrowTo = async (filter) => {
    comparisons = 0;
    rows.filter = filter;
    await rows.settled();
    const wanted = items.filter(filter).sort((a, b) => a.size - b.size);
    expect(rows.arrangedObjects.map(({ id }) => id)).toEqual(wanted.map(({ id }) => id));
    return comparisons;
  };
  await rows.settled();
  expect(await narrowTo(({ id }) => id % 2 === 0)).toBe(3999);
  await narrowTo(({ id }) => id % 3 === 0);
  items[4200].size = -1;
  await narrowTo(({ id }) => id % 6 === 0);
});
