import { finishDrawing, nextFrame } from './frames.js';
import { hasBeenRead, PAGE_ROWS, ROW_HEIGHT, useTexts } from './table-data.js';

const SUBJECTS = {
  praline: () => import('./praline-table.js'),
  pixi: () => import('./pixi-table.js'),
  glide: () => import('./glide-table.js'),
  agGrid: () => import('./ag-table.js'),
  arrange: () => import('./arranging.js'),
  sort: () => import('./sorting.js'),
  form: () => import('./form.js'),
  typing: () => import('./typing.js'),
  moves: () => import('./mouse-moves.js'),
  paths: () => import('./paths.js'),
};

const TABLES = ['praline', 'pixi', 'glide', 'agGrid'];

let step;
let offset = 0;

window.bench = {
  async load(subject, options) {
    if (TABLES.includes(subject)) useTexts(options.texts);
    step = await (await SUBJECTS[subject]()).create(options);
  },

  /** Scrolls a table by some pixels in each of a number of frames. Returns the milliseconds that a frame took. */
  async scroll(frames, pixels) {
    finishDrawing();
    const start = performance.now();
    for (let frame = 0; frame < frames; frame++) {
      step((offset += pixels ?? PAGE_ROWS * ROW_HEIGHT));
      // No table may skip a step by merging two scrolls, so each must have read the last row that shows whole.
      do await nextFrame();
      while (!hasBeenRead(Math.floor(offset / ROW_HEIGHT) + PAGE_ROWS - 2));
    }
    finishDrawing();
    return (performance.now() - start) / frames;
  },

  run: (...args) => step(...args),
};
