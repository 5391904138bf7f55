import { Menu } from 'praline-ui';
import { expect, test } from 'vitest';
import { pralineError } from '../../support/headless.js';
import { centerOf, focusedName, usePages } from '../../support/pages.js';

const { scene } = usePages();

function menuBar() {
  const action = ({ id }) => t.log.push(id);
  const item = (id, rest) => ({ id, title: id, action, ...rest });
  const file = [
    item('New'),
    item('Recent', { submenu: ['One', 'Two', 'Three', 'Four'].map((id) => item(id)) }),
    item('Off', { isEnabled: false, shortcut: 'Mod+D' }),
    'separator',
    item('Save', { shortcut: 'Mod+S' }),
    item('Save As'),
  ];
  const edit = [
    item('Undo', { action: 'undo' }),
    item('Paste', { action: 'paste', shortcut: 'Mod+V' }),
    item('Wrap', { action: 'wrap' }),
  ];
  t.field = new P.TextField({ accessibilityLabel: 'Text' });
  app.actions = {
    wrap: { perform: () => (t.wraps = !t.wraps), isChecked: () => Boolean(t.wraps) },
  };
  app.window.contentView = new P.View({
    subviews: [
      new P.MenuBar({
        menus: [
          new P.Menu({ title: 'File', items: file }),
          new P.Menu({ title: 'Edit', items: edit }),
        ],
      }),
      t.field,
      new P.Button({ title: 'Under', layout: { flex: 1 }, action: () => t.log.push('Under') }),
    ],
  });
}

function longMenu() {
  const items = Array.from({ length: 100 }, (_, index) => ({
    id: `${index}`,
    title: `Item ${index}`,
    action: ({ id }) => t.log.push(id),
  }));
  app.window.contentView.menu = t.menu = new P.Menu({ items });
}

const item = (name) => ({ role: 'menuitem', name });
const openMenus = async (page) => (await page.findAll({ role: 'menu' })).map(({ name }) => name);
const highlighted = async (page) =>
  (await page.findAll())
    .filter(({ isActive, position }) => isActive && position)
    .map(({ name }) => name);

test('a click opens a menu, moving along the bar switches, and a click outside only closes', async () => {
  const page = await scene(menuBar);
  await page.click(item('File'));
  await page.click(item('Off'));
  expect(await openMenus(page)).toEqual(['File']);
  await page.hover(item('Edit'));
  expect(await openMenus(page)).toEqual(['Edit']);
  await page.click({ x: 350, y: 250 });
  expect([await openMenus(page), await page.takeLog()]).toEqual([[], []]);
  await page.click(item('File'));
  await page.click(item('File'));
  expect(await openMenus(page)).toEqual([]);
});

test('the keyboard opens, walks, enters and leaves submenus, and gives the focus back', async () => {
  const page = await scene(menuBar);
  await page.click({ name: 'Text' });
  await page.press('F10', 'ArrowDown', 'ArrowRight', 'ArrowUp');
  expect([await highlighted(page), await focusedName(page)]).toEqual([
    ['Recent', 'Four'],
    'Recent',
  ]);
  await page.press('Escape', 'ArrowDown');
  expect(await highlighted(page)).toEqual(['Save']);
  await page.press('ArrowRight');
  expect(await openMenus(page)).toEqual(['Edit']);
  await page.press('ArrowLeft', 'End', 'Enter');
  await page.type('x');
  expect([await page.takeLog(), await page.run(() => t.field.value)]).toEqual([['Save As'], 'x']);
});

test('typing picks an item by its first letters, and reaches no field', async () => {
  const page = await scene(menuBar);
  await page.click({ name: 'Text' });
  await page.click(item('File'));
  await page.type('save a');
  expect(await highlighted(page)).toEqual(['Save As']);
  await page.advanceTime(1000);
  await page.type('sss');
  await page.press('Enter');
  expect([await page.takeLog(), await page.run(() => t.field.value)]).toEqual([['Save'], '']);
});

test('letters typed after an arrow key begin a new prefix', async () => {
  const page = await scene(menuBar);
  await page.click(item('File'));
  await page.press('x', 'ArrowDown');
  await page.type('save a');
  expect(await highlighted(page)).toEqual(['Save As']);
});

test('shortcuts work while the menu is closed, but not for disabled items, and leave Paste native', async () => {
  const page = await scene(menuBar);
  await page.click({ name: 'Text' });
  await page.type('ab');
  await page.press('Control+s', 'Control+d', 'Control+a', 'Control+c', 'End', 'Control+v');
  expect([await page.takeLog(), await page.run(() => t.field.value)]).toEqual([['Save'], 'abab']);
});

