import { File, Folder, Inbox, Star, Trash2 } from 'lucide';
import { OutlineView, TreeController, type Icon, type View } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

interface Entry {
  name: string;
  size?: number;
  icon?: Icon;
  entries?: Entry[];
}

const folder = (name: string, ...entries: Entry[]): Entry => ({ name, entries });
const iconOf = ({ icon, entries }: Entry): Icon => icon ?? (entries ? Folder : File);

function sidebar(): View {
  const groups = [
    folder('Favourites', { name: 'Inbox', icon: Inbox }, { name: 'Starred', icon: Star }),
    folder('Folders', folder('Recipes', folder('Soft'), folder('Hard')), folder('Orders'), {
      name: 'Bin',
      icon: Trash2,
    }),
  ];
  const outline = new OutlineView<Entry>({
    accessibilityLabel: 'Places',
    layout: { width: 180, height: 340 },
    borderColor: 'separator',
    style: 'sourceList',
    source: {
      loadChildren: (entry) => (entry ? entry.entries : groups),
      isExpandable: ({ entries = [] }) => entries.length > 0,
    },
    isGroup: () => true,
    columns: [{ id: 'name', title: 'Place', key: 'name', icon: iconOf }],
    selectedRow: 2,
  });
  outline.expand(null, { isDeep: true });
  return outline;
}

function files(): View {
  const tree = new TreeController<Entry>(
    [
      folder(
        'Recipes',
        folder('Soft', { name: 'Fudge.txt', size: 2048 }, { name: 'Nougat.txt', size: 3172 }),
        { name: 'Index.txt', size: 310 },
      ),
      folder('Photos', { name: 'Shop.jpg', size: 1_482_113 }),
      { name: 'Prices.csv', size: 18_920 },
    ],
    { children: 'entries' },
  );
  const outline = new OutlineView({
    accessibilityLabel: 'Files',
    layout: { width: 340, height: 340 },
    borderColor: 'separator',
    source: tree,
    selectionMode: 'multiple',
    allowsReordering: true,
    columns: [
      { id: 'name', title: 'Name', key: 'name', icon: iconOf, flex: 1, isEditable: true },
      { id: 'size', title: 'Bytes', type: 'number', width: 96, value: ({ size }) => size ?? null },
    ],
  });
  outline.expand(tree.itemAt([0]), { isDeep: true });
  outline.selectedRow = 2;
  return outline;
}

export const section: Section = {
  title: 'Outlines',
  build: () => [
    row([
      captioned('Source list', sidebar()),
      captioned('Drag rows on and between folders', files()),
    ]),
  ],
};
