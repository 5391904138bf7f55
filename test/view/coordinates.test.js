import fc from 'fast-check';
import { View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, SEED } from '../support/headless.js';
import { pixelsOf, RENDERERS, usePages } from '../support/pages.js';
import { buildTree, treeSpecs } from '../support/random-trees.js';

const { scene } = usePages();
const forests = fc.array(treeSpecs, { minLength: 1, maxLength: 4 });
const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

test('an unflipped view counts from its bottom left, at any nesting', async () => {
  const { show } = await headlessApp();
  const leaf = new View({ frame: { x: 1, y: 2, width: 10, height: 10 }, isFlipped: false });
  const flipped = new View({ frame: { x: 5, y: 10, width: 40, height: 30 }, subviews: [leaf] });
  const root = new View({ isFlipped: false, subviews: [flipped] });
  await show(root);
  expect(root.convertPointTo({ x: 0, y: 0 }, null)).toEqual({ x: 0, y: 300 });
  expect(flipped.convertRectTo(flipped.bounds, null)).toEqual({
    x: 5,
    y: 260,
    width: 40,
    height: 30,
  });
  expect(leaf.convertPointTo({ x: 0, y: 0 }, null)).toEqual({ x: 6, y: 272 });
  expect(root.hitTest({ x: 7, y: 30 })).toBe(leaf);
});

test.each([true, false])(
  'rotation is clockwise on screen about the centre (superview flipped: %s)',
  async (isFlipped) => {
    const { show } = await headlessApp();
    const view = new View({
      frame: { x: 180, y: 140, width: 40, height: 20 },
      rotation: 90,
      scale: 2,
    });
    await show(new View({ isFlipped, subviews: [view] }));
    expect(view.convertPointTo({ x: 40, y: 10 }, null)).toEqual({ x: 200, y: 190 });
  },
);

test('hit testing skips hidden and transparent views, and what is clipped', () => {
  const overflowing = new View({ frame: { x: 40, y: 0, width: 40, height: 10 } });
  const parent = new View({
    frame: { x: 0, y: 0, width: 50, height: 50 },
    subviews: [overflowing],
  });
  const hits = () => [45, 70].map((x) => parent.hitTest({ x, y: 5 }));
  expect(hits()).toEqual([overflowing, overflowing]);
  parent.clipsToBounds = true;
  expect(hits()).toEqual([overflowing, null]);
  overflowing.ignoresMouse = true;
  expect(hits()).toEqual([parent, null]);
  Object.assign(overflowing, { ignoresMouse: false, isHidden: true });
  expect(hits()).toEqual([parent, null]);
});

test('conversion round-trips between any two views, and agrees with going through the window', async () => {
  const { show } = await headlessApp();
  const points = fc.record({
    x: fc.integer({ min: -300, max: 300 }),
    y: fc.integer({ min: -300, max: 300 }),
  });
  const property = fc.asyncProperty(
    forests,
    fc.nat(),
    fc.nat(),
    points,
    async (specs, first, second, point) => {
      const { root, views } = buildTree(View, specs);
      await show(root);
      const [a, b] = [views[first % views.length], views[second % views.length]];
      const there = a.convertPointTo(point, b);
      expect(a.convertPointFrom(there, b)).toEqual(near(point));
      expect(b.convertPointFrom(a.convertPointTo(point, null), null)).toEqual(near(there));
      expect(a.convertRectTo({ ...point, width: 0, height: 0 }, b)).toMatchObject(near(there));
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 200 });
});

test('among many siblings that move, come and go, the topmost is hit', () => {
  const frames = fc.record({
    x: fc.nat(100),
    y: fc.nat(100),
    width: fc.nat(40),
    height: fc.nat(40),
  });
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(3), fc.nat(), frames), { minLength: 30, maxLength: 60 }),
    (steps) => {
      const parent = new View({
        subviews: Array.from(
          { length: 60 },
          (_, index) => new View({ frame: steps[index % steps.length][2] }),
        ),
      });
      for (const [kind, pick, frame] of steps) {
        const view = parent.subviews[pick % parent.subviews.length];
        if (kind === 0) view.frame = frame;
        if (kind === 1) parent.insertSubview(new View({ frame }), pick % 60);
        if (kind === 2) view.removeFromSuperview();
        if (kind === 3) view.isHidden = !view.isHidden;
        const covers = ({ isHidden, frame: { x, y, width, height } }) =>
          !isHidden && frame.x >= x && frame.x < x + width && frame.y >= y && frame.y < y + height;
        expect(parent.hitTest(frame) === (parent.subviews.findLast(covers) ?? null)).toBe(true);
      }
    },
  );
  fc.assert(property, SEED);
});

test.each(RENDERERS)(
  'hitTest names the view whose colour is at that pixel (%s)',
  async (renderer) => {
    const page = await scene(() => {}, { renderer, width: 240, height: 180 });
    await page.puppeteer.evaluate(`window.buildTree = ${buildTree}`);
    let onViews = 0;
    const property = fc.asyncProperty(forests, async (specs) => {
      const samples = await page.run((specs) => {
        const { root } = window.buildTree(P.View, specs);
        app.window.contentView = root;
        const found = [];
        for (let y = 2; y < 180; y += 5) {
          for (let x = 2; x < 240; x += 5) {
            // Edges are blended, so a pixel counts only if its whole neighbourhood hits one view.
            const around = [-1, 0, 1].flatMap((dx) =>
              [-1, 0, 1].map((dy) =>
                root.hitTest({ x: x + 0.5 + dx * 1.2, y: y + 0.5 + dy * 1.2 }),
              ),
            );
            if (new Set(around).size === 1) found.push([x, y, around[0].background]);
          }
        }
        return found;
      }, specs);
      const pixels = await pixelsOf(page);
      onViews += samples.filter(([, , color]) => color !== '#ffffff').length;
      expect(samples.filter(([x, y, color]) => pixels.at(x, y) !== color)).toEqual([]);
    });
    await fc.assert(property, { ...SEED, numRuns: 40, endOnFailure: true });
    expect(onViews).toBeGreaterThan(10_000);
  },
);
