import { describe, expect, test } from 'vitest';
import { axeViolations, LOOKS, openGallery } from '../support/gallery.js';
import { usePages } from '../support/pages.js';

const { open } = usePages();

/** The middle of the canvas, clear of the gallery's list of sections on either side. */
async function shot(page) {
  await page.idle();
  return page.puppeteer.screenshot({
    clip: { x: 162, y: 44, width: 436, height: 400 },
    captureBeyondViewport: false,
  });
}

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  test('alerts, a sheet and popovers', async () => {
    const page = await openGallery(open, 'dialogs', options);
    const cases = {
      Information: 'alert',
      Warning: 'warning',
      Critical: 'critical',
      'Rename…': 'sheet',
      Above: 'popover',
      Before: 'popover-beside',
    };
    for (const [name, file] of Object.entries(cases)) {
      await page.click({ role: 'button', name });
      await expect.soft(await shot(page)).toMatchScreenshot(`${file}-${look}`);
      if (look === 'dark') expect.soft(await axeViolations(page), name).toEqual([]);
      await page.press('Escape');
    }
  });
});
