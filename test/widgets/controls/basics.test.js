import { Slider, Toolbar } from 'praline-ui';
import { expect, test } from 'vitest';
import { pralineError } from '../../support/headless.js';
import { focusedName, pixelsOf, touchscreen, usePages } from '../../support/pages.js';

const { scene } = usePages();

/** Shows controls given as [class, options]. Each logs its action. */
function controls(list, options) {
  const build = (list) => {
    const action = (sender) => t.log.push(sender.title ?? sender.selectedItem ?? sender.value);
    t.views = list.map(
      ([kind, options]) =>
        new P[kind]({ action: kind === 'TextField' ? null : action, ...options }),
    );
    app.window.contentView = new P.View({
      layout: { padding: 10, gap: 10, alignItems: 'flex-start' },
      subviews: t.views,
    });
  };
  return scene(build, { argument: list, ...options });
}
const checks = (page) => page.run(() => t.views.map((view) => view.isChecked));

test('a button acts on a release inside it, on Space and on Return, and not while disabled', async () => {
  const page = await controls([
    ['Button', { title: 'Go' }],
    ['Button', { title: 'Off', isEnabled: false }],
  ]);
  await page.click({ name: 'Go' });
  await page.drag({ name: 'Go' }, { x: 300, y: 200 });
  await page.click({ name: 'Go' }, { button: 'right' });
  await page.click({ name: 'Off' });
  expect(await page.takeLog()).toEqual(['Go']);
  await page.press('Tab', 'Space', 'Enter');
  expect(await page.takeLog()).toEqual(['Go', 'Go']);
});

test('toggles and checkboxes flip, and a mixed one becomes checked', async () => {
  const page = await controls([
    ['Button', { title: 'T', type: 'toggle' }],
    ['Button', { title: 'C', type: 'checkbox', isChecked: 'mixed' }],
  ]);
  await page.click({ name: 'T' });
  await page.click({ name: 'C' });
  expect(await checks(page)).toEqual([true, true]);
  await page.press('Tab', 'Space', 'Tab', 'Space');
  expect(await checks(page)).toEqual([false, false]);
});

test('radio buttons exclude each other by group, are one Tab stop, and follow the arrows', async () => {
  const radio = (title, rest) => ['Button', { title, type: 'radio', ...rest }];
  const page = await controls([
    radio('A'),
    radio('B', { isChecked: true }),
    radio('C', { isEnabled: false }),
    radio('X', { group: 'other', isChecked: true }),
  ]);
  await page.press('Tab');
  expect(await focusedName(page)).toBe('B');
  await page.press('ArrowDown');
  expect([await focusedName(page), await checks(page)]).toEqual(['A', [true, false, false, true]]);
  await page.press('Tab');
  expect(await focusedName(page)).toBe('X');
});

test('Return, Escape and shortcuts press their buttons from a field, unless those are hidden', async () => {
  const page = await controls([
    ['TextField', { accessibilityLabel: 'Name' }],
    ['Button', { title: 'OK', isDefault: true }],
    ['Button', { title: 'Cancel', isCancel: true }],
    ['Button', { title: 'Save', shortcut: 'Mod+S' }],
    ['Button', { title: 'Plain', shortcut: 'P' }],
  ]);
  await page.click({ name: 'Name' });
  await page.press('Enter', 'Escape', 'Control+s', 'p');
  expect([await page.takeLog(), (await page.find({ name: 'Name' })).value]).toEqual([
    ['OK', 'Cancel', 'Save'],
    'p',
  ]);
  await page.run(() => void (t.views[3].isHidden = true));
  await page.press('Tab', 'Tab', 'Enter', 'Control+s', 'p');
  expect(await page.takeLog()).toEqual(['Cancel', 'Plain']);
});

test('the focus ring shows for the keyboard and not for the mouse', async () => {
  const page = await controls([['Slider', { accessibilityLabel: 'S' }]]);
  const hasRing = async () => /^#[34].[7].f.$/.test((await pixelsOf(page)).at(8, 20));
  await page.click({ x: 18, y: 20 });
  expect([await focusedName(page), await hasRing()]).toEqual(['S', false]);
  await page.press('Home');
  expect(await hasRing()).toBe(true);
});

test.each([
  ['ltr', 'horizontal', [6, 7, 10, 0]],
  ['rtl', 'horizontal', [4, 5, 10, 0]],
  ['ltr', 'vertical', [6, 7, 10, 0]],
])('a %s %s slider follows the keys', async (direction, orientation, values) => {
  const page = await controls([['Slider', { max: 10, step: 1, value: 5, orientation }]], {
    direction,
  });
  await page.press('Tab', 'ArrowRight', 'ArrowUp', 'End', 'End', 'Home');
  expect(await page.takeLog()).toEqual(values);
});

test('a slider keeps its value in range and on clean steps, whatever order they are set in', () => {
  expect(new Slider({ value: 50, max: 100 }).value).toBe(50);
  expect(new Slider({ value: 0.31, step: 0.1 }).value).toBe(0.3);
  expect(new Slider({ value: 10, max: 10, step: 4 }).value).toBe(8);
  expect(() => new Slider({ value: NaN })).toThrow(pralineError('invalid-value', 'Slider.value'));
});

