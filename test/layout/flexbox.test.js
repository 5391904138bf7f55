import fc from 'fast-check';
import { Button, Label, TextField, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError, SEED } from '../support/headless.js';

const box = (layout, ...subviews) => new View({ layout, subviews });
const edges = ({ frame }) => [frame.x, frame.y, frame.width, frame.height];

class Counted extends View {
  measured = 0;
  measure() {
    this.measured++;
    return { width: 10, height: 10 };
  }
}

test('a column stretches its items, inside padding and with gaps', async () => {
  const { show } = await headlessApp();
  const root = box({ padding: 12, gap: 8 }, box({ height: 20 }), box({ flex: 1 }));
  await show(root);
  expect([root, ...root.subviews].map(edges)).toEqual([
    [0, 0, 400, 300],
    [12, 12, 376, 20],
    [12, 40, 376, 248],
  ]);
});

test('removing a key restores its default', async () => {
  const { app, show } = await headlessApp();
  const item = box({ width: 50, height: 10, marginLeft: 7, alignSelf: 'center' });
  await show(box({}, item));
  item.layout = { height: 10 };
  await app.idle();
  expect(edges(item)).toEqual([0, 0, 400, 10]);
});

test('right-to-left mirrors rows and inline sides, also below a view placed by hand', async () => {
  const { app, show } = await headlessApp();
  const item = box({ width: 30, marginInlineStart: 5 });
  const placed = new View({
    frame: { x: 0, y: 0, width: 100, height: 10 },
    layout: { flexDirection: 'row' },
    subviews: [item],
  });
  await show(box({}, placed));
  expect(item.frame.x).toBe(5);
  app.direction = 'rtl';
  await app.idle();
  expect([item.frame.x, item.direction, placed.frame.x]).toEqual([65, 'rtl', 0]);
});

test('a column runs top to bottom in an unflipped view, and follows its height', async () => {
  const { app, show } = await headlessApp();
  const [first, second] = [box({ height: 20 }), box({ height: 30 })];
  const column = new View({ isFlipped: false, layout: { height: 100 }, subviews: [first, second] });
  await show(box({}, column));
  expect([first.frame.y, second.frame.y]).toEqual([80, 50]);
  column.layout = { height: 200 };
  await app.idle();
  expect([first.frame.y, first.convertRectTo(first.bounds, null).y]).toEqual([180, 0]);
});

test('baselines line up across fonts, controls, padding and nesting', async () => {
  const { show } = await headlessApp();
  const [small, large, nested] = [
    new Label({ text: 'a' }),
    new Label({ text: 'b', font: { size: 30 } }),
    new Label({ text: 'c' }),
  ];
  const button = new Button({ title: 'd', layout: { height: 50 } });
  const field = new TextField();
  await show(
    box(
      { flexDirection: 'row', alignItems: 'baseline' },
      small,
      large,
      box({ paddingTop: 9 }, nested),
      button,
      field,
    ),
  );
  const baselineOf = (view, top) =>
    view.convertPointTo({ x: 0, y: top + view.measureText('', { font: view.font }).baseline }, null)
      .y;
  const baselines = [
    baselineOf(small, 0),
    baselineOf(large, 0),
    baselineOf(nested, 0),
    baselineOf(button, 17),
    baselineOf(field, 6),
  ];
  expect(new Set(baselines).size).toBe(1);
  expect(large.frame.y).not.toBe(small.frame.y);
});

test('a hidden view takes no room, and a view can go between hand and flexbox', async () => {
  const { app, show } = await headlessApp();
  const [first, second] = [box({ height: 20 }), box({ height: 30 })];
  await show(box({}, first, second));
  const topAfter = async (change) => (change(), await app.idle(), second.frame.y);
  expect(await topAfter(() => (first.isHidden = true))).toBe(0);
  expect(await topAfter(() => (first.isHidden = false))).toBe(20);
  expect(await topAfter(() => (first.frame = { x: 1, y: 2, width: 3, height: 4 }))).toBe(0);
  expect(edges(first)).toEqual([1, 2, 3, 4]);
  expect(await topAfter(() => (first.frame = null))).toBe(20);
  expect(edges(first)).toEqual([0, 0, 400, 20]);
});

