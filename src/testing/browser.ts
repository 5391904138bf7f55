import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import { PralineError } from '../core/errors.js';

export interface BrowserOptions {
  /** A Chrome or Chromium to use. The variable `PRALINE_BROWSER` says the same. */
  readonly executablePath?: string;
  /** Further command-line switches. */
  readonly args?: readonly string[];
}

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

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome.exe',
];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES = '', LOCALAPPDATA = '' } = process.env;
  const macApps = ['Google Chrome', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`);
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'] ?? '', LOCALAPPDATA];
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      macApps.map((app) => join(folder, app)),
    ),
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** The Chromium of `@sparticuz/chromium`, where that is installed and runs. */
async function packagedChromium(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const found = await import('@sparticuz/chromium').catch(() => undefined);
  return found?.default.executablePath();
}

/**
 * Starts a headless browser: the one named, else the packaged Chromium, whose version is pinned by
 * your lock file, else an installed Chrome.
 */
export async function launchBrowser(options: BrowserOptions = {}): Promise<Browser> {
  const named = options.executablePath ?? (process.env.PRALINE_BROWSER || undefined);
  const packaged = named ? undefined : await packagedChromium();
  const executablePath = named ?? packaged ?? usualPlaces().find(existsSync);
  if (!executablePath || !existsSync(executablePath)) {
    throw new PralineError(
      'browser-not-found',
      `${named ? `There is no browser at ${named}` : 'No browser was found'}. Install Chrome, or ` +
        '@sparticuz/chromium on Linux x64, or set PRALINE_BROWSER to the path of one.',
    );
  }
  // Chromium refuses to start as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return puppeteer.launch({
    executablePath,
    headless: packaged ? 'shell' : true,
    args: [...SWITCHES, ...sandbox, ...(options.args ?? [])],
  });
}
