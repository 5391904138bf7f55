import { mount, TableView } from 'praline-ui';
import * as data from './table-data.js';

/** With a `count`, it goes round the last pages of that many rows, and gives them new text each time. */
export async function create({
  renderer,
  count,
  rows = data.ROW_COUNT,
  columns = data.TITLES.length,
  frozen = 0,
}) {
  const app = await mount(data.createCanvas(), { renderer, appearance: 'light' });
  const span = 25 * data.PAGE_ROWS;
  let shift = 0;
  const table = new TableView({
    rowHeight: data.ROW_HEIGHT,
    rows: { count: count ?? rows, itemAt: (row) => row },
    columns: data.titlesOf(columns).map((title, column) => ({
      id: title,
      title,
      width: data.COLUMN_WIDTH,
      isFrozen: column < frozen,
      value: (row) => data.cellText(row - shift, column),
    })),
  });
  app.window.contentView = table;
  await app.idle();
  return {
    scrollDown(y) {
      const row = y / data.ROW_HEIGHT;
      if (count) shift = count - span - data.PAGE_ROWS + (row % span) - row;
      table.scrollOffset = { x: 0, y: y + shift * data.ROW_HEIGHT };
    },
    scrollAcross: (x) => (table.scrollOffset = { x, y: 0 }),
    changeCells(cells) {
      for (const { row, column, text } of cells) data.setCellText(row, column, text);
      table.reloadCells(cells.map(({ row, column }) => ({ row, column: data.TITLES[column] })));
    },
  };
}
