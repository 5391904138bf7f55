// Drives the input recipes of examples/recipes with the browser's real input.
import { expect, test } from 'vitest';
import { centerOf, cursorOf, pixelsOf, touchscreen, usePages } from '../support/pages.js';

const { recipe, scene } = usePages();

const menuTitles = async (page) =>
  (await page.findAll({ role: 'menuitem' })).map(({ name }) => name);

test('clicks are counted, and start again after 5 px or the double-click interval', async () => {
  const page = await recipe('click-count');
  for (const x of [50, 52, 57, 63]) await page.tap(x, 50);
  await page.advanceTime(500);
  await page.tap(63, 50);
  await page.advanceTime(501);
  await page.tap(63, 50);
  expect(await page.takeLog()).toEqual(
    [1, 2, 3, 1, 2, 1].flatMap((count) => [`down ${count}`, `up ${count}`]),
  );
});

test('a click with another button starts the count again', async () => {
  const page = await scene(() => {
    const view = new P.View();
    const log = ({ button, clickCount }) => void t.log.push(`${button} ${clickCount}`);
    app.window.contentView = Object.assign(view, { mouseDown: log, otherMouseDown: log });
  });
  for (const button of ['left', 'left', 'middle', 'middle', 'left'])
    await page.puppeteer.mouse.click(50, 50, { button });
  expect(await page.takeLog()).toEqual(['left 1', 'left 2', 'middle 1', 'middle 2', 'left 1']);
});

test('a double click fires no single, a delegate can refuse it, and buttons are an option', async () => {
  const page = await recipe('single-or-double-click');
  await page.click({ role: 'group' }, { clickCount: 2 });
  await page.advanceTime(1000);
  expect(await page.takeLog()).toEqual(['double']);
  await page.tap(50, 50);
  expect(await page.takeLog()).toEqual([]);
  await page.advanceTime(500);
  expect(await page.takeLog()).toEqual(['single']);

  await page.tap(50, 50);
  await page.tap(150, 50, { button: 'middle' });
  expect(await page.takeLog()).toEqual(['single', 'middle']);
  await page.click({ name: 'Locked' });
  await page.click({ role: 'group' }, { clickCount: 2 });
  expect(await page.takeLog()).toEqual(['single']);
});

test('a drag that leaves the view, the canvas and the browser window ends on the view that began it', async () => {
  const page = await recipe('drag-outside');
  const { mouse } = page.puppeteer;
  await page.run(() => void (document.querySelector('canvas').style.width = '400px'));
  await mouse.move(50, 50);
  await mouse.down();
  for (const [x, y] of [
    [316, 216],
    [616, 116],
    [-84, 916],
  ])
    await page.hover({ x, y });
  await mouse.up();
  expect(await page.takeLog()).toEqual([
    'down',
    'dragged to 300, 200',
    'dragged to 600, 100',
    'dragged to -100, 900',
    'up',
  ]);
});

test('a slider reports continuously or on release, and always tells of tracking', async () => {
  const page = await recipe('slider-tracking');
  const at = (value) => ({ x: 24 + value * 14.4, y: 26 });
  await page.drag(at(0), at(4));
  expect(await page.takeLog()).toEqual([
    'began',
    'value 1',
    'value 2',
    'value 3',
    'value 4',
    'ended',
  ]);
  await page.click({ role: 'checkbox' });
  await page.drag(at(4), { x: 700, y: 400 });
  await page.click(at(10));
  await page.press('ArrowLeft');
  expect(await page.takeLog()).toEqual([
    'began',
    'value 10',
    'ended',
    'began',
    'ended',
    'began',
    'value 9',
    'ended',
  ]);
});

test('a view over text shows its own cursor without flicker, and read-only text shows no I-beam', async () => {
  const page = await recipe('cursor-over-text');
  await page.click({ x: 60, y: 30 });
  await page.run(() => {
    const canvas = document.querySelector('canvas');
    window.seen = [canvas.style.cursor];
    new MutationObserver(() => window.seen.push(canvas.style.cursor)).observe(canvas, {
      attributeFilter: ['style'],
    });
  });
  for (const x of [240, 250, 260]) {
    await page.hover({ x, y: 30 });
    await page.type('a');
    await page.advanceTime(600);
  }
  expect(await page.run(() => window.seen)).toEqual(['text', 'pointer']);
  await page.hover({ x: 60, y: 30 });
  await page.press('Control+l');
  expect(await cursorOf(page)).toBe('default');
});

