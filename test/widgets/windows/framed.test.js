import fc from 'fast-check';
import {
  Alert,
  Button,
  ComboBox,
  FieldEditor,
  FramedWindow,
  Label,
  Menu,
  MenuBar,
  Popover,
  Sheet,
  signal,
  TextField,
  UserDefaults,
  View,
  WindowController,
} from 'praline-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LayoutNode } from '../../../src/layout/layout-node.js';
import { pralineError, SEED } from '../../support/headless.js';
import { blockOf, describedIn, windowsKit } from '../../support/windows.js';

const rect = (x, y, width = 200, height = 150) => ({ x, y, width, height });
const barOf = ({ frame }) => ({ x: frame.x + 20, y: frame.y + 16 });
const CHORD = { ctrlKey: true, altKey: true };

async function setUp() {
  const kit = await windowsKit({ width: 800, height: 600 });
  await kit.show(new View({ subviews: [new TextField({ accessibilityLabel: 'Root' })] }));
  /** Opens a window with two fields, named after it. */
  function open(title, frame, options) {
    const subviews = [1, 2].map((number) => new TextField({ accessibilityLabel: title + number }));
    const window = new FramedWindow({
      title,
      frame,
      contentView: new View({ subviews }),
      ...options,
    });
    window.show(kit.app);
    return window;
  }
  onTestFinished(() => expect(kit.errors).toEqual([]));
  const order = () =>
    kit.app.windows
      .slice(1)
      .map(({ title }) => title)
      .join('');
  return { ...kit, open, order };
}

