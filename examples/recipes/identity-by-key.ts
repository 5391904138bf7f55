import { ArrayController, Button, TableView, TreeController, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

interface Folder {
  id: string;
  folders?: Folder[];
}

/** New objects each time, as from a server. */
const fetchFolders = (): Folder[] => [{ id: 'home', folders: [{ id: 'recipes' }] }, { id: 'work' }];

export default function recipe(app: App): void {
  const list = new ArrayController(fetchFolders(), { key: 'id' });
  const tree = new TreeController(fetchFolders(), { key: 'id', children: 'folders' });
  tree.setExpanded(tree.itemAt([0]), true);
  tree.selectedIndexPaths = [[0, 0]];

  const refresh = (): void => {
    list.content = fetchFolders().reverse();
    tree.content = fetchFolders().reverse();
    log(
      `${tree.selectedObjects[0].id} at ${tree.selectedIndexPaths[0]}, home expanded: ${tree.isExpanded({ id: 'home' })}`,
    );
  };
  const table = new TableView({
    rows: list,
    columns: [{ id: 'id', title: 'Folder', value: (folder) => folder.id }],
  });
  const log = showWithLog(app, new Button({ title: 'Refresh', action: refresh }), table);
}
