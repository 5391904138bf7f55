import { onTestFinished, vi } from 'vitest';
import { UserDefaults } from '../../src/index.js';
import { headlessApp } from './headless.js';

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);

/** A headless app that shows a view, with ways to find things and work them. */
export async function showing(view, { direction, ...options } = {}) {
  const kit = await headlessApp(options);
  const { app, clock } = kit;
  if (direction) app.direction = direction;
  await kit.show(view);
  const all = (role) => flatten(app.semanticTree()).filter((node) => !role || node.role === role);
  const find = (name, role) => {
    const found = all(role).find((node) => node.name === name && node.role !== 'text');
    if (!found) throw new Error(`No "${name}" among ${all(role).map((node) => node.name)}`);
    return found;
  };
  return {
    ...kit,
    all,
    find,
    names: (role) => all(role).map(({ name }) => name),
    async click(name, role) {
      const { x, y, width, height } = find(name, role).frame;
      clock.advance(1000);
      kit.down(x + width / 2, y + height / 2);
      kit.up(x + width / 2, y + height / 2);
      await app.idle();
    },
    async press(...chords) {
      for (const chord of chords) {
        const keys = chord.split('+');
        kit.key(keys.at(-1), { shiftKey: keys.includes('Shift'), altKey: keys.includes('Alt') });
        await app.idle();
      }
    },
    resize(width, height = app.window.frame.height) {
      const { surroundings } = kit.platform;
      const ratio = surroundings.pixelRatio;
      surroundings.size = { width, height };
      surroundings.pixels = {
        width: Math.round(width * ratio),
        height: Math.round(height * ratio),
      };
      return app.idle();
    },
  };
}

/** User defaults with one key, `state`. Each call of `open` is a new visit to the page. */
export function storedState(value) {
  const file = value === undefined ? null : { format: 1, version: 1, values: { state: value } };
  let text = file && JSON.stringify(file);
  const store = {
    writes: 0,
    value: () => JSON.parse(text)?.values.state,
    open() {
      const storage = {
        read: () => text,
        write: (_, next) => void (store.writes++, (text = next)),
      };
      return new UserDefaults({ name: 'test', defaults: { state: null }, storage }).property(
        'state',
      );
    },
  };
  return store;
}

/** What reaches `console.warn` until the test ends. */
export function collectWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

export const inWindow = (view) => view.convertRectTo(view.bounds, null);
