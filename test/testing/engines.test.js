import { launch, launchBrowser } from 'praline-ui/testing';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { IN_FIREFOX } from '../support/firefox.js';
import { pralineError } from '../support/headless.js';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

test('a browser that cannot be had is refused, with the reason', async () => {
  vi.stubEnv('PRALINE_FIREFOX', '/no/such/firefox');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(launchBrowser({ engine: 'firefox' })).rejects.toEqual(
    pralineError('browser-not-found', '/no/such/firefox. Install Firefox'),
  );
  await expect(launchBrowser({ engine: 'safari' })).rejects.toEqual(
    pralineError('invalid-value', '"chromium", "firefox"'),
  );
  await expect(launchBrowser({ preferences: {} })).rejects.toEqual(
    pralineError('browser-unsupported', 'no preferences'),
  );
});

test('a page is in the browser that the run is for, and can be resized', async () => {
  const page = await scene(() => {}, { pixelRatio: 2 });
  expect(await page.run(() => [navigator.userAgent.includes('Firefox'), app.renderer])).toEqual(
    IN_FIREFOX ? [true, 'canvas'] : [false, 'webgl'],
  );
  const measure = () =>
    page.run(() => [app.window.frame.width, app.window.frame.height, app.pixelRatio]);
  await page.resize({ width: 210, height: 120 });
  expect(await measure()).toEqual([210, 120, 2]);
  await page.resize({ width: 210, height: 120, pixelRatio: 1.5 });
  expect(await measure()).toEqual([210, 120, 1.5]);
  await expect(page.resize({ width: 0, height: 9 })).rejects.toEqual(
    pralineError('invalid-value', 'width'),
  );
});

test.runIf(IN_FIREFOX)('Firefox pretends from its start, and refuses what it cannot', async () => {
  const url = `${inject('origin')}test/pages/blank.html`;
  const system = { appearance: 'dark', contrast: 'high', locale: 'de-DE', timeZone: 'Asia/Tokyo' };
  const page = await launch(url, { engine: 'firefox', ...system, waitsForMount: false });
  onTestFinished(() => page.close());
  const seen = await page.puppeteer.evaluate(() => [
    matchMedia('(prefers-color-scheme: dark) and (prefers-contrast: more)').matches,
    navigator.language,
    new Date(0).getHours(),
  ]);
  expect(seen).toEqual([true, 'de-DE', 9]);
  await expect(page.compose(['e'])).rejects.toEqual(
    pralineError('browser-unsupported', 'input method'),
  );
  await expect(launch(url, { browser: page.puppeteer.browser() })).rejects.toEqual(
    pralineError('browser-unsupported', 'appearance: "light"'),
  );
});
