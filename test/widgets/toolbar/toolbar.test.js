import fc from 'fast-check';
import { Star } from 'lucide';
import { describe, expect, test, vi } from 'vitest';
import {
  FramedWindow,
  Label,
  Localization,
  Menu,
  ScrollView,
  SegmentedControl,
  signal,
  Slider,
  SplitPane,
  SplitView,
  Toolbar,
  View,
} from '../../../src/index.js';
import { pralineError, SEED } from '../../support/headless.js';
import { collectWarnings, inWindow, showing, storedState } from '../../support/controls.js';

const FLEXIBLE = 'praline.flexibleSpace';

const icon = (id, rest) => ({ id, label: id, icon: Star, ...rest });
const box = (id, width, rest) => ({
  id,
  view: new View({ layout: { width, height: 20 } }),
  ...rest,
});
const rectOf = (toolbar, id) => inWindow(toolbar.viewForItem(id));

async function showingToolbar(options, environment) {
  const toolbar = new Toolbar({ displayMode: 'icon', ...options });
  return { toolbar, ...(await showing(new View({ subviews: [toolbar] }), environment)) };
}

test('items overflow by priority and then from the end, and come back', async () => {
  const items = [
    icon('a', { priority: -1 }),
    icon('b'),
    icon('c'),
    icon('d', { priority: 1 }),
    icon('e'),
  ];
  const { toolbar, resize, names } = await showingToolbar({ items });
  const seen = [];
  for (const width of [172, 171, 139, 76, 20, 172])
    seen.push((await resize(width), toolbar.overflowedIds.join('')));
  expect(seen).toEqual(['', 'ae', 'ace', 'abce', 'abcde', '']);
  await resize(139);
  expect(names('button')).toEqual(['b', 'd', 'More items']);
});

test('the overflow menu works every kind of item', async () => {
  const log = [];
  const action = ({ id }) => log.push(id);
  const menu = () => new Menu({ items: [{ id: 'name', title: 'Name', action }] });
  const isStarred = signal(false);
  const segments = new SegmentedControl({ segments: ['List', 'Grid'], selectedIndex: 0 });
  const { click, find } = await showingToolbar(
    {
      items: [
        icon('Go', { action }),
        icon('Star', { isChecked: isStarred }),
        icon('Save', { action: 'save' }),
        { id: 'Zoom', items: [icon('In', { action }), icon('Out', { isEnabled: false })] },
        { id: 'View', view: segments },
        icon('Sort', { menu: menu() }),
        icon('Group', { menu: menu() }),
        { id: 'title', view: new Label({ text: 'Orders' }) },
      ],
      layout: { width: 50 },
    },
    { width: 600 },
  );
  for (const path of [['Go'], ['Star'], ['Zoom', 'In'], ['View', 'Grid'], ['Sort', 'Name']])
    for (const name of ['More items', ...path]) await click(name);
  expect([log, isStarred.value, segments.selectedId]).toEqual([['Go', 'In', 'name'], true, 'Grid']);
  await click('More items');
  expect([find('Star').isChecked, find('Save').isDisabled, find('Orders').isDisabled]).toEqual([
    true,
    true,
    true,
  ]);
});

test('a search item narrows first, and comes out of the overflow menu for as long as it has the keyboard', async () => {
  const search = Toolbar.searchItem({ id: 'search', priority: -1 });
  const { toolbar, app, resize, click } = await showingToolbar({
    items: [icon('a'), icon('b'), icon('c'), search],
  });
  const widthAt = async (width) => (await resize(width), search.view.frame.width);
  expect([await widthAt(400), await widthAt(262), await widthAt(400)]).toEqual([200, 150, 200]);
  await resize(200);
  await click('More items');
  await click('Search', 'menuitem');
  expect([search.view.isFirstResponder, toolbar.overflowedIds]).toEqual([true, ['b', 'c']]);
  app.window.makeFirstResponder(null);
  await app.idle();
  expect(toolbar.overflowedIds).toEqual(['search']);
});

