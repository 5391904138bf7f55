// Times frames of the Diagram demo at several zooms. docs/demos.md gives the method.
// Usage: node bench/diagram.js [webgl|canvas]
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROUNDS, serve } from './harness.js';

const FRAMES = 20;
const ZOOMS = [4, 1, 0.45, 0.2, 0.1, 0.06];
const renderer = process.argv[2] ?? 'webgl';

execFileSync(process.execPath, ['scripts/build.js'], {
  cwd: join(import.meta.dirname, '..'),
  stdio: 'inherit',
});
const { launchBrowser } = await import('../dist/testing/index.js');
const server = await serve('../examples/diagram');
const browser = await launchBrowser({
  args: ['--disable-frame-rate-limit', '--disable-gpu-vsync'],
});

/** Runs in the page. Returns the milliseconds of a frame, with the GPU's work on it. */
async function timeFrames(kind, zoom, frames) {
  const { app } = window;
  const canvas = document.querySelector('canvas');
  const { diagram } = app.window.contentViewController;
  const sheet = app.window.contentView.viewWithId('sheet');
  const shape = diagram.shapes.content.itemAt(4444);
  const finishDrawing = () => {
    const probe = new OffscreenCanvas(1, 1).getContext('2d');
    probe.drawImage(canvas, 0, 0);
    probe.getImageData(0, 0, 1, 1);
  };
  sheet.magnification = zoom;
  sheet.scrollOffset = { x: shape.x - 500 / zoom, y: 13_000 - shape.y - 300 / zoom };
  diagram.selected = kind === 'dragAll' ? diagram.figures.shapes : [];
  await app.idle();

  const offset = sheet.scrollOffset;
  const grip = {
    x: shape.x + (kind === 'band' ? -30 : 60),
    y: shape.y + (kind === 'band' ? -30 : 30),
  };
  const start = sheet.documentView.convertPointTo(grip, null);
  const point = (type, by) =>
    canvas.dispatchEvent(
      new PointerEvent(type, {
        clientX: start.x + by,
        clientY: start.y + by,
        pointerId: 1,
        pointerType: 'mouse',
        button: type === 'pointermove' ? -1 : 0,
        buttons: type === 'pointerup' ? 0 : 1,
        bubbles: true,
      }),
    );
  // Each step is long enough to pass a line of the grid that shapes snap to.
  const stride = Math.max(10 * zoom, 10);
  const steps = {
    scroll: (frame) =>
      (sheet.scrollOffset = { x: offset.x + ((frame % 8) * 8 + 1) / zoom, y: offset.y }),
    band: (frame) => point('pointermove', frame * 22),
    drag: (frame) => point('pointermove', (1 + (frame % 5)) * stride),
    dragAll: (frame) => point('pointermove', (frame % 2 ? 1 : -1) * stride),
  };
  if (kind !== 'scroll') point('pointerdown', 0);
  await app.idle();
  finishDrawing();
  const before = shape.frame;
  const began = performance.now();
  for (let frame = 1; frame <= frames; frame++) {
    const drawn = app.stats.frames;
    steps[kind](frame);
    for (let waits = 0; app.stats.frames === drawn; waits++) {
      if (waits > 100) throw new Error(`A step of "${kind}" at ${zoom} drew nothing.`);
      await new Promise(requestAnimationFrame);
    }
  }
  finishDrawing();
  const time = (performance.now() - began) / frames;
  if (kind === 'scroll') return time;

  point('pointerup', 0);
  if (kind === 'band' ? diagram.selected.length === 0 : shape.frame === before)
    throw new Error(`"${kind}" at ${zoom} did nothing.`);
  diagram.undoManager.undo();
  return time;
}

try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${server.resolvedUrls.local[0]}?renderer=${renderer}`);
  await page.waitForFunction(() => window.app?.window.contentViewController);
  const table = {};
  for (const zoom of ZOOMS) {
    const row = (table[`${zoom * 100}%`] = {});
    for (const kind of ['scroll', 'drag', 'band', 'dragAll']) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++)
        times.push(await page.evaluate(timeFrames, kind, zoom, FRAMES));
      times.sort((a, b) => a - b);
      row[kind] =
        `${times[ROUNDS >> 1].toFixed(0)} (${times[0].toFixed(0)} to ${times.at(-1).toFixed(0)})`;
    }
  }
  console.log(`Milliseconds a frame, ${renderer}`);
  console.table(table);
} finally {
  await browser.close();
  await server.close();
}
