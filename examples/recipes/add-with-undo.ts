import { ArrayController, Button, Menu, MenuBar, TableView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  let count = 0;
  const notes = new ArrayController<{ title: string }>([], {
    factory: () => ({ title: `Note ${++count}` }),
    // Undo and Redo find the window's manager through the responder chain.
    undoManager: app.window.undoManager,
  });
  const edit = new Menu({
    title: 'Edit',
    items: [
      { id: 'undo', title: 'Undo', action: 'undo', shortcut: 'Mod+Z' },
      { id: 'redo', title: 'Redo', action: 'redo', shortcut: 'Mod+Shift+Z' },
    ],
  });
  const table = new TableView({
    rows: notes,
    columns: [{ id: 'title', title: 'Title', value: (note) => note.title }],
  });
  showWithLog(
    app,
    new MenuBar({ menus: [edit] }),
    new Button({ title: 'Add', action: () => notes.add() }),
    table,
  );
}
