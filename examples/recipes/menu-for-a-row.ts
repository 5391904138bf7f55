import { Menu, ObservableArray, TableView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const files = new ObservableArray(['Notes.txt', 'Photos/', 'Recipe.txt']);
  const menu = new Menu();
  menu.on('willOpen', (draft) => {
    // This is the item that was clicked, wherever its row is by the time that something is chosen.
    const file = draft.context.item as string | undefined;
    if (file === undefined) return;
    const title = file.endsWith('/') ? 'Browse' : 'Edit';
    draft.items = [{ id: 'open', title, action: () => log(`${title} ${file}`) }];
  });
  const table = new TableView({
    id: 'files',
    accessibilityLabel: 'Files',
    layout: { width: 240, height: 150 },
    rows: files,
    columns: [{ id: 'name', title: 'Name', value: (file) => file }],
    selectedRow: 0,
    menu,
  });
  const log = showWithLog(app, table);
}
