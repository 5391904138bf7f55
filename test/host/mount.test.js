import { expect, test } from 'vitest';
import { loseContext } from '../support/lost-context.js';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';

const { blank, scene } = usePages();
const withoutWebGL = usePages({ args: ['--disable-3d-apis'] });

function form() {
  t.field = new P.TextField({ accessibilityLabel: 'Name' });
  app.window.contentView = new P.View({
    layout: { padding: 12, gap: 8 },
    subviews: [t.field, new P.Button({ title: 'Save', icon: icons.Star })],
  });
}

const waitFrames = async (count) => {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
};

test('bad arguments are named, and the canvas can still be mounted', async () => {
  const page = await blank();
  const failures = await page.run(async () => {
    const canvas = document.querySelector('canvas');
    const failure = (...args) =>
      P.mount(...args).then(
        () => 'mounted',
        (error) => `${error instanceof P.PralineError} ${error.code}: ${error.message}`,
      );
    const used = document.createElement('canvas');
    used.getContext('2d');
    return [
      await failure(null),
      await failure(document.body),
      await failure(canvas, { renderer: 'webgpu' }),
      await failure(canvas, { apperance: 'dark' }),
      await failure(used, { renderer: 'webgl' }),
      await failure(canvas),
      await failure(canvas),
    ];
  });
  expect(failures).toEqual([
    expect.stringMatching(/^true invalid-canvas: .*<canvas>.* not null/),
    expect.stringMatching(/^true invalid-canvas: .*HTMLBodyElement/),
    expect.stringMatching(/^true invalid-value: .*renderer must be one of .*"webgpu"/),
    expect.stringMatching(/^true unknown-option: .*Did you mean "appearance"/),
    expect.stringMatching(/^true renderer-unavailable/),
    'mounted',
    expect.stringMatching(/^true canvas-in-use/),
  ]);
});

test('after each kind of bad input the app goes on', async () => {
  const page = await scene(form);
  const codes = await page.run(async () => {
    const root = app.window.contentView;
    const misuses = [
      () => t.field.addSubview(root),
      () => (t.field.frame = { x: NaN, y: 0, width: 1, height: 1 }),
      () => (root.layout = { padding: NaN }),
      () => (root.layout = { paddng: 1 }),
      () => app.fonts.load(new Uint8Array(100)),
      () => app.fonts.load('/missing.ttf'),
      () => app.loadImage('/missing.png'),
    ];
    return Promise.all(
      misuses.map(async (misuse) => misuse()).map((result) => result.catch((error) => error.code)),
    );
  });
  expect(codes).toEqual([
    'view-cycle',
    'invalid-value',
    'invalid-layout',
    'invalid-layout',
    'font-corrupt',
    'font-missing',
    'image-failed',
  ]);
  await page.click({ role: 'textbox' });
  await page.type('fine');
  expect(await page.find({ role: 'textbox' })).toMatchObject({
    value: 'fine',
    frame: { x: 12, y: 12, width: 376 },
  });
});

test('without WebGL, auto takes Canvas 2D', async () => {
  const page = await withoutWebGL.scene(form);
  expect(await page.run(() => app.renderer)).toBe('canvas');
  expect((await pixelsOf(page)).at(200, 25)).toBe('#ffffff');
});

test('the window follows the CSS size of the canvas, inside its border and padding', async () => {
  const page = await scene(form, { pixelRatio: 2 });
  await page.puppeteer.evaluate(() => {
    document.querySelector('canvas').style.cssText +=
      'box-sizing:border-box;width:250px;height:120px;border:3px solid;padding:2px';
  });
  await page.puppeteer.waitForFunction(() => t.field.frame.width === 216);
  expect(
    await page.run(() => [app.window.contentView.frame, document.querySelector('canvas').width]),
  ).toEqual([{ x: 0, y: 0, width: 240, height: 110 }, 480]);
});

test('a canvas with no CSS size keeps its size at a high pixel ratio, and gets its attributes back', async () => {
  const page = await blank({ pixelRatio: 2 });
  await page.run(async () => {
    t.canvas = Object.assign(document.createElement('canvas'), {
      width: 200,
      height: 100,
      style: 'width:auto;height:auto',
    });
    window.app = await P.mount(document.body.appendChild(t.canvas));
  });
  await page.run(waitFrames, 4);
  expect(
    await page.run(() => [t.canvas.clientWidth, t.canvas.clientHeight, t.canvas.width]),
  ).toEqual([200, 100, 400]);
  expect(
    await page.run(
      () => (app.destroy(), [t.canvas.clientWidth, t.canvas.width, t.canvas.style.contain]),
    ),
  ).toEqual([200, 200, '']);
});

