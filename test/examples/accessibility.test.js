import { expect, test } from 'vitest';
import { accessibleLines, activate, takeSpoken } from '../support/accessibility.js';
import { axeViolations, gallerySections, openGallery } from '../support/gallery.js';
import { usePages } from '../support/pages.js';

const { open } = usePages();
const SECTIONS = gallerySections();
const demo = (path, options) =>
  open(`examples/${path}?renderer=canvas&keymap=pc`, { timeout: 30_000, ...options });

/** Shows a section, with the keyboard in the list of them. */
async function show(page, id) {
  await activate(page, 'grid "Sections"');
  await page.press(
    'Home',
    ...Array(SECTIONS.findIndex((each) => each.id === id)).fill('ArrowDown'),
  );
}

/** Presses Tab until it leaves the app. Returns the controls that it missed, but for radio buttons, which arrows reach. */
async function missedByTab(page) {
  await page.run(() => {
    window.reached = new Set();
    document.onkeyup ??= () => window.reached.add(document.activeElement);
  });
  const isInside = () => page.puppeteer.evaluate(() => document.activeElement !== document.body);
  for (let count = 0; count < 60 && (await isInside()); count++)
    await page.puppeteer.keyboard.press('Tab');
  expect(await isInside(), 'Tab leaves the app').toBe(false);
  return page.run(() =>
    [
      ...document.querySelectorAll(
        '[aria-label=Examples] [tabindex]:not([aria-disabled], [role=radio], [role=group])',
      ),
    ]
      .filter(
        (element) =>
          !window.reached.has(element) &&
          !window.reached.has(element.nextElementSibling?.closest('[aria-controls]')),
      )
      .map((element) => element.ariaLabel ?? element.textContent),
  );
}

test('in every section of the gallery axe-core finds nothing, and Tab reaches every control', async () => {
  const page = await openGallery(open, SECTIONS[0].id, { renderer: 'canvas' });
  for (const { id } of SECTIONS) {
    await activate(page, 'grid "Sections"');
    expect.soft(await axeViolations(page), id).toEqual([]);
    // Tab passes by a label that can only be selected, as it does in a web page.
    expect.soft(await missedByTab(page), id).toEqual(id === 'fields' ? ['Order 4071'] : []);
    await activate(page, 'grid "Sections"');
    await page.press('ArrowDown');
  }
});

test('nor does it find anything in what the gallery opens', async () => {
  const page = await openGallery(open, SECTIONS[0].id, { renderer: 'canvas' });
  for (const [id, opener, keys, opened] of [
    ['menus', 'menuitem "File"', ['o', 'o', 'Enter'], 'menu "Open Recent"'],
    ['colors', 'button "Ribbon"', [], 'dialog'],
    ['dates', 'button "Choose a date"', [], 'dialog'],
    ['dialogs', 'button "Warning"', [], 'alertdialog'],
    ['dialogs', 'button "Rename…"', [], 'dialog'],
    ['dialogs', 'button "Below"', [], 'dialog'],
    ['text', 'button "Find and replace"', ['n'], 'group "Find"'],
    ['toolbars', 'button "Open"', ['Shift+F10', 'End', 'Enter'], 'dialog "Customize Toolbar"'],
    ['windows', 'button "Document"', [], 'dialog'],
  ]) {
    await show(page, id);
    await activate(page, opener);
    await page.press(...keys);
    expect
      .soft(
        (await accessibleLines(page)).filter((line) => line.startsWith(opened)),
        opener,
      )
      .toHaveLength(1);
    expect.soft(await axeViolations(page), opener).toEqual([]);
    await page.press('Escape', 'Escape');
  }
});

test('keys do what the gallery’s gestures and drags do', async () => {
  const page = await openGallery(open, 'gestures', { renderer: 'canvas' });
  const frameOf = async (name) => (await page.findAll({ name }))[0].frame;
  const before = await frameOf('A landscape');
  await activate(page, 'image "A landscape"');
  await page.press('ArrowRight');
  expect(await frameOf('A landscape')).toEqual({ ...before, x: before.x + 8 });
  await page.type(']]]]]]+');
  expect((await frameOf('A landscape')).height).toBeCloseTo(before.width * 1.1);

  await page.press('Tab', 'Enter');
  expect(await page.semanticSnapshot({ name: 'Done' })).toContain('"Temper chocolate" [focused]');
  expect(await takeSpoken(page)).toEqual(['Moved to Done']);

  await show(page, 'scrolling');
  const { width } = await frameOf('64');
  await activate(page, 'group "Both ways');
  await page.type('++-');
  expect((await frameOf('64')).width).toBeCloseTo(width * 1.25);
});

test('axe-core finds nothing in the small pages', async () => {
  const start = await open('examples/', { waitsForMount: false });
  expect(await axeViolations(start)).toEqual([]);
  for (const path of ['hello/', 'in-pixi/', 'recipes/'])
    expect.soft(await axeViolations(await demo(path)), path).toEqual([]);
});

test('Explorer tells of its table, of a sort and of a refused edit, and passes axe-core', async () => {
  const page = await demo('explorer/');
  expect(await axeViolations(page)).toEqual([]);
  await activate(page, 'gridcell "1"');
  await page.press('F2', 'x', 'Enter');
  expect(await accessibleLines(page)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^textbox "Order" = "x" \[focused, invalid\] \(Order holds/),
      'alert',
    ]),
  );
  expect(await axeViolations(page)).toEqual([]);
  await page.press('Escape', 'ArrowUp', 'Enter');
  expect(await accessibleLines(page)).toContain('textbox "Rows" [focused] > columnheader "Order"');
  expect(await takeSpoken(page)).toEqual(['Sorted by Order, ascending']);
});

test('Diagram tells of a shape’s connectors, and of where keys take it', async () => {
  const page = await demo('diagram/');
  await activate(page, 'option "Wrap 2"');
  expect((await accessibleLines(page)).find((line) => line.startsWith('listbox'))).toMatch(
    /> option "Wrap 2" \[selected\] \(\w+\. Leads to .+\. Comes from Fill 1/,
  );
  await page.press('Control+ArrowRight', 'Control+Shift+ArrowRight', 'Control+z');
  expect(await takeSpoken(page)).toEqual([
    expect.stringMatching(/^X \d+, Y \d+$/),
    '130 by 60',
    'Undo Resize',
  ]);
});