describe('key and main windows', () => {
  test('each has its own first responder, key-view loop, undo manager and field editor', async () => {
    const { app, open, key, click, focused } = await setUp();
    const a = open('A', rect(0, 50));
    const loop = Array.from({ length: 7 }, () => (key('Tab'), focused()));
    expect(loop).toEqual(['A2', 'Minimize', 'Zoom', 'Close', 'Move or resize', 'A1', 'A2']);
    const b = open('B', rect(300, 50));
    const [inA, inB] = [a.firstResponder, b.firstResponder];
    expect([focused(), inA.window, inB.window]).toEqual(['B1', a, b]);
    expect([FieldEditor.of(a).control, FieldEditor.of(b).control]).toEqual([inA, inB]);
    expect(new Set([inA, inB, app.window].map((each) => each.findUndoManager())).size).toBe(3);
    click({ x: 100, y: 190 });
    expect([focused(), app.keyWindow, app.mainWindow]).toEqual(['A2', a, a]);
    expect(() => b.makeFirstResponder(inA)).toThrow(
      pralineError('not-in-window', 'its own window'),
    );
  });

  test('a press raises a window, panels stay on top and are never main, and listeners hear', async () => {
    const { app, open, order, click } = await setUp();
    const panel = open('P', rect(550, 50), { isFloating: true });
    const [a, b] = [open('A', rect(0, 50)), open('B', rect(300, 50))];
    const heard = [];
    for (const name of ['keyChange', 'mainChange'])
      a.on(name, (value) => heard.push(`${name} ${value}`));
    expect(order()).toBe('ABP');
    click(barOf(a));
    click(barOf(panel));
    expect([order(), app.keyWindow, app.mainWindow]).toEqual(['BAP', panel, a]);
    expect(heard).toEqual(['mainChange true', 'keyChange true', 'keyChange false']);
    a.orderBack();
    expect(order()).toBe('ABP');
    a.close();
    panel.close();
    expect([app.keyWindow, app.mainWindow]).toEqual([b, b]);
  });

  test('buttons and menus of the root window and of panels act on the window being worked in', async () => {
    const { app, show, open, click, key } = await setUp();
    const log = [];
    const button = (title) => new Button({ title, action: 'find' });
    const menus = [
      new Menu({
        title: 'File',
        items: [{ id: 's', title: 'Save', shortcut: 'Mod+S', action: 'find' }],
      }),
    ];
    const fallback = new Button({ isDefault: true, action: () => log.push('default') });
    await show(new View({ subviews: [new MenuBar({ menus }), button('In root'), fallback] }));
    const panel = open('P', rect(550, 200), { isFloating: true, contentView: button('In panel') });
    const [a, b] = ['A', 'B'].map((name, index) =>
      open(name, rect(250 * index, 200), { actions: { find: () => log.push(name) } }),
    );
    await app.idle();
    click({ name: 'In root' });
    a.makeKey();
    click({ name: 'In panel' });
    key('s', { ctrlKey: true });
    key('Enter');
    expect(app.keyWindow).toBe(a);
    b.makeKey();
    panel.makeKey();
    key('s', { ctrlKey: true });
    expect(log).toEqual(['B', 'A', 'A', 'B']);
  });

  test('a sheet blocks only its own window, moves with it, and is not hidden by a panel', async () => {
    const { app, open, click, drag, focused, order } = await setUp();
    const a = open('A', rect(20, 50, 300, 200));
    const b = open('B', rect(400, 50), { isFloating: true });
    const sheet = new Sheet({ title: 'S', contentView: blockOf(100, 40) });
    const answer = sheet.show(a);
    expect([order(), focused(), app.mainWindow]).toEqual(['BAS', 'S', a]);
    click(barOf(b));
    expect([order(), focused()]).toEqual(['ASB', 'B1']);
    expect(describedIn(app).slice(0, 4)).toEqual([
      'textbox Root',
      'dialog A',
      'dialog S',
      'dialog B',
    ]);
    const before = sheet.frame;
    drag(barOf(a), 30, 40);
    expect([sheet.frame.x - before.x, sheet.frame.y - before.y, app.keyWindow]).toEqual([
      30,
      40,
      sheet,
    ]);
    const alert = new Alert({ title: 'All' });
    alert.show(app.window);
    click(barOf(b));
    expect(describedIn(app)).toEqual(['alertdialog All', 'button OK']);
    a.close();
    expect([await answer, app.keyWindow]).toEqual([null, alert]);
  });

  test('menus, suggestions, tool tips and drags float over every window', async () => {
    const { app, open, click, key, move, clock, drag } = await setUp();
    const combo = new ComboBox({ items: ['One', 'Two', 'Three', 'Four'], toolTip: 'Tip' });
    const source = blockOf(50, 10);
    source.dragSource = { begin: () => ({ data: { text: 'Cargo' } }) };
    const a = open('A', rect(300, 100, 200, 80), {
      contentView: new View({ subviews: [combo, source] }),
    });
    const dropped = [];
    const contentView = new View({
      dropTarget: { types: ['text'], drop: ({ data }) => dropped.push(data.text) },
    });
    open('P', rect(300, 190), { isFloating: true, contentView });
    a.makeKey();
    key('ArrowDown');
    click({ role: 'option', name: 'Four' });
    expect([combo.value, app.keyWindow]).toEqual(['Four', a]);
    const choice = new Menu({
      items: [...'abcd'].map((id) => ({ id, title: id, action() {} })),
    }).popUp(combo);
    click({ role: 'menuitem', name: 'd' });
    expect((await choice).id).toBe('d');
    move(320, 145);
    clock.advance(1000);
    expect(describedIn(app).at(-1)).toBe('tooltip Tip');
    drag(source, 0, 120);
    expect(dropped).toEqual(['Cargo']);
    const unanswered = new Menu({ items: [{ id: 'x', title: 'x' }] }).popUp(combo);
    a.close();
    expect([await unanswered, describedIn(app).includes('menu')]).toEqual([null, false]);
  });

  test('the picture of a drag shows though nothing else is redrawn', async () => {
    const { app, open, down, move, texts } = await setUp();
    const card = new Label({
      text: 'Card',
      dragSource: { begin: () => ({ data: { text: 'a' } }) },
    });
    open('A', rect(0, 50), { contentView: new View({ subviews: [card] }) });
    down(20, 90);
    await app.idle();
    for (const x of [500, 510, 520]) await (move(x, 400), app.idle());
    expect(texts).toEqual(['Card']);
  });

  test('whatever is opened, closed or minimised, the key window is open and unblocked', async () => {
    const { app, key } = await setUp();
    const at = (index) => app.windows[index % app.windows.length];
    const options = () => ({ contentView: new TextField({ layout: { width: 60 } }) });
    const moves = [
      (index) =>
        new FramedWindow({ ...options(), isFloating: index % 3 === 0 }).show(app, {
          makesKey: index % 2 === 0,
        }),
      (index) => new Sheet(options()).show(at(index)),
      (index) => new Popover(options()).show(at(index).contentView),
      (index) => at(index).close?.(),
      (index) => at(index).makeKey(),
      (index) =>
        at(index) instanceof FramedWindow && (at(index).isMinimized = !at(index).isMinimized),
      (index) => key(['F6', 'Escape', 'Tab'][index % 3]),
    ];
    const property = fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(11)), { maxLength: 16, size: 'max' }),
      async (steps) => {
        for (const [move, index] of steps) {
          move(index);
          await app.idle();
          expect([
            app.keyWindow.isOpen,
            app.keyWindow.blockingSheet,
            app.mainWindow.isMinimized ?? false,
          ]).toEqual([true, null, false]);
          expect(app.windows.filter((window) => window.isKey)).toEqual([app.keyWindow]);
        }
        for (const window of app.windows) window.close?.();
        expect([app.windows.length, describedIn(app)]).toEqual([1, ['textbox Root']]);
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 60 });
  });
});

