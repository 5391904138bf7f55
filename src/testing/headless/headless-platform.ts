import { readFile } from 'node:fs/promises';
import { PralineError } from '../../core/errors.js';
import { unionRects } from '../../core/geometry.js';
import type { KeyPlatform } from '../../input/shortcut.js';
import type { ClipboardContent } from '../../input/text-input.js';
import type { DisplayList } from '../../render/display-list.js';
import type { Renderer } from '../../render/renderer.js';
import type { Clipboard, Platform, Surroundings } from '../../view/app/platform.js';
import { frozenClock, type FrozenClock } from '../frozen-clock.js';

/** Node, as an app sees it. Its clipboard is its own, and it reads only local files. */
export class HeadlessPlatform implements Platform {
  surroundings: Surroundings;
  cursor = 'default';
  copied: ClipboardContent = { text: '' };
  readonly announcements: string[] = [];
  readonly keyPlatform: KeyPlatform;
  readonly clock: FrozenClock = frozenClock((run) => {
    const id = setImmediate(run);
    return () => clearImmediate(id);
  });
  readonly clipboard: Clipboard = {
    write: async (content) => void (this.copied = content),
    read: async () => this.copied,
    writeText: async (text) => void (this.copied = { text }),
    readText: async () => this.copied.text,
  };

  constructor(surroundings: Surroundings, keyPlatform: KeyPlatform) {
    this.surroundings = surroundings;
    this.keyPlatform = keyPlatform;
  }

  fetchBytes: Platform['fetchBytes'] = (url) => readFile(/^file:/.test(url) ? new URL(url) : url);

  /** There are no system fonts, so a character that no loaded font has is one em wide. */
  measureSystemText: Platform['measureSystemText'] = (text, cssFont) =>
    [...text].length * parseFloat(/[\d.]+px/.exec(cssFont)?.[0] ?? '0');

  async loadImage(): Promise<never> {
    throw new PralineError(
      'image-failed',
      'A headless app cannot decode images. Test this in a browser.',
    );
  }

  async chooseFiles(): Promise<File[]> {
    return [];
  }

  showCursor(cursor: string): void {
    this.cursor = cursor;
  }

  showLanguage(): void {}

  showSemantics(): void {}

  announce: Platform['announce'] = ({ text }) => void this.announcements.push(text);

  disconnect(): void {}

  release(): void {}
}

/** Draws nothing, and keeps in `texts` the lines of the last frame. */
export function blindRenderer(texts: string[]): Renderer {
  const play = ({ operations }: DisplayList): void => {
    for (const operation of operations) {
      if (operation.kind === 'text') texts.push(operation.line.text);
      if (operation.kind === 'group') play(operation.list);
    }
  };
  const renderer: Pick<Renderer, keyof Renderer> = {
    kind: 'canvas',
    canShift: false,
    drawCalls: 0,
    atlasBytes: 0,
    play,
    frame: ({ areas }, draw) => ((texts.length = 0), draw(areas.reduce(unionRects))),
    group: (_effect, _bounds, _transform, clip, draw) => draw(clip),
    resize() {},
    destroy() {},
  };
  return renderer as Renderer;
}
