import fc from 'fast-check';
import {
  Button,
  keyPath,
  TextField,
  TextView,
  TrackingArea,
  View,
  ViewController,
  WindowController,
} from 'praline-ui';
import { expect, test, vi } from 'vitest';
import { headlessApp, pralineError, SEED } from '../support/headless.js';
import { buildTree, treeSpecs } from '../support/random-trees.js';

const FRAME = { x: 0, y: 0, width: 50, height: 50 };

test('an action goes to the view, its controller, superviews, the window, its controller and the app', async () => {
  const { app, show } = await headlessApp();
  const view = new View();
  const parent = new View({ subviews: [view] });
  await show(parent);
  app.window.makeFirstResponder(view);
  const chain = [
    view,
    new ViewController({ view }),
    parent,
    app.window,
    new WindowController({ window: app.window }),
    app,
  ];
  const heard = [];
  chain.forEach((responder, index) => (responder.actions = { save: () => heard.push(index) }));
  for (const responder of chain) {
    expect(app.sendAction('save')).toBe(true);
    responder.actions = {};
  }
  expect([heard, app.sendAction('save'), app.sendAction('toString')]).toEqual([
    [0, 1, 2, 3, 4, 5],
    false,
    false,
  ]);
});

test('a control with a named action is live only while a handler in the chain is', async () => {
  const { app, show } = await headlessApp();
  const perform = vi.fn();
  const pane = new View({ actions: { bold: perform } });
  const [button, aimed] = [
    new Button({ action: 'bold' }),
    new Button({ action: 'bold', target: pane }),
  ];
  await show(new View({ subviews: [pane, button, aimed] }));
  expect([button.isAvailable, aimed.isAvailable]).toEqual([false, true]);
  app.window.makeFirstResponder(pane);
  await app.idle();
  button.performClick();
  expect(perform.mock.calls).toEqual([[button]]);
});

test('a first responder may refuse to come or to go, but not to be hidden or removed', async () => {
  const { app, show } = await headlessApp();
  const shy = Object.assign(new View(), { shouldBecomeFirstResponder: () => false });
  const stubborn = Object.assign(new View(), { shouldResignFirstResponder: () => false });
  const [plain, blur] = [new View(), vi.fn()];
  stubborn.on('blur', blur);
  await show(new View({ subviews: [shy, stubborn, plain] }));
  const { window } = app;
  expect([shy, stubborn, plain, null].map((view) => window.makeFirstResponder(view))).toEqual([
    false,
    true,
    false,
    false,
  ]);
  stubborn.isHidden = true;
  expect([
    window.firstResponder,
    window.makeFirstResponder(stubborn),
    blur.mock.calls.length,
  ]).toEqual([null, false, 1]);
  window.makeFirstResponder(plain);
  plain.removeFromSuperview();
  expect(window.firstResponder).toBe(null);
  expect(() => window.makeFirstResponder(plain)).toThrow(
    pralineError('not-in-window', 'Add it first'),
  );
});

test('Tab follows the tree, except where nextKeyView says otherwise, and still leaves at the end', async () => {
  const { app, show, key } = await headlessApp();
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => new TextField({ id }));
  await show(new View({ subviews: [a, b, c, d] }));
  const tour = () =>
    Array.from({ length: 5 }, () => (key('Tab') ? app.window.firstResponder.id : '-')).join('');
  expect(tour()).toBe('abcd-');
  a.nextKeyView = d;
  expect(tour()).toBe('adbc-');
  d.nextKeyView = a;
  expect(tour()).toBe('adbc-');
});

test('a shortcut is offered to key equivalents before the key map, and key maps can be replaced', async () => {
  const { app, show, key } = await headlessApp();
  const heard = [];
  const button = new Button({ shortcut: 'Mod+Z', action: () => heard.push('button') });
  await show(
    new View({
      subviews: [button],
      actions: { undo: () => heard.push('undo'), moveLeft: () => heard.push('left') },
    }),
  );
  key('z', { ctrlKey: true });
  button.isEnabled = false;
  key('z', { ctrlKey: true });
  app.keymap = {
    ...app.keymap,
    bindings: { ...app.keymap.bindings, H: 'moveLeft', ArrowLeft: null },
  };
  expect([key('h'), key('ArrowLeft')]).toEqual([true, false]);
  expect(heard).toEqual(['button', 'undo', 'left']);
  expect(() => (app.keymap = { platform: 'pc', bindings: { 'Hyper+Q': 'undo' } })).toThrow(
    pralineError('invalid-value', 'Hyper+Q'),
  );
});

