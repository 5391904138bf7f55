import {
  Menu,
  MenuBar,
  type ActionName,
  type MenuEntry,
  type MenuItem,
  type Responder,
} from 'praline-ui';
import type { Library } from './library.js';
import type { Folder } from './note.js';
import { ORDERS } from './preferences-window.js';
import { preferences } from './preferences.js';
import { strings } from './strings.js';
import type { StringKey } from './strings/en.js';

declare module 'praline-ui' {
  interface Actions {
    newNote: true;
    editNote: true;
    deleteNote: true;
    newFolder: true;
    renameFolder: true;
    deleteFolder: true;
    quickOpen: true;
    searchNotes: true;
    download: true;
    preferences: true;
  }
}

/** An action whose title is the string of the same name. */
export type Command = ActionName & StringKey;

/** Browsers keep Mod+N and Mod+Shift+N for themselves. */
const SHORTCUTS: Partial<Record<Command, string>> = {
  newNote: 'Mod+Alt+N',
  newFolder: 'Mod+Alt+Shift+N',
  quickOpen: 'Mod+O',
  preferences: 'Mod+,',
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
  cut: 'Mod+X',
  copy: 'Mod+C',
  paste: 'Mod+V',
  selectAll: 'Mod+A',
  find: 'Mod+F',
  searchNotes: 'Mod+Shift+F',
  toggleBold: 'Mod+B',
  toggleItalic: 'Mod+I',
  toggleUnderline: 'Mod+U',
};

export const item = (command: Command): MenuItem => ({
  id: command,
  title: strings.localized(command),
  action: command,
  shortcut: SHORTCUTS[command],
});

/** Groups of commands, with separators between them. */
const groups = (...commands: Command[][]): MenuEntry[] =>
  commands.flatMap((group) => ['separator' as const, ...group.map(item)]).slice(1);

/** The keyboard's form of dragging the selected notes onto a folder. It lists the folders as of now. */
export function moveItem(library: Library): MenuItem {
  const notes = library.notes.selectedObjects;
  const destination = (id: string | null, title: string): MenuItem => ({
    id: `folder ${id}`,
    title,
    isEnabled: notes.some(({ folderId }) => folderId !== id),
    action: () => library.moveNotes(notes, id),
  });
  const under = (folders: readonly Folder[], path: string): MenuItem[] =>
    folders.flatMap(({ id, name, children }) => [
      destination(id, path + name),
      ...under(children, `${path}${name} / `),
    ]);
  return {
    id: 'moveTo',
    title: strings.localized('moveTo'),
    isEnabled: notes.length > 0,
    submenu: [...under(library.contents.folders, ''), destination(null, strings.text('noFolder'))],
  };
}

export function createMenuBar(library: Library, splitView: Responder, toolbar: Responder): MenuBar {
  const menu = (title: StringKey, items: MenuEntry[]): Menu =>
    new Menu({ title: strings.localized(title), items });
  const file = menu(
    'file',
    groups(
      ['newNote', 'newFolder', 'quickOpen'],
      ['deleteNote'],
      ['renameFolder', 'deleteFolder'],
      ['download', 'preferences'],
    ),
  );
  file.on('willOpen', (draft) => draft.insert(moveItem(library), { before: 'deleteNote' }));
  const orders = ORDERS.map((id) => ({
    id,
    title: strings.localized(id),
    isChecked: () => preferences.get('order') === id,
    isExclusive: true,
    action: () => preferences.set('order', id),
  }));
  return new MenuBar({
    menus: [
      file,
      menu(
        'edit',
        groups(['undo', 'redo'], ['cut', 'copy', 'paste', 'selectAll'], ['find', 'searchNotes']),
      ),
      menu(
        'format',
        groups(
          [
            'toggleBold',
            'toggleItalic',
            'toggleUnderline',
            'toggleStrikeThrough',
            'toggleHighlight',
          ],
          ['increaseFontSize', 'decreaseFontSize'],
          ['alignStart', 'alignCenter', 'alignEnd', 'increaseIndent', 'decreaseIndent'],
          ['clearFormatting'],
        ),
      ),
      menu('view', [
        { id: 'sortBy', title: strings.localized('sortBy'), submenu: orders },
        'separator',
        { ...item('toggleSidebar'), target: splitView },
        { ...item('customizeToolbar'), target: toolbar },
      ]),
    ],
  });
}
