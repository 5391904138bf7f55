// A grid of orders that is sorted by one column, and then filtered by text in another.
import { painted } from './frames.js';
import { order } from './orders.js';
import * as data from './table-data.js';

const FIELDS = ['id', 'name', 'city', 'day', 'total'];
const WANTED = 'o';

async function praline(items, by) {
  const { ArrayController, mount, TableView } = await import('praline-ui');
  const app = await mount(data.createCanvas(), { appearance: 'light' });
  const rows = new ArrayController(items, { locale: 'en' });
  const columns = FIELDS.map((key) => ({ id: key, title: key, key, width: 200 }));
  const table = (app.window.contentView = new TableView({
    rows,
    columns,
    rowHeight: data.ROW_HEIGHT,
  }));
  await app.idle();
  return {
    sort: () => ((table.sortOrder = [{ column: by }]), rows.settled()),
    filter: () => (
      (rows.filter = ({ city }) => city.toLowerCase().includes(WANTED)),
      rows.settled()
    ),
    count: () => rows.count,
    itemAt: (row) => rows.itemAt(row),
  };
}

async function ag(rowData, by) {
  const { agGrid } = await import('./ag-grid.js');
  const api = await agGrid({
    rowData,
    columnDefs: FIELDS.map((field) => ({ field, width: 200, filter: field === 'city' })),
  });
  return {
    sort: () => api.applyColumnState({ state: [{ colId: by, sort: 'asc' }] }),
    filter: () =>
      api.setFilterModel({ city: { filterType: 'text', type: 'contains', filter: WANTED } }),
    count: () => api.getDisplayedRowCount(),
    itemAt: (row) => api.getDisplayedRowAtIndex(row).data,
  };
}

export async function create({ grid, by, count }) {
  const items = Array.from({ length: count }, (_, id) => order(id));
  const passing = items.filter(({ city }) => city.toLowerCase().includes(WANTED)).length;
  const subject = await (grid === 'praline' ? praline : ag)(items, by);
  const time = async (work) => {
    const start = performance.now();
    await work();
    await painted();
    return performance.now() - start;
  };
  return async () => {
    const times = { sort: await time(subject.sort), filter: await time(subject.filter) };
    const [first, last] = [0, subject.count() - 1].map((row) => subject.itemAt(row));
    const isSorted =
      by === 'total' ? first.total < 1e5 && last.total > 2.6e8 : first.name.startsWith('Almond');
    if (subject.count() !== passing || !isSorted)
      throw new Error(`${grid} did not sort and filter.`);
    return times;
  };
}
