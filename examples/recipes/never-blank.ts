import { TableView, type App, type RecycledCell } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

/** Three mistakes. Each gets a warning in the console that names the table and the remedy. */
export default function recipe(app: App): void {
  const rows = ['Fudge'];
  const layout = { width: 240, height: 80 };
  const noCell = (): RecycledCell<string> => undefined as never;
  showWithLog(
    app,
    new TableView({ id: 'no-columns', layout, rows }),
    new TableView({
      id: 'no-size',
      layout: { height: 0 },
      rows,
      columns: [{ id: 'name', value: String }],
    }),
    new TableView({
      id: 'no-cell',
      layout,
      rows,
      columns: [{ id: 'name', title: 'Name', cell: noCell }],
    }),
  );
}
