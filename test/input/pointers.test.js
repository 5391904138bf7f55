import { expect, test } from 'vitest';
import { touchscreen, usePages } from '../support/pages.js';

const { scene } = usePages();

function recorder() {
  const view = app.window.contentView;
  for (const kind of ['mouse', 'rightMouse', 'otherMouse']) {
    for (const phase of ['Down', 'Up']) {
      view[kind + phase] = (event) => {
        const notes = [
          event.shiftKey && 'shift',
          event.altKey && 'alt',
          event.isCancelled && 'cancelled',
        ];
        t.log.push(
          [kind + phase, event.pointerType, event.button, ...notes].filter(Boolean).join(' '),
        );
        t.pressure ??= event.pressure;
      };
    }
  }
}

/** Gives the content view recognisers, as [class, options]. Each logs its states but the changes. */
function withRecognizers(list) {
  t.recognizers = list.map(([kind, options]) => {
    const action = ({ state }) => state !== 'changed' && t.log.push(`${kind} ${state}`);
    return new P[`${kind}Recognizer`]({ action, ...options });
  });
  app.window.contentView = new P.View({ gestureRecognizers: t.recognizers });
}

test('every button arrives with its modifiers, also while another is down', async () => {
  const page = await scene(recorder);
  const { mouse, keyboard } = page.puppeteer;
  await mouse.move(50, 50);
  await keyboard.down('Shift');
  await mouse.down();
  await keyboard.up('Shift');
  await mouse.down({ button: 'right' });
  await mouse.up();
  await mouse.up({ button: 'right' });
  for (const button of ['middle', 'back', 'forward'])
    await page.click({ x: 50, y: 50 }, { button });
  expect(await page.takeLog()).toEqual([
    'mouseDown mouse left shift',
    'rightMouseDown mouse right',
    'mouseUp mouse left',
    'rightMouseUp mouse right',
    ...['middle', 'back', 'forward'].flatMap((button) => [
      `otherMouseDown mouse ${button}`,
      `otherMouseUp mouse ${button}`,
    ]),
  ]);
});

test('a pen brings its pressure, only the first finger reaches views, and a lost one is cancelled', async () => {
  const page = await scene(recorder, { hasTouch: true });
  const session = await page.puppeteer.createCDPSession();
  for (const type of ['mousePressed', 'mouseReleased']) {
    await session.send('Input.dispatchMouseEvent', {
      type,
      x: 9,
      y: 9,
      button: 'left',
      pointerType: 'pen',
      force: 0.75,
    });
  }
  const finger = await touchscreen(page);
  await finger.down([50, 50]);
  await finger.down([50, 50], [150, 50]);
  await finger.cancel();
  expect(await page.takeLog()).toEqual([
    'mouseDown pen left',
    'mouseUp pen left',
    'mouseDown touch left',
    'mouseUp touch left cancelled',
  ]);
  expect(await page.run(() => t.pressure)).toBe(0.75);
});

test('a handler that throws reaches onError, and the next event is handled normally', async () => {
  const page = await scene(
    () => {
      const once = (name) => () => {
        if (!t.errors.includes(name)) throw new Error(name);
        t.log.push(name);
      };
      const view = new P.View({
        layout: { height: 200 },
        gestureRecognizers: [new P.ClickRecognizer({ action: once('click') })],
        actions: { moveLeft: once('command') },
      });
      Object.assign(view, {
        mouseDown: once('down'),
        mouseEntered: once('enter'),
        scrollWheel: once('wheel'),
      });
      app.window.contentView = new P.View({
        subviews: [view, new P.Button({ title: 'Go', action: once('action') })],
      });
      app.window.makeFirstResponder(view);
    },
    { collectsErrors: true },
  );
  for (let round = 0; round < 2; round++) {
    await page.click({ x: 50, y: 50 });
    await page.wheel({ x: 50, y: 50 }, { deltaY: 9 });
    await page.press('ArrowLeft');
    await page.click({ name: 'Go' });
  }
  const names = ['enter', 'down', 'click', 'wheel', 'command', 'action'];
  expect(await page.run(() => [t.errors, t.log])).toEqual([names, names]);
});

