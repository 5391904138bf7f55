import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Button, SplitPane, SplitView, View } from '../../../src/index.js';
import { pralineError, SEED } from '../../support/headless.js';
import { collectWarnings, inWindow, showing, storedState } from '../../support/controls.js';

const widths = ({ subviews }) => subviews.map((pane) => (pane.isHidden ? 0 : pane.frame.width));

const threePanes = (options) =>
  new SplitView({
    subviews: [
      new SplitPane({ id: 'side', kind: 'sidebar', accessibilityLabel: 'Side' }),
      new SplitPane({ id: 'main', minSize: 100 }),
      new SplitPane({ id: 'details', kind: 'inspector' }),
    ],
    ...options,
  });

const WIDE = { width: 802 };

test('plain views share the room, and take their sizes and limits from their layout', async () => {
  const [a, b] = [new View(), new View({ layout: { minWidth: 50, maxWidth: '75%' } })];
  const split = new SplitView({ subviews: [a, b] });
  await showing(split, { width: 401 });
  expect(split.subviews).toEqual([a, b]);
  expect([a.frame, b.frame.x]).toEqual([{ x: 0, y: 0, width: 200, height: 300 }, 201]);
  const after = (position) => (split.setDividerPosition(0, position), split.dividerPosition(0));
  expect([after(120), after(1000), after(-5)]).toEqual([120, 350, 100]);
  expect(() => after(NaN)).toThrow(pralineError('invalid-value', 'position'));
  expect(() => split.setDividerPosition(1, 0)).toThrow(pralineError('invalid-value', 'below 1'));
});

test('a position that is set before there is a window counts from the first layout', async () => {
  const split = new SplitView({ subviews: [new View(), new View()] });
  split.setDividerPosition(0, 90);
  await showing(split);
  expect([widths(split), split.savedState]).toEqual([[90, 309], null]);
});

test('resizing goes by holding priority, and growing back undoes shrinking', async () => {
  const split = threePanes();
  split.subviews[2].holdingPriority = 3;
  const { resize } = await showing(split, WIDE);
  const seen = [];
  for (const width of [1002, 502, 442, 372, 172, 802])
    seen.push((await resize(width), widths(split)));
  expect(seen).toEqual([
    [200, 600, 200],
    [200, 100, 200],
    [140, 100, 200],
    [120, 100, 150],
    [60, 50, 60],
    [200, 400, 200],
  ]);
});

describe.each(['ltr', 'rtl'])('in %s', (direction) => {
  const x = (position) => (direction === 'rtl' ? WIDE.width - position : position);

  test('a drag keeps to the limits, pushes the next divider, collapses and comes back', async () => {
    const split = threePanes();
    split.subviews[0].maxSize = 700;
    const { app, down, move, up, platform } = await showing(split, { ...WIDE, direction });
    move(x(203), 50);
    expect(platform.cursor).toBe('col-resize');
    down(x(203), 50);
    const at = async (position) => (move(x(position + 3), 50), await app.idle(), widths(split));
    expect(await at(250)).toEqual([250, 350, 200]);
    expect(await at(790)).toEqual([580, 100, 120]);
    expect(await at(70)).toEqual([120, 480, 200]);
    expect(await at(50)).toEqual([0, 600, 200]);
    expect(await at(150)).toEqual([150, 450, 200]);
    await at(0);
    up(x(3), 50);
    split.subviews[0].isCollapsed = false;
    await app.idle();
    expect(widths(split)).toEqual([200, 400, 200]);
  });

  test('a divider is a Tab stop that follows the keys', async () => {
    const split = threePanes();
    const { press, find } = await showing(split, { ...WIDE, direction });
    const [wider, narrower] =
      direction === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const after = async (...keys) => (await press(...keys), widths(split)[0]);
    expect(await after('Tab', wider, wider, `Shift+${narrower}`)).toBe(219);
    expect(find('Resize Side')).toMatchObject({
      role: 'separator',
      orientation: 'vertical',
      isFocused: true,
      range: { min: 120, max: 400, now: 219 },
    });
    expect([await after('End'), await after('Home'), await after(narrower)]).toEqual([
      400, 120, 120,
    ]);
    expect([await after('Enter'), await after(narrower), await after(wider)]).toEqual([0, 0, 120]);
  });
});