test.each([
  ['US', 'Mod+Z', { key: 'z', code: 'KeyZ' }, true],
  ['Caps Lock', 'Mod+Z', { key: 'Z', code: 'KeyZ' }, true],
  ['Shift too', 'Mod+Z', { key: 'Z', code: 'KeyZ', shiftKey: true }, false],
  ['QWERTZ, by letter', 'Mod+Z', { key: 'z', code: 'KeyY' }, true],
  ['QWERTZ, not by place', 'Mod+Z', { key: 'y', code: 'KeyZ' }, false],
  ['Dvorak, not by place', 'Mod+Z', { key: ';', code: 'KeyZ' }, false],
  ['Dvorak with Shift', 'Mod+Shift+Z', { key: ':', code: 'KeyZ', shiftKey: true }, false],
  ['Russian, by place', 'Mod+Z', { key: 'я', code: 'KeyZ' }, true],
  ['Hindi, by place', 'Mod+S', { key: 'े', code: 'KeyS' }, true],
  ['AZERTY digit', 'Mod+1', { key: '&', code: 'Digit1' }, true],
  ['German slash', 'Mod+/', { key: '/', code: 'Digit7', shiftKey: true }, true],
  ['US shifted bracket', 'Mod+Shift+[', { key: '{', code: 'BracketLeft', shiftKey: true }, true],
  ['US shifted digit', 'Mod+1', { key: '!', code: 'Digit1', shiftKey: true }, false],
  ['plus', 'Mod++', { key: '+', code: 'Equal', shiftKey: true }, true],
  ['AltGr', 'Ctrl+Alt+Q', { key: '@', code: 'KeyQ', altKey: true, isAltGraph: true }, false],
])('%s: %s', async (_, shortcut, { key: character, ...press }, fires) => {
  const { show, key } = await headlessApp();
  await show(new Button({ shortcut }));
  expect(key(character, { ctrlKey: true, ...press })).toBe(fires);
});

test('on a Mac, Mod is Command, and Option does not hide the letter', async () => {
  const { show, key } = await headlessApp({ keyPlatform: 'mac' });
  await show(new Button({ shortcut: 'Mod+Alt+S' }));
  expect(
    ['metaKey', 'ctrlKey'].map((held) => key('ß', { code: 'KeyS', altKey: true, [held]: true })),
  ).toEqual([true, false]);
});

test('areas that are active in the key window or for the first responder start and stop by themselves', async () => {
  const { app, show, move } = await headlessApp();
  const inside = new Set();
  const trackingAreas = ['always', 'keyWindow', 'firstResponder'].map((activeWhen) => {
    const area = new TrackingArea({ activeWhen });
    area.on('enter', () => inside.add(activeWhen));
    area.on('exit', () => inside.delete(activeWhen));
    return area;
  });
  const view = new View({ trackingAreas });
  await show(view);
  move(5, 5);
  const after = async (change) => (change(), await app.idle(), [...inside].join());
  expect(await after(() => {})).toBe('always');
  expect(await after(() => (app.stage.focus.isKey = true))).toBe('always,keyWindow');
  expect(await after(() => app.window.makeFirstResponder(view))).toBe(
    'always,keyWindow,firstResponder',
  );
  expect(await after(() => (trackingAreas[0].rect = { ...FRAME, x: 10 }))).toBe(
    'keyWindow,firstResponder',
  );
  expect(await after(() => (view.trackingAreas = []))).toBe('');
});

test('an area hears of the moves within its rectangle, and of no others', async () => {
  const { show, move } = await headlessApp();
  const area = new TrackingArea({ rect: FRAME });
  const view = new View({ trackingAreas: [area] });
  const heard = [];
  area.on('move', (event) => heard.push(event.locationIn(view).x));
  await show(view);
  for (const x of [70, 10, 20, 60, 80]) move(x, 5);
  expect(heard).toEqual([10, 20]);
});

