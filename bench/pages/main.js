import { useTexts } from './table-data.js';
import { runTable, timeTable } from './table-work.js';

const SUBJECTS = {
  praline: () => import('./praline-table.js'),
  pixi: () => import('./pixi-table.js'),
  glide: () => import('./glide-table.js'),
  agGrid: () => import('./ag-table.js'),
  live: () => import('./live-rows.js'),
  arrange: () => import('./arranging.js'),
  sort: () => import('./sorting.js'),
  form: () => import('./form.js'),
  typing: () => import('./typing.js'),
  moves: () => import('./mouse-moves.js'),
  paths: () => import('./paths.js'),
};

const TABLES = ['praline', 'pixi', 'glide', 'agGrid', 'live'];

let step;

window.bench = {
  async load(subject, options) {
    if (TABLES.includes(subject)) useTexts(options.texts);
    step = await (await SUBJECTS[subject]()).create(options);
  },

  runTable: (...args) => runTable(step, ...args),

  timeTable: (...args) => timeTable(step, ...args),

  checkTable: () => step.check?.(),

  run: (...args) => step(...args),
};