test('AltGr types its character and fires no shortcut', async () => {
  const page = await scene(() => {
    t.field = new P.TextField();
    app.window.contentView = new P.View({
      subviews: [
        t.field,
        new P.Button({ shortcut: 'Ctrl+Alt+Q', action: () => t.log.push('fired') }),
      ],
    });
    app.window.makeFirstResponder(t.field);
  });
  const session = await page.puppeteer.createCDPSession();
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: '@',
    code: 'KeyQ',
    modifiers: 3,
  });
  await session.send('Input.dispatchKeyEvent', { type: 'char', text: '@' });
  expect([await page.takeLog(), await page.run(() => t.field.value)]).toEqual([[], '@']);
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'q',
    code: 'KeyQ',
    modifiers: 3,
  });
  expect(await page.takeLog()).toEqual(['fired']);
});

test('of a click, a press and a pan, only the one that happens fires', async () => {
  const page = await scene(withRecognizers, { argument: [['Click'], ['Press'], ['Pan']] });
  const { mouse } = page.puppeteer;
  await page.drag({ x: 50, y: 50 }, { x: 53, y: 53 });
  await page.drag({ x: 100, y: 50 }, { x: 160, y: 30 });
  expect(await page.run(() => t.recognizers[2].translationIn(null))).toEqual({ x: 60, y: -20 });
  await mouse.down();
  await page.advanceTime(500);
  await mouse.move(300, 200);
  await mouse.up();
  expect(await page.takeLog()).toEqual([
    'Click ended',
    'Pan began',
    'Pan ended',
    'Press began',
    'Press ended',
  ]);
});

test('a pan takes the press from the view under it, unless that view keeps its drags', async () => {
  const page = await scene(withRecognizers, { argument: [['Pan']] });
  await page.run(() => {
    app.window.contentView.subviews = [
      new P.Button({ title: 'Go', action: () => t.log.push('Go') }),
      new P.Slider(),
    ];
  });
  await page.drag({ x: 50, y: 14 }, { x: 90, y: 14 });
  await page.drag({ x: 8, y: 38 }, { x: 200, y: 38 });
  expect([await page.takeLog(), (await page.find({ role: 'slider' })).range.now]).toEqual([
    ['Pan began', 'Pan ended'],
    0.5,
  ]);
});

test('a pan can wait for a press to fail, and disabling one under way cancels it', async () => {
  const page = await scene(withRecognizers, { argument: [['Pan'], ['Press']] });
  await page.run(() => void (t.recognizers[0].requiresFailureOf = [t.recognizers[1]]));
  await page.hover({ x: 50, y: 50 });
  await page.puppeteer.mouse.down();
  await page.hover({ x: 90, y: 50 });
  await page.run(() => void (t.recognizers[0].isEnabled = false));
  await page.puppeteer.mouse.up();
  expect(await page.takeLog()).toEqual(['Pan began', 'Pan cancelled']);
});

test.each([
  [false, ['Magnify began', 'Magnify ended']],
  [true, ['Magnify began', 'Rotate began', 'Magnify ended', 'Rotate ended']],
])('a pinch with a turn, simultaneous: %s', async (isTogether, log) => {
  const page = await scene(withRecognizers, {
    argument: [['Magnify'], ['Rotate']],
    hasTouch: true,
  });
  await page.run(
    (isTogether) =>
      void (t.recognizers[1].delegate = { shouldRecognizeSimultaneously: () => isTogether }),
    isTogether,
  );
  const fingers = await touchscreen(page);
  await fingers.down([100, 100], [150, 100]);
  for (const point of [
    [180, 100],
    [180, 160],
    [100, 200],
  ])
    await fingers.move([100, 100], point);
  await fingers.up();
  expect(await page.takeLog()).toEqual(log);
  const [magnification, rotation, pageScale] = await page.run(() => [
    t.recognizers[0].magnification,
    t.recognizers[1].rotation,
    visualViewport.scale,
  ]);
  expect([magnification, rotation, pageScale]).toEqual([
    expect.closeTo(2),
    expect.closeTo(isTogether ? 90 : 0),
    1,
  ]);
});
