import { readFile } from 'node:fs/promises';
import { expect, onTestFinished } from 'vitest';
import { LayoutEngine } from '../../src/layout/layout-engine.js';
import { App } from '../../src/view/app.js';

/** Time moves only in `advance`. Frames come as soon as they are asked for. */
function fakeClock() {
  let now = 0;
  const timers = new Set();
  return {
    timers,
    now: () => now,
    after(delay, callback) {
      const timer = { due: now + delay, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    nextFrame(callback) {
      const id = setImmediate(callback);
      return () => clearImmediate(id);
    },
    advance(milliseconds) {
      const end = now + milliseconds;
      for (
        let next;
        (next = [...timers].sort((a, b) => a.due - b.due)[0])?.due <= end;
        next.callback()
      ) {
        timers.delete(next);
        now = next.due;
      }
      now = end;
    },
  };
}

/** Stands in for the browser's glyphs: each character is one em wide. */
const measureSystemText = (text, cssFont) =>
  [...text].length * parseFloat(/[\d.]+px/.exec(cssFont));

/**
 * An app in plain Node, with real layout, fonts and events and no pixels. `texts` holds the lines
 * drawn in the last frame, and `errors` what reached `onError`. Animations end at once unless
 * `motion` is `'full'`, when they follow `clock.advance`.
 */
export async function headlessApp({
  width = 400,
  height = 300,
  pixelRatio = 1,
  keyPlatform = 'pc',
  motion = 'reduced',
} = {}) {
  const errors = [];
  const texts = [];
  const onError = (error) => errors.push(error);
  const clock = fakeClock();
  const pixels = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  const platform = {
    clock,
    keyPlatform,
    surroundings: {
      size: { width, height },
      pixels,
      pixelRatio,
      appearance: 'light',
      direction: 'ltr',
      prefersReducedMotion: motion === 'reduced',
      prefersHighContrast: false,
    },
    fetchBytes: (url) => readFile(new URL(url)),
    measureSystemText,
    showCursor: (cursor) => (platform.cursor = cursor),
    showLanguage() {},
    showSemantics() {},
    disconnect() {},
    release() {},
  };
  const play = ({ operations }) => {
    for (const operation of operations) {
      if (operation.kind === 'text') texts.push(operation.line.text);
      if (operation.kind === 'group') play(operation.list);
    }
  };
  const renderer = {
    play,
    frame: (area, background, draw) => ((texts.length = 0), draw()),
    group: (effect, bounds, transform, clip, draw) => draw(clip),
    resize() {},
    destroy() {},
  };
  const app = new App({
    platform,
    renderer,
    layoutEngine: await LayoutEngine.create(onError),
    onError,
  });
  app.readSurroundings();
  await app.stage.fonts.loadDefault();
  onTestFinished(() => app.destroy());

  const { input } = app.stage;
  const modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  const raw = (rest) => ({ ...modifiers, timestamp: clock.now(), ...rest });
  const pointer = (x, y, rest) =>
    raw({
      location: { x, y },
      button: 'left',
      pointerType: 'mouse',
      pointerId: 1,
      pressure: 0,
      ...rest,
    });
  return {
    app,
    clock,
    errors,
    texts,
    platform,
    show: (view) => ((app.window.contentView = view), app.idle()),
    move: (x, y, rest) => input.pointerMove(pointer(x, y, { button: null, ...rest })),
    down: (x, y, rest) => input.pointerDown(pointer(x, y, rest)),
    up: (x, y, rest) => input.pointerUp(pointer(x, y, rest)),
    leave: () => input.pointerLeave(),
    key: (key, rest) =>
      input.keyDown(raw({ key, code: '', isRepeat: false, isAltGraph: false, ...rest })),
  };
}

/** For `toThrow`: a `PralineError` with a code, whose message holds some text. */
export function pralineError(code, text) {
  return expect.objectContaining({
    name: 'PralineError',
    code,
    message: expect.stringContaining(text),
  });
}

export const SEED = { seed: 20261218 };