test('only the view that changed is measured again', async () => {
  const { app, show } = await headlessApp();
  const leaves = Array.from({ length: 20 }, () => new Counted());
  await show(box({}, ...leaves.map((leaf) => box({}, leaf))));
  leaves.forEach((leaf) => (leaf.measured = 0));
  leaves[3].invalidateIntrinsicSize();
  leaves[5].background = 'red';
  await app.idle();
  expect(leaves.flatMap((leaf, index) => (leaf.measured ? [index] : []))).toEqual([3]);
});

test('nodes are freed with their views, one by one and in bulk', async () => {
  const { app, show } = await headlessApp();
  const list = box({}, box({}));
  await show(box({}, list));
  const before = app.stats.layoutNodes;
  for (let count = 0; count < 500; count++) list.addSubview(box({}, new Label({ text: 'x' })));
  await app.idle();
  expect(app.stats.layoutNodes).toBe(before + 1000);
  list.subviews[7].removeFromSuperview();
  await app.idle();
  expect(app.stats.layoutNodes).toBe(before + 998);
  list.subviews = list.subviews.slice(0, 1);
  await app.idle();
  expect(app.stats.layoutNodes).toBe(before);
  app.destroy();
  expect(app.stats.layoutNodes).toBe(0);
});

test('a depth of 200 is laid out, and 201 is refused with the tree left as it was', async () => {
  const { app, show, errors } = await headlessApp();
  const leaf = new Label({ text: 'deep' });
  let top = leaf;
  for (let depth = 1; depth < 200; depth++) top = box({}, top);
  await show(top);
  expect(leaf.frame.width).toBe(400);
  expect(() => leaf.addSubview(new View())).toThrow(pralineError('view-too-deep', 'limit is 200'));
  expect(() => box({}, top)).toThrow(pralineError('view-too-deep', '201'));
  expect(top.window).toBe(app.window);
  leaf.removeFromSuperview();
  expect(box({}, top).subviews).toEqual([top]);
  expect(errors).toEqual([]);
});

test('a measure that throws or gives NaN, thousands of times, leaves Yoga working', async () => {
  const { app, show, errors } = await headlessApp();
  const bad = Array.from({ length: 3000 }, (_, index) =>
    Object.assign(new View(), {
      measure() {
        if (index > 0) throw new Error('no size');
        return { width: NaN, height: 1 };
      },
    }),
  );
  const good = box({ height: 5 });
  await show(box({}, ...bad, good));
  expect(errors[0]).toEqual(pralineError('invalid-value', 'NaN'));
  expect(errors.at(-1).message).toBe('no size');
  good.layout = { height: 6 };
  await app.idle();
  expect(edges(good)).toEqual([0, 0, 400, 6]);
});

test('layout that never comes to rest is stopped, with the name of the view', async () => {
  const { show, errors } = await headlessApp();
  const restless = Object.assign(new View({ id: 'restless' }), {
    layoutSubviews: () => restless.invalidateLayout(),
  });
  await show(restless);
  expect(errors).toEqual([pralineError('layout-loop', 'View#restless')]);
});

test.each([
  [{ widht: 3 }, 'unknown key "widht". Did you mean "width"?'],
  [{ 'flex-direction': 'row' }, 'Did you mean "flexDirection"?'],
  [{ toString: 1 }, 'unknown key "toString"'],
  [{ width: NaN }, 'layout.width must be'],
  [{ padding: -1 }, '0 or more'],
  [{ gap: '8em' }, 'not "8em"'],
  [{ margin: '1 2 3 4 5' }, 'layout.margin must be'],
  [{ padding: '1px NaNpx' }, 'paddingRight must be'],
  [{ flexGrow: Infinity }, 'not Infinity'],
  [{ alignItems: 'middle' }, 'one of "stretch"'],
])('the style %o is refused, and the old one kept', (layout, text) => {
  const view = box({ height: 1 });
  expect(() => (view.layout = layout)).toThrow(pralineError('invalid-layout', text));
  expect(view.layout).toEqual({ height: 1 });
});

