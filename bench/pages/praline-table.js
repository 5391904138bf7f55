import { mount, TableView } from 'praline-ui';
import * as data from './table-data.js';

export async function create({ renderer }) {
  const app = await mount(data.createCanvas(), { renderer, appearance: 'light' });
  const table = new TableView({
    rowHeight: data.ROW_HEIGHT,
    rows: { count: data.ROW_COUNT, itemAt: (row) => row },
    columns: data.TITLES.map((title, column) => ({
      id: title,
      title,
      width: data.COLUMN_WIDTH,
      value: (row) => data.cellText(row, column),
    })),
  });
  app.window.contentView = table;
  await app.idle();
  return (row) => (table.scrollOffset = { x: 0, y: row * data.ROW_HEIGHT });
}
