// Tables of objects that change while they show.
import * as data from './table-data.js';

const FIELDS = data.TITLES.map((_, column) => `field${column}`);

const recordsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    price: ((id * 7_919_113) % 1e7) / 100,
    ...Object.fromEntries(FIELDS.map((field, column) => [field, data.cellText(id, column)])),
  }));

/** A table that left its rows where they were would be very fast. */
function requireSorted(count, priceAt, records) {
  const prices = Float64Array.from(records, ({ price }) => price).sort();
  for (let row = 0; row < count; row += 97)
    if (priceAt(row) !== prices[row]) throw new Error(`Row ${row} is out of order.`);
}

async function praline(records, { renderer, isSorted }) {
  const { ArrayController, mount, observable, TableView } = await import('praline-ui');
  const app = await mount(data.createCanvas(), { renderer, appearance: 'light' });
  const rows = new ArrayController(isSorted ? records.map(observable) : records, {
    sortDescriptors: isSorted ? [{ key: 'price' }] : [],
  });
  const columns = FIELDS.map((field, column) => ({
    value: (record, row) => (data.noteRead(row, column), record[field]),
  }));
  if (isSorted) columns[0] = { key: 'price', type: 'number' };
  app.window.contentView = new TableView({
    rows,
    rowHeight: data.ROW_HEIGHT,
    animatesChanges: false,
    columns: data.TITLES.map((title, column) => ({
      id: title,
      title,
      width: data.COLUMN_WIDTH,
      ...columns[column],
    })),
  });
  await app.idle();
  return {
    changeCells(cells) {
      for (const { row, column, text } of cells) records[row][FIELDS[column]] = text;
    },
    changePrices(prices) {
      for (const [id, price] of prices) records[id].price = price;
    },
    priceAt: (row) => rows.itemAt(row).price,
  };
}

async function ag(records) {
  const { agGrid } = await import('./ag-grid.js');
  const api = await agGrid({
    rowData: records,
    getRowId: ({ data: { id } }) => String(id),
    // Sorts only the rows of a transaction, which its manual advises for this work.
    deltaSort: true,
    columnDefs: data.TITLES.map((headerName, column) => ({
      headerName,
      width: data.COLUMN_WIDTH,
      ...(column === 0 ? { field: 'price', sort: 'asc' } : { field: FIELDS[column] }),
    })),
  });
  return {
    changePrices(prices) {
      api.applyTransaction({
        update: prices.map(([id, price]) => Object.assign(records[id], { price })),
      });
    },
    priceAt: (row) => api.getDisplayedRowAtIndex(row).data.price,
  };
}

export async function create({ count, isPeer, ...options }) {
  const records = recordsOf(count);
  const table = await (isPeer ? ag : praline)(records, options);
  const check = options.isSorted && (() => requireSorted(count, table.priceAt, records));
  return { ...table, rowCount: count, check: check || undefined };
}
