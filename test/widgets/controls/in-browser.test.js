import { describe, expect, test } from 'vitest';
import { axeViolations, LOOKS, openGallery, PAGE } from '../../support/gallery.js';
import { usePages } from '../../support/pages.js';

const { open, scene } = usePages();

test('a date is typed, and text that is refused stays with its reason', async () => {
  const page = await scene(
    () => {
      t.picker = new P.DatePicker({
        value: new Date(2026, 2, 18, 9, 30),
        max: new Date(2026, 11, 31),
        action: ({ value }) => t.log.push(value && value.toLocaleString('sv')),
      });
      const done = new P.Button({
        title: 'Done',
        isDefault: true,
        action: () => t.log.push('done'),
      });
      app.window.contentView = new P.Form({
        rows: [{ label: 'Due', view: t.picker }, { view: done }],
      });
    },
    { keymap: 'pc' },
  );
  const enter = async (text, key, clears) => {
    await page.click({ role: 'textbox' });
    await page.press('Mod+a', ...(clears ? ['Backspace'] : []));
    await page.type(text);
    await page.press(key);
    const { value, description } = await page.find({ role: 'textbox', name: 'Due' });
    return [value, description ?? null, ...(await page.takeLog())];
  };
  expect(await enter('4/5/2026', 'Enter', true)).toEqual([
    'Apr 5, 2026',
    null,
    null,
    '2026-04-05 09:30:00',
    'done',
  ]);
  expect(await enter('2/30/2026', 'Enter')).toEqual([
    '2/30/2026',
    expect.stringContaining('not in the calendar'),
  ]);
  expect(await enter('1/1/2027', 'Tab')).toEqual(['1/1/2027', 'The latest date is Dec 31, 2026.']);
  expect(await page.run(() => [t.picker.value.getMonth(), t.picker.validationError])).toEqual([
    3,
    'The latest date is Dec 31, 2026.',
  ]);
  expect(await enter('', 'Tab', true)).toEqual(['', null, null]);
  // The date counts while the field is still being edited, and its text is left alone.
  expect(await enter('6/7/2026', 'Shift')).toEqual(['6/7/2026', null, '2026-06-07 00:00:00']);
});

test('a colour code is typed, in any CSS form', async () => {
  const page = await scene(
    () =>
      void (app.window.contentView = new P.ColorPicker({
        action: ({ value }) => t.log.push(value),
      })),
    { keymap: 'pc' },
  );
  await page.click({ name: 'Color code' });
  for (const text of ['teal', 'FF000080', 'mud']) {
    await page.press('Mod+a');
    await page.type(text);
    await page.press('Enter');
  }
  expect(await page.takeLog()).toEqual(['#008080', '#ff0000']);
  expect(await page.find({ name: 'Color code' })).toMatchObject({ value: 'mud', isInvalid: true });
});

/** The gallery, with a way to go from section to section that costs no new page. */
async function gallery(options) {
  const page = await openGallery(open, 'toolbars', { height: 640, ...options });
  page.show = async (title) => {
    await page.run((wanted) => {
      const find = (view) =>
        view.accessibilityLabel === 'Sections' ? view : view.subviews.map(find).find(Boolean);
      const list = find(app.window.contentView);
      list.selectedRow = list.rows.findIndex((section) => section.title === wanted);
    }, title);
  };
  return page;
}

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  test('what controls open', async () => {
    const page = await gallery(options);
    const check = async (name) => {
      await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(`${name}-${look}`);
      if (look === 'light') expect.soft(await axeViolations(page), name).toEqual([]);
      await page.press('Escape', 'Escape');
    };
    await page.click({ name: 'More items' });
    await page.click({ role: 'menuitem', name: 'View' });
    await check('overflow-menu');
    const { frame } = await page.find({ role: 'toolbar', name: /customises/ });
    await page.click({ x: frame.x + frame.width / 2, y: frame.y + 20 }, { button: 'right' });
    await page.press('End', 'Enter', 'ArrowDown');
    await check('palette');
    await page.show('Dates');
    await page.click({ role: 'textbox', name: 'Pickup' });
    await page.press('F4', 'ArrowDown');
    await check('calendar');
    await page.show('Colours');
    await page.click({ role: 'button', name: 'Foil' });
    await check('color-picker');
  });
});

test('focused, hovered, pressed and dragged states', async () => {
  const page = await gallery(LOOKS.light);
  const { mouse } = page.puppeteer;
  const check = async (name) => expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(name);
  /** Tabs to one control, and then points at and presses another. */
  const work = async (name, section, focused, pointed) => {
    await page.show(section);
    await page.hover(pointed);
    for (let left = 20; left > 0 && !(await page.find(focused)).isFocused; left--)
      await page.press('Tab');
    await check(`${name}-focused-and-hovered`);
    await mouse.down();
    await check(`${name}-pressed`);
    await mouse.up();
  };
  await page.run(() => void app.window.contentView.viewWithId('new').superview.customize());
  const { frame } = await page.find({ role: 'option', name: 'Delete' });
  await page.hover({ role: 'option', name: 'Print' });
  await mouse.down();
  await mouse.move(frame.x + 20, frame.y + 30, { steps: 3 });
  await check('palette-drag');
  await mouse.up();
  const [{ frame: first }] = await page.findAll({ role: 'button', name: 'New' });
  await mouse.move(first.x + 20, first.y + 10);
  await mouse.down();
  await mouse.move(first.x + 120, first.y + 30, { steps: 3 });
  await check('toolbar-drag');
  await mouse.up();
  await page.press('Escape');
  await work('segments', 'Segments and tabs', { role: 'tablist' }, { name: 'Month' });
  await work('switches', 'Switches, steppers', { name: 'On' }, { name: 'At its maximum' });
  await work('dividers', 'Split views', { name: 'Resize Sidebar' }, { name: 'Resize Inspector' });
  await work(
    'groups',
    'Groups',
    { role: 'button', name: 'Ingredients' },
    { role: 'button', name: 'Storage' },
  );
});

test('high contrast', async () => {
  const page = await gallery({ contrast: 'high', appearance: 'dark', height: 440 });
  for (const title of ['Segments and tabs', 'Switches, steppers', 'Progress', 'Dates']) {
    await page.show(title);
    const name = `high-contrast-${/\w+/.exec(title)[0].toLowerCase()}`;
    await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(name);
  }
});