test("a text view's cursor gives way to a view over it and can follow isEditable, and its menu knows a link", async () => {
  const { app, show, move, down, up, key, platform } = await headlessApp();
  const runs = [
    { text: 'A link', attributes: { link: 'help:start' } },
    { text: ' and plain words' },
  ];
  const text = new TextView({ richText: { version: 1, paragraphs: [{ runs }] } });
  const over = new View({ frame: { ...FRAME, x: 200 }, cursor: 'grab' });
  await show(new View({ subviews: [text, over] }));
  const cursors = async () => {
    await app.idle();
    return [20, 100, 220].map((x) => (move(x, 14), platform.cursor));
  };
  expect(await cursors()).toEqual(['text', 'text', 'grab']);
  text.isEditable = false;
  expect(await cursors()).toEqual(['pointer', 'text', 'grab']);
  const toView = (isEditable) => (isEditable ? 'text' : 'default');
  text.bind('cursor', keyPath(text, 'isEditable'), { transform: { toView } });
  expect(await cursors()).toEqual(['default', 'default', 'grab']);
  text.isEditable = true;
  expect(await cursors()).toEqual(['text', 'text', 'grab']);

  const urls = [];
  text.on('menuWillOpen', ({ context }) => urls.push(context.url));
  for (const x of [20, 100]) {
    down(x, 14, { button: 'right' });
    up(x, 14, { button: 'right' });
    key('Escape');
  }
  expect(urls).toEqual(['help:start', undefined]);
});

test('enter and exit always pair up, also when handlers remove, hide and move views', async () => {
  const { app, show, move, down, up, leave, errors } = await headlessApp({
    width: 200,
    height: 150,
  });
  const step = fc.record({ kind: fc.nat(7), x: fc.nat(200), y: fc.nat(150) });
  const mischief = fc.array(fc.tuple(fc.nat(9), fc.nat(50)), { minLength: 20, maxLength: 20 });
  let entries = 0;
  const property = fc.asyncProperty(
    fc.array(treeSpecs, { minLength: 2, maxLength: 4 }),
    fc.array(step, { minLength: 20, maxLength: 40 }),
    mischief,
    async (specs, steps, tricks) => {
      const { root, views } = buildTree(View, specs);
      const inside = new Set();
      const react = (zone, isEntry) => {
        if (inside.has(zone) === isEntry)
          throw new Error(`two ${isEntry ? 'entries' : 'exits'} in a row`);
        inside[isEntry ? 'add' : 'delete'](zone);
        entries += isEntry;
        const [trick, pick] = tricks.pop() ?? [];
        const victim = views[pick % views.length];
        if (trick === 0) victim.removeFromSuperview();
        if (trick === 1) victim.isHidden = !victim.isHidden;
        if (trick === 2) root.addSubview(victim);
        if (trick === 3) victim.trackingAreas = [];
      };
      for (const view of views) {
        const area = new TrackingArea();
        area.on('enter', () => react(area, true));
        area.on('exit', () => react(area, false));
        view.on('mouseEnter', () => react(view, true));
        view.on('mouseExit', () => react(view, false));
        view.trackingAreas = [area];
      }
      await show(root);
      for (const { kind, x, y } of steps) {
        if (kind < 4) move(x, y);
        else if (kind === 4) down(x, y);
        else if (kind === 5) up(x, y);
        else if (kind === 6) views[x % views.length].removeFromSuperview();
        else await app.idle();
      }
      up(60, 60);
      await app.idle();
      const hit = root.hitTest({ x: 60, y: 60 });
      expect(views.map((view) => inside.has(view))).toEqual(
        views.map((view) => hit.isDescendantOf(view)),
      );
      leave();
      expect([inside.size, errors]).toEqual([0, []]);
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 300 });
  expect(entries).toBeGreaterThan(2000);
});

test('the view that took a press gets its end even if it is removed meanwhile', async () => {
  const { show, down, up } = await headlessApp();
  const view = Object.assign(new View({ frame: FRAME }), {
    mouseDown: () => view.removeFromSuperview(),
    mouseUp: vi.fn(),
  });
  await show(new View({ subviews: [view] }));
  down(5, 5);
  up(5, 5);
  expect(view.mouseUp).toHaveBeenCalledOnce();
});
