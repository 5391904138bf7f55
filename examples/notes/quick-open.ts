import { FileText } from 'lucide';
import {
  ArrayController,
  computed,
  FramedWindow,
  Label,
  SearchField,
  TableView,
  View,
  type App,
} from 'praline-ui';
import type { Library } from './library.js';
import { hasWords, matches, previewOf, titleOf, type Note } from './note.js';
import { strings } from './strings.js';

const SIZE = { width: 520, height: 300 };

/** Those whose titles match come first, and otherwise the latest. */
function search(notes: readonly Note[], query: string): Note[] {
  const rank = (note: Note): number => Number(hasWords(titleOf(note), query));
  return notes
    .filter((note) => matches(note, query))
    .sort((a, b) => rank(b) - rank(a) || b.edited - a.edited);
}

/** Asks for a note in a floating panel. Resolves to null if the user leaves it. */
export function quickOpen(app: App, library: Library): Promise<Note | null> {
  const results = new ArrayController<Note>();
  const update = (query: string): void => {
    results.content = search(library.allNotes, query);
    results.selectedRows = results.count > 0 ? [0] : [];
    table.scrollOffset = { x: 0, y: 0 };
  };
  const choose = (): void => void (table.selectedItem && panel.close(table.selectedItem));
  const table: TableView<Note> = new TableView({
    accessibilityLabel: strings.localized('results'),
    rows: results,
    columns: [
      {
        id: 'title',
        title: strings.localized('title'),
        flex: 1,
        value: titleOf,
        icon: () => FileText,
      },
      {
        id: 'folder',
        title: strings.localized('folder'),
        alignment: 'end',
        color: () => 'secondaryText',
        value: (note) => library.allFolders.find(({ id }) => id === note.folderId)?.name ?? null,
      },
    ],
    rowHeight: 30,
    showsHeader: false,
    showsStripes: false,
    keepsSelectionActive: true,
    background: null,
    emptyText: strings.localized('noMatches'),
    action: choose,
  });
  const field = new SearchField({
    accessibilityLabel: strings.localized('quickOpen'),
    placeholder: strings.localized('quickOpenHint'),
    font: { size: 16 },
    layout: { height: 36 },
    // These keys work the results, and the field keeps the keyboard.
    delegate: {
      handleCommand(command) {
        if (command === 'insertNewline') choose();
        else if (command === 'cancel') panel.close();
        else if (/^(move|page)(Up|Down)$/.test(command)) app.sendAction(command, { target: table });
        else return false;
        return true;
      },
    },
  });
  field.on('change', update);

  // This also tells screen readers where the arrow keys have gone, since the focus stays in the field.
  const preview = new Label({
    accessibilityRole: 'status',
    text: computed(() =>
      results.selectedObjects.map((note) => `${titleOf(note)}: ${previewOf(note)}`).join(),
    ),
    font: { size: 12 },
    color: 'secondaryText',
    layout: { paddingInline: 8 },
  });

  const canvas = app.window.frame;
  const width = Math.min(SIZE.width, canvas.width);
  const panel = new FramedWindow<Note>({
    title: strings.localized('quickOpen'),
    frame: { ...SIZE, width, x: (canvas.width - width) / 2, y: canvas.height / 6 },
    titleBar: 'hidden',
    isFloating: true,
    isMovable: false,
    isResizable: false,
    contentView: new View({ layout: { padding: 10, gap: 8 }, subviews: [field, table, preview] }),
  });
  panel.on('keyChange', (isKey) => isKey || panel.close());
  update('');
  return panel.show(app);
}
