// What `npm run test:firefox` does differently. The tests are the same ones.
import { launch } from 'praline-ui/testing';
import { inject, TestRunner } from 'vitest';

export const IN_FIREFOX = inject('engine') === 'firefox';

export const FIREFOX = {
  engine: 'firefox',
  // Firefox waits for a frame after each key and each move of the mouse.
  preferences: { 'webgl.disabled': true, 'layout.frame_rate': 240 },
};

/** In Firefox, ends the test here, and reports it as skipped with the reason. */
export function needsChromium(reason) {
  if (IN_FIREFOX) TestRunner.getCurrentTest().context.skip(reason);
}

/** Like `launch`, on Canvas 2D. A test that goes on to ask for what Firefox lacks is skipped there. */
export async function openInFirefox(url, { browser, ...options }) {
  const { appearance = 'light', contrast, locale, timeZone } = options;
  const isUsual = appearance === 'light' && !contrast && !locale && !timeZone;
  const page = await launch(url.replace('renderer=webgl', 'renderer=canvas'), {
    ...(isUsual ? { browser } : FIREFOX),
    ...options,
    // Touches arrive without it, and it would cost a browser of its own.
    hasTouch: false,
  });
  const { mouse } = page.puppeteer;
  const move = mouse.move.bind(mouse);
  mouse.move = (...details) =>
    move(...details).catch((error) => {
      if (/out of bounds/.test(error.message))
        needsChromium('needs CDP, to move the mouse out of the window');
      throw error;
    });
  // Over BiDi, Puppeteer refuses arguments that have no prototype, as fast-check's records do.
  const evaluate = page.puppeteer.evaluate.bind(page.puppeteer);
  page.puppeteer.evaluate = (code, ...args) => evaluate(code, ...structuredClone(args));
  page.compose = () => needsChromium('needs CDP, for an input method');
  page.puppeteer.createCDPSession = async () => ({
    send: (method) => needsChromium(`needs CDP, for ${method}`),
  });
  page.puppeteer.emulateMediaFeatures = () => needsChromium('needs CDP, to change the system');
  page.puppeteer.waitForFileChooser = () => needsChromium('needs CDP, to answer a file picker');
  page.puppeteer.accessibility.snapshot = () =>
    needsChromium('needs CDP, for the accessibility tree');
  return page;
}

/** Touches over WebDriver BiDi, with the methods of `touchscreen`. */
export function firefoxTouchscreen(page) {
  const fingers = [];
  async function place(...points) {
    for (const [index, [x, y]] of points.entries()) {
      if (fingers[index]) await fingers[index].move(x, y);
      else fingers[index] = await page.puppeteer.touchscreen.touchStart(x, y);
    }
    await page.idle();
  }
  return {
    down: place,
    move: place,
    async up() {
      for (const finger of fingers.splice(0)) await finger.end();
      await page.idle();
    },
    cancel: () => needsChromium('needs CDP, to cancel a touch'),
  };
}
