import { launch, launchBrowser } from 'praline-ui/testing';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import {
  FIREFOX,
  firefoxTouchscreen,
  IN_FIREFOX,
  needsChromium,
  openInFirefox,
} from './firefox.js';

export const RENDERERS = ['webgl', 'canvas'];

/** Gives a test file one browser. Its pages close with each test, which fails if one threw. */
export function usePages(browserOptions) {
  let browser;
  beforeAll(
    async () => void (browser = await launchBrowser(IN_FIREFOX ? FIREFOX : browserOptions)),
  );
  afterAll(() => browser.close());

  async function open(path, options) {
    const url = new URL(path, inject('origin')).href;
    const page = await (IN_FIREFOX ? openInFirefox : launch)(url, {
      browser,
      // The tests are written with a PC's keys, on any machine.
      keymap: 'pc',
      ...options,
    });
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
    });
    /** Runs a function in the page, waits for the app to settle, and returns the result. */
    page.run = async (code, ...args) => {
      const result = await page.puppeteer.evaluate(code, ...args);
      await page.idle();
      return result;
    };
    return page;
  }

  /** A page with a canvas, the library as `P`, and a place for a test's own things as `t`. */
  async function blank({ page: name = 'blank', ...options } = {}) {
    const page = await open(`test/pages/${name}.html`, {
      width: 400,
      height: 300,
      ...options,
      waitsForMount: false,
    });
    await page.puppeteer.evaluate(() => void (window.t ??= { log: [], errors: [] }));
    /** Returns what has been pushed to `t.log` since the last call. */
    page.takeLog = () => page.run(() => t.log.splice(0));
    return page;
  }

  /** Mounts `app` on a blank page and runs `build` there. With `collectsErrors`, they go to `t.errors`. */
  async function scene(
    build,
    { renderer, keymap, direction, collectsErrors, argument, ...options } = {},
  ) {
    if (renderer === 'webgl') needsChromium('needs WebGL');
    const page = await blank(options);
    await page.puppeteer.evaluate(
      async (settings, collects) => {
        const onError = collects
          ? (error) => t.errors.push(error.code ?? error.message)
          : undefined;
        window.app = await P.mount(document.querySelector('canvas'), { ...settings, onError });
      },
      { renderer, keymap, direction },
      collectsErrors,
    );
    await page.run(build, argument);
    return page;
  }

  /** One of examples/recipes. */
  async function recipe(name, { keymap = 'pc', ...options } = {}) {
    const page = await open(`examples/recipes/?recipe=${name}&keymap=${keymap}`, options);
    page.takeLog = () =>
      page.run(() => {
        const log = app.window.contentView.viewWithId('log');
        const entries = log.text.split('\n').filter(Boolean);
        log.text = '';
        return entries;
      });
    /** A click with no time passing before it. */
    page.tap = async (x, y, options) => (
      await page.puppeteer.mouse.click(x, y, options),
      page.idle()
    );
    return page;
  }

  return { open, blank, scene, recipe };
}

/** The page's pixels, with nothing redrawn for the occasion. `at` gives a device pixel as `#rrggbb`. */
export async function pixelsOf(page) {
  await page.idle();
  const image = PNG.sync.read(Buffer.from(await page.puppeteer.screenshot()));
  const offset = (x, y) => (y * image.width + x) * 4;
  return Object.assign(image, {
    at: (x, y) => `#${image.data.toString('hex', offset(x, y), offset(x, y) + 3)}`,
  });
}

/** The number of pixels in which some channel differs by more than `slack`. */
export function countDifferences(a, b, slack = 0) {
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]) > slack))
      count++;
  }
  return count;
}

export const centerOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export const cursorOf = (page) => page.run(() => document.querySelector('canvas').style.cursor);

/** The name of the view that has the focus. */
export const focusedName = async (page) =>
  (await page.findAll()).find((view) => view.isFocused)?.name;

/** Real touches. Each call gives every finger that is down, as [x, y]. */
export async function touchscreen(page) {
  if (IN_FIREFOX) return firefoxTouchscreen(page);
  const session = await page.puppeteer.createCDPSession();
  const send = async (type, points) => {
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
    await page.idle();
  };
  return {
    down: (...points) => send('touchStart', points),
    move: (...points) => send('touchMove', points),
    up: () => send('touchEnd', []),
    cancel: () => send('touchCancel', []),
  };
}
