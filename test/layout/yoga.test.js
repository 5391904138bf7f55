// Praline calls Yoga's WebAssembly itself, so it is held to what Yoga's own package does.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { View } from 'praline-ui';
import { expect, test } from 'vitest';
import * as official from 'yoga-layout/load';
import * as enums from '../../src/layout/yoga-enums.js';
import { headlessApp, SEED } from '../support/headless.js';

test('the WebAssembly and its keywords are those of the yoga-layout package', () => {
  const script = readFileSync('node_modules/yoga-layout/dist/binaries/yoga-wasm-base64-esm.js');
  expect(script.includes(`base64,${readFileSync('wasm/yoga.wasm', 'base64')}"`)).toBe(true);
  for (const [name, numbers] of Object.entries(enums))
    expect(official[name]).toMatchObject(numbers);
});

const { Edge, FlexDirection, Gutter } = official;
const aLength = fc.constantFrom(0, 7, 40.5, 130, '10%', '62.5%');
const anyLength = fc.oneof(aLength, fc.constant('auto'));

/** For each key of a style, its values and the call that sets it in Yoga's package. */
const KEYS = {
  width: [anyLength, (node, value) => node.setWidth(value)],
  height: [anyLength, (node, value) => node.setHeight(value)],
  flexBasis: [anyLength, (node, value) => node.setFlexBasis(value)],
  minWidth: [fc.nat(90), (node, value) => node.setMinWidth(value)],
  maxHeight: [fc.nat(90), (node, value) => node.setMaxHeight(value)],
  marginLeft: [anyLength, (node, value) => node.setMargin(Edge.Left, value)],
  paddingBlock: [fc.nat(9), (node, value) => node.setPadding(Edge.Vertical, value)],
  borderTopWidth: [fc.nat(9), (node, value) => node.setBorder(Edge.Top, value)],
  top: [aLength, (node, value) => node.setPosition(Edge.Top, value)],
  columnGap: [aLength, (node, value) => node.setGap(Gutter.Column, value)],
  flexGrow: [fc.nat(3), (node, value) => node.setFlexGrow(value)],
  flexShrink: [fc.nat(3), (node, value) => node.setFlexShrink(value)],
  aspectRatio: [fc.constant(1.5), (node, value) => node.setAspectRatio(value)],
  flexDirection: [fc.constant('row'), (node) => node.setFlexDirection(FlexDirection.Row)],
};
const aStyle = fc.record(
  Object.fromEntries(Object.entries(KEYS).map(([key, [values]]) => [key, values])),
  { requiredKeys: [] },
);
const aPlan = (depth) =>
  fc.record({
    layout: aStyle,
    area: fc.nat(4000),
    items: depth > 0 ? fc.array(aPlan(depth - 1), { maxLength: 3 }) : fc.constant([]),
  });

/** Like text, it gets taller as it gets narrower. */
function contentSize(area, room) {
  const width = Math.floor(Math.min(Math.max(room, 8), 100));
  return { width, height: Math.ceil(area / width) };
}

test('frames are those that the binding of the package gives', async () => {
  const Yoga = await official.loadYoga();
  const config = Yoga.Config.create();
  config.setPointScaleFactor(0);
  const nodeOf = ({ layout, area, items }) => {
    const node = Yoga.Node.create(config);
    for (const key in layout) KEYS[key][1](node, layout[key]);
    items.forEach((item, index) => node.insertChild(nodeOf(item), index));
    if (items.length === 0)
      node.setMeasureFunc((width, mode) => contentSize(area, mode ? width : Infinity));
    return node;
  };
  const viewOf = ({ layout, area, items }) =>
    Object.assign(new View({ layout, subviews: items.map(viewOf) }), {
      measure: ({ width }) => contentSize(area, width),
    });
  const compare = (view, node) => {
    const { left: x, top: y, width, height } = node.getComputedLayout();
    for (const [side, exact] of Object.entries({ x, y, width, height }))
      expect(Math.abs(view.frame[side] - exact), side).toBeLessThan(0.02);
    view.subviews.forEach((subview, index) => compare(subview, node.getChild(index)));
  };

  // Frames lie on device pixels, which this ratio makes small.
  const { app } = await headlessApp({ pixelRatio: 64 });
  const root = new View({ frame: { x: 0, y: 0, width: 400, height: 300 } });
  app.window.contentView = new View({ subviews: [root] });
  fc.assert(
    fc.property(aPlan(2), (plan) => {
      root.subviews = [viewOf(plan)];
      root.layoutIfNeeded();
      const node = nodeOf({ layout: { width: 400, height: 300 }, items: [plan] });
      node.calculateLayout(400, 300);
      compare(root, node);
      node.freeRecursive();
    }),
    { ...SEED, numRuns: 200 },
  );
});