test('a centred item keeps to the middle until its neighbours push it', async () => {
  const items = [box('a', 120), box('title', 60, { isCentered: true }), box('b', 20)];
  const { toolbar, resize } = await showingToolbar({ items });
  expect([rectOf(toolbar, 'title').x, rectOf(toolbar, 'b').x]).toEqual([170, 372]);
  await resize(260);
  expect(rectOf(toolbar, 'title').x).toBe(132);
});

test('a view of your own can grow, shrink, hide, change its size and make the toolbar taller', async () => {
  const title = new Label({ text: 'Short' });
  const slider = new Slider({ layout: { flexGrow: 1 } });
  const tall = box('tall', 20);
  const { toolbar, app } = await showingToolbar({
    items: [{ id: 'title', view: title }, { id: 'slider', view: slider }, tall],
  });
  expect(title.frame.width + slider.frame.width).toBe(356);
  title.text = 'A long title '.repeat(9);
  tall.view.layout = { width: 20, height: 50 };
  await app.idle();
  expect([title.frame.width, slider.frame.width, toolbar.frame.height]).toEqual([276, 80, 66]);
  title.isHidden = true;
  await app.idle();
  expect([inWindow(slider).x, slider.frame.width]).toEqual([8, 360]);
});

test('a toolbar that nothing stretches is as wide as its items', async () => {
  const { toolbar, app } = await showingToolbar({
    items: [icon('a'), icon('b')],
    layout: { alignSelf: 'flex-start' },
  });
  expect(toolbar.frame.width).toBe(76);
  toolbar.items = [...toolbar.items, icon('c')];
  await app.idle();
  expect([toolbar.frame.width, toolbar.overflowedIds]).toEqual([108, []]);
});

test('an overflowed item comes back when a new locale, theme or display mode makes it fit', async () => {
  const strings = new Localization({
    tables: { en: { go: 'Go' }, de: { go: 'Weitergehen '.repeat(9) } },
    locale: 'de',
  });
  const items = [icon('go', { label: strings.localized('go') })];
  const { toolbar, app } = await showingToolbar({ items, displayMode: 'label' });
  const after = async (change) => (change(), await app.idle(), toolbar.overflowedIds.length);
  expect(await after(() => {})).toBe(1);
  expect(await after(() => (strings.locale = 'en'))).toBe(0);
  expect(await after(() => (strings.locale = 'de'))).toBe(1);
  expect(await after(() => (toolbar.themeOverrides = { font: { size: 5 } }))).toBe(0);
  expect(await after(() => (toolbar.themeOverrides = null))).toBe(1);
  expect(await after(() => (toolbar.displayMode = 'icon'))).toBe(0);
});

test('arrow keys go from item to item, and Down opens a menu', async () => {
  const menu = new Menu({ items: [{ id: 'name', title: 'Name' }] });
  const group = { id: 'group', items: [icon('b'), icon('c', { isEnabled: false })] };
  const { press, app, find } = await showingToolbar({
    items: [icon('a'), group, icon('d', { menu })],
  });
  const after = async (...keys) => (await press(...keys), app.window.firstResponder.id);
  expect([
    await after('Tab', 'ArrowRight'),
    await after('ArrowRight'),
    await after('ArrowRight'),
  ]).toEqual(['b', 'd', 'a']);
  await press('ArrowLeft', 'ArrowDown');
  expect([menu.isOpen, find('d').isExpanded]).toEqual([true, true]);
});

test('items that make no sense are refused', () => {
  const refused = (items, text) =>
    expect(() => new Toolbar({ items })).toThrow(pralineError('invalid-value', text));
  refused([{ id: 'a', menu: new Menu(), action() {} }], 'both menu and action');
  refused([{ id: 'a', items: [{ id: 'a' }] }], 'twice');
  const view = new View();
  refused(
    [
      { id: 'a', view },
      { id: 'b', view },
    ],
    'same view',
  );
  refused([{ id: FLEXIBLE }], 'an id of your own');
  refused([{ id: 'a', splitView: new View() }], 'a SplitView');
  expect(() => new Toolbar({ items: [{ id: 'open' }], arrangement: ['opne'] })).toThrow(
    pralineError('invalid-value', 'Did you mean "open"'),
  );
  expect(() => new Toolbar().customize()).toThrow(pralineError('not-in-window', 'Toolbar'));
});

