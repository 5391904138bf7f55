// Each test runs a few rounds first, so that caches and compiled code are in the baseline.
import { expect, test } from 'vitest';
import { needsChromium } from '../support/firefox.js';
import { usePages } from '../support/pages.js';

const { blank } = usePages();

/** Compiled code and bounded caches still grow a little. */
const HEAP_SLACK = 2 ** 21;

function helpers() {
  const counts = new WeakMap();
  /** What has been made in a WebGL context and not deleted. */
  t.heldBy = (gl) => counts.get(gl) ?? counts.set(gl, {}).get(gl);
  const { prototype } = WebGL2RenderingContext;
  for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Framebuffer', 'Renderbuffer']) {
    const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    const alive = new WeakSet();
    prototype[`create${kind}`] = function () {
      const made = create.call(this);
      alive.add(made);
      t.heldBy(this)[kind] = (t.heldBy(this)[kind] ?? 0) + 1;
      return made;
    };
    prototype[`delete${kind}`] = function (made) {
      if (alive.delete(made)) t.heldBy(this)[kind]--;
      remove.call(this, made);
    };
  }

  Object.assign(t, { text: P.signal('Text'), refs: [] });
  t.watch = (each) => (t.refs.push(new WeakRef(each)), each);
  let serial = 0;
  /** Views that each need a texture: an image, a gradient, a layer and a Pixi container. */
  t.pictures = () => {
    const image = t.watch(new OffscreenCanvas(4, 4));
    image.getContext('2d').fillRect(0, 0, 4, 4);
    const colors = [`rgb(${serial++ % 256} 0 0)`, '#fff'];
    const shaded = new P.View({ opacity: 0.5 });
    shaded.draw = (context) =>
      context.fillRect(shaded.bounds, {
        type: 'linear',
        from: { x: 0, y: 0 },
        to: { x: 8, y: 0 },
        stops: colors.map((color, offset) => ({ color, offset })),
      });
    const container = new t.PIXI.Sprite(t.PIXI.Texture.WHITE);
    return [new P.ImageView({ image }), shaded, new P.PixiView({ container })].map((view) =>
      t.watch(Object.assign(view, { layout: { width: 8, height: 8, flexShrink: 0 } })),
    );
  };
}

async function open() {
  needsChromium('needs WebGL, and CDP to collect garbage');
  const page = await blank({ page: 'embedding' });
  await page.puppeteer.evaluate(helpers);
  return page;
}

async function mounted() {
  const page = await open();
  await page.run(async () => {
    const canvas = document.querySelector('canvas');
    window.app = await P.mount(canvas, { renderer: 'webgl' });
    t.gl = canvas.getContext('webgl2');
  });
  return page;
}

/** What the page holds once its garbage has been collected. */
async function holdings(page) {
  const session = await page.puppeteer.createCDPSession();
  // Finalisers run in between, and let go of more.
  for (let round = 0; round < 10; round++) {
    await session.send('HeapProfiler.collectGarbage');
    const isAnyKept = await page.puppeteer.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      return t.refs.some((ref) => ref.deref());
    });
    if (round > 0 && !isAnyKept) break;
  }
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  const own = await page.puppeteer.evaluate(() => ({
    kept: t.refs.splice(0).flatMap((ref) => ref.deref()?.toString() ?? []),
    layoutNodes: window.app?.stats.layoutNodes,
    ...(t.gl && t.heldBy(t.gl)),
  }));
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize: heap } = await session.send('Runtime.getHeapUsage');
  return { ...own, nodes, listeners, heap };
}

/** Runs `t.cycle` for some rounds and then for the rest. Returns the baseline. */
async function expectNoGrowth(page, first, rest) {
  await page.run((count) => t.cycle(count), first);
  const before = await holdings(page);
  await page.run((count) => t.cycle(count), rest);
  const after = await holdings(page);
  expect([before.kept, after]).toEqual([[], { ...before, heap: expect.any(Number) }]);
  expect(after.heap - before.heap).toBeLessThan(HEAP_SLACK);
  return before;
}