test('the theme follows the system until an appearance is set', async () => {
  const page = await scene(form);
  const corner = async () => (await pixelsOf(page)).at(1, 1);
  expect(await corner()).toBe('#f4f4f6');
  await page.puppeteer.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await page.puppeteer.waitForFunction(() => app.theme.appearance === 'dark');
  expect(await corner()).toBe('#202024');
  await page.run(() => void (app.appearance = 'light'));
  expect(await corner()).toBe('#f4f4f6');
});

test.each(RENDERERS)('at rest nothing asks for an animation frame (%s)', async (renderer) => {
  const page = await scene(form, { renderer, clock: 'real' });
  const counts = await page.puppeteer.evaluate(async () => {
    const request = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    const { frames } = app.stats;
    await app.idle();
    for (let frame = 0; frame < 20; frame++) await new Promise(request);
    return [requests, app.stats.frames - frames];
  });
  expect(counts).toEqual([0, 0]);
});

test('after the WebGL context is lost and restored, twice, the picture and the text are as they were', async () => {
  const page = await scene(form);
  await page.click({ role: 'textbox' });
  await page.type('kept');
  await page.run(async () => {
    const source = new OffscreenCanvas(8, 8);
    source.getContext('2d').fillRect(0, 0, 8, 4);
    const stops = ['#f00', '#00f'].map((color, offset) => ({ color, offset }));
    const picture = new P.View({ opacity: 0.5, layout: { height: 40 } });
    const image = await createImageBitmap(source);
    picture.draw = (context) => {
      const [from, to] = [0, 300].map((x) => ({ x, y: 0 }));
      context.fillRect(picture.bounds, { type: 'linear', from, to, stops });
      context.drawImage(image, { x: 0, y: 0, width: 40, height: 40 });
    };
    app.window.contentView.addSubview(picture);
  });
  const before = await pixelsOf(page);
  for (let round = 0; round < 2; round++)
    await loseContext(page, () => t.field.invalidateDisplay());
  expect(countDifferences(await pixelsOf(page), before)).toBe(0);
});

test.each(RENDERERS)(
  'destroy leaves nothing, spares other apps, and frees the canvas for another mount (%s)',
  async (renderer) => {
    const page = await scene(form, { renderer });
    const session = await page.puppeteer.createCDPSession();
    const listenerCount = async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      return (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId }))
        .listeners.length;
    };
    const counts = () => Promise.all(['window', 'document', 't.second'].map(listenerCount));
    await page.run(
      () => void (t.second = document.body.appendChild(document.createElement('canvas'))),
    );
    const [picture, listeners, html] = [
      await pixelsOf(page),
      await counts(),
      await page.run(() => document.querySelectorAll('*').length),
    ];

    await page.run(async (renderer) => {
      const other = await P.mount(t.second, { renderer });
      other.window.contentView = new P.TextField({ value: 'other' });
      await other.idle();
      other.destroy();
      other.destroy();
    }, renderer);
    await page.run(waitFrames, 2);
    expect([await counts(), await page.run(() => document.querySelectorAll('*').length)]).toEqual([
      listeners,
      html,
    ]);
    await page.run(() => ((app.appearance = 'dark'), (app.appearance = 'light')));
    expect(countDifferences(await pixelsOf(page), picture)).toBe(0);

    await page.run(async (renderer) => {
      app.destroy();
      window.app = await P.mount(document.querySelector('canvas'), { renderer });
    }, renderer);
    await page.run(form);
    expect(countDifferences(await pixelsOf(page), picture)).toBe(0);
  },
);

test('a button may destroy its own app', async () => {
  const page = await scene(
    () =>
      void (app.window.contentView = new P.Button({ title: 'Quit', action: () => app.destroy() })),
  );
  await page.click({ role: 'button' });
  expect(
    await page.run(() => [app.stats.layoutNodes, document.querySelector('[data-praline-mirror]')]),
  ).toEqual([0, null]);
});

test('views that are removed and dropped are collected', async () => {
  const page = await scene(() => {
    const subviews = [
      new P.Label({ text: (t.text = P.signal('a')) }),
      new P.Button({ title: 'b', action: 'undo', isDefault: true }),
      new P.TextField(),
      new P.TableView({ rows: (t.rows = new P.ArrayController(Array(99).fill(0))) }),
      new P.ScrollView(),
    ];
    t.references = subviews.map((view) => new WeakRef(view));
    app.window.contentView = new P.View({ subviews });
  });
  await page.click({ role: 'textbox' });
  await page.wheel({ role: 'grid' }, { deltaY: 50 });
  await page.run(() => void (app.window.contentView.subviews = []));
  await (await page.puppeteer.createCDPSession()).send('HeapProfiler.collectGarbage');
  expect(
    await page.run(() => t.references.map((reference) => reference.deref()?.toString() ?? null)),
  ).toEqual(Array(5).fill(null));
});
