// Runs before each test file in Firefox, in place of `praline-ui/testing/vitest`.
import { basename, dirname, join } from 'node:path';
import { compareScreenshot } from 'praline-ui/testing';
import { PNG } from 'pngjs';
import { beforeEach, expect } from 'vitest';
import { needsChromium } from './firefox.js';

/** Whole tests that Firefox cannot run, by a part of "file > name". Others skip where they first need CDP. */
const SKIPPED = {
  'editing/against-native': "compares editing with that of Chromium's own fields",
  'embedding/pixi': 'needs WebGL',
  'render/partial-redraw': 'needs WebGL',
  'both back ends draw': 'needs WebGL',
  'take a few draw calls': 'needs WebGL',
  'WebGL context is lost': 'needs WebGL',
  'under the policy': 'needs WebGL, and a browser that reports no blocked load as an error',
  'the screenshot check fails': "tests the exact comparison with Chromium's baselines",
};

/** Baselines that hold something of the browser's own making. */
const CHROMIUM_ONLY = {
  'notes/german': 'a time as Chromium writes it',
  'inspector/picked': "Chromium's dashes in a CSS outline",
};

beforeEach(({ task, skip }) => {
  const [, reason] = Object.entries(SKIPPED).find(([part]) => task.fullName.includes(part)) ?? [];
  if (reason) skip(reason);
});

expect.extend({
  /**
   * The baselines are Chromium's, and Firefox smooths the edges of glyphs in its own way. So no pixel may
   * be far off, which catches a changed letter, and few may be a little off, which catches a changed fill.
   */
  async toMatchScreenshot(received, name, { mask } = {}) {
    const folder = basename(this.testPath, '.test.js');
    const own = CHROMIUM_ONLY[`${folder}/${name}`];
    if (own) needsChromium(`the baseline holds ${own}`);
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
