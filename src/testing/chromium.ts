import puppeteer from 'puppeteer-core';
import { PralineError } from '../core/errors.js';
import { existingProgram, type Engine } from './engine.js';
import { findInstalled, type BrowserNames } from './installed-browsers.js';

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

/** The Chromium of `@sparticuz/chromium`, where that is installed and runs. */
async function packagedChromium(): Promise<string | undefined> {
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
    const packaged = named ? undefined : await packagedChromium();
    // Chromium refuses to start as root with its sandbox on.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    return puppeteer.launch({
      executablePath: existingProgram(
        named ?? packaged ?? findInstalled(NAMES),
        'Install Chrome, or @sparticuz/chromium on Linux x64, or set PRALINE_BROWSER to the path of one.',
      ),
      headless: packaged ? 'shell' : true,
      args: [...SWITCHES, ...sandbox, ...args],
    });
  },

  async pretend(
    page,
    { appearance, contrast, locale, timeZone, hasTouch },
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
