import { computed, Label, Menu, TableView, View, type RecycledCell } from 'praline-ui';
import { item, moveItem } from './commands.js';
import type { Library } from './library.js';
import { previewOf, titleOf, type Note } from './note.js';
import { preferences } from './preferences.js';
import { days, strings } from './strings.js';

function noteCell(): RecycledCell<Note> {
  const font = { size: 12 };
  const title = new Label({ font: { weight: 600 }, layout: { flex: 1 } });
  const date = new Label({ font, color: 'secondaryText' });
  const preview = new Label({ font, color: 'secondaryText' });
  return {
    view: new View({
      layout: { justifyContent: 'center', gap: 2, paddingInline: 4 },
      subviews: [
        new View({
          layout: { flexDirection: 'row', alignItems: 'baseline', gap: 8 },
          subviews: [title, date],
        }),
        preview,
      ],
    }),
    configure(note) {
      title.text = titleOf(note);
      date.text = days.format(new Date(note.edited));
      preview.text = previewOf(note);
      preview.isHidden = !preferences.get('showsPreviews');
    },
  };
}

/** The notes that show. They can be dragged onto folders. */
export function createNoteList(library: Library): TableView<Note> {
  const list = new TableView({
    id: 'notes',
    accessibilityLabel: strings.localized('notes'),
    rows: library.notes,
    columns: [{ id: 'note', title: strings.localized('note'), value: titleOf, cell: noteCell }],
    rowHeight: computed(() => (preferences.get('showsPreviews') ? 56 : 32)),
    showsHeader: false,
    showsStripes: false,
    showsGridLines: true,
    selectionMode: 'multiple',
    allowsDragging: true,
    emptyText: computed(() => strings.text(library.query.value ? 'noMatches' : 'noNotes')),
    action: 'editNote',
    menu: new Menu(),
  });
  list.on('menuWillOpen', (draft) => {
    const note = draft.context.item as Note | undefined;
    if (note && !list.selectedItems.includes(note)) list.selectedItems = [note];
    draft.items = [item('newNote'), 'separator', moveItem(library), item('deleteNote')];
  });
  library.notes.on('selectionChange', () => {
    if (library.note) list.scrollRowToVisible(library.notes.rowOf(library.note));
  });
  return list;
}
