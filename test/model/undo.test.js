import fc from 'fast-check';
import { ArrayController, UndoManager, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError, SEED } from '../support/headless.js';

const pushing = (list, value, rest) => ({
  redo: () => list.push(value),
  undo: () => list.pop(),
  ...rest,
});

test('groups, coalescing, redo and the limit agree with a list of snapshots', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 6 }),
    fc.array(fc.nat(6), { maxLength: 60, size: 'max' }),
    (limit, kinds) => {
      const manager = new UndoManager({ limit });
      const list = [];
      let [past, future, coalescing] = [[], [], null];
      kinds.forEach((kind, value) => {
        const before = [...list];
        if (kind < 4) {
          const coalesce = [undefined, 'a', 'b'][kind];
          const name = `step ${value}`;
          if (kind < 3) manager.perform(pushing(list, value, { name, coalesce }));
          else
            manager.group(name, () =>
              [1, 2].map(() => manager.group('inner', () => manager.perform(pushing(list, value)))),
            );
          if (!coalesce || coalesce !== coalescing)
            past = [...past, { name, state: before }].slice(-limit);
          [future, coalescing] = [[], coalesce];
        } else {
          const [from, to] = kind < 6 ? [past, future] : [future, past];
          manager[kind < 6 ? 'undo' : 'redo']();
          const step = from.pop();
          expect(list).toEqual(step?.state ?? before);
          if (step) [coalescing] = [null, to.push({ name: step.name, state: before })];
        }
        expect([manager.undoName, manager.redoName]).toEqual(
          [past, future].map((steps) => steps.at(-1)?.name ?? null),
        );
      });
    },
  );
  fc.assert(property, { ...SEED, numRuns: 300 });
});

test('a group that throws is rolled back, and an undo that throws is put back and kept', () => {
  const [manager, list] = [new UndoManager(), []];
  expect(() => manager.group('half', () => (manager.perform(pushing(list, 1)), null.oops))).toThrow(
    TypeError,
  );
  expect([list, manager.canUndo]).toEqual([[], false]);
  manager.group('stuck', () =>
    [pushing(list, 1, { undo: () => null.oops }), pushing(list, 2)].map((change) =>
      manager.perform(change),
    ),
  );
  expect(() => manager.undo()).toThrow(TypeError);
  expect([list, manager.undoName]).toEqual([[1, 2], 'stuck']);
  expect(() => manager.endGroup()).toThrow(pralineError('undo-misuse', 'beginGroup'));
  manager.beginGroup();
  expect(() => manager.undo()).toThrow(pralineError('undo-misuse', 'middle of a group'));
});

test("Undo reaches the nearest manager in the responder chain, or else the window's", async () => {
  const { app, show, key } = await headlessApp();
  const [inner, outside, list] = [new View(), new View(), []];
  const pane = new View({ undoManager: new UndoManager(), subviews: [inner] });
  await show(new View({ subviews: [pane, outside] }));
  expect([inner.findUndoManager(), outside.findUndoManager()]).toEqual([
    pane.undoManager,
    app.window.undoManager,
  ]);
  for (const view of [inner, outside])
    view.findUndoManager().record({ undo: () => list.push(view), redo() {} });
  app.window.makeFirstResponder(inner);
  key('z', { ctrlKey: true });
  key('z', { ctrlKey: true });
  expect([list.length, list[0] === inner, app.validateAction('undo').isEnabled]).toEqual([
    1,
    true,
    false,
  ]);
});

test('what a performed change records by itself is not a second step', () => {
  const undoManager = new UndoManager();
  const controller = new ArrayController([], { undoManager });
  undoManager.perform({ redo: () => controller.add('a'), undo: () => controller.remove('a') });
  undoManager.undo();
  expect([controller.count, undoManager.canUndo]).toEqual([0, false]);
  undoManager.redo();
  expect([controller.arrangedObjects, undoManager.canRedo]).toEqual([['a'], false]);
});

test('an async function is refused as a group before it runs', () => {
  const [manager, list] = [new UndoManager(), []];
  expect(() => manager.group('later', async () => manager.perform(pushing(list, 1)))).toThrow(
    pralineError('undo-misuse', 'beginGroup'),
  );
  expect(list).toEqual([]);
});