test('Escape puts a dragged divider back, and a double click collapses', async () => {
  const split = threePanes();
  const { app, down, move, up, press, clock } = await showing(split, WIDE);
  down(200, 50);
  move(20, 50);
  await press('Escape');
  move(300, 50);
  up(300, 50);
  await app.idle();
  expect([widths(split), split.savedState]).toEqual([[200, 400, 200], null]);
  clock.advance(1000);
  for (const step of [down, up, down, up]) step(601, 50);
  await app.idle();
  expect(widths(split)).toEqual([200, 600, 0]);
});

test.each([true, false])('a vertical split view nests, with isFlipped %s', async (isFlipped) => {
  const [top, bottom] = [new View({ layout: { height: 100 } }), new View()];
  const inner = new SplitView({ orientation: 'vertical', isFlipped, subviews: [top, bottom] });
  const { app, down, move, up } = await showing(new SplitView({ subviews: [new View(), inner] }), {
    width: 401,
  });
  down(300, 100);
  move(300, 160);
  up(300, 160);
  await app.idle();
  expect([inWindow(top), inWindow(bottom)]).toEqual([
    { x: 201, y: 0, width: 200, height: 160 },
    { x: 201, y: 161, width: 200, height: 139 },
  ]);
});

test('panes can be inserted, hidden and taken back into flexbox', async () => {
  const [a, b, c] = [new View(), new View(), new View({ layout: { height: 20 } })];
  const split = new SplitView({ subviews: [a, b] });
  const root = new View({ subviews: [split] });
  const { app, all } = await showing(root, { width: 302 });
  split.insertSubview(c, 1);
  await app.idle();
  expect([split.subviews, widths(split)]).toEqual([
    [a, c, b],
    [100, 100, 100],
  ]);
  a.isHidden = true;
  await app.idle();
  expect([all('separator').length, split.rectOfDivider(0), c.frame.x]).toEqual([1, null, 0]);
  root.addSubview(c);
  await app.idle();
  expect([c.frame, b.frame.width]).toEqual([{ x: 0, y: 280, width: 302, height: 20 }, 302]);
});

test('a pane that outlives its split view goes back to flexbox, or into another', async () => {
  const [a, b] = [new View({ layout: { height: 20 } }), new View({ layout: { height: 30 } })];
  const root = new View({ subviews: [new SplitView({ subviews: [a, b] })] });
  const { app } = await showing(root);
  const framesWith = async (...subviews) => (
    (root.subviews = subviews),
    await app.idle(),
    subviews.map(({ frame }) => frame)
  );
  expect(await framesWith(a)).toEqual([{ x: 0, y: 0, width: 400, height: 20 }]);
  expect((await framesWith(a, b))[1]).toEqual({ x: 0, y: 20, width: 400, height: 30 });
  const [first, second] = [new SplitView({ subviews: [a, b] }), new SplitView()];
  await framesWith(second, first);
  second.addSubview(b);
  await app.idle();
  expect(b.frame).toEqual({ ...second.bounds });
});

test('toggleSidebar slides the pane out at its full size, and can be turned back on the way', async () => {
  const split = threePanes();
  const [side, main] = split.subviews;
  const inside = new Button({ title: 'Inside' });
  side.addSubview(inside);
  const { app, clock } = await showing(split, { ...WIDE, motion: 'full' });
  const after = async (time) => (clock.advance(time), await app.idle(), main.frame.x - 1);
  const toggle = () => app.sendAction('toggleSidebar');
  app.window.makeFirstResponder(inside);
  toggle();
  expect([await after(100), side.frame.width, side.isHidden]).toEqual([25, 200, false]);
  expect([app.validateAction('toggleSidebar').isChecked, inside.isFirstResponder]).toEqual([
    false,
    false,
  ]);
  toggle();
  expect([await after(0), await after(200)]).toEqual([25, 200]);
  toggle();
  expect([await after(200), side.isHidden]).toEqual([0, true]);
});

