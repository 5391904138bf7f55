// Runs before each test file that uses a browser.
import 'praline-ui/testing/vitest';
import { beforeEach, inject } from 'vitest';
import { IN_FIREFOX } from './firefox.js';
import { compareScreenshotsLoosely } from './loose-screenshots.js';

/** Whole tests that only the packaged Chromium can run, by a part of "file > name". */
const PINNED_ONLY = {
  'text/against-native': "compares editing with that of Chromium's own fields on Linux",
  'the screenshot check fails': "tests the exact comparison with the packaged Chromium's baselines",
};

/** Those that Firefox cannot run either. Others skip where they first need CDP. */
const CHROMIUM_ONLY = {
  'pixi/pixi': 'needs WebGL',
  'render/partial-redraw': 'needs WebGL',
  'both back ends draw': 'needs WebGL',
  'take a few draw calls': 'needs WebGL',
  'WebGL context is lost': 'needs WebGL',
  'under the policy': 'needs WebGL, and a browser that reports no blocked load as an error',
};

if (!inject('isPinned')) {
  compareScreenshotsLoosely();
  const skipped = Object.entries({ ...PINNED_ONLY, ...(IN_FIREFOX && CHROMIUM_ONLY) });
  beforeEach(({ task, skip }) => {
    const [, reason] = skipped.find(([part]) => task.fullName.includes(part)) ?? [];
    if (reason) skip(reason);
  });
}
