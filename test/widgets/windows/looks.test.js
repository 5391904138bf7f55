import { describe, expect, test } from 'vitest';
import { axeViolations, LOOKS, openGallery, PAGE } from '../../support/gallery.js';
import { usePages } from '../../support/pages.js';

const { open } = usePages();

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  test('alerts, a sheet and popovers', async () => {
    const page = await openGallery(open, 'dialogs', options);
    const cases = {
      Information: 'alert',
      Warning: 'warning',
      Critical: 'critical',
      'Rename…': 'sheet',
      Above: 'popover',
      After: 'popover-beside',
    };
    for (const [name, file] of Object.entries(cases)) {
      await page.click({ role: 'button', name });
      await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(`${file}-${look}`);
      if (look === 'dark') expect.soft(await axeViolations(page), name).toEqual([]);
      await page.press('Escape');
    }
  });

  test('framed windows: stacked, gripped, under a sheet and minimised', async () => {
    const page = await openGallery(open, 'windows', options);
    const check = async (name) => {
      await expect.soft(await page.screenshot(PAGE)).toMatchScreenshot(`${name}-${look}`);
      if (look === 'dark') expect.soft(await axeViolations(page), name).toEqual([]);
    };
    for (const name of ['Transparent', 'Panel', 'Document'])
      await page.click({ role: 'button', name });
    await check('stacked');
    await page.press('Ctrl+Alt+m');
    await check('gripped');
    await page.press('Enter', 'Ctrl+Alt+w');
    await check('asking');
    await page.press('Escape');
    await page.run(() => app.windows.slice(1, 3).forEach((window) => (window.isMinimized = true)));
    await check('minimized');
  });
});