test('tracking areas follow scrolling, hiding and resizing under a mouse that is still', async () => {
  const page = await recipe('tracking-areas');
  const changeRow = (index, change) =>
    page.run(
      (index, change) =>
        void Object.assign(app.window.contentView.viewWithId('rows').subviews[index], change),
      index,
      change,
    );
  await page.hover({ x: 60, y: 76 });
  expect([await page.takeLog(), await cursorOf(page)]).toEqual([['enter B'], 'crosshair']);
  await page.wheel({ x: 60, y: 76 }, { deltaY: 40 });
  await changeRow(2, { isHidden: true });
  await changeRow(1, { layout: { height: 100 } });
  await changeRow(1, { layout: { height: 100, width: 20 } });
  expect(await page.takeLog()).toEqual([
    'exit B',
    'enter C',
    'exit C',
    'enter D',
    'exit D',
    'enter B',
    'exit B',
  ]);
  expect(await cursorOf(page)).toBe('default');
});

test('a tooltip shows after a rest, follows what is topmost, and goes with a key', async () => {
  const page = await recipe('tracking-areas', { width: 300, height: 200, pixelRatio: 2 });
  const tips = async () => (await page.findAll({ role: 'tooltip' })).map(({ name }) => name);
  await page.click({ x: 200, y: 40 });
  await page.hover({ x: 220, y: 76 });
  expect(await tips()).toEqual([]);
  await page.advanceTime(600);
  await expect(page).toMatchScreenshot('tooltip');
  await page.run(() => void (app.window.contentView.subviews[0].scrollOffset = { x: 0, y: 40 }));
  expect(await tips()).toEqual(['This is row C']);
  await page.press('Escape');
  expect(await tips()).toEqual([]);
});

test("in an unflipped view, a recogniser's location passed to hitTest finds the pop-up button", async () => {
  const page = await recipe('hit-test-unflipped');
  await page.click({ x: 40, y: 44 });
  await page.click({ name: 'Colour' });
  await page.click({ x: 200, y: 130 });
  await page.click({ role: 'combobox' });
  expect(await page.takeLog()).toEqual(['image', 'label', 'card', 'pop-up']);
});

test('controls share an action, and one with no target finds its handler up the chain', async () => {
  const page = await recipe('shared-action');
  const isDisabled = async () => (await page.find({ name: 'Clear' })).isDisabled;
  expect(await isDisabled()).toBe(true);
  for (const name of ['3', '1', 'Clear', 'Clear']) await page.click({ name });
  expect(await page.takeLog()).toEqual([
    'key-3, tag 3, found',
    'key-1, tag 1, found',
    'cleared by Clear',
  ]);
  expect(await isDisabled()).toBe(true);
});

test('a controller that is not first responder gets each arrow key exactly once', async () => {
  const page = await recipe('arrow-keys-in-controller');
  await page.click({ role: 'group' });
  await page.press('ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowUp');
  expect([await page.takeLog(), await page.run(() => app.window.firstResponder)]).toEqual([
    ['left', 'right', 'right'],
    null,
  ]);
});

test('the window hears keys that no view took, and a monitor sees, swallows and can be removed', async () => {
  const page = await recipe('event-monitor');
  await page.click({ role: 'textbox' });
  await page.press('a', '1', 'F2', 'Shift');
  expect(await page.takeLog()).toEqual([
    'swallowed 1',
    'window heard F2',
    'shift down',
    'shift up',
  ]);
  await page.click({ role: 'button' });
  await page.press('2', 'Shift');
  expect([await page.takeLog(), (await page.find({ role: 'textbox' })).value]).toEqual([[], 'a2']);
});

