import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const { open } = usePages();
const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

const SECTIONS = [
  'labels',
  'buttons',
  'sliders',
  'fields',
  'choices',
  'text',
  'menus',
  'images',
  'scrolling',
  'tables',
  'toolbars',
  'gestures',
  'drawing',
];
// Without the list of sections, so that adding one changes no other baseline.
const PAGE = { id: 'page' };
const LOOKS = {
  light: { pixelRatio: 2 },
  dark: { appearance: 'dark' },
  rtl: { direction: 'rtl' },
};

const gallery = (section, { direction = 'ltr', renderer = 'webgl', ...options }) =>
  open(
    `examples/gallery/?section=${section}&direction=${direction}&renderer=${renderer}&keymap=pc`,
    { width: 760, height: 520, ...options },
  );

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  test('every section', async () => {
    const page = await gallery(SECTIONS[0], options);
    await page.click({ role: 'gridcell', name: 'Labels' });
    await expect.soft(page).toMatchScreenshot(`window-${look}`);
    for (const section of SECTIONS) {
      await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(`${section}-${look}`);
      await page.press('ArrowDown');
    }
    expect(await page.findAll({ role: 'gridcell' })).toHaveLength(SECTIONS.length);
  });

  test('open suggestions, selected tokens and the find bar', async () => {
    const page = await gallery('choices', options);
    await page.click({ role: 'listitem', name: 'Orange' });
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`token-selected-${look}`);
    await page.click({ name: 'Filling' });
    await page.press('ArrowDown');
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`suggestions-${look}`);
    await page.click({ role: 'gridcell', name: 'Text views' });
    await page.click({ name: 'Find and replace' });
    await page.type('nut');
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`find-bar-${look}`);
  });

  test('open menus', async () => {
    const page = await gallery('menus', options);
    await page.click({ role: 'menuitem', name: 'File' });
    await page.press('o', 'o', 'Enter', 'ArrowDown');
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`menu-open-${look}`);
  });
});

test('hovered, pressed and focused controls', async () => {
  const page = await gallery('buttons', LOOKS.light);
  await page.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await page.hover({ name: 'Preview' });
  await expect(await page.screenshot(PAGE)).toMatchScreenshot('focused-and-hovered');
  await page.puppeteer.mouse.down();
  await expect(await page.screenshot(PAGE)).toMatchScreenshot('pressed');
});

test('check marks, on the Canvas 2D back end', async () => {
  const page = await gallery('menus', { renderer: 'canvas' });
  await page.click({ role: 'menuitem', name: 'View' });
  await page.hover({ name: 'Rulers' });
  await expect(await page.screenshot(PAGE)).toMatchScreenshot('check-marks');
});

test('axe-core finds nothing wrong with any section, or with an open menu', async () => {
  const page = await gallery(SECTIONS[0], {});
  await page.puppeteer.evaluate(axeSource);
  const violations = () =>
    page.run(async () => {
      const { violations } = await window.axe.run(document, {
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
      });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
  await page.click({ role: 'gridcell', name: 'Labels' });
  for (const section of SECTIONS) {
    expect.soft(await violations(), section).toEqual([]);
    await page.press('ArrowDown');
  }
  await page.click({ role: 'gridcell', name: 'Menus' });
  await page.press('F10');
  expect(await violations()).toEqual([]);
});
