import {
  ArrayController,
  batch,
  computed,
  effect,
  observable,
  signal,
  TreeController,
  UndoManager,
  untracked,
} from 'praline-ui';
import { flatten, matches, titleOf, type Contents, type Folder, type Note } from './note.js';
import { preferences } from './preferences.js';
import { strings } from './strings.js';

/** The ids of the outline's two fixed rows: the one that shows every note, and the folders' heading. */
export const ALL_NOTES = 'allNotes';
export const FOLDERS = 'folders';

export const isUsersFolder = ({ id }: Folder): boolean => id !== ALL_NOTES && id !== FOLDERS;

export const nameOf = ({ id, name }: Folder): string =>
  id === ALL_NOTES || id === FOLDERS ? strings.text(id) : name;

const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** The folders and the notes, which of them show, and the commands that change them. */
export class Library {
  readonly undoManager = new UndoManager();
  readonly folders = new TreeController<Folder>([], {
    key: 'id',
    children: 'children',
    undoManager: this.undoManager,
  });
  /** Its rows are the notes of the selected folder that match the query. */
  readonly notes = new ArrayController<Note>([], { key: 'id', undoManager: this.undoManager });
  readonly query = signal('');
  /** Reading `notes.content` itself would also follow every change of selection and filter. */
  readonly #content = computed(() => this.notes.content);
  /** When the selected notes go, the selection moves to what is now in their place. */
  #lastRow = 0;

  constructor() {
    const { notes } = this;
    this.undoManager.on('change', () => this.#selectNear(this.#lastRow));
    notes.on('selectionChange', () => (this.#lastRow = notes.selectedRows[0] ?? this.#lastRow));
    effect(() => {
      const [folder, query] = [this.folder, this.query.value.trim()];
      untracked(() => {
        // The note that is open stays while it is edited, even if it then no longer matches.
        const found = new Set(
          this.allNotes.filter((note) => matches(note, query)).map(({ id }) => id),
        );
        notes.filter = (note) =>
          (!folder || note.folderId === folder.id) && (found.has(note.id) || matches(note, query));
        this.#selectNear(0);
      });
    });
    effect(() => {
      const [order, { locale }] = [preferences.get('order'), strings];
      untracked(() => {
        notes.locale = locale;
        notes.sortDescriptors = [
          order === 'title' ? { key: titleOf } : { key: 'edited', ascending: false },
        ];
      });
    });
  }

  get contents(): Contents {
    return { folders: this.#heading.children, notes: this.allNotes };
  }

  /** The selection stays, by id. What could be undone is forgotten. */
  set contents(contents: Contents) {
    const { folders, notes } = structuredClone(contents);
    batch(() => {
      this.notes.content = notes.map((note) => observable(note));
      this.folders.content = [
        { id: ALL_NOTES, name: '', children: [] },
        { id: FOLDERS, name: '', children: [...folders] },
      ];
    });
    if (!this.folder) this.#showFolder(null);
    this.#selectNear(0);
    this.undoManager.clear();
  }

  get allNotes(): Note[] {
    return this.#content.value.toArray();
  }

  get allFolders(): Folder[] {
    return flatten(this.#heading.children);
  }

  /** The selected folder, or null while all notes show. */
  get folder(): Folder | null {
    return this.folders.selectedObjects.find(isUsersFolder) ?? null;
  }

  /** The note to edit: the selected one, unless there are several. */
  get note(): Note | null {
    const selected = this.notes.selectedObjects;
    return selected.length === 1 ? selected[0] : null;
  }

  /** With those of the folders inside it. */
  notesUnder(folder: Folder): Note[] {
    const ids = new Set<string | null>(flatten([folder]).map(({ id }) => id));
    return this.allNotes.filter(({ folderId }) => ids.has(folderId));
  }

  /** Selects a note, and whatever folder it takes for the note to show. */
  reveal(note: Note): void {
    this.query.value = '';
    if (this.notes.rowOf(note) < 0)
      this.#showFolder(this.allFolders.find(({ id }) => id === note.folderId) ?? null);
    this.notes.selectedObjects = [note];
  }

  addNote(): void {
    const note: Note = {
      id: newId(),
      folderId: this.folder?.id ?? null,
      title: '',
      body: { version: 1, paragraphs: [{ runs: [] }] },
      tags: [],
      edited: Date.now(),
    };
    this.undoManager.group('newNote', () => this.notes.add(observable(note)));
    this.reveal(note);
  }

  removeSelectedNotes(): void {
    this.undoManager.group('delete', () => this.notes.remove());
  }

  moveNotes(notes: readonly Note[], folderId: string | null): void {
    const before = notes.map((note) => note.folderId);
    this.undoManager.perform({
      name: 'move',
      redo: () => notes.forEach((note) => (note.folderId = folderId)),
      undo: () => notes.forEach((note, index) => (note.folderId = before[index])),
    });
  }

  /** Adds a folder beside the selected one, and selects it. */
  addFolder(): void {
    const folder = { id: newId(), name: strings.text('newFolder'), children: [] };
    const parent = this.folder ? this.folders.parentOf(this.folder) : this.#heading;
    this.undoManager.group('newFolder', () => this.folders.add(folder, { parent }));
    this.#showFolder(folder);
  }

  removeFolder(folder: Folder): void {
    this.undoManager.group('deleteFolder', () => {
      this.notes.remove(this.notesUnder(folder));
      this.folders.remove(folder);
    });
    if (!this.folder) this.#showFolder(null);
  }

  get #heading(): Folder {
    return this.folders.content.itemAt(1);
  }

  #showFolder(folder: Folder | null): void {
    const { folders } = this;
    for (let above = folder && folders.parentOf(folder); above; above = folders.parentOf(above))
      folders.setExpanded(above, true);
    folders.selectedObjects = [folder ?? folders.content.itemAt(0)];
  }

  /** Selects a row, or the last, unless something is selected. */
  #selectNear(row: number): void {
    const { notes } = this;
    if (notes.count > 0 && notes.selectedObjects.length === 0)
      notes.selectedRows = [Math.min(row, notes.count - 1)];
  }
}