describe('tracking separators', () => {
  function scene() {
    const splitView = new SplitView({
      subviews: [
        new SplitPane({ kind: 'sidebar' }),
        new SplitPane({ minSize: 80 }),
        new SplitPane({ kind: 'inspector' }),
      ],
    });
    const separator = (divider) =>
      Toolbar.trackingSeparator({ id: `line${divider}`, splitView, divider });
    const toolbar = new Toolbar({
      displayMode: 'icon',
      items: [
        icon('a'),
        Toolbar.flexibleSpace(),
        icon('b'),
        separator(0),
        icon('c'),
        box('d', 90),
        icon('e'),
        separator(1),
        icon('f'),
      ],
    });
    const offsets = () =>
      [0, 1].map(
        (at) =>
          rectOf(toolbar, `line${at}`).x -
          splitView.convertRectTo(splitView.rectOfDivider(at), null).x,
      );
    return { splitView, toolbar, offsets };
  }

  test.each([
    ['ltr', 1],
    ['rtl', 1],
    ['ltr', 1.25],
    ['rtl', 1.5],
  ])(
    'hold through any moves, collapses, resizes and orders, in %s at %s×',
    async (direction, pixelRatio) => {
      const { splitView, toolbar, offsets } = scene();
      const kit = await showing(new View({ subviews: [toolbar, splitView] }), {
        direction,
        pixelRatio,
        width: 800,
        motion: 'full',
      });
      const ids = toolbar.arrangement;
      const aStep = fc.oneof(
        fc.tuple(fc.nat(1), fc.nat(900)).map((move) => () => splitView.setDividerPosition(...move)),
        fc
          .constantFrom('toggleSidebar', 'toggleInspector')
          .map((name) => () => kit.app.sendAction(name, { target: splitView })),
        fc.integer({ min: 60, max: 250 }).map((width) => () => void kit.resize(width * 4)),
        fc
          .shuffledSubarray([...ids], { minLength: ids.length })
          .map((order) => () => (toolbar.arrangement = order)),
        fc.nat(90).map((time) => () => kit.clock.advance(time)),
      );
      await fc.assert(
        fc.asyncProperty(aStep, async (step) => {
          step();
          // One pass of layout is all that a frame has.
          toolbar.layoutIfNeeded();
          for (const offset of offsets()) expect(Math.abs(offset)).toBeLessThan(1);
          const shown = ids.map((id) => toolbar.viewForItem(id)).filter((view) => view?.isShowing);
          const rects = shown.map(inWindow).sort((a, b) => a.x - b.x);
          expect(shown.length + toolbar.overflowedIds.length).toBe(ids.length - 1);
          rects.forEach(({ x, width }, at) =>
            expect(x + width).toBeLessThan((rects[at + 1]?.x ?? toolbar.frame.width) + 0.51),
          );
          await kit.app.idle();
        }),
        { ...SEED, numRuns: 150, endOnFailure: true },
      );
      expect(kit.errors).toEqual([]);
    },
  );

  test('keep items in their sections, and let them past a collapsed pane', async () => {
    const { splitView, toolbar } = scene();
    const { app } = await showing(new View({ subviews: [toolbar, splitView] }), { width: 802 });
    const places = () => ['a', 'b', 'c', 'f'].map((id) => rectOf(toolbar, id).x);
    expect(places()).toEqual([8, 164, 209, 610]);
    splitView.subviews[0].isCollapsed = true;
    await app.idle();
    expect(places()).toEqual([9, 41, 73, 610]);
  });

  test('follow a split view that is moved or scrolled, and drag its divider', async () => {
    const { splitView, toolbar, offsets } = scene();
    const holder = new View({ layout: { width: 800, height: 100 }, subviews: [splitView] });
    const documentView = new View({ layout: { width: 1200 }, subviews: [holder] });
    const scroller = new ScrollView({ axes: 'both', documentView });
    const { app, down, move, up } = await showing(new View({ subviews: [toolbar, scroller] }), {
      width: 802,
    });
    holder.layout = { ...holder.layout, marginLeft: 30 };
    toolbar.layoutIfNeeded();
    expect([offsets(), rectOf(toolbar, 'line0').x]).toEqual([[0, 0], 230]);
    scroller.scrollOffset = { x: 80, y: 0 };
    await app.idle();
    expect([offsets(), rectOf(toolbar, 'line0').x]).toEqual([[0, 0], 150]);
    down(152, 20);
    move(192, 20);
    up(192, 20);
    expect([splitView.dividerPosition(0), offsets()]).toEqual([240, [0, 0]]);
  });

  test("cost no layout or drawing while the toolbar's background drags their window", async () => {
    const { splitView, toolbar, offsets } = scene();
    const { app, down, move, up } = await showing(new View(), { width: 900, height: 500 });
    const frame = { x: 20, y: 20, width: 700, height: 300 };
    const window = new FramedWindow({
      frame,
      contentView: new View({ subviews: [toolbar, splitView] }),
    });
    void window.show(app);
    await app.idle();
    const spies = [toolbar, splitView].flatMap((view) => [
      vi.spyOn(view, 'layoutSubviews'),
      vi.spyOn(view, 'draw'),
    ]);
    const y = inWindow(toolbar).y + 20;
    down(120, y);
    for (const step of [20, 40]) await (move(120 + step, y + step), app.idle());
    up(160, y + 40);
    expect([window.frame.x, offsets()]).toEqual([60, [0, 0]]);
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0, 0]);
  });

  test('are plain separators while their split view is away', async () => {
    const { splitView, toolbar, offsets } = scene();
    const root = new View({ subviews: [toolbar] });
    const { app, errors } = await showing(root, { width: 802 });
    expect(rectOf(toolbar, 'line1').x).toBe(757);
    root.addSubview(splitView);
    await app.idle();
    expect([offsets(), errors]).toEqual([[0, 0], []]);
  });
});