test.each([1, 1.25, 1.5, 2])(
  'at pixel ratio %d, edges lie on device pixels and neighbours meet',
  async (pixelRatio) => {
    const { show } = await headlessApp({ pixelRatio });
    const shares = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 7 });
    const row = (flex, ...items) => box({ flex, flexDirection: 'row' }, ...items);
    const property = fc.asyncProperty(
      fc.array(shares, { minLength: 1, maxLength: 5 }),
      async (groups) => {
        const root = row(
          1,
          ...groups.map((group) => row(group[0], ...group.map((flex) => box({ flex })))),
        );
        await show(root);
        let edge = 0;
        for (const leaf of root.subviews.flatMap((group) => group.subviews)) {
          const { x, width } = leaf.convertRectTo(leaf.bounds, null);
          expect(x * pixelRatio).toBeCloseTo(edge, 6);
          expect((x + width) * pixelRatio).toBeCloseTo(
            (edge = Math.round((x + width) * pixelRatio)),
            6,
          );
        }
        expect(edge).toBe(400 * pixelRatio);
      },
    );
    await fc.assert(property, SEED);
  },
);

test('after random changes, frames equal those of the same tree built afresh', async () => {
  const [live, fresh] = [
    await headlessApp({ pixelRatio: 1.5 }),
    await headlessApp({ pixelRatio: 1.5 }),
  ];
  const length = fc.constantFrom(undefined, 7.3, 20, 55.5, '33%');
  const style = fc.record({
    flexDirection: fc.constantFrom('row', 'column'),
    alignItems: fc.constantFrom('stretch', 'center', 'flex-end'),
    direction: fc.constantFrom('inherit', 'inherit', 'rtl'),
    padding: fc.constantFrom(undefined, 1.7),
    flexGrow: fc.constantFrom(0, 1),
    width: length,
    height: length,
  });
  const step = fc.record({ kind: fc.nat(7), a: fc.nat(30), b: fc.nat(30), style });
  const all = (view) => [view, ...view.subviews.flatMap(all)];
  const shown = (view) => (view.isHidden ? [] : [edges(view), ...view.subviews.flatMap(shown)]);
  const copy = (view) => {
    const { layout, isHidden, isFlipped, text } = view;
    const options = {
      layout,
      isHidden,
      isFlipped,
      frame: view.tag ? view.frame : undefined,
      subviews: view.subviews.map(copy),
    };
    return view instanceof Label ? new Label({ ...options, text }) : new View(options);
  };
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 10, maxLength: 40 }),
    async (steps) => {
      const root = new View();
      await live.show(root);
      for (const { kind, a, b, style } of steps) {
        const views = all(root);
        const [view, other] = [views[a % views.length], views[b % views.length]];
        if (kind === 0) view.insertSubview(new View({ layout: style }), b);
        else if (kind === 1) view.addSubview(new Label({ text: 'Some words'.slice(b % 9) }));
        else if (kind === 2) view.layout = style;
        else if (kind === 3) view.isFlipped = !view.isFlipped;
        else if (view === root) continue;
        else if (kind === 4) view.isHidden = !view.isHidden;
        else if (kind === 5 && !other.isDescendantOf(view)) other.insertSubview(view, a % 3);
        else if (kind === 6)
          Object.assign(
            view,
            view.tag
              ? { tag: 0, frame: null }
              : { tag: 1, frame: { x: a, y: b, width: 90, height: 40 } },
          );
        else if (kind === 7) view.removeFromSuperview();
        if (b % 2) await live.app.idle();
      }
      await live.app.idle();
      const twin = copy(root);
      await fresh.show(twin);
      expect(shown(root)).toEqual(shown(twin));
      expect(live.app.stats.layoutNodes).toBe(fresh.app.stats.layoutNodes);
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 300 });
  expect(live.errors).toEqual([]);
});

test('a default layout may use CSS lengths, and a class field gives a first layout', async () => {
  class Padded extends View {
    defaultLayout() {
      return { padding: '8px 4px' };
    }
  }
  class Card extends View {
    layout = { padding: 20 };
  }
  const { show } = await headlessApp();
  const inner = new Padded({ layout: { height: 40 } });
  await show(new View({ subviews: [new Card({ subviews: [inner] })] }));
  expect(inner.frame).toEqual({ x: 20, y: 20, width: 360, height: 40 });
  expect(inner.contentRect).toEqual({ x: 4, y: 8, width: 352, height: 24 });
});
