// Importing this module adds `toMatchScreenshot` to Vitest's `expect`.
import { basename, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { invalidValue } from '../core/checks.js';
import { compareScreenshot, type CompareOptions, type Tolerance } from './compare.js';
import type { ScreenshotOptions, TestPage } from './test-page.js';

declare module 'vitest' {
  // The type parameter must be the one that Vitest declares.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars
  interface Matchers<T = any> {
    /** Compares a `TestPage`, or a PNG, with `__screenshots__/<test file>/<name>.png`. */
    toMatchScreenshot(name: string, options?: Tolerance & ScreenshotOptions): Promise<void>;
  }
}

/** Vitest's own setting: `-u` gives `'all'`, and CI gives `'none'`. */
const UPDATES: Record<string, CompareOptions['update']> = {
  all: 'all',
  new: 'missing',
  none: 'none',
};

expect.extend({
  async toMatchScreenshot(
    received: TestPage | Uint8Array,
    name: string,
    { mask, ...tolerance }: Tolerance & ScreenshotOptions = {},
  ) {
    if (typeof name !== 'string' || !/^[\p{L}\p{N}][\p{L}\p{N} _.@-]*$/u.test(name)) {
      throw invalidValue('The name of a screenshot', 'letters, digits, spaces and _ . @ -', name);
    }
    if (!(received instanceof Uint8Array) && typeof received?.screenshot !== 'function') {
      throw invalidValue(
        'The subject of toMatchScreenshot',
        'a TestPage or the bytes of a PNG',
        received,
      );
    }
    if (mask && received instanceof Uint8Array)
      throw invalidValue('With a mask, the subject of toMatchScreenshot', 'a TestPage', received);
    const { testPath = 'test', snapshotState, isNot } = this;
    const folder = basename(testPath).replace(/(\.(test|spec))?\.[cm]?[jt]sx?$/, '');
    const path = join(dirname(testPath), '__screenshots__', folder, `${name}.png`);
    const setting = (snapshotState as unknown as { _updateSnapshot?: string } | undefined)
      ?._updateSnapshot;
    const png =
      received instanceof Uint8Array ? received : await received.screenshot(undefined, { mask });
    const update = isNot ? 'none' : UPDATES[setting ?? ''];
    const { passes, message } = await compareScreenshot(png, path, { ...tolerance, update });
    return { pass: passes, message: () => message };
  },
});
