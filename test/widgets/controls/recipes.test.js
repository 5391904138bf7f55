import { describe, expect, test } from 'vitest';
import { centerOf, pixelsOf, usePages } from '../../support/pages.js';

const { open, recipe } = usePages();
const namesOf = async (page, role) => (await page.findAll({ role })).map(({ name }) => name);

test('a segmented control in a toolbar drives a tab view, and follows it', async () => {
  const page = await recipe('segments-drive-tabs');
  const state = async () => [
    (await page.findAll({ role: 'tab' })).find(({ isSelected }) => isSelected).name,
    ...(await namesOf(page, 'tabpanel')),
  ];
  await page.click({ name: 'Go to payment' });
  expect(await state()).toEqual(['Payment', 'Payment']);
  await page.click({ role: 'tab', name: 'Basket' });
  expect(await state()).toEqual(['Basket', 'Basket']);
  await page.press('Tab', 'ArrowRight');
  await page.find({ name: 'Nothing is due.' });
});

test('segments and tabs follow a change of language', async () => {
  const page = await recipe('localize-segments-and-tabs');
  await page.click({ role: 'tab', name: 'Payment' });
  await page.click({ name: 'German' });
  const names = await Promise.all(['radio', 'tab', 'tabpanel'].map((role) => namesOf(page, role)));
  expect(names).toEqual([['Englisch', 'Deutsch'], ['Warenkorb', 'Zahlung'], ['Zahlung']]);
});

test('a toolbar heads the window, and another heads one pane and overflows with it', async () => {
  const page = await recipe('toolbar-in-a-pane', { width: 600, height: 300 });
  const frameOf = async (name) => (await page.find({ role: 'toolbar', name })).frame;
  expect([await frameOf('Window'), await frameOf('Folders')]).toEqual([
    { x: 0, y: 0, width: 600, height: 44 },
    { x: 0, y: 44, width: 200, height: 44 },
  ]);
  await page.drag({ role: 'separator' }, { x: 130.5, y: 200 });
  expect((await frameOf('Folders')).width).toBe(130);
  await page.click({ name: 'More items' });
  await page.click({ role: 'menuitem', name: 'Sort' });
  await page.find({ role: 'status', name: 'Sort' });
});

describe.each(['ltr', 'rtl'])('in %s', (direction) => {
  test('tracking separators are on their dividers in every frame, also after customising', async () => {
    const page = await open(`examples/recipes/?recipe=track-dividers&direction=${direction}`, {
      width: 800,
      height: 560,
      motion: 'full',
    });
    const { mouse } = page.puppeteer;
    const x = (position) => (direction === 'rtl' ? 800 - position : position);
    // The view draws in every frame, and so sees just what each frame shows.
    await page.run(() => {
      const [toolbar, split] = app.window.contentView.subviews;
      window.seen = [];
      const probe = new app.window.contentView.constructor({
        frame: { x: 0, y: 0, width: 1, height: 1 },
      });
      probe.draw = () =>
        window.seen.push(
          ['first', 'second'].map((id, at) => {
            const line = toolbar.viewForItem(id);
            return [
              line.convertRectTo(line.bounds, null).x,
              split.convertRectTo(split.rectOfDivider(at), null).x,
            ];
          }),
        );
      app.window.on('update', () => probe.invalidateDisplay());
      app.window.addOverlay(probe);
    });
    const dragThrough = async (...positions) => {
      await mouse.move(x(positions[0] + 0.5), 400);
      await mouse.down();
      for (const position of positions)
        await mouse.move(x(position + 0.5), 400, { steps: 3 }).then(() => page.idle());
      await mouse.up();
    };
    await dragThrough(200, 390, 130, 20, 240);
    await page.click({ name: 'Inspector' });
    for (let step = 0; step < 5; step++) await page.advanceTime(50);
    await page.click({ name: 'Inspector' });
    for (const width of [700, 480, 800]) {
      await page.resize({ width, height: 560 });
      await page.advanceTime(80);
    }

    await page.run(() => void (app.motion = 'reduced'));
    await page.click({ x: x(450), y: 20 }, { button: 'right' });
    await page.click({ name: 'Customize Toolbar…' });
    await page.press('End', ...Array(6).fill('Shift+ArrowUp'), 'Escape');
    await dragThrough(240, 150, 300);

    const frames = await page.run(() => window.seen);
    expect(
      frames.filter((frame) => frame.some(([line, divider]) => Math.abs(line - divider) >= 1)),
    ).toEqual([]);
    expect(new Set(frames.map(String)).size).toBeGreaterThan(12);
    expect(frames.some(([[line]]) => line === Math.min(799, x(0)))).toBe(true);
    expect((await page.find({ role: 'button', name: 'Inspector' })).frame.x).toBe(
      direction === 'rtl' ? 764 : 8,
    );

    await page.puppeteer.reload();
    await page.puppeteer.waitForFunction(() => window.app?.window.contentView.subviews.length > 0);
    const pixels = await pixelsOf(page);
    const column = direction === 'rtl' ? 499 : 300;
    expect([20, 200].map((y) => pixels.at(column, y))).toEqual(['#dfdfe4', '#dfdfe4']);
    await page.run(() => localStorage.clear());
  });
});