describe('the saved arrangement', () => {
  const toolbarOf = (ids, savedState) =>
    new Toolbar({
      savedState,
      items: ids.map((id) =>
        id === '_' ? Toolbar.flexibleSpace() : icon(id, { isInDefaultSet: id !== 'x' }),
      ),
    });
  const orderOf = (toolbar) => toolbar.arrangement.join('').replaceAll(FLEXIBLE, '_');

  async function revisit(before, chosen, after) {
    const store = storedState();
    const first = toolbarOf([...before], store.open());
    await showing(first);
    first.arrangement = [...chosen].map((id) => (id === '_' ? FLEXIBLE : id));
    return toolbarOf([...after], store.open());
  }

  test.each([
    ['comes back', 'abx_c', 'xc_a', 'abx_c', 'xc_a'],
    ['gains a new item beside its neighbour', 'ab_c', 'ba_c', 'anb_c', 'ban_c'],
    ['gains one on its own side of a space', 'ab_c', 'ba_c', 'ab_nc', 'ba_nc'],
    ['gains one at either end', 'a', 'a', 'm_a_n', 'man'],
    ['does not gain one that is outside the default set', 'ab', 'ba', 'axb', 'ba'],
    ['stays empty', 'ab', '', 'ab', ''],
  ])('%s', async (_, before, chosen, after, expected) => {
    const warnings = collectWarnings();
    expect([orderOf(await revisit(before, chosen, after)), warnings]).toEqual([expected, []]);
  });

  test('loses an item that the app has dropped, and takes it back if it comes late', async () => {
    const warnings = collectWarnings();
    const toolbar = await revisit('abc', 'cba', 'ac');
    expect([orderOf(toolbar), warnings]).toEqual(['ca', [expect.stringContaining('"b"')]]);
    toolbar.items = [...toolbar.items, icon('b')];
    expect(orderOf(toolbar)).toBe('cba');
  });

  test('takes back an item that is no longer removable', async () => {
    const toolbar = await revisit('ab', 'a', 'ab');
    toolbar.items = [icon('a'), icon('b', { isRemovable: false })];
    expect(orderOf(toolbar)).toBe('ab');
  });

  const state = (arrangement, rest) => ({
    version: 1,
    arrangement,
    knownIds: ['a', 'b'],
    displayMode: null,
    ...rest,
  });
  test.each([
    ['is corrupt', 7],
    ['is corrupt', state([1, 2])],
    ['is corrupt', state(['b'], { displayMode: 'huge' })],
    ['comes from a newer version', state(['b'], { version: 2 })],
    ['names an item twice', state(['b', 'b'])],
    ['names unknown items ("nonsense")', state(['b', 'nonsense'])],
    ['names unknown items ("old")', state(['old'], { knownIds: ['old'] })],
  ])('that %s gives a warning and the defaults, and stays stored', async (problem, saved) => {
    const [warnings, store] = [collectWarnings(), storedState(saved)];
    const toolbar = toolbarOf(['a', 'b'], store.open());
    const { errors, names } = await showing(toolbar);
    expect([names('button'), errors, store.value()]).toEqual([['a', 'b'], [], saved]);
    expect(warnings).toEqual([expect.stringContaining(problem)]);
  });

  test('holds the display mode that the user chose from the context menu', async () => {
    const store = storedState();
    const options = () => ({
      items: [icon('a')],
      allowsCustomization: true,
      savedState: store.open(),
    });
    const { press, click } = await showingToolbar(options());
    await press('Tab', 'Shift+F10');
    await click('Text Only');
    const { toolbar } = await showingToolbar(options());
    expect([toolbar.displayMode, toolbar.viewForItem('a').icon]).toEqual(['label', null]);
    toolbar.savedState = null;
    expect([toolbar.displayMode, toolbar.viewForItem('a').icon]).toEqual(['icon', Star]);
  });
});