test('a context menu is edited before it opens, knowing the row, link or token, and so is a built-in one', async () => {
  const page = await recipe('edit-context-menu');
  await page.click({ role: 'gridcell', name: 'Cherry' }, { button: 'right' });
  await page.click({ name: 'Order Cherry' });
  await page.click({ name: 'A link' }, { button: 'right' });
  await page.click({ name: /^Visit/ });
  await page.click({ role: 'listitem', name: 'dark' }, { button: 'right' });
  await page.click({ name: 'Find dark' });
  await page.press('End', 'Shift+ArrowLeft', 'Shift+F10');
  await page.click({ name: 'Find salty' });
  expect(await page.takeLog()).toEqual([
    'ordered Cherry',
    'visited https://example.com/',
    'found dark',
    'found salty',
  ]);
  await page.click({ name: 'Note' }, { button: 'right' });
  expect(await menuTitles(page)).toEqual(['Cut', 'Copy', 'Paste', 'Shout', 'Select All']);
  await page.click({ name: 'Shout' });
  await page.type('!');
  expect((await page.find({ name: 'Note' })).value).toBe('SOME TEXT!');
});

test.each([
  ['mac', ['Order Almond']],
  ['pc', []],
])('Control-click with the %s key map opens %j', async (keymap, titles) => {
  const page = await recipe('edit-context-menu', { keymap });
  await page.puppeteer.keyboard.down('Control');
  await page.click({ role: 'gridcell', name: 'Almond' });
  expect(await menuTitles(page)).toEqual(titles);
});

test('the keyboard and a long press open context menus too', async () => {
  const page = await recipe('edit-context-menu', { hasTouch: true });
  await page.press('Tab', 'End', 'Shift+F10');
  expect(await menuTitles(page)).toEqual(['Order Ginger']);
  await page.press('Escape');
  const finger = await touchscreen(page);
  const { x, y } = centerOf((await page.find({ name: 'Almond' })).frame);
  await finger.down([x, y]);
  await page.advanceTime(500);
  await finger.up();
  expect(await menuTitles(page)).toEqual(['Order Almond']);
});

test('a drag carries typed data and a picture, and is accepted, copied, refused or cancelled', async () => {
  const page = await recipe('drag-and-drop', { height: 300 });
  const { mouse, keyboard } = page.puppeteer;
  const carry = async (name) => {
    await page.hover({ role: 'group', name });
    await mouse.down();
    await mouse.move(600, 120, { steps: 3 });
    return cursorOf(page);
  };
  const still = await pixelsOf(page);
  expect(await carry('Apple')).toBe('grabbing');
  await expect(page).toMatchScreenshot('dragging');
  await mouse.up();
  expect(await page.takeLog()).toEqual(['got Apple', 'ended with move']);

  await carry('Apple');
  await keyboard.down('Control');
  expect(await cursorOf(page)).toBe('copy');
  await mouse.up();
  await keyboard.up('Control');
  expect(await carry('Lemon')).toBe('no-drop');
  await mouse.up();
  await carry('Apple');
  await page.press('Escape');
  await mouse.move(610, 110);
  await mouse.up();
  expect(await page.takeLog()).toEqual([
    'got Apple',
    'ended with copy',
    'ended with null',
    'ended with null',
  ]);
  expect((await pixelsOf(page)).data.equals(still.data)).toBe(true);
});

test('a file from the desktop drops only on a view that takes files', async () => {
  const page = await recipe('drag-and-drop');
  const session = await page.puppeteer.createCDPSession();
  const data = { items: [], files: [import.meta.filename], dragOperationsMask: 1 };
  const send = (type, x) => session.send('Input.dispatchDragEvent', { type, x, y: 60, data });
  await page.run(() =>
    addEventListener('dragover', (event) => (window.isAccepted = event.defaultPrevented)),
  );
  await send('dragEnter', 100);
  await send('dragOver', 100);
  expect(await page.run(() => window.isAccepted)).toBe(false);
  await send('dragOver', 600);
  await send('drop', 600);
  expect(await page.takeLog()).toEqual(['got recipes.test.js']);
});