test('a pop-up button is worked by click, by press and drag, by keys and by typing', async () => {
  const page = await controls([
    [
      'PopUpButton',
      { accessibilityLabel: 'Size', items: ['Small', 'Medium', 'Large'], selectedItem: 'Small' },
    ],
  ]);
  await page.click({ role: 'combobox' });
  const { frame } = await page.find({ name: 'Large' });
  await page.click({ name: 'Medium' });
  await page.drag({ role: 'combobox' }, { x: frame.x + 30, y: frame.y + 10 });
  await page.press('Tab', 'Space', 'ArrowUp', 'Enter', 's');
  expect(await page.takeLog()).toEqual(['Medium', 'Large', 'Medium', 'Small']);
  expect(await page.find({ role: 'combobox' })).toMatchObject({
    value: 'Small',
    isExpanded: false,
    isFocused: true,
  });
});

test('a tap presses a button, opens a pop-up button, and focuses a field within the event', async () => {
  const page = await controls(
    [
      ['Button', { title: 'Go' }],
      ['TextField', {}],
      ['PopUpButton', { items: ['One'] }],
    ],
    { hasTouch: true },
  );
  const finger = await touchscreen(page);
  await page.run(() =>
    addEventListener('pointerup', () => t.log.push(document.activeElement.localName)),
  );
  for (const y of [24, 62, 100, 132]) {
    await finger.down([30, y]);
    await finger.up();
  }
  expect(await page.takeLog()).toEqual(['Go', 'body', 'input', 'div', 'One', 'input']);
});

test('a toolbar lays out its items, sends their actions, and keeps buttons across changes', async () => {
  const page = await scene(() => {
    t.item = (id, rest) => ({ id, label: id, action: (sender) => t.log.push(sender.id), ...rest });
    t.toolbar = new P.Toolbar({
      items: [t.item('a', { icon: icons.Star }), P.Toolbar.flexibleSpace(), t.item('b')],
    });
    app.window.contentView = new P.View({ subviews: [t.toolbar] });
  });
  const { frame } = await page.find({ name: 'b' });
  expect(frame.x + frame.width).toBe(392);
  await page.click({ name: 'b' });
  await page.press('Tab');
  await page.run(
    () =>
      void Object.assign(t.toolbar, {
        displayMode: 'icon',
        items: [t.item('c'), ...t.toolbar.items],
      }),
  );
  await page.press('Space');
  expect(await page.takeLog()).toEqual(['b', 'a']);
  expect(
    await page.run(() => [t.toolbar.viewForItem('a').frame.width, t.toolbar.viewForItem('z')]),
  ).toEqual([28, null]);
  expect(() => new Toolbar({ items: [{ id: 'a' }, { id: 'a' }] })).toThrow(
    pralineError('invalid-value', 'twice'),
  );
});

test('an image view loads a URL, takes its size, and reports one that fails', async () => {
  const page = await scene(
    () => {
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="red"/></svg>';
      const image = new Blob([svg], { type: 'image/svg+xml' });
      t.views = [{ image }, { image, layout: { width: 80 } }, { image: '/none.png' }].map(
        (options) => new P.ImageView(options),
      );
      app.window.contentView = new P.View({
        layout: { alignItems: 'flex-start' },
        subviews: t.views,
      });
    },
    { collectsErrors: true },
  );
  expect(
    await page.run(() => [t.views.map(({ frame }) => [frame.width, frame.height]), t.errors]),
  ).toEqual([
    [
      [40, 20],
      [80, 40],
      [0, 0],
    ],
    ['image-failed'],
  ]);
  expect((await pixelsOf(page)).at(70, 50)).toBe('#ff0000');
});

test('a pop-up button tells equal titles apart', async () => {
  const page = await controls([['PopUpButton', { items: ['Tin', 'Bag', 'Tin'] }]]);
  await page.press('Tab', 'Space', 'End', 'Enter');
  expect(await page.run(() => t.views[0].selectedIndex)).toBe(2);
  const select = (index) => ((t.views[0].selectedIndex = index), t.views[0].selectedItem);
  expect([await page.run(select, 1), await page.run(select, -1)]).toEqual(['Bag', null]);
  await expect(page.run(select, 3)).rejects.toThrow('an index below 3');
});

test('Tab goes on from a control that has disabled itself', async () => {
  const page = await controls(['A', 'B', 'C'].map((title) => ['Button', { title }]));
  await page.run(() => void (t.views[1].action = (sender) => (sender.isEnabled = false)));
  await page.press('Tab', 'Tab', 'Space', 'Tab');
  expect(await focusedName(page)).toBe('C');
});

test('a button reached by Tab still sends its action to the field that had the keyboard', async () => {
  const page = await controls([
    ['TextField', {}],
    ['Button', { title: 'Bold', action: 'bold' }],
  ]);
  await page.run(() => void (t.views[0].actions = { bold: () => t.log.push('bold') }));
  await page.press('Tab', 'Tab', 'Space');
  expect(await page.takeLog()).toEqual(['bold']);
});

test('an async action that fails reaches onError', async () => {
  const page = await controls([['Button', { title: 'Go' }]], { collectsErrors: true });
  await page.run(() => void (t.views[0].action = () => Promise.reject(new Error('late'))));
  await page.click({ name: 'Go' });
  expect(await page.run(() => t.errors)).toEqual(['late']);
});