test("whatever is done in the palette, the reports add up to the arrangement and items' rights hold", async () => {
  const items = [
    icon('a', { isRemovable: false }),
    icon('b'),
    Toolbar.flexibleSpace(),
    icon('c', { isMovable: false }),
    icon('d', { isInDefaultSet: false }),
  ];
  const { toolbar, press, click, errors } = await showingToolbar(
    { items },
    { width: 800, height: 700 },
  );
  const model = [...toolbar.arrangement];
  const seen = new Set();
  toolbar.on('itemAdd', ({ id, index }) => (model.splice(index, 0, id), seen.add('add')));
  toolbar.on(
    'itemRemove',
    ({ id, index }) => (expect(model.splice(index, 1)).toEqual([id]), seen.add('remove')),
  );
  toolbar.on(
    'itemMove',
    ({ index, previousIndex }) => (
      model.splice(index, 0, ...model.splice(previousIndex, 1)),
      seen.add('move')
    ),
  );
  void toolbar.customize();
  const steps = ['ArrowRight', 'ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowLeft', 'Delete'].map(
    (key) => () => press(key),
  );
  steps.push(
    () => click('Add', 'button'),
    () => click('Restore Defaults'),
  );
  for (const step of fc.sample(fc.constantFrom(...steps), { ...SEED, numRuns: 80 })) {
    await step();
    expect(model).toEqual(toolbar.arrangement);
    expect(model).toEqual(expect.arrayContaining(['a', 'c']));
  }
  expect([seen.size, errors]).toEqual([3, []]);
});

test('the palette fits a narrow canvas, and closes with its toolbar', async () => {
  const { toolbar, app, find, names } = await showingToolbar(
    { items: [icon('a')] },
    { width: 340, height: 640 },
  );
  const closed = toolbar.customize();
  expect(toolbar.customize()).toBe(closed);
  await app.idle();
  for (const name of ['Done', 'Remove', 'Restore Defaults'])
    expect(find(name).visibleFrame).toEqual(find(name).frame);
  toolbar.removeFromSuperview();
  await closed;
  expect(names('dialog')).toEqual([]);
});
