import { expect, onTestFinished, vi } from 'vitest';
import { controlScene } from './editing.js';
import { headlessApp } from './headless.js';
import { centerOf } from './pages.js';

/** Collects what is given to `console.warn` during a test. */
export function watchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** The rows in the semantic tree of a headless app, each as its cells' names, without the header. */
export function rowNames(app) {
  const grid = app.semanticTree().find(({ role }) => role.endsWith('grid'));
  return grid.children
    .filter(({ role, children }) => role === 'row' && children[0].role !== 'columnheader')
    .map(({ children }) => children.map(({ name }) => name).join(' '));
}

/** Runs `build` in a page, where it makes `t.table`. That fills the window and has the keyboard. */
export async function tableScene(scene, build, { argument, ...options } = {}) {
  const page = await controlScene(scene, 'TextField', {}, options);
  await page.run(build, argument);
  await page.run(() => {
    t.table.accessibilityLabel = 'Table';
    app.window.contentView = new P.View({ subviews: [t.table] });
    app.window.makeFirstResponder(t.table);
  });
  const { mouse, keyboard } = page.puppeteer;
  return Object.assign(page, {
    cell: async (row, column) =>
      centerOf(await page.run((...place) => t.table.rectOfCell(...place), row, column)),
    rows: () => page.run(() => [...t.table.selectedRows]),
    async holding(key, act) {
      await keyboard.down(key);
      await act();
      await keyboard.up(key);
    },
    /** A drag that is still under way. */
    async dragTo(from, to) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 4 });
      await page.idle();
    },
    release: async () => (await mouse.up(), page.idle()),
    alert: async () => (await page.findAll({ role: 'alert' })).at(0)?.name,
  });
}

/** Shows a table in a headless app, with the keyboard. `within` makes the view around it. */
export async function headlessTable(table, { within = () => table, ...options } = {}) {
  const scene = await headlessApp(options);
  const { app, down, up } = scene;
  await scene.show(within());
  app.window.makeFirstResponder(table);
  onTestFinished(() => expect(scene.errors).toEqual([]));
  return {
    ...scene,
    table,
    click(row, column, modifiers) {
      const { x, y } = centerOf(table.convertRectTo(table.rectOfCell(row, column), null));
      down(x, y, modifiers);
      up(x, y, modifiers);
    },
    /** Opens a cell and leaves some text in it. */
    edit(row, text) {
      table.editCell(row);
      app.window.firstResponder.value = text;
    },
  };
}
