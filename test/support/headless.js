import { mountHeadless } from 'praline-ui/testing/headless';
import { expect, onTestFinished } from 'vitest';

/**
 * A headless app with single events that do not wait. `texts` holds the lines drawn in the last
 * frame, and `errors` what reached `onError`.
 */
export async function headlessApp({ keyPlatform, ...options } = {}) {
  const { app, platform, errors, texts } = await mountHeadless({
    width: 400,
    height: 300,
    keymap: keyPlatform,
    ...options,
  });
  const { clock } = platform;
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

/** For fast-check. `SEED=7` tries other cases. */
export const SEED = { seed: Number(process.env.SEED ?? 20261218) };
