// What is done to a table in each frame. Each kind of work returns a test of whether the table has
// caught up, so that none can skip a step by merging two.
import { finishDrawing, nextFrame } from './frames.js';
import * as data from './table-data.js';

let [x, y, changes] = [0, 0, 0];
let seed = 1;

const randomBelow = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

/** So many different whole numbers below a limit. */
function sample(count, limit) {
  const chosen = new Set();
  while (chosen.size < count) chosen.add(randomBelow(limit));
  return [...chosen];
}

const WORK = {
  /** By default a page. */
  down(table, pixels) {
    table.scrollDown((y += pixels ?? data.PAGE_ROWS * data.ROW_HEIGHT));
    return () => data.hasBeenRead(Math.floor(y / data.ROW_HEIGHT) + data.PAGE_ROWS - 2);
  },

  across(table, pixels) {
    table.scrollAcross((x += pixels));
    return () => data.hasReadColumn(Math.floor((x + data.WIDTH) / data.COLUMN_WIDTH) - 1);
  },

  /** Visible cells, anywhere on the page, get text that has not shown before. */
  cells(table, count) {
    const { length } = data.TITLES;
    const cells = sample(count, (data.PAGE_ROWS - 2) * length).map((place) => {
      const [row, column] = [Math.floor(place / length), place % length];
      return { row, column, text: data.cellText(data.PAGE_ROWS + ++changes, column) };
    });
    for (const { row, column } of cells) data.expectRead(row, column);
    table.changeCells(cells);
    return data.hasReadChanges;
  },

  /** Rows anywhere in the table get a new value of the key that they are sorted by. */
  rows(table, count) {
    table.changePrices(sample(count, table.rowCount).map((id) => [id, randomBelow(1e7) / 100]));
    return () => true;
  },
};

export async function runTable(table, frames, work, amount) {
  for (let frame = 0; frame < frames; frame++) {
    const hasCaughtUp = WORK[work](table, amount);
    do await nextFrame();
    while (!hasCaughtUp());
  }
}

/** The same, up to a read-back, which is not the table's script. Returns the milliseconds that a frame took. */
export async function timeTable(table, frames, work, amount) {
  finishDrawing();
  const start = performance.now();
  await runTable(table, frames, work, amount);
  finishDrawing();
  return (performance.now() - start) / frames;
}
