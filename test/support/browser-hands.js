import { expect } from 'vitest';
import { targetsIn, troubleIn } from './monkey.js';
import { countDifferences, pixelsOf } from './pages.js';

/** Lets the monkey work a page that has its app in `window.app`, with the browser's real input. */
export async function browserHands(page, { mayReadClipboard }) {
  const { puppeteer } = page;
  const { mouse, keyboard } = puppeteer;
  const session = await puppeteer.createCDPSession();
  await session.send('Page.enable');
  await session.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
  await session.send('Browser.setDownloadBehavior', { behavior: 'deny' });
  await session.send('Browser.setPermission', {
    permission: { name: 'clipboard-read' },
    setting: mayReadClipboard ? 'granted' : 'denied',
  });
  let hadKeyboard = false;
  await puppeteer.evaluate(() => {
    // A press on an embedded element is the page's, and may take the focus.
    addEventListener(
      'pointerdown',
      ({ target }) => (window.pressedPage = target.localName !== 'canvas'),
      true,
    );
    // A link must not lead out of the test.
    window.open = () => null;
    // What an earlier round copied must not change this one.
    return app.clipboard.writeText('copied');
  });

  /** Waiting costs a frame or two, so it is left out where the kit's own step has just waited. */
  let isIdle = true;
  const raw =
    (send) =>
    (...details) => ((isIdle = false), send(...details));
  const waited =
    (send) =>
    (...details) => ((isIdle = true), send(...details));

  return {
    size: puppeteer.viewport(),
    targets: () => puppeteer.evaluate(`(${targetsIn})(app)`),
    move: raw((x, y) => mouse.move(x, y)),
    down: raw((button) => mouse.down({ button })),
    up: raw((button) => mouse.up({ button })),
    hold: raw((key, isDown) => (isDown ? keyboard.down(key) : keyboard.up(key))),
    wheel: raw((deltaX, deltaY) => mouse.wheel({ deltaX, deltaY })),
    press: waited((chord) => page.press(chord)),
    type: waited((text) => page.type(text)),
    paste: waited((text) => page.paste(text)),
    compose: waited((steps, confirms) => page.compose(steps, { confirms })),
    wait: waited((milliseconds) => page.advanceTime(milliseconds)),
    resize: raw((size) => puppeteer.setViewport({ ...puppeteer.viewport(), ...size })),
    restyle: waited((name, value) => page.run((key, next) => void (app[key] = next), name, value)),

    async check(events) {
      if (!isIdle) await page.idle();
      const [trouble, hasKeyboard, pressedPage] = await puppeteer.evaluate(
        `[(${troubleIn})(app), document.activeElement !== document.body, window.pressedPage]`,
      );
      if (page.errors.length > 0) throw page.errors[0];
      if (trouble) throw new Error(trouble);
      // Tab may leave the canvas for the page.
      const mayHaveLeft = events.some(
        (event) => event.includes('Tab') || (pressedPage && event.startsWith('down')),
      );
      if (hadKeyboard && !hasKeyboard && !mayHaveLeft)
        throw new Error("the page's focus has fallen out of the app");
      hadKeyboard = hasKeyboard;
    },

    async finish() {
      const shown = await pixelsOf(page);
      await page.run(() => app.stage.refresh(app.stage.root));
      const fresh = await pixelsOf(page);
      expect(countDifferences(shown, fresh), 'pixels that a fresh redraw changes').toBe(0);
    },
  };
}
