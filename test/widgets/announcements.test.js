import * as P from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { expect, onTestFinished, test } from 'vitest';
import { pralineError } from '../support/headless.js';

async function pageWith(view) {
  const page = await mountHeadless({ width: 500, height: 400 });
  onTestFinished(() => page.app.destroy());
  page.app.window.contentView = new P.View({ subviews: [view] });
  page.app.window.makeFirstResponder(view);
  await page.idle();
  return page;
}

const table = (options) =>
  new P.TableView({
    rows: new P.ArrayController(
      ['Toffee', 'Fudge', 'Nougat'].map((name) => ({ name, gift: false })),
    ),
    columns: [
      { id: 'name', title: 'Name', key: 'name', width: 100 },
      { id: 'gift', title: 'Gift', key: 'gift', type: 'checkbox', isEditable: true },
    ],
    ...options,
  });

/** A view, and then pairs of a step (keys, or a function) and all that it has said. */
test.each([
  [
    'a header',
    table,
    ['Control+ArrowUp Enter', 'Sorted by Name, ascending'],
    ['Enter', 'Sorted by Name, descending'],
    ['Shift+ArrowRight', 'Width 116'],
    ['Control+ArrowRight', 'Moved to position 2 of 2'],
    [(_, view) => (view.sortOrder = [])],
  ],
  [
    'rows',
    () => table({ allowsReordering: true, emptyText: 'No sweets' }),
    ['ArrowDown Space', 'Gift, checked'],
    ['Control+Shift+ArrowDown', 'Moved to position 2 of 3'],
    ['Control+z', 'Undo Move'],
    [(_, view) => (view.rows.filter = () => false), 'No sweets'],
    [(_, view) => view.invalidateLayout()],
  ],
  [
    'suggestions',
    () => new P.ComboBox({ items: ['Cherry', 'Chestnut', 'Cocoa'] }),
    [(page) => page.type('c'), 'Suggestions: 3'],
    [(page) => page.type('h'), 'Suggestions: 2'],
    [(page) => page.type('e')],
    ['ArrowDown Enter'],
  ],
  [
    'tokens',
    () => new P.TokenField({ tokens: ['nuts'] }),
    ['End'],
    [(page) => page.type('salt,'), 'Added salt'],
    ['ArrowLeft', 'salt'],
    ['Backspace', 'nuts, selected'],
    ['Backspace', 'Removed nuts'],
    [(_, view) => (view.tokens = ['set', 'by the program'])],
  ],
  [
    'the find bar',
    () => new P.TextView({ value: 'nut and nut' }),
    ['Control+f n u t'],
    [(page) => page.click({ name: 'Replace All' }), 'Replaced: 2'],
  ],
  [
    'a window',
    () => new P.Button({ title: 'Open' }),
    [
      ({ app }) =>
        void new P.FramedWindow({ frame: { x: 20, y: 40, width: 240, height: 160 } }).show(app),
    ],
    ['Shift+Tab ArrowRight', 'At 36, 40. Size 240 by 160'],
  ],
])('%s', async (_, build, ...steps) => {
  const view = build();
  const page = await pageWith(view);
  page.takeAnnouncements();
  for (const [step, ...said] of steps) {
    await (typeof step === 'string' ? page.press(...step.split(' ')) : step(page, view));
    await page.idle();
    expect.soft(page.takeAnnouncements(), String(step)).toEqual(said);
  }
  expect(page.errors).toEqual([]);
});

test('announce refuses what is not text, and a destroyed app', async () => {
  const { app } = await pageWith(new P.Button());
  expect(() => app.announce(3)).toThrow(pralineError('invalid-value', 'app.announce'));
  expect(() => app.announce('Hi', { urgent: true })).toThrow(/urgent/);
  app.destroy();
  expect(() => app.announce('Hi')).toThrow(/destroyed/);
});

test('a widget whose listener has destroyed the app says nothing, and throws nothing', async () => {
  const view = table();
  const page = await pageWith(view);
  view.on('sortChange', () => page.app.destroy());
  await page.press('Control+ArrowUp', 'Enter');
  expect([page.app.isDestroyed, page.takeAnnouncements(), page.errors]).toEqual([true, [], []]);
});