describe('moving and resizing', () => {
  test('dragging a window redoes no layout or drawing of the views in it or under it', async () => {
    const { app, show, open, down, move, up } = await setUp();
    const pile = () =>
      new View({
        subviews: [new Label({ text: 'Text' }), new Button({ title: 'Go' }), new TextField()],
      });
    await show(pile());
    const windows = [
      open('Under', rect(150, 100), { contentView: pile() }),
      open('A', rect(20, 20), { contentView: pile() }),
    ];
    down(40, 36);
    await app.idle();
    const views = (view) => [view, ...view.subviews.flatMap(views)];
    const spies = [app.window, ...windows]
      .flatMap(({ contentView }) => views(contentView))
      .flatMap((view) => [vi.spyOn(view, 'draw'), vi.spyOn(view, 'layoutSubviews')]);
    spies.push(vi.spyOn(LayoutNode.prototype, 'calculate'));
    onTestFinished(() => vi.restoreAllMocks());
    const calls = () => spies.map((spy) => spy.mock.calls.length);
    const { frames } = app.stats;
    for (let step = 1; step <= 30; step++) await (move(40 + 10 * step, 36 + 5 * step), app.idle());
    up(340, 186);
    await app.idle();
    expect([windows[1].frame, app.stats.frames - frames]).toEqual([rect(320, 170), 30]);
    expect(calls().filter(Boolean)).toEqual([]);
    windows[1].size = { width: 300, height: 200 };
    await app.idle();
    expect(calls().at(-1)).toBeGreaterThan(0);
  });

  test('each edge and corner resizes within the limits, and Escape undoes a drag', async () => {
    const { open, drag, down, move, up, key, platform } = await setUp();
    const a = open('A', rect(100, 100), { maxSize: { width: 400, height: 400 } });
    const after = (x, y, right, below) => (
      (a.frame = rect(100, 100)),
      drag({ x, y }, right, below),
      a.frame
    );
    expect(after(302, 170, 50, 50)).toEqual(rect(100, 100, 250, 150));
    expect(after(98, 98, -20, -500)).toEqual(rect(80, 0, 220, 250));
    expect(after(98, 170, 500, 0)).toEqual(rect(140, 100, 160, 150));
    expect(after(302, 252, 500, 10)).toEqual(rect(100, 100, 400, 160));
    expect(a.contentView.frame).toEqual(rect(0, 0, 400, 128));
    move(98, 258);
    expect(platform.cursor).toBe('nesw-resize');
    down(120, 116);
    move(300, 300);
    key('Escape');
    move(310, 310);
    up(310, 310);
    expect(a.frame).toEqual(rect(100, 100, 400, 160));
    Object.assign(a, { isMovable: false, isResizable: false });
    expect([after(302, 170, 50, 0), after(120, 116, 50, 0)]).toEqual([
      rect(100, 100),
      rect(100, 100),
    ]);
  });

  test('a title bar stays within reach, and a canvas that grows again gives the place back', async () => {
    const { open, drag, resize } = await setUp();
    const a = open('A', rect(100, 100, 500, 400));
    drag(barOf(a), -2000, -2000);
    expect(a.frame).toEqual(rect(-360, 0, 500, 400));
    drag({ x: 10, y: 16 }, 2000, 2000);
    expect(a.frame).toEqual(rect(660, 568, 500, 400));
    await resize(300, 200);
    expect(a.frame).toEqual(rect(160, 168, 300, 200));
    await resize(0, 0);
    await resize(800, 600);
    expect(a.frame).toEqual(rect(660, 568, 500, 400));
  });

  test('windows with no frame open in the middle, each a step from the last', async () => {
    const { open } = await setUp();
    expect([open('A').frame, open('B').frame]).toEqual([
      rect(200, 150, 400, 300),
      rect(224, 174, 400, 300),
    ]);
  });

  test('zooming fills the canvas and goes back, by button or double click', async () => {
    const { open, click, down, up, resize } = await setUp();
    const a = open('A', rect(100, 100));
    click({ name: 'Zoom' });
    await resize(700, 500);
    expect([a.isZoomed, a.frame]).toEqual([true, rect(0, 0, 700, 500)]);
    click({ x: 300, y: 16 });
    down(300, 16);
    up(300, 16);
    expect([a.isZoomed, a.frame]).toEqual([false, rect(100, 100)]);
  });

  test('controls under a transparent title bar can be pressed, and the rest of it drags', async () => {
    const { open, click, drag } = await setUp();
    const action = vi.fn();
    const button = new Button({ title: 'Back', frame: rect(60, 2, 50, 28), action });
    const contentView = new View({ subviews: [button] });
    contentView.mouseDown = () => {};
    const a = open('A', rect(100, 100, 300), { titleBar: 'transparent', contentView });
    click(button);
    drag(barOf(a), 10, 0);
    expect([action.mock.calls.length, a.frame.x]).toEqual([1, 110]);
  });

  test('minimising shelves a window, and restoring brings back its first responder', async () => {
    const { app, open, click, key, focused } = await setUp();
    const [a, b] = [open('A', rect(0, 50)), open('B', rect(300, 50))];
    key('Tab');
    click({ name: 'Minimize' });
    expect([
      b.isMinimized,
      b.frame,
      app.mainWindow,
      describedIn(app).includes('textbox B1'),
    ]).toEqual([true, rect(300, 50), a, false]);
    key('F6');
    expect([focused(), app.mainWindow]).toEqual(['Restore', a]);
    key('Enter');
    expect([focused(), app.mainWindow]).toEqual(['B2', b]);
    a.isMinimized = b.isMinimized = true;
    click({ x: 30, y: 576 });
    await app.idle();
    click({ x: 30, y: 576 });
    expect([a.isMinimized, b.isMinimized]).toEqual([false, false]);
  });

  test('the keyboard alone cycles, moves, resizes and closes', async () => {
    const { app, open, key, focused } = await setUp();
    const a = open('A', rect(100, 100), { titleBar: 'hidden' });
    const panel = open('P', rect(400, 100), { isFloating: true });
    const visited = [false, false, false, true].map(
      (shiftKey) => (key('F6', { shiftKey }), app.keyWindow),
    );
    expect(visited).toEqual([app.window, a, panel, a]);
    key('m', CHORD);
    key('ArrowRight');
    key('ArrowDown', { shiftKey: true });
    key('Enter');
    expect([a.frame, focused()]).toEqual([rect(116, 100, 200, 166), 'A1']);
    key('m', CHORD);
    key('ArrowUp');
    key('Escape');
    key('Escape');
    expect([a.frame.y, a.isOpen]).toEqual([100, true]);
    key('w', CHORD);
    key('Escape');
    expect([app.windows.length, key('F6')]).toEqual([1, false]);
  });
});

