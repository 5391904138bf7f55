import fc from 'fast-check';
import { ScrollView, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError, SEED } from '../support/headless.js';
import { pixelsOf, usePages } from '../support/pages.js';

const { scene } = usePages();

const LINEAR = { duration: 100, easing: 'linear' };
const at = (x) => ({ x, y: 0, width: 50, height: 50 });

async function setUp(view = new View({ frame: at(0) })) {
  const kit = await headlessApp({ motion: 'full' });
  await kit.show(new View({ subviews: [view] }));
  const pass = (milliseconds) => (kit.clock.advance(milliseconds), kit.app.idle());
  return { ...kit, view, pass };
}

test('frame, opacity and colour follow the clock, and then no frame or timer is left', async () => {
  const { app, view, pass, clock } = await setUp();
  view.background = '#000000';
  const animation = view.animate({ frame: at(100), opacity: 0, background: 'accent' }, LINEAR);
  await pass(50);
  expect([view.frame.x, view.opacity, view.background]).toEqual([50, 0.5, '#163172ff']);
  await pass(50);
  expect([view.frame.x, view.opacity, view.background]).toEqual([100, 0, 'accent']);
  expect([await animation, animation.isRunning, clock.timers.size]).toEqual([true, false, 0]);
  const { frames } = app.stats;
  await pass(1000);
  expect(app.stats.frames).toBe(frames);
});

test('a colour fades in from none without passing through black', async () => {
  const { view, pass } = await setUp();
  view.animate({ background: 'red' }, LINEAR);
  await pass(50);
  expect(view.background).toBe('#ff000080');
});

test('a new animation takes one property over from where it is, and leaves the others', async () => {
  const { view, pass } = await setUp();
  const first = view.animate({ frame: at(100), opacity: 0 }, LINEAR);
  await pass(50);
  const second = view.animate({ frame: at(0) }, LINEAR);
  expect(view.frame.x).toBe(50);
  await pass(50);
  expect([view.frame.x, view.opacity, await first]).toEqual([25, 0, false]);
  await pass(50);
  expect([view.frame.x, await second]).toEqual([0, true]);
});

