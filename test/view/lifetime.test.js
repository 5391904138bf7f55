import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { FramedWindow, Localization, View } from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { fontFile } from '../support/fonts.js';
import { headlessHands } from '../support/headless-hands.js';
import { headlessApp, pralineError } from '../support/headless.js';
import { runMonkey } from '../support/monkey.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';
import { faultyScenes } from '../trust/faulty-scenes.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

vi.setConfig({ testTimeout: 60_000 * EFFORT });
beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

const plain = (_name, body) => body ?? (() => {});
const SCENES = Object.keys(faultyScenes(plain));
const everyView = (view) => [view, ...view.subviews.flatMap(everyView)];

/** Destroys an app inside the first call of its `turn`th callback, while the monkey uses it. */
async function destroyInCallback(scene, turn, seed) {
  const page = await mountHeadless({ width: 500, height: 500, motion: 'full' });
  const { app, errors, platform } = page;
  const called = new Set();
  let isBuilt = false;
  const destroying =
    (name, body) =>
    (...given) => {
      if (isBuilt && !app.isDestroyed && called.add(name).size === turn) app.destroy();
      return body?.(...given);
    };
  app.window.contentView = new View({ subviews: [faultyScenes(destroying)[scene](app)] });
  isBuilt = true;
  const over = new Error('The app has been destroyed.');
  const hands = Object.entries(headlessHands(page)).map(([name, hand]) => [
    name,
    typeof hand === 'function'
      ? (...details) => (app.isDestroyed ? Promise.reject(over) : hand(...details))
      : hand,
  ]);
  await runMonkey({ ...Object.fromEntries(hands), finish: null }, { seed, events: 120 }).catch(
    (error) => {
      // The monkey may be between two of its own calls.
      if (error.cause !== over && error.cause.code !== 'app-destroyed') throw error;
    },
  );
  const wasInCallback = app.isDestroyed;
  app.destroy();
  await new Promise(setImmediate);
  const left = { errors, timers: platform.clock.timers.size, nodes: app.stats.layoutNodes };
  expect(left, `After ${[...called].at(-1)}`).toEqual({ errors: [], timers: 0, nodes: 0 });
  return wasInCallback;
}

test.each(SCENES)(
  'any callback of %s may destroy the app, which leaves no error, timer or Yoga node',
  async (scene) => {
    const random = seededRandom(RUN_SEED);
    const outcomes = [];
    for (let run = 0; run < 4 * EFFORT; run++) {
      const turn = random.between(1, 6 * (1 + (run % 4)));
      outcomes.push(await destroyInCallback(scene, turn, RUN_SEED + run));
    }
    expect(outcomes).toContain(true);
  },
);

test.each(SCENES)(
  'the views of %s are collected once they are removed and dropped',
  async (scene) => {
    const page = await mountHeadless({ width: 500, height: 500 });
    onTestFinished(() => page.close());
    const { app } = page;
    const references = [];
    const seen = new WeakSet();
    const hands = headlessHands(page);
    const check = () => {
      for (const view of app.window.contentView.superview.subviews.flatMap(everyView))
        if (!seen.has(view)) references.push(new WeakRef((seen.add(view), view)));
      return hands.check();
    };
    app.window.contentView = new View({ subviews: [faultyScenes(plain)[scene](app)] });
    await runMonkey({ ...hands, check, finish: null }, { seed: RUN_SEED, events: 100 * EFFORT });

    await page.press('Escape', 'Escape', 'Escape');
    for (const window of app.windows.slice(1).reverse()) window.close();
    app.window.contentView = new View();
    // Steps to undo hold what they would change.
    app.window.undoManager.clear();
    await page.advanceTime(1000);
    expect(references.length).toBeGreaterThan(4);
    const kept = () => {
      collectGarbage();
      return references.flatMap((reference) => reference.deref()?.toString() ?? []);
    };
    // The engine's compiler holds on to some objects while it works in the background.
    await expect.poll(kept, { timeout: 10_000 }).toEqual([]);
  },
);

test('whatever needs a running app says that it has been destroyed', async () => {
  const { app } = await headlessApp();
  app.destroy();
  const uses = [
    () => app.idle(),
    () => app.semanticTree(),
    () => app.sendAction('undo'),
    () => app.addEventMonitor(() => {}),
    () => app.chooseFiles(),
    () => app.loadImage('picture.png'),
    () => app.fonts.load(fontFile('fonts/JetBrainsMono-Regular.ttf')),
    () => (app.localization = new Localization()),
    () => (app.window.contentView = new View()),
    () => app.window.makeFirstResponder(null),
    () => new FramedWindow().show(app),
  ];
  for (const use of uses)
    await expect(async () => use(), `${use}`).rejects.toEqual(
      pralineError('app-destroyed', 'mount'),
    );
});
