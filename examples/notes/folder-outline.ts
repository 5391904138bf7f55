import { Folder as FolderIcon, Inbox } from 'lucide';
import { Menu, OutlineView, type DropPlace } from 'praline-ui';
import { item } from './commands.js';
import { ALL_NOTES, FOLDERS, isUsersFolder, nameOf, type Library } from './library.js';
import type { Folder, Note } from './note.js';
import { preferences } from './preferences.js';
import { strings } from './strings.js';

/** The folders. They can be renamed and rearranged, and notes can be dropped on them. */
export function createFolderOutline(library: Library): OutlineView<Folder> {
  const notesAmong = (items: readonly unknown[] = []): Note[] =>
    library.allNotes.filter((note) => items.includes(note));
  const parentAt = (place: DropPlace<Folder>): Folder | null =>
    place.position === 'on' ? place.item : place.parent;

  const outline = new OutlineView<Folder>({
    accessibilityLabel: strings.localized('folders'),
    style: 'sourceList',
    source: library.folders,
    isGroup: ({ id }) => id === FOLDERS,
    savedState: preferences.property('outline'),
    allowsColumnChanges: false,
    columns: [
      {
        id: 'name',
        title: strings.localized('folder'),
        width: 60,
        flex: 1,
        value: nameOf,
        icon: ({ id }) => (id === ALL_NOTES ? Inbox : id === FOLDERS ? null : FolderIcon),
        isEditable: isUsersFolder,
        validate: (name: string | null) => (name?.trim() ? null : strings.text('nameNeeded')),
        setValue: (folder, name: string) => (folder.name = name.trim()),
      },
      {
        id: 'count',
        title: strings.localized('notes'),
        type: 'number',
        width: 44,
        alignment: 'center',
        color: () => 'secondaryText',
        value: ({ id }) =>
          library.allNotes.filter(({ folderId }) => id === ALL_NOTES || folderId === id).length ||
          null,
      },
    ],
    allowsReordering: true,
    delegate: {
      shouldMove: (folders, place) =>
        folders.every(isUsersFolder) && (parentAt(place)?.id ?? ALL_NOTES) !== ALL_NOTES,
    },
    itemDropTarget: {
      types: ['items'],
      allowsDropOn: true,
      validate: ({ data }, place) =>
        place.position === 'on' && isUsersFolder(place.item) && notesAmong(data.items).length > 0
          ? 'move'
          : null,
      drop: ({ data }, place) => library.moveNotes(notesAmong(data.items), parentAt(place)!.id),
    },
    menu: new Menu({ items: [item('newFolder'), item('renameFolder'), item('deleteFolder')] }),
  });
  // The menu's commands are about the selection, so the folder that was clicked becomes it.
  outline.on('menuWillOpen', ({ context }) => {
    const folder = context.item as Folder | undefined;
    if (folder && folder.id !== FOLDERS) outline.selectedItems = [folder];
  });
  return outline;
}
