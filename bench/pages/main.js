import { PAGE_ROWS, pagesRead } from './table-data.js';

const SUBJECTS = {
  praline: () => import('./praline-table.js'),
  pixi: () => import('./pixi-table.js'),
  glide: () => import('./glide-table.js'),
  arrange: () => import('./arranging.js'),
  typing: () => import('./typing.js'),
  moves: () => import('./mouse-moves.js'),
};

const nextFrame = () => new Promise(requestAnimationFrame);

/** Reading a pixel back waits for the GPU, so that work it has queued is counted. */
function finishDrawing() {
  const probe = new OffscreenCanvas(1, 1).getContext('2d');
  probe.drawImage(document.querySelector('canvas'), 0, 0);
  probe.getImageData(0, 0, 1, 1);
}

let step;
let page = 1;

window.bench = {
  async load(subject, options) {
    step = await (await SUBJECTS[subject]()).create(options);
  },

  /** Shows a new page in each of a number of frames. Returns the milliseconds that a frame took. */
  async scroll(frames) {
    const first = page;
    finishDrawing();
    const start = performance.now();
    for (; page < first + frames; page++) {
      step(page * PAGE_ROWS);
      // No table may skip a page by merging two scrolls.
      do await nextFrame();
      while (!pagesRead.has(page));
    }
    finishDrawing();
    return (performance.now() - start) / frames;
  },

  run: (...args) => step(...args),
};
