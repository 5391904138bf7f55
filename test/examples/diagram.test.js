import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { axeViolations } from '../support/gallery.js';
import { centerOf, cursorOf, focusedName, usePages } from '../support/pages.js';
import { catchDownloads } from './downloads.js';
import { openFilePicker } from '../support/file-picker.js';

const { open } = usePages();
const diagram = (query = '', options) =>
  open(`examples/diagram/?keymap=pc&${query}`, {
    width: 1000,
    height: 560,
    timeout: 30_000,
    ...options,
  });

const folder = mkdtempSync(join(tmpdir(), 'praline-diagrams-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shape = (name) => ({ role: 'option', name });
const frameOf = async (page, name) => (await page.find(shape(name))).frame;
const nameOf = async (page, id) => (await page.find({ id })).name;
const field = (name) => ({ role: 'textbox', name });
const selected = async (page) =>
  (await page.findAll({ role: 'option' }))
    .filter((it) => it.isSelected)
    .map(({ name }) => name)
    .sort();
const plus = ({ x, y }, right, down) => ({ x: x + right, y: y + down });
const counts = (shapes, connectors) => `${shapes} shapes  ·  ${connectors} connectors`;

/** X, Y, width and height, as the inspector shows them. */
const measures = async (page) =>
  (await page.findAll({ role: 'textbox' }))
    .slice(1)
    .map(({ value, placeholder }) => value || placeholder);

async function enter(page, name, text) {
  await page.click(field(name));
  await page.press('Mod+a');
  await page.type(text);
  await page.press('Enter');
}

test.each([
  ['light', '', { pixelRatio: 2 }],
  ['dark', 'appearance=dark'],
  ['rtl', 'direction=rtl'],
])(
  'a rubber band selects, hovering shows handles, and axe passes (%s)',
  async (look, query, options) => {
    const page = await diagram(query, options);
    expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,000'));
    await page.hover(plus(await frameOf(page, 'Fill 1'), -30, -30));
    await page.puppeteer.mouse.down();
    await page.hover(plus(await frameOf(page, 'Roast 12'), 60, 90));
    await expect(page).toMatchScreenshot(`band-${look}`);
    await page.puppeteer.mouse.up();
    expect(await selected(page)).toEqual(['Fill 1', 'Roast 12', 'Temper 11', 'Wrap 2']);
    await page.hover(shape('Cool 13'));
    await expect(page).toMatchScreenshot(`handles-${look}`);
    expect(await axeViolations(page)).toEqual([]);
  },
);

test('y runs up, a drag moves the selection as one step, and Escape takes a drag back', async () => {
  const page = await diagram();
  await page.click(shape('Roast 12'));
  expect(await measures(page)).toEqual(['240', '12,760', '120', '60']);
  await page.puppeteer.keyboard.down('Shift');
  await page.click(shape('Cool 13'));
  await page.puppeteer.keyboard.up('Shift');
  const before = await frameOf(page, 'Cool 13');
  const start = centerOf(await frameOf(page, 'Roast 12'));
  await page.drag(start, plus(start, 22, -41));
  expect(await measures(page)).toEqual(['Multiple', '12,800', '120', '60']);
  expect(await frameOf(page, 'Cool 13')).toMatchObject(plus(before, 20, -40));
  await page.press('Mod+z');
  expect(await frameOf(page, 'Cool 13')).toEqual(before);

  await page.hover(start);
  await page.puppeteer.mouse.down();
  await page.hover(plus(start, 100, 100));
  expect(await frameOf(page, 'Cool 13')).toMatchObject(plus(before, 100, 100));
  await page.press('Delete', 'Escape');
  await page.puppeteer.mouse.up();
  expect(await frameOf(page, 'Cool 13')).toEqual(before);
  expect(await page.find({ role: 'button', name: 'Undo' })).toMatchObject({ isDisabled: true });
});

test('hover handles resize and connect, also after zooming and scrolling', async () => {
  const page = await diagram();
  await page.press('Mod+=', 'Mod+=');
  expect(await nameOf(page, 'zoom')).toBe('200%');
  await page.wheel({ id: 'surface' }, { deltaX: -100, deltaY: -60 });
  const frame = await frameOf(page, 'Roast 12');
  const corner = plus(frame, frame.width + 3, -3);
  await page.hover(corner);
  expect(await cursorOf(page)).toBe('nesw-resize');
  await page.drag(corner, plus(corner, 40, -20));
  await page.click(shape('Roast 12'));
  expect(await measures(page)).toEqual(['240', '12,760', '140', '70']);

  const port = plus(frame, 140, frame.height + 3);
  await page.hover(port);
  expect(await cursorOf(page)).toBe('crosshair');
  await page.drag(port, plus(port, 0, 50));
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,000'));
  for (let times = 0; times < 2; times++) await page.drag(port, shape('Cool 13'));
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,001'));
  await expect(page).toMatchScreenshot('connected');
});

test('the inspector edits every selected shape, refuses what cannot be, and undoes', async () => {
  const page = await diagram();
  expect((await page.findAll({ role: 'textbox' })).map((it) => it.isDisabled)).toEqual(
    Array(5).fill(true),
  );
  await page.drag(plus(await frameOf(page, 'Temper 11'), -30, -20), shape('Roast 12'));
  expect(await page.find(field('Label'))).toMatchObject({ value: '', placeholder: 'Multiple' });
  await enter(page, 'Width', '5');
  expect(await page.find(field('Width'))).toMatchObject({ isInvalid: true });
  await enter(page, 'Width', '');
  await enter(page, 'Width', '140');
  await enter(page, 'Label', 'Taste');
  await page.click({ role: 'checkbox', name: 'Border' });
  await page.click({ name: 'Kind', role: 'combobox' });
  await page.press('d', 'Enter');
  await page.click({ role: 'button', name: 'Fill' });
  await page.click({ name: '#ffc4b8' });
  await page.press('Escape');
  expect((await page.findAll(shape('Taste'))).map(({ frame }) => frame.width)).toEqual([140, 140]);
  await expect(page).toMatchScreenshot('inspected');
  await page.click({ x: 20, y: 100 });
  await page.press(...Array(5).fill('Mod+z'));
  expect((await frameOf(page, 'Roast 12')).width).toBe(120);
});

test('it works by keyboard alone', async () => {
  const page = await diagram();
  await page.press('ArrowUp');
  expect(await selected(page)).toEqual(['Roast 12']);
  await page.press('Control+ArrowUp', 'Control+Shift+ArrowRight');
  expect(await measures(page)).toEqual(['240', '12,770', '130', '60']);
  await page.press('Shift+ArrowRight', 'Mod+k');
  expect(await selected(page)).toEqual(['Cool 13', 'Roast 12']);
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,001'));
  await page.press('Mod+d');
  expect(await nameOf(page, 'status')).toBe(counts('10,002', '10,002'));
  await page.press('Mod+Shift+k');
  expect(await nameOf(page, 'status')).toBe(counts('10,002', '10,001'));
  await page.press('Mod+z', 'Delete');
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,001'));

  await page.press('F10', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter', 'Enter');
  await page.type('Mine');
  await page.press('Enter');
  expect(await selected(page)).toEqual(['Mine']);
  expect(await focusedName(page)).toBe('Shapes');
  await page.press('Shift+F10', 'd', 'Enter');
  expect(await page.findAll(shape('Mine'))).toHaveLength(2);
  await page.press(...Array(8).fill('ArrowDown'));
  const [far] = await selected(page);
  const { frame, visibleFrame } = await page.find(shape(far));
  expect(visibleFrame).toEqual(frame);
  await page.press('Tab', 'Tab');
  expect(await focusedName(page)).toBe('Label');
});

test('zoomed out, all 10,000 show, and can be selected and dragged', async () => {
  const page = await diagram();
  await page.press('Mod+9');
  await page.drag({ x: 204, y: 204 }, { x: 450, y: 350 });
  expect(await nameOf(page, 'heading')).toMatch(/^\d,?\d+ shapes$/);
  await expect(page).toMatchScreenshot('whole');
  expect(await axeViolations(page)).toEqual([]);
  await page.press('Mod+a');
  expect(await nameOf(page, 'heading')).toBe('10,000 shapes');
  await page.press('Mod+0');
  const before = await frameOf(page, 'Wrap 2');
  // They stop together where the first of them meets the edge of the sheet.
  await page.hover(centerOf(before));
  await page.puppeteer.mouse.down();
  await page.hover(plus(centerOf(before), -200, 30));
  await expect(page).toMatchScreenshot('dragging-all');
  await page.puppeteer.mouse.up();
  expect((await frameOf(page, 'Wrap 2')).x).toBe(before.x - 60);
  await page.press('Delete');
  expect(await nameOf(page, 'status')).toBe(counts(0, 0));
  await page.press('Mod+z');
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,000'));
});

test('a file opens, a bad one changes nothing, and opening can be undone', async () => {
  const page = await diagram();
  async function choose(name, content) {
    writeFileSync(join(folder, name), JSON.stringify(content));
    const chooser = await openFilePicker(page, () => page.press('Mod+o'));
    await chooser.accept([join(folder, name)]);
  }
  const box = (label, x) => ({
    kind: 'box',
    label,
    fill: '#202020',
    hasBorder: true,
    frame: { x, y: 0, width: 90, height: 40 },
  });
  await choose('two.json', {
    version: 1,
    shapes: [box('A', 0), box('B', 200)],
    connectors: [[0, 1]],
  });
  await page.find(shape('B'));
  await choose('new.json', { version: 2 });
  await page.find({ role: 'text', name: 'A newer version of Diagram made it.' });
  await page.press('Enter');
  expect(await nameOf(page, 'status')).toBe('2 shapes  ·  1 connector');
  const mayLeave = () =>
    page.run(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.press('Mod+a', 'Control+ArrowUp');
  expect(await mayLeave()).toBe(false);
  await catchDownloads(page);
  await page.press('Mod+s');
  const { shapes } = JSON.parse(await page.run(() => window.downloaded));
  expect([shapes.map(({ frame }) => frame.y), await mayLeave()]).toEqual([[10, 10], true]);
  await page.press('Mod+z');
  await page.press('Mod+z');
  expect(await nameOf(page, 'status')).toBe(counts('10,000', '10,000'));
});