test('200 mounts and destroys leave no app, element, listener, Yoga node or texture', async () => {
  const page = await open();
  await page.run(() => {
    const localization = new P.Localization();
    const rows = new P.ArrayController([{ name: 'a' }]);
    t.cycle = async (count) => {
      for (let done = 0; done < count; done++) {
        const canvas = document.body.appendChild(document.createElement('canvas'));
        canvas.style = 'position: fixed; top: 0; width: 64px; height: 96px';
        // Software WebGL is slow to start, so it gets a share.
        const renderer = done % 20 === 0 ? 'webgl' : 'canvas';
        const app = await P.mount(canvas, { renderer, localization });
        const field = new P.TextField({ placeholder: t.text });
        const table = new P.TableView({ rows, columns: [{ id: 'name', key: 'name' }] });
        const pictures = done % 10 === 0 ? t.pictures() : [];
        app.window.contentView = new P.View({
          subviews: [...pictures, field, Object.assign(table, { layout: { flex: 1 } })],
        });
        app.window.makeFirstResponder(field);
        await app.idle();
        const gl = canvas.getContext('webgl2');
        if (gl && t.heldBy(gl).Texture < 5) t.log.push('too few textures to tell');
        app.destroy();
        canvas.remove();
        if (app.stats.layoutNodes > 0) t.log.push('Yoga nodes');
        // Losing a context frees all that is in it, without waiting for the collector.
        if (gl && !t.watch(gl).isContextLost()) t.log.push('a context with its textures');
        [app, field, table, canvas].forEach(t.watch);
      }
      // The test kit's own list of mounts would keep them.
      window[Symbol.for('praline-ui.testing')].mounts.length = 0;
    };
  });
  await expectNoGrowth(page, 20, 180);
  expect(await page.takeLog()).toEqual([]);
}, 120_000);

test("mounts in a Pixi application leave nothing in the application's renderer", async () => {
  const page = await open();
  await page.run(async () => {
    const game = new t.PIXI.Application();
    const canvas = document.querySelector('canvas');
    await game.init({ canvas, preference: 'webgl', width: 64, height: 64, autoStart: false });
    t.gl = game.renderer.gl;
    t.cycle = async (count) => {
      for (let done = 0; done < count; done++) {
        const app = t.watch(await P.mountInPixi(game));
        const subviews = [...t.pictures(), new P.Button({ title: t.text })];
        app.window.contentView = new P.View({ subviews });
        await app.idle();
        t.most = t.heldBy(t.gl).Texture;
        app.destroy();
        game.render();
      }
      window[Symbol.for('praline-ui.testing')].mounts.length = 0;
    };
  });
  const { Texture } = await expectNoGrowth(page, 2, 10);
  expect(await page.run(() => t.most)).toBeGreaterThan(Texture + 4);
});

test('1,000 windows opened and closed leave no window, element, listener, Yoga node or texture', async () => {
  const page = await mounted();
  await page.run(() => {
    t.cycle = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        const isDrawn = round % 6 === 0;
        const windows = Array.from({ length: 50 }, (_, at) => {
          const pictures = isDrawn && at >= 45 ? t.pictures() : [];
          const contentView = new P.View({
            subviews: [...pictures, new P.TextField(), new P.Button({ isDefault: true })],
          });
          const window = new P.FramedWindow({ title: t.text, contentView });
          window.show(app);
          return window;
        });
        const [alert, popover] = [new P.Alert({ title: 'Sure?' }), new P.Popover()];
        alert.show(windows[0]);
        popover.show(windows[1].contentView);
        for (const each of [...windows, alert, popover]) t.watch(t.watch(each).contentView);
        if (isDrawn) await app.idle();
        t.most = Math.max(t.most ?? 0, t.heldBy(t.gl).Texture);
        for (const window of windows) window.close();
      }
    };
  });
  const { Texture } = await expectNoGrowth(page, 2, 18);
  expect(await page.run(() => t.most)).toBeGreaterThanOrEqual(Texture + 10);
}, 120_000);

test('100,000 views that are shown and dropped leave no view, image, listener, Yoga node or texture', async () => {
  const page = await mounted();
  await page.run(() => {
    t.cycle = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        const views = Array.from({ length: 5000 }, (_, at) =>
          at % 50 === 0
            ? new P.Label({ text: t.text })
            : new P.View({ layout: { height: 5, flexShrink: 0 } }),
        );
        const subviews = [...t.pictures(), ...views.map(t.watch)];
        app.window.contentView = new P.View({ subviews });
        await app.idle();
        t.most = t.heldBy(t.gl).Texture;
      }
      app.window.contentView = new P.View();
    };
  });
  const { Texture } = await expectNoGrowth(page, 2, 18);
  expect(await page.run(() => t.most)).toBeGreaterThanOrEqual(Texture + 2);
}, 120_000);
