import { agGrid } from './ag-grid.js';
import * as data from './table-data.js';

export async function create() {
  await agGrid({
    rowData: Array.from({ length: data.ROW_COUNT }, (_, row) => ({ row })),
    columnDefs: data.TITLES.map((headerName, column) => ({
      headerName,
      width: data.COLUMN_WIDTH,
      valueGetter: ({ data: { row } }) => data.cellText(row, column),
    })),
  });
  const scroller = [...document.querySelectorAll('[class*=viewport]')].find(
    (each) => each.clientWidth > 100 && each.scrollHeight > 1e6,
  );
  return { scrollDown: (y) => (scroller.scrollTop = y) };
}