test('the responder chain enables and checks items, and gets their actions', async () => {
  const page = await scene(menuBar);
  await page.click(item('Edit'));
  expect((await page.find(item('Undo'))).isDisabled).toBe(true);
  await page.click({ role: 'menuitemcheckbox', name: 'Wrap' });
  await page.click({ name: 'Text' });
  await page.type('typed');
  await page.click(item('Edit'));
  expect((await page.find({ name: 'Wrap' })).isChecked).toBe(true);
  await page.click(item('Undo'));
  expect(await page.run(() => t.field.value)).toBe('');
});

test.each(['ltr', 'rtl'])(
  'a diagonal move to a submenu is forgiven, and a pause or a move away is not (%s)',
  async (direction) => {
    const page = await scene(menuBar, { direction });
    await page.click(item('File'));
    const start = centerOf((await page.find(item('Recent'))).frame);
    const openSubmenu = async () => {
      await page.hover(start);
      await page.advanceTime(150);
    };
    await openSubmenu();
    const end = centerOf((await page.find(item('Four'))).frame);
    const along = (share) => ({
      x: start.x + (end.x - start.x) * share,
      y: start.y + (end.y - start.y) * share,
    });
    for (const share of [0.1, 0.2, 0.3, 0.4, 0.6, 1]) {
      await page.hover(along(share));
      await page.advanceTime(100);
    }
    expect(await highlighted(page)).toEqual(['Recent', 'Four']);

    await openSubmenu();
    for (const share of [0.05, 0.1, 0.15, 0.3]) await page.hover(along(share));
    expect(await openMenus(page)).toEqual(['File', 'Recent']);
    await page.advanceTime(300);
    expect(await openMenus(page)).toEqual(['File']);

    for (let step = 0; step < 3; step++) await page.hover({ ...start, y: start.y + step });
    await page.advanceTime(150);
    await page.hover({ ...start, y: start.y + 57 });
    expect([await openMenus(page), await highlighted(page)]).toEqual([['File'], ['Save']]);
  },
);

test('a long menu stays inside the canvas, and scrolls by wheel and by keyboard', async () => {
  const page = await scene(longMenu);
  await page.click({ x: 390, y: 290 }, { button: 'right' });
  const { x, y, width, height } = (await page.find({ role: 'menu' })).visibleFrame;
  expect([x + width, y, y + height]).toEqual([389, 8, 292]);
  await page.wheel({ x: 330, y: 100 }, { deltaY: 24 * 40 });
  await page.click({ x: 330, y: 20 });
  await page.click({ x: 10, y: 10 }, { button: 'right' });
  await page.press('ArrowUp');
  expect((await page.find(item('Item 99'))).visibleFrame).toMatchObject({ y: 268, height: 24 });
  await page.press('PageUp', 'Enter');
  expect(await page.takeLog()).toEqual(['40', '89']);
});

test('a submenu with no room on its side opens on the other', async () => {
  const page = await scene(() => {
    app.window.contentView.menu = new P.Menu({
      title: 'Top',
      items: [{ id: 'a', title: 'More', submenu: [{ id: 'b', title: 'B' }] }],
    });
  });
  await page.click({ x: 250, y: 280 }, { button: 'right' });
  await page.click(item('More'));
  const [top, inner] = (await page.findAll({ role: 'menu' })).map(({ frame }) => frame);
  expect([top.x, inner.x + inner.width, inner.y]).toEqual([251, 253, top.y]);
});

test('popUp resolves to the choice, or to null when the window is resized or the app destroyed', async () => {
  const page = await scene(longMenu);
  const popUp = () =>
    page.run(
      () =>
        void t.menu
          .popUp(app.window.contentView, { x: 5, y: 5 })
          .then((choice) => t.log.push(choice?.title ?? null)),
    );
  await popUp();
  await page.click(item('Item 2'));
  await popUp();
  await page.resize({ width: 300, height: 300 });
  await popUp();
  await page.run(() => app.destroy());
  expect(await page.takeLog()).toEqual(['2', 'Item 2', null, null]);
});

test.each([
  [[{ id: 'a' }], 'items[0].title must be a string'],
  [[{ id: 'a', title: 'A', submenu: [{ id: 'a', title: 'B' }] }], 'the id "a" twice'],
  [[{ id: 'a', title: 'A', shortcut: 'Command+A' }], 'shortcut must be'],
])('the items %j are refused', (items, text) => {
  expect(() => new Menu({ items })).toThrow(pralineError('invalid-value', text));
});
