import { describe, expect, test } from 'vitest';
import { gallerySections, LOOKS, openGallery, PAGE } from '../support/gallery.js';
import { usePages } from '../support/pages.js';

const { open } = usePages();
const gallery = (section, options) => openGallery(open, section, options);
const SECTIONS = gallerySections();

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  test.each([1, 2])('every section at %i×', async (pixelRatio) => {
    const page = await gallery(SECTIONS[0].id, { ...options, pixelRatio });
    const isUsual = pixelRatio === (options.pixelRatio ?? 1);
    const suffix = isUsual ? look : `${look}-${pixelRatio}x`;
    await page.click({ role: 'gridcell', name: SECTIONS[0].title });
    if (isUsual) await expect.soft(page).toMatchScreenshot(`window-${look}`);
    for (const { id: section } of SECTIONS) {
      await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(`${section}-${suffix}`);
      await page.press('ArrowDown');
    }
  });

  test('open suggestions and selected tokens', async () => {
    const page = await gallery('choices', options);
    await page.click({ role: 'listitem', name: 'Orange' });
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`token-selected-${look}`);
    await page.click({ name: 'Filling' });
    await page.press('ArrowDown');
    await expect(await page.screenshot(PAGE)).toMatchScreenshot(`suggestions-${look}`);
  });

  test('the find bar', async () => {
    const page = await gallery('text', options);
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