describe('the palette', () => {
  async function palette() {
    const page = await recipe('customize-toolbar', { width: 700, height: 560 });
    page.arrangement = () =>
      page.run(() =>
        app.window.contentView.subviews[0].arrangement.join(' ').replaceAll('praline.', ''),
      );
    return page;
  }
  const option = (name) => ({ role: 'option', name });
  const beside = async (page, query, side) => {
    const { frame } = await page.find(query);
    return { x: centerOf(frame).x + side * (frame.width / 2 - 3), y: centerOf(frame).y };
  };

  test('adds, moves and removes by drag, reports each, and is remembered', async () => {
    const page = await palette();
    await page.click({ name: 'Customize' });
    await page.drag(option('Print'), await beside(page, option('New'), -1));
    await page.drag(option('New'), await beside(page, option('Open'), 1));
    await page.drag(option('New'), { x: 350, y: 540 });
    await page.drag(option('Open'), { role: 'listbox', name: 'Available items' });
    expect(await page.takeLog()).toEqual(['added print at 0', 'moved new to 2', 'removed open']);

    // The toolbar itself takes part, and its buttons do not act meanwhile.
    const button = (name) => ({ role: 'button', name });
    await page.drag(option('Open'), await beside(page, button('Customize'), 1));
    await page.drag(button('New'), await beside(page, button('Print'), -1));
    await page.drag(button('Print'), { x: 350, y: 540 });
    expect(await page.takeLog()).toEqual(['added open at 4', 'moved new to 0', 'removed print']);
    await page.click({ name: 'Done' });
    await page.puppeteer.reload();
    await page.puppeteer.waitForFunction(() => window.app?.window.contentView.subviews.length > 0);
    expect(await page.arrangement()).toBe('new flexibleSpace customize open');

    await page.click({ name: 'Customize' });
    await page.drag({ role: 'list', name: 'Default set' }, { x: 350, y: 38 });
    expect([await page.arrangement(), await page.takeLog()]).toEqual([
      'new open flexibleSpace customize',
      ['moved open to 1'],
    ]);
  });

  test('does the same by keyboard alone, and says what has happened', async () => {
    const page = await palette();
    const status = async (...keys) => (
      await page.press(...keys),
      (await namesOf(page, 'status')).at(-1)
    );
    await page.press('Tab', 'Shift+F10', 'End', 'Enter');
    expect(await status('Delete')).toBe('New cannot be removed.');
    expect(await status('Shift+ArrowRight')).toBe('New is at position 2 of 4.');
    expect(await status('Home', 'Delete')).toBe('Open has been removed.');
    expect(await status('Tab', 'Tab', 'ArrowRight', 'Enter')).toBe('Print is at position 2 of 4.');
    expect(await page.takeLog()).toEqual(['moved new to 1', 'removed open', 'added print at 1']);
    expect(await status('Tab', 'Tab', 'Space')).toBe('The default set has been restored.');
    await page.press('Escape');
    expect([await page.arrangement(), await namesOf(page, 'dialog')]).toEqual([
      'new open flexibleSpace customize',
      [],
    ]);
    expect((await page.find({ role: 'button', name: 'New' })).isFocused).toBe(true);
  });
});

test('formatting items are live only while the text pane has the keyboard, and show its style', async () => {
  const page = await recipe('toolbar-follows-focus');
  const bold = async () => {
    const { isDisabled, isPressed } = await page.find({ name: 'Bold' });
    return isDisabled ? 'disabled' : isPressed ? 'on' : 'off';
  };
  expect(await bold()).toBe('disabled');
  await page.click({ name: 'Note' });
  await page.press('Mod+a');
  expect(await bold()).toBe('off');
  await page.click({ name: 'Bold' });
  expect(await bold()).toBe('on');
  await page.press('Mod+z');
  expect(await bold()).toBe('off');
  await page.click({ role: 'gridcell', name: 'Ideas' });
  expect(await bold()).toBe('disabled');
});
