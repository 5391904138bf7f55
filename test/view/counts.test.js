// What a change may cost, in counts. Times belong to the benchmarks.
import { Button, Label, observable, TableView, TextField, View } from 'praline-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LayoutNode } from '../../src/layout/layout-node.js';
import { headlessApp } from '../support/headless.js';

const everyView = (view) => [view, ...view.subviews.flatMap(everyView)];

/** Counts from now on. Each call of the result tells what has run since the one before. */
function watch(root) {
  onTestFinished(() => vi.restoreAllMocks());
  const views = everyView(root);
  const draws = views.map((view) => vi.spyOn(view, 'draw'));
  const hooks = views.map((view) => vi.spyOn(view, 'layoutSubviews'));
  const [whole, inside] = ['calculate', 'calculateInside'].map((name) =>
    vi.spyOn(LayoutNode.prototype, name),
  );
  const called = (spies) => views.filter((_, index) => spies[index].mock.calls.length > 0);
  return () => {
    const counts = {
      drawn: called(draws),
      laidOut: called(hooks),
      whole: whole.mock.calls.length,
      inside: inside.mock.calls.length,
    };
    vi.clearAllMocks();
    return counts;
  };
}

const NO_LAYOUT = { laidOut: [], whole: 0, inside: 0 };

async function form() {
  const kit = await headlessApp();
  const [button, field] = [new Button({ title: 'Save' }), new TextField()];
  const labels = Array.from({ length: 8 }, (_, index) => new Label({ text: `Field ${index}` }));
  const boxes = labels.map(
    (label) =>
      new View({ layout: { width: 120, height: 20, alignItems: 'flex-start' }, subviews: [label] }),
  );
  const root = new View({ subviews: [button, field, ...boxes] });
  await kit.show(root);
  return { ...kit, root, button, field, labels };
}

test('a hover records the one view again, and lays nothing out', async () => {
  const { app, root, button, move } = await form();
  const take = watch(root);
  move(20, 10);
  await app.idle();
  expect(take()).toEqual({ drawn: [button], ...NO_LAYOUT });
});

test('a blink of the caret records one view again, and lays nothing out', async () => {
  const { app, clock, root, field, down, up } = await form();
  app.stage.focus.isKey = true;
  down(20, field.frame.y + 10);
  up(20, field.frame.y + 10);
  await app.idle();
  const take = watch(root);
  clock.advance(600);
  await app.idle();
  expect(take()).toEqual({ drawn: [field], ...NO_LAYOUT });
});

test('a label in a view of a fixed size is laid out within that view', async () => {
  const { app, root, labels } = await form();
  const take = watch(root);
  labels[3].text = 'Almond and honey';
  await app.idle();
  expect(take()).toEqual({ drawn: [labels[3]], laidOut: [labels[3]], whole: 0, inside: 1 });
});

test.each([
  ['plain ASCII', (row, column) => `Pecan ${row * 3 + column}`, 0],
  ['accents and signs', (row, column) => `(Crème) ${row * 3 + column}`, 0],
  ['combining marks', (row, column) => `Cre\u0300me ${row * 3 + column}`, 2 * 3],
])('scrolling a table of %s by two rows shapes no text twice', async (_, textOf, most) => {
  const { app, show } = await headlessApp();
  const table = new TableView({
    rowHeight: 20,
    rows: { count: 10_000, itemAt: (row) => row },
    columns: [0, 1, 2].map((column) => ({ id: `${column}`, value: (row) => textOf(row, column) })),
  });
  await show(table);
  const scrollTo = (y) => ((table.scrollOffset = { x: 0, y }), app.idle());
  for (let y = 200; y <= 2000; y += 200) await scrollTo(y);
  const { Buffer } = await import('harfbuzzjs');
  const shapings = vi.spyOn(Buffer.prototype, 'addText');
  onTestFinished(() => shapings.mockRestore());
  await scrollTo(2040);
  expect(shapings).toHaveBeenCalledTimes(most);
});

test('a scroll that goes on updates the mirror twice a second, and again as it pauses', async () => {
  const { app, clock, platform, show } = await headlessApp();
  const table = new TableView({
    rows: { count: 10_000, itemAt: (row) => row },
    columns: [{ id: 'a', title: 'A', value: String }],
  });
  await show(table);
  const start = clock.now();
  const updates = [];
  platform.showSemantics = () => updates.push(clock.now() - start);
  for (let frame = 1; frame <= 75; frame++) {
    clock.advance(20);
    if (frame <= 60) table.scrollOffset = { x: 0, y: frame * 30 };
    app.stage.loop.runIfRequested();
  }
  expect(updates).toEqual([500, 1000, 1300]);
});

test('a row that a scroll has left in sight still follows its item, and a reload', async () => {
  const { app, show, texts } = await headlessApp();
  const rows = Array.from({ length: 100 }, (_, index) => observable({ name: `Row ${index}` }));
  let suffix = '';
  const table = new TableView({
    rows,
    columns: [{ id: 'a', title: 'A', width: 200, value: ({ name }) => name + suffix }],
  });
  await show(table);
  table.scrollOffset = { x: 0, y: 30 };
  await app.idle();
  rows[5].name = 'Changed';
  await app.idle();
  expect(texts).toContain('Changed');
  suffix = '!';
  table.scrollOffset = { x: 0, y: 60 };
  table.reloadData();
  await app.idle();
  expect(texts).toContain('Changed!');
});
