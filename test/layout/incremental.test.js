import fc from 'fast-check';
import { Label, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, SEED } from '../support/headless.js';

const SIZES = [{}, { width: 90, height: 40 }, { width: 150.5, height: 70 }, { width: '50%' }];
const EXTRAS = [
  {},
  { flexDirection: 'row' },
  { flexDirection: 'row', alignItems: 'baseline' },
  { flexDirection: 'row', flexWrap: 'wrap', gap: 2.5 },
  { justifyContent: 'center', alignItems: 'center', margin: 3.25 },
  { flexGrow: 1 },
  { flexShrink: 1, padding: 3 },
  { paddingLeft: '10%' },
  { maxHeight: '60%' },
  { position: 'absolute', right: 4, top: 6 },
  { direction: 'rtl', flexDirection: 'row' },
  { display: 'none' },
];
const aStyle = fc
  .tuple(fc.constantFrom(...SIZES, SIZES[1]), fc.constantFrom(...EXTRAS))
  .map(([size, extra]) => ({ ...size, ...extra }));
const aText = fc.constantFrom('', 'Pecan', 'Almond and honey');
const aPlan = (depth) =>
  depth === 0
    ? aText
    : fc.record({
        layout: aStyle,
        items: fc.array(fc.oneof(aText, aPlan(depth - 1), aPlan(depth - 1)), { maxLength: 3 }),
      });

const build = (plan) =>
  typeof plan === 'string'
    ? new Label({ text: plan })
    : new View({ layout: plan.layout, subviews: plan.items.map(build) });
const planOf = (view) =>
  view instanceof Label ? view.text : { layout: view.layout, items: view.subviews.map(planOf) };
const everyView = (view) => [view, ...view.subviews.flatMap(everyView)];
const framesOf = (view) =>
  view.layout.display === 'none' ? [] : [view.frame, ...view.subviews.map(framesOf)];

test('after any changes, frames are those of a tree that is built afresh', async () => {
  const [changing, fresh] = [await headlessApp(), await headlessApp()];
  const aChange = fc.tuple(fc.nat(), aText, aStyle, fc.boolean());
  fc.assert(
    fc.property(aPlan(3), fc.array(aChange, { minLength: 6 }), (plan, changes) => {
      const root = build({ layout: {}, items: [plan] });
      changing.app.window.contentView = root;
      root.layoutIfNeeded();
      for (const [pick, text, layout, endsFrame] of changes) {
        const views = everyView(root).slice(1);
        const view = views[pick % views.length];
        if (view instanceof Label) view.text = text;
        else if (text) view.layout = layout;
        else view.addSubview(build('New'));
        if (!endsFrame) continue;
        root.layoutIfNeeded();
        const copy = (fresh.app.window.contentView = build(planOf(root)));
        copy.layoutIfNeeded();
        expect(framesOf(root)).toEqual(framesOf(copy));
      }
    }),
    { ...SEED, numRuns: 400 },
  );
});