describe('closing', () => {
  test('the delegate can refuse, at once or after asking, and is asked once at a time', async () => {
    const { open, click, key } = await setUp();
    const a = open('A', rect(100, 100), { delegate: { shouldClose: () => false } });
    click({ name: 'Close' });
    expect(a.isOpen).toBe(true);
    const buttons = [
      { id: 'no', title: 'No', isCancel: true },
      { id: 'yes', title: 'Yes', isDefault: true },
    ];
    const shouldClose = vi.fn(
      async (window) => (await new Alert({ title: 'Sure?', buttons }).show(window)) === 'yes',
    );
    a.delegate = { shouldClose };
    const twice = [a.requestClose(), a.requestClose()];
    key('Escape');
    expect([await Promise.all(twice), shouldClose.mock.calls.length]).toEqual([[false, false], 1]);
    const closed = a.show(a.app);
    click({ name: 'Close' });
    key('Enter');
    expect([await closed, a.isOpen, a.contentView.window]).toEqual([null, false, null]);
  });

  test('a delegate that throws keeps the window open, and is reported', async () => {
    const { open, errors } = await setUp();
    const a = open('A', rect(0, 0), {
      delegate: { shouldClose: () => Promise.reject(new Error('no')) },
    });
    expect([await a.requestClose(), errors.splice(0).length]).toEqual([false, 1]);
  });

  test('an edit under way reaches its model, and a live title follows only while open', async () => {
    const { app } = await setUp();
    const [name, title] = [signal('old'), signal('One')];
    const field = new TextField();
    field.bind('value', name, { commit: 'endEditing' });
    const a = new FramedWindow({ title, contentView: field });
    a.show(app);
    app.sendAction('deleteBackward');
    title.value = 'Two';
    expect([name.value, describedIn(app)[1]]).toEqual(['old', 'dialog Two']);
    a.close();
    title.value = 'Three';
    expect([name.value, a.title]).toEqual(['', 'Two']);
  });

  test('a view moves between windows with its hooks, and misuse is named', async () => {
    const { app, open } = await setUp();
    const a = open('A', rect(0, 0));
    const [view, seen] = [app.window.contentView.subviews[0], []];
    view.on('windowChange', (window) => seen.push(window));
    app.window.makeFirstResponder(view);
    a.contentView.addSubview(view);
    expect([seen, app.window.firstResponder]).toEqual([[a], null]);
    expect(() => new FramedWindow().show(app.window)).toThrow(
      pralineError('invalid-value', 'the app'),
    );
    expect(() => new FramedWindow().makeKey()).toThrow(
      pralineError('not-in-window', 'Show it first'),
    );
    expect(() => new FramedWindow({ size: { width: -1, height: 1 } })).toThrow(
      pralineError('invalid-value', 'size.width'),
    );
    expect(() => new WindowController().showWindow(app)).toThrow(
      pralineError('invalid-value', 'loadWindow'),
    );
  });
});

