import puppeteer, { type Browser } from 'puppeteer-core';
import { messageOf, PralineError } from '../core/errors.js';
import { existingProgram, type Engine } from './engine.js';
import { findInstalled, type BrowserNames } from './installed-browsers.js';
import { HOST_KEYMAP, PLATFORM_NAMES } from './keys.js';

/** Software GL and fixed text and colour settings make pixels the same on every machine. */
const SWITCHES = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-accelerated-2d-canvas',
  '--disable-gpu-rasterization',
  '--disable-gpu-compositing',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-smooth-scrolling',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--no-pings',
];

const NAMES: BrowserNames = {
  commands: ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome.exe'],
  onMac: ['Google Chrome', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
  onWindows: 'Google/Chrome/Application/chrome.exe',
};

const CANNOT_RUN = /loading shared libraries|ENOENT|EACCES/;

/** The Chromium of `@sparticuz/chromium`, where that is installed and made for this system. */
export async function packagedChromium(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const found = await import('@sparticuz/chromium').catch(() => undefined);
  return found?.default.executablePath();
}

/** Driven over the DevTools protocol. */
export const chromium: Engine = {
  async launch({ executablePath, args = [], preferences }) {
    if (preferences) {
      const message = 'Chromium takes no preferences. Use args, or engine: "firefox".';
      throw new PralineError('browser-unsupported', message);
    }
    const named = executablePath ?? (process.env.PRALINE_BROWSER || undefined);
    // Chromium refuses to start as root with its sandbox on.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const start = (path: string | undefined, headless: true | 'shell'): Promise<Browser> =>
      puppeteer.launch({
        executablePath: existingProgram(
          path,
          'Install Chrome, or @sparticuz/chromium on Linux x64, or set PRALINE_BROWSER to the path of one.',
        ),
        headless,
        args: [...SWITCHES, ...sandbox, ...args],
      });
    const packaged = named ? undefined : await packagedChromium();
    if (!packaged) return start(named ?? findInstalled(NAMES), true);
    return start(packaged, 'shell').catch((error: unknown) => {
      // It brings no system libraries, and some systems lack them or keep them elsewhere.
      const installed = findInstalled(NAMES);
      if (!installed || !CANNOT_RUN.test(messageOf(error))) throw error;
      console.warn(`The packaged Chromium cannot run on this system, so ${installed} is used.`);
      return start(installed, true);
    });
  },

  async pretend(
    page,
    { appearance, contrast, locale, timeZone, hasTouch, keymap },
    { width, height, pixelRatio },
  ) {
    await page.setViewport({ width, height, deviceScaleFactor: pixelRatio, hasTouch });
    const features = [
      { name: 'prefers-color-scheme', value: appearance },
      { name: 'prefers-contrast', value: contrast === 'high' ? 'more' : 'no-preference' },
      { name: 'prefers-reduced-motion', value: 'no-preference' },
    ];
    // Puppeteer's own method refuses `prefers-contrast`.
    const session = await page.createCDPSession();
    await Promise.all([
      session.send('Emulation.setEmulatedMedia', { features }),
      session.send('Emulation.setLocaleOverride', { locale }),
      session.send('Emulation.setUserAgentOverride', {
        userAgent: await page.browser().userAgent(),
        acceptLanguage: locale,
        platform: keymap === HOST_KEYMAP ? undefined : PLATFORM_NAMES[keymap],
      }),
      session.send('Emulation.setTimezoneOverride', { timezoneId: timeZone }),
    ]);
  },

  resize: (page, { width, height, pixelRatio }) =>
    page.setViewport({ ...page.viewport(), width, height, deviceScaleFactor: pixelRatio }),

  async compose(page, steps, confirms, didStep) {
    const session = await page.createCDPSession();
    for (const text of steps) {
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await didStep();
    }
    if (confirms) await session.send('Input.insertText', { text: steps.at(-1) ?? '' });
    await session.detach();
  },
};
