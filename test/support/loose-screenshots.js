import { basename, dirname, join } from 'node:path';
import { compareScreenshot } from 'praline-ui/testing';
import { PNG } from 'pngjs';
import { expect, TestRunner } from 'vitest';

/** Baselines that hold something of the browser's own making. */
const PINNED_ONLY = {
  'notes/german': 'a time as the packaged Chromium writes it',
  'inspector/picked': "the packaged Chromium's dashes in a CSS outline",
};

/**
 * The baselines are the packaged Chromium's, and another browser smooths edges in its own way. So no pixel
 * may be far off, which catches a changed letter, and few may be a little off, which catches a changed fill.
 */
export function compareScreenshotsLoosely() {
  expect.extend({
    async toMatchScreenshot(received, name, { mask } = {}) {
      const folder = basename(this.testPath, '.test.js');
      const own = PINNED_ONLY[`${folder}/${name}`];
      if (own) TestRunner.getCurrentTest().context.skip(`the baseline holds ${own}`);
      const path = join(dirname(this.testPath), '__screenshots__', folder, `${name}.png`);
      const png =
        received instanceof Uint8Array ? received : await received.screenshot(undefined, { mask });
      const { width, height } = PNG.sync.read(Buffer.from(png));
      const compare = (tolerance) => compareScreenshot(png, path, { ...tolerance, update: 'none' });
      const far = await compare({ threshold: 0.4 });
      const { passes, message } = far.passes
        ? await compare({ threshold: 0.05, maxDifferentPixels: (width * height) / 100 })
        : far;
      return { pass: passes, message: () => message };
    },
  });
}
