import { expect } from 'vitest';
import { targetsIn, troubleIn } from './monkey.js';

/** Each thing that the display lists put on the canvas, as a line of text. */
async function pictureOf(app) {
  const { renderer } = app.stage;
  const { play } = renderer;
  const lines = [];
  const plain = (key, value) => {
    if (key === 'line') return value.text;
    return typeof value === 'number' ? Math.round(value * 100) / 100 : value;
  };
  await app.idle();
  renderer.play = ({ operations }, transform) =>
    lines.push(...operations.map((operation) => JSON.stringify([transform, operation], plain)));
  app.stage.invalidateCanvas();
  await app.idle();
  renderer.play = play;
  return lines;
}

/** Lets the monkey work what `mountHeadless` gave. */
export function headlessHands(page) {
  const { app, platform } = page;
  const { input, focus } = app.stage;
  const held = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  let location = { x: 0, y: 0 };
  const pointer = (button) => ({
    ...held,
    timestamp: platform.clock.now(),
    location,
    button,
    pointerType: 'mouse',
    pointerId: 1,
    pressure: 0,
  });
  const focusedIn = (nodes) =>
    nodes.map((node) => focusedIn(node.children) ?? (node.isFocused ? node : null)).find(Boolean);

  return {
    size: app.window.frame,
    targets: () => targetsIn(app),
    move: (x, y) => ((location = { x, y }), input.pointerMove(pointer(null))),
    down: (button) => ((focus.isKey = true), input.pointerDown(pointer(button))),
    up: (button) => input.pointerUp(pointer(button)),
    hold: (key, isDown) =>
      (held[{ Shift: 'shiftKey', Control: 'ctrlKey', Alt: 'altKey' }[key]] = isDown),
    wheel: (deltaX, deltaY) =>
      input.wheel({ ...pointer(null), screenLocation: location, deltaX, deltaY }),
    press: (chord) => page.press(chord),
    type: (text) => page.type(text),
    paste: (text) => page.paste(text),
    wait: (milliseconds) => page.advanceTime(milliseconds),
    resize: (size) => page.resize(size),
    restyle: (name, value) => (app[name] = value),
    compose(steps, confirms) {
      const client = focusedIn(app.semanticTree())?.textInput;
      if (!client) return;
      const { value, selection } = client.state();
      const [start, end] = [selection.anchor, selection.focus].sort((a, b) => a - b);
      for (const [index, text] of [...steps, ...(confirms ? steps.slice(-1) : [])].entries()) {
        const caret = start + text.length;
        const state = {
          value: value.slice(0, start) + text + value.slice(end),
          selection: { anchor: caret, focus: caret },
          composition: index < steps.length ? { start, end: caret } : null,
        };
        input.perform(() => client.apply(state, 'typing'));
      }
    },
    async check() {
      await page.idle();
      const trouble = troubleIn(app);
      if (trouble) throw new Error(trouble);
      if (page.errors.length > 0) throw page.errors[0];
    },
    async finish() {
      const shown = await pictureOf(app);
      app.stage.refresh(app.stage.root);
      expect(shown).toEqual(await pictureOf(app));
    },
  };
}
