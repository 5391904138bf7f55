import { existsSync } from 'node:fs';
import type { Browser, Page } from 'puppeteer-core';
import { PralineError } from '../core/errors.js';
import type { KeyPlatform } from '../input/shortcut.js';
import { HOST_KEYMAP } from './keys.js';

export type BrowserEngine = 'chromium' | 'firefox';

export interface BrowserOptions {
  /** `'chromium'` by default. */
  readonly engine?: BrowserEngine;
  /** The program to start. The variables `PRALINE_BROWSER` (for Chromium) and `PRALINE_FIREFOX` say the same. */
  readonly executablePath?: string;
  /** Further command-line switches. */
  readonly args?: readonly string[];
  /** Further settings of `about:config`. Only Firefox has them. */
  readonly preferences?: Readonly<Record<string, string | number | boolean>>;
}

/** The system that a page believes it runs on. */
export interface PretendedSystem {
  readonly appearance: 'light' | 'dark';
  readonly contrast: 'normal' | 'high';
  readonly locale: string;
  readonly timeZone: string;
  readonly hasTouch: boolean;
  readonly keymap: KeyPlatform;
}

export const USUAL_SYSTEM: PretendedSystem = {
  appearance: 'light',
  contrast: 'normal',
  locale: 'en-US',
  timeZone: 'UTC',
  hasTouch: false,
  keymap: HOST_KEYMAP,
};

export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** What differs from one kind of browser to another. */
export interface Engine {
  /** `system` is for an engine that can pretend only from its start. */
  launch(options: BrowserOptions, system: PretendedSystem): Promise<Browser>;
  /** Runs before the page has loaded anything. */
  pretend(page: Page, system: PretendedSystem, viewport: Viewport): Promise<void>;
  resize(page: Page, viewport: Viewport): Promise<void>;
  /** Shows each text as an input method would, awaiting `didStep` after it. */
  compose(
    page: Page,
    steps: readonly string[],
    confirms: boolean,
    didStep: () => Promise<void>,
  ): Promise<void>;
}

export function existingProgram(path: string | undefined, remedy: string): string {
  if (path && existsSync(path)) return path;
  const problem = path ? `There is no browser at ${path}` : 'No browser was found';
  throw new PralineError('browser-not-found', `${problem}. ${remedy}`);
}
