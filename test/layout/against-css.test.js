import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

const ITEM = { width: 40, height: 20 };
const three = (first = {}) => [{ ...ITEM, ...first }, { width: 60, height: 30 }, ITEM];
const each = (key, values, base = {}) =>
  values.map((value) => [{ ...base, [key]: value }, three()]);
const onItem = (styles, base = {}) => styles.map((style) => [base, three(style)]);
const SIDES = [
  '',
  'Top',
  'Right',
  'Bottom',
  'Left',
  'Inline',
  'InlineStart',
  'InlineEnd',
  'Block',
  'BlockStart',
  'BlockEnd',
];
const ROW = { flexDirection: 'row' };

const CASES = [
  ...each('padding', ['1px 2px', '1px 2px 3px', '1px 2px 3px 4px']),
  ...each('flexFlow', ['row', 'row wrap-reverse'], { width: '120px', gap: '3px 5px' }),
  ...onItem([
    { margin: '0 auto' },
    { marginInline: '3px 9px' },
    { maxWidth: 'none' },
    { height: undefined, aspectRatio: '4 / 3' },
  ]),
  ...onItem([{ flex: '1 1 auto' }, { flex: '0 0 25%' }, { flex: '2 10px' }, { flex: '1' }], ROW),
  ...each('flexDirection', ['row', 'row-reverse', 'column', 'column-reverse']),
  ...each('justifyContent', [
    'flex-start',
    'center',
    'flex-end',
    'end',
    'space-between',
    'space-around',
    'space-evenly',
  ]),
  ...each('alignItems', ['flex-start', 'center', 'flex-end', 'start', 'stretch', 'baseline'], ROW),
  ...each('flexWrap', ['wrap', 'wrap-reverse'], { ...ROW, width: 120 }),
  ...each(
    'alignContent',
    ['center', 'flex-end', 'stretch', 'space-between', 'space-around', 'space-evenly'],
    { ...ROW, width: 120, flexWrap: 'wrap' },
  ),
  ...['gap', 'rowGap', 'columnGap'].flatMap((key) =>
    each(key, [6], { ...ROW, width: 120, flexWrap: 'wrap' }),
  ),
  ...SIDES.flatMap((side) =>
    ['ltr', 'rtl'].flatMap((direction) => [
      [{ direction, [`padding${side}`]: 7 }, [{ flex: 1 }]],
      [{ direction, [`border${side}Width`]: 3 }, [{ flex: 1 }]],
      [{ direction }, [{ flex: 1, [`margin${side}`]: 5 }]],
    ]),
  ),
  ...onItem(
    [
      { flex: 1 },
      { flex: 'auto' },
      { flex: 'none' },
      { flexGrow: 1 },
      { flexBasis: '25%' },
      { flex: 1, maxWidth: '25%' },
      { minWidth: '40%' },
      { width: 300, flexShrink: 1 },
    ],
    ROW,
  ),
  ...onItem([
    { alignSelf: 'center' },
    { margin: 'auto' },
    { width: '50%' },
    { minWidth: 90 },
    { maxWidth: 10 },
    { minHeight: '25%' },
    { maxHeight: 5 },
    { maxHeight: '5%' },
    { minWidth: '50%' },
  ]),
  ...onItem([
    { height: undefined, aspectRatio: 2 },
    { padding: 4, boxSizing: 'content-box' },
    { display: 'none' },
    { top: 3, left: 4 },
    { position: 'static', top: 3 },
  ]),
  ...onItem(
    [
      { right: 5, bottom: 6 },
      { insetInlineEnd: 8, insetBlockStart: 9 },
      { inset: 10, width: undefined, height: undefined },
    ].map((style) => ({ position: 'absolute', ...style })),
  ),
];

test("every flexbox property gives the frames that the browser's own flexbox does", async () => {
  const page = await scene(() => {});
  const results = await page.run(async (cases) => {
    const element = (style, children = []) => {
      const div = document.createElement('div');
      div.style.cssText =
        'display:flex;flex-direction:column;flex-shrink:0;align-content:flex-start;position:relative;box-sizing:border-box;min-width:0;min-height:0;border:0 solid';
      for (const [key, value] of Object.entries(style)) {
        div.style[key] =
          typeof value === 'number' && !/^(flex|flexGrow|flexShrink|aspectRatio)$/.test(key)
            ? `${value}px`
            : value;
      }
      div.append(...children);
      return div;
    };
    const found = [];
    for (const [own, items] of cases) {
      const layout = { width: 200, height: 160, ...own };
      const view = new P.View({
        layout,
        subviews: items.map((item) => new P.View({ layout: item })),
      });
      app.window.contentView = new P.View({ subviews: [view] });
      view.layoutIfNeeded();
      const div = document.body.appendChild(
        element(
          layout,
          items.map((item) => element(item)),
        ),
      );
      const origin = div.getBoundingClientRect();
      const css = [...div.children]
        .map((child) => child.getBoundingClientRect())
        .filter(({ width }) => width);
      found.push({
        ours: view.subviews
          .map(({ frame }) => frame)
          .filter(({ width }) => width)
          .map(({ x, y, width, height }) => [x, y, x + width, y + height]),
        css: css.map(({ left, top, right, bottom }) =>
          [left - origin.x, top - origin.y, right - origin.x, bottom - origin.y].map(Math.round),
        ),
      });
      div.remove();
    }
    return found;
  }, CASES);
  expect(results).toHaveLength(CASES.length);
  results.forEach(({ ours, css }, index) =>
    expect.soft(ours, JSON.stringify(CASES[index])).toEqual(css),
  );
});