describe('saved frames', () => {
  function defaultsWith(frame) {
    const writes = [JSON.stringify({ format: 1, version: 1, values: { frame } })];
    const storage = { read: () => writes.at(-1), write: (_, text) => writes.push(text) };
    const defaults = new UserDefaults({ name: 'test', defaults: { frame: null }, storage });
    return { writes, defaults, savedState: defaults.property('frame') };
  }

  test('a drag is stored once, comes back, and can be reset', async () => {
    const { open, down, move, up, click } = await setUp();
    const { writes, defaults, savedState } = defaultsWith(null);
    const a = open('A', rect(100, 100), { savedState });
    down(120, 116);
    for (const x of [130, 140, 150]) move(x, 116);
    up(150, 116);
    expect([writes.length, defaults.get('frame')]).toEqual([
      2,
      { version: 1, frame: rect(130, 100), isZoomed: false },
    ]);
    click({ name: 'Zoom' });
    a.close();
    const again = open('A', rect(100, 100), { savedState });
    expect(again.frame).toEqual(rect(0, 0, 800, 600));
    click({ name: 'Restore' });
    expect(again.frame).toEqual(rect(130, 100));
    defaults.reset('frame');
    expect(again.frame).toEqual(rect(100, 100));
  });

  test('any saved frame comes back wholly on the canvas', async () => {
    const { open } = await setUp();
    const a = open('A');
    const [place, length] = [
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.double({ min: 0.1, max: 1e12, noNaN: true }),
    ];
    const property = fc.property(place, place, length, length, (...numbers) => {
      a.savedState = { version: 1, frame: rect(...numbers), isZoomed: false };
      const { x, y, width, height } = a.frame;
      expect(
        Math.min(x, y, 800 - width - x, 600 - height - y, width - 160, height - 80),
      ).toBeGreaterThanOrEqual(0);
    });
    fc.assert(property, SEED);
  });

  test.each([
    ['not an object', 'junk'],
    ['incomplete', { version: 1, frame: { x: 1 }, isZoomed: false }],
    ['of a negative size', { version: 1, frame: rect(0, 0, -5, 5), isZoomed: false }],
    ['naming something unknown', { version: 1, frame: rect(0, 0), isZoomed: false, screen: 2 }],
    ['too new', { version: 2, frame: rect(0, 0), isZoomed: false }],
  ])(
    'state that is %s gives a warning and the defaults, and is left as it is',
    async (_, state) => {
      const { open } = await setUp();
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const { writes, savedState } = defaultsWith(state);
      const a = open('A', rect(100, 100), { savedState });
      expect([a.frame, a.savedState, writes.length]).toEqual([rect(100, 100), null, 1]);
      expect(warn.mock.calls).toEqual([[expect.stringContaining('FramedWindow "A"')]]);
    },
  );
});