test('after any moves and resizes the panes fill the split view, each within its limits', async () => {
  const { app, show, resize, errors } = await showing(new View(), { pixelRatio: 2 });
  const aPane = fc.record({
    minSize: fc.nat(60),
    extra: fc.option(fc.nat(200)),
    size: fc.option(fc.nat(300)),
    holdingPriority: fc.nat(2),
    canCollapse: fc.boolean(),
  });
  const aStep = fc.record({
    divider: fc.nat(),
    position: fc.integer({ min: -50, max: 900 }),
    width: fc.integer({ min: 320, max: 900 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(aPane, { minLength: 1, maxLength: 4 }),
      fc.array(aStep, { maxLength: 6 }),
      async (rules, steps) => {
        const panes = rules.map(
          ({ extra, ...rest }) =>
            new SplitPane({ ...rest, maxSize: extra === null ? null : rest.minSize + extra }),
        );
        panes.splice(steps.length % panes.length, 0, new SplitPane({ minSize: 10 }));
        const split = new SplitView({ subviews: panes });
        await show(split);
        for (const { divider, position, width } of steps) {
          split.setDividerPosition(divider % (panes.length - 1), position);
          await resize(width);
          const sizes = widths(split);
          expect(sizes.reduce((a, b) => a + b) + panes.length - 1).toBe(app.window.frame.width);
          panes.forEach((pane, at) => {
            if (pane.isCollapsed) return expect(pane.canCollapse).toBe(true);
            expect(sizes[at]).toBeGreaterThanOrEqual(pane.minSize);
            expect(sizes[at]).toBeLessThanOrEqual(pane.maxSize ?? Infinity);
          });
        }
      },
    ),
    { ...SEED, numRuns: 80 },
  );
  expect(errors).toEqual([]);
});

describe('saved state', () => {
  test('is written once for a drag, comes back on the next visit, and null resets it', async () => {
    const store = storedState();
    const first = threePanes({ savedState: store.open() });
    const { down, move, up } = await showing(first, WIDE);
    down(200, 50);
    for (const x of [100, 10, 300]) move(x, 50);
    up(300, 50);
    expect(store.writes).toBe(1);
    first.subviews[2].isCollapsed = true;
    expect(store.value()).toEqual({
      version: 1,
      panes: [
        { id: 'side', size: 300, isCollapsed: false },
        { id: 'main', size: 300, isCollapsed: false },
        { id: 'details', size: 200, isCollapsed: true },
      ],
    });

    const second = threePanes({ savedState: store.open() });
    const { app } = await showing(new View(), WIDE);
    app.window.contentView = second;
    second.setDividerPosition(0, 150);
    await app.idle();
    expect([widths(second), store.writes]).toEqual([[300, 500, 0], 2]);
    second.savedState = null;
    await app.idle();
    expect([widths(second), store.value()]).toEqual([[150, 450, 200], null]);
  });

  const pane = (id, size = 250) => ({ id, size, isCollapsed: false });

  test('still serves the panes that it names after the app has gained one', async () => {
    const split = threePanes({ savedState: { version: 1, panes: [pane('side'), pane('main')] } });
    await showing(split, WIDE);
    expect(widths(split)).toEqual([250, 350, 200]);
  });

  test.each([
    ['is corrupt', 'wide'],
    ['is corrupt', { version: 1, panes: [pane('side', -4)] }],
    ['is corrupt', { panes: [] }],
    ['comes from a newer version', { version: 2, panes: [pane('side')] }],
    ['names a pane that it does not have', { version: 1, panes: [pane('side'), pane('gone')] }],
  ])('that %s gives a warning and the defaults, and stays stored', async (problem, state) => {
    const [warnings, store] = [collectWarnings(), storedState(state)];
    const split = threePanes({ savedState: store.open() });
    const { errors } = await showing(split, WIDE);
    expect([widths(split), errors, store.value()]).toEqual([[200, 400, 200], [], state]);
    expect(warnings).toEqual([expect.stringContaining(problem)]);
  });

  test('does not collapse a pane that can no longer be opened by the user', async () => {
    const panes = [pane('side'), { ...pane('main'), isCollapsed: true }, pane('details')];
    const split = threePanes({ savedState: { version: 1, panes } });
    await showing(split, WIDE);
    expect(widths(split)).toEqual([250, 300, 250]);
  });
});
