import fc from 'fast-check';

const between = (min, max) => fc.integer({ min, max });

/** Descriptions of trees of flipped, scaled, rotated, clipped, scrolled and zoomed views. */
export const { tree: treeSpecs } = fc.letrec((tie) => ({
  tree: fc.record({
    options: fc.record({
      frame: fc.record({
        x: between(-20, 120),
        y: between(-20, 90),
        width: between(30, 160),
        height: between(30, 120),
      }),
      isFlipped: fc.boolean(),
      scale: fc.constantFrom(1, 1, 0.6, 1.4),
      rotation: fc.constantFrom(0, 0, 0, 90, 180, 17, -50),
      clipsToBounds: fc.boolean(),
      cornerRadius: fc.constantFrom(0, 0, 14),
    }),
    scroll: fc.record({ x: between(-25, 25), y: between(-25, 25) }),
    zoom: fc.constantFrom([1, 1], [1, 1], [2, 2], [0.75, 1.5]),
    children: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constant([]),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}));

/** Builds a description, each view with its own colour. It uses no globals, so it can run in a page. */
export function buildTree(View, specs) {
  const views = [];
  const make = ({ options, scroll, zoom, children }) => {
    const view = new View(options);
    view.background = `#${((views.push(view) * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;
    view.bounds = {
      ...scroll,
      width: options.frame.width / zoom[0],
      height: options.frame.height / zoom[1],
    };
    view.subviews = children.map(make);
    return view;
  };
  return { root: new View({ background: '#ffffff', subviews: specs.map(make) }), views };
}
