import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { describe, messageOf, PralineError } from '../core/errors.js';
import {
  existingProgram,
  USUAL_SYSTEM,
  type Engine,
  type PretendedSystem,
  type Viewport,
} from './engine.js';
import { findInstalled, type BrowserNames } from './installed-browsers.js';
import { HOST_KEYMAP, PLATFORM_NAMES } from './keys.js';

const NAMES: BrowserNames = {
  commands: ['firefox-esr', 'firefox', 'firefox.exe'],
  onMac: ['Firefox.app/Contents/MacOS/firefox'],
  onWindows: 'Mozilla Firefox/firefox.exe',
};

/** With those that Puppeteer sets, these leave Firefox no requests of its own to make. */
const OFFLINE = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.provider.google4.updateURL': '',
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.url': 'data:,',
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'telemetry.fog.test.localhost_port': -1,
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
};

const STEADY = {
  // Starting a process for each page would take longer than most tests.
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'general.smoothScroll': false,
  // A page's zoom must not pass to the next page.
  'browser.zoom.siteSpecific': false,
  // Scroll bars take no room, as in headless Chromium.
  'ui.useOverlayScrollbars': 1,
  'ui.prefersReducedMotion': 0,
  // High contrast is a preference that the page hears of, and does not replace its colours.
  'browser.display.document_color_use': 1,
};

/** What each browser was started to pretend. */
const systems = new WeakMap<Browser, PretendedSystem>();

async function resize(page: Page, { width, height, pixelRatio }: Viewport): Promise<void> {
  try {
    await page.setViewport({ width, height, deviceScaleFactor: pixelRatio });
  } catch (error) {
    // Puppeteer also sets the screen's orientation, which Firefox 140 cannot. The size is still on its way.
    if (!messageOf(error).includes('setScreenOrientationOverride')) throw error;
    await page.waitForFunction(
      `innerWidth === ${width} && innerHeight === ${height} && Math.abs(devicePixelRatio - ${pixelRatio}) < 0.05`,
      { polling: 5 },
    );
  }
}

/** Driven over WebDriver BiDi. */
export const firefox: Engine = {
  async launch({ executablePath, args = [], preferences }, system) {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: existingProgram(
        executablePath ?? (process.env.PRALINE_FIREFOX || findInstalled(NAMES)),
        'Install Firefox, or set PRALINE_FIREFOX to its path.',
      ),
      args: [...args],
      defaultViewport: null,
      // Without the first, a release build ignores `services.settings.server`.
      env: {
        ...process.env,
        MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
        TZ: system.timeZone,
      },
      extraPrefsFirefox: {
        ...OFFLINE,
        ...STEADY,
        'layout.css.prefers-color-scheme.content-override': system.appearance === 'dark' ? 0 : 1,
        'ui.useAccessibilityTheme': Number(system.contrast === 'high'),
        'dom.w3c_touch_events.enabled': Number(system.hasTouch),
        'intl.accept_languages': system.locale,
        // This reaches `Intl` only where the language's pack is installed.
        'intl.locale.requested': system.locale,
        ...(system.keymap !== HOST_KEYMAP && {
          'general.platform.override': PLATFORM_NAMES[system.keymap],
        }),
        ...preferences,
      },
    });
    systems.set(browser, system);
    return browser;
  },

  async pretend(page, system, viewport) {
    const fixed = systems.get(page.browser()) ?? USUAL_SYSTEM;
    for (const name of Object.keys(fixed) as (keyof PretendedSystem)[]) {
      if (system[name] === fixed[name]) continue;
      throw new PralineError(
        'browser-unsupported',
        `Firefox cannot give one page ${name}: ${describe(system[name])}. Leave out the option ` +
          '"browser" and pass engine: "firefox", so that the page has a browser of its own.',
      );
    }
    await resize(page, viewport);
  },

  resize,

  compose() {
    const message = 'Firefox cannot imitate an input method. Test composition in Chromium.';
    throw new PralineError('browser-unsupported', message);
  },
};