test('whatever interrupts whatever, the value never jumps and the last target wins', async () => {
  const { view, pass } = await setUp();
  const moves = fc.array(fc.tuple(fc.nat(300), fc.nat(150)), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(moves, async (steps) => {
    for (const [x, wait] of steps) {
      const before = view.frame.x;
      view.animate({ frame: at(x) });
      expect(view.frame.x).toBe(before);
      await pass(wait);
    }
    await pass(200);
    expect(view.frame.x).toBe(steps.at(-1)[0]);
  });
  await fc.assert(property, { ...SEED, numRuns: 30 });
});

test('cancel stops it where it is, finish jumps to the end, and setting takes over', async () => {
  const { view, pass } = await setUp();
  const cancelled = view.animate({ rotation: 100 }, LINEAR);
  const finished = view.animate({ scale: 2 }, LINEAR);
  const overruled = view.animate({ opacity: 0 }, LINEAR);
  await pass(20);
  cancelled.cancel();
  finished.finish();
  view.opacity = 0.9;
  await pass(100);
  expect([view.rotation, view.scale, view.opacity]).toEqual([20, 2, 0.9]);
  expect(await Promise.all([cancelled, finished, overruled])).toEqual([false, true, false]);
});

test('scrolling and flexbox lengths animate, and the user can interrupt the scrolling', async () => {
  const documentView = new View({ layout: { height: 1000 } });
  const { view, pass, key, app } = await setUp(new ScrollView({ documentView }));
  documentView.animate({ layout: { height: 2000 } }, LINEAR);
  const scrolling = view.animate({ scrollOffset: { x: 0, y: 400 } }, LINEAR);
  await pass(50);
  expect([view.scrollOffset.y, documentView.frame.height]).toEqual([200, 1500]);
  app.window.makeFirstResponder(view);
  key('ArrowUp');
  await pass(50);
  expect([view.scrollOffset.y, await scrolling]).toEqual([160, false]);
});

test('a scroll goes on when layout corrects the offset on the way', async () => {
  const documentView = new View({ layout: { height: 1000 } });
  const { view, pass } = await setUp(new ScrollView({ documentView }));
  const scrolling = view.animate({ scrollOffset: { x: 0, y: 400 } }, LINEAR);
  const stop = view.on('scroll', () => (documentView.layout = { height: 400 }));
  await pass(50);
  expect(view.scrollOffset.y).toBe(100);
  stop();
  documentView.layout = { height: 1000 };
  await pass(50);
  expect([view.scrollOffset.y, await scrolling]).toEqual([400, true]);
});

test('a delay holds the start, and an easing that overshoots keeps opacity in range', async () => {
  const { view, pass, errors } = await setUp();
  view.animate({ opacity: 0, rotation: 10 }, { duration: 100, delay: 50, easing: (t) => 4 * t });
  await pass(50);
  expect(view.opacity).toBe(1);
  await pass(50);
  expect([view.opacity, view.rotation, errors]).toEqual([0, 20, []]);
});

test('reduced motion ends animations, also those under way, unless they are essential', async () => {
  const { app, view, pass, platform } = await setUp();
  view.animate({ opacity: 0 }, LINEAR);
  view.animate({ rotation: 100 }, { ...LINEAR, isEssential: true });
  platform.surroundings.prefersReducedMotion = true;
  await pass(10);
  expect([app.reducesMotion, view.opacity, view.rotation]).toEqual([true, 0, 10]);
  view.animate({ scale: 3 });
  expect(view.scale).toBe(3);
  app.motion = 'full';
  view.animate({ scale: 1 });
  expect(view.scale).toBe(3);
});

test('progress runs from 0 to exactly 1, by key, and ends when the view leaves', async () => {
  const { view, pass, clock } = await setUp();
  const [old, seen] = [[], []];
  view.animateProgress((progress) => old.push(progress), { key: 'knob' });
  view.animateProgress((progress) => seen.push(progress), { ...LINEAR, key: 'knob' });
  await pass(25);
  view.removeFromSuperview();
  await pass(25);
  expect([old, seen, clock.timers.size]).toEqual([[0], [0, 0.25, 1], 0]);
  expect(await view.animate({ opacity: 0.5 })).toBe(true);
  expect(view.opacity).toBe(0.5);
});

test('an endless animation rests while unseen, and does not keep idle waiting', async () => {
  const { app, view, pass, clock } = await setUp();
  let phase;
  const spin = view.animateEndlessly((value) => (phase = value), { period: 100 });
  await pass(125);
  expect(phase).toBe(0.25);
  view.isHidden = true;
  await pass(25);
  expect([phase, clock.timers.size]).toEqual([0.25, 0]);
  view.isHidden = false;
  app.motion = 'reduced';
  await pass(25);
  expect(phase).toBe(0.25);
  app.motion = 'full';
  await pass(0);
  expect(phase).toBe(0.75);

  let now = 1000;
  clock.now = () => (now += 7);
  await pass(1);
  expect(spin.isRunning).toBe(true);
  view.animate({ opacity: 0.5 });
  await app.idle();
  expect(view.opacity).toBe(0.5);
  spin.cancel();
});

test('a step that throws is reported once and ends its animation', async () => {
  const { view, pass, errors } = await setUp();
  const animation = view.animateProgress((progress) => {
    if (progress > 0) throw new Error('step');
  });
  await pass(10);
  await pass(500);
  expect([errors.length, await animation]).toEqual([1, false]);
});

test('bad targets and options throw at once, and change nothing', async () => {
  const { view, pass } = await setUp();
  const refuses = (targets, code, text, options) =>
    expect(() => view.animate(targets, options)).toThrow(pralineError(code, text));
  refuses({ scale: 2, opacity: 2 }, 'invalid-value', 'opacity');
  refuses({ frame: { x: 1 } }, 'invalid-value', 'frame.y');
  refuses({ background: 'nope' }, 'invalid-color', 'background');
  refuses({ isHidden: true }, 'invalid-value', 'isHidden');
  refuses({ opacty: 0 }, 'unknown-option', 'opacty');
  refuses({ scale: 2 }, 'invalid-value', 'duration', { duration: -1 });
  await pass(500);
  expect(view.scale).toBe(1);
});

test.each([
  [{}, ['#0000ff', '#0000ff']],
  [{ motion: 'full' }, ['#ff0000', '#800080']],
  [{ clock: 'real' }, ['#0000ff', '#0000ff']],
])('under the test kit with %j, pixels are the same in every run', async (options, colors) => {
  const page = await scene(() => {
    const view = (app.window.contentView = new P.View({ background: '#ff0000' }));
    view.animate({ background: '#0000ff' }, { duration: 200, easing: 'linear' });
    view.animateEndlessly(() => {}, { isEssential: true });
  }, options);
  const before = (await pixelsOf(page)).at(9, 9);
  await page.advanceTime(100);
  expect([before, (await pixelsOf(page)).at(9, 9)]).toEqual(colors);
});
