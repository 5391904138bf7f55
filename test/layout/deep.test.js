import { Label, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp } from '../support/headless.js';

const ROW = { flexDirection: 'row' };
const FLEXIBLE = { flexGrow: 1, flexShrink: 1 };

/** Levels take these styles in turn. */
const STYLES = {
  'rows and columns': [ROW, {}],
  padding: [{ ...ROW, padding: 1 }, { padding: 1 }],
  centring: [{ alignItems: 'center', justifyContent: 'center' }],
  wrapping: [{ ...ROW, flexWrap: 'wrap' }, { flexWrap: 'wrap' }],
  'growing and shrinking': [{ ...ROW, ...FLEXIBLE }, FLEXIBLE],
  baselines: [{ ...ROW, alignItems: 'baseline', paddingTop: 1 }],
  'percentage padding': [
    ROW,
    { ...ROW, alignItems: 'center', padding: '1%', maxWidth: '99%' },
    { padding: 1 },
  ],
  'percentage limits': [{ ...ROW, maxWidth: '99%', minWidth: '10%' }],
};

function nest(depth, styles, leaf) {
  let top = leaf;
  for (let level = 1; level < depth; level++)
    top = new View({
      layout: styles[level % styles.length],
      subviews: [new Label({ text: 'a b' }), top],
    });
  return top;
}

const framesIn = (view) =>
  view.subviews.flatMap((subview) => [subview.frame, ...framesIn(subview)]);

// Yoga by itself would need longer than any test can run.
test.each(Object.keys(STYLES))('a depth of 200 is laid out with %s', async (name) => {
  const { app, show, errors } = await headlessApp();
  const leaf = new Label({ text: 'deep' });
  await show(nest(200, STYLES[name], leaf));
  expect([leaf.frame.height >= 16, errors]).toEqual([true, []]);
  await show(new View());
  expect(app.stats.layoutNodes).toBeLessThan(3);
});

// Percentage padding in a box that its content sizes has no one answer, and a cut gives another.
test.each(Object.keys(STYLES).filter((name) => name !== 'percentage padding'))(
  'with %s, a tree has the same frames at any depth, also after changes',
  async (name) => {
    const { app, show, errors } = await headlessApp({ width: 900, height: 900 });
    const leaves = [0, 1].map(() => new Label({ text: 'deep' }));
    const [shallow, deep] = leaves.map(
      (leaf) => new View({ subviews: [nest(10, STYLES[name], leaf)] }),
    );
    let top = deep;
    for (let level = 0; level < 18; level++) top = new View({ subviews: [top] });
    await show(new View({ subviews: [shallow, top] }));
    const changes = [
      () => {},
      (leaf) => (leaf.text = 'deeper words\nin two lines'),
      (leaf) => leaf.superview.addSubview(new View({ layout: { width: 30, height: 50 } })),
      () => (app.direction = 'rtl'),
      (leaf) => leaf.removeFromSuperview(),
    ];
    for (const change of changes) {
      leaves.forEach(change);
      await app.idle();
      expect(framesIn(deep)).toEqual(framesIn(shallow));
    }
    expect(errors).toEqual([]);
  },
);
