import type { Browser } from 'puppeteer-core';
import { oneOf } from '../core/checks.js';
import { chromium } from './chromium.js';
import { USUAL_SYSTEM, type BrowserEngine, type BrowserOptions, type Engine } from './engine.js';
import { firefox } from './firefox.js';

const anEngineName = oneOf<BrowserEngine>('chromium', 'firefox');

export function engineNamed(name: BrowserEngine = 'chromium'): Engine {
  return { chromium, firefox }[anEngineName(name, () => 'The engine of a browser')];
}

export async function engineOf(browser: Browser): Promise<Engine> {
  return /firefox/i.test(await browser.version()) ? firefox : chromium;
}

/**
 * Starts a headless browser. Chromium is the one named, else the packaged one, whose version is pinned
 * by your lock file, else an installed Chrome. Firefox is the one named, else an installed one.
 */
export async function launchBrowser(options: BrowserOptions = {}): Promise<Browser> {
  return engineNamed(options.engine).launch(options, USUAL_SYSTEM);
}
