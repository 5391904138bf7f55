import {
  computed,
  effect,
  Label,
  Separator,
  SplitPane,
  SplitView,
  untracked,
  View,
  ViewController,
  type ActionHandler,
  type App,
  type OutlineView,
  type TableView,
  type Toolbar,
} from 'praline-ui';
import { download } from '../shared/download.js';
import { createMenuBar } from './commands.js';
import { confirm } from './confirm.js';
import { createFolderOutline } from './folder-outline.js';
import type { Library } from './library.js';
import { NoteEditor } from './note-editor.js';
import { createNoteList } from './note-list.js';
import type { NoteStore } from './note-store.js';
import { textOf, titleOf, type Folder, type Note } from './note.js';
import { createToolbar } from './notes-toolbar.js';
import { PreferencesController } from './preferences-window.js';
import { preferences } from './preferences.js';
import { quickOpen } from './quick-open.js';
import { createSaveBanner } from './save-banner.js';
import { strings } from './strings.js';

/** The window's content: folders, notes and the editor, and the commands that they share. */
export class NotesController extends ViewController {
  readonly #app: App;
  readonly #library: Library;
  readonly #store: NoteStore;
  readonly #outline: OutlineView<Folder>;
  readonly #list: TableView<Note>;
  readonly #sidebar: SplitPane;
  readonly #editorPane = new SplitPane({
    id: 'editor',
    minSize: 280,
    background: 'contentBackground',
  });
  readonly #splitView: SplitView;
  readonly #toolbar: Toolbar;
  #editor: NoteEditor | null = null;

  constructor(app: App, library: Library, store: NoteStore) {
    super();
    this.#app = app;
    this.#library = library;
    this.#store = store;
    this.#outline = createFolderOutline(library);
    this.#list = createNoteList(library);
    this.#sidebar = new SplitPane({
      id: 'folders',
      accessibilityLabel: strings.localized('folders'),
      kind: 'sidebar',
      minSize: 160,
      layout: { paddingTop: 8 },
      subviews: [this.#outline],
    });
    const listPane = new SplitPane({
      id: 'list',
      accessibilityLabel: strings.localized('notes'),
      size: 300,
      minSize: 200,
      subviews: [this.#list],
    });
    this.#splitView = new SplitView({
      savedState: preferences.property('panes'),
      subviews: [this.#sidebar, listPane, this.#editorPane],
    });
    this.#toolbar = createToolbar(library, this.#splitView);

    const onFolder = (perform: (folder: Folder) => unknown): ActionHandler => ({
      perform: () => perform(library.folder!),
      isEnabled: () => library.folder !== null,
    });
    const deleteNote = {
      perform: () => library.removeSelectedNotes(),
      isEnabled: () => library.notes.selectedObjects.length > 0,
    };
    const deleteFolder = onFolder((folder) => this.#deleteFolder(folder));
    const preferencesController = new PreferencesController();
    this.#list.actions = { deleteBackward: deleteNote, deleteForward: deleteNote };
    this.#outline.actions = { deleteBackward: deleteFolder, deleteForward: deleteFolder };
    // The app ends every responder chain, so these also work while another window is key.
    app.actions = {
      newNote: () => (library.addNote(), this.#focus(this.#editor?.title)),
      editNote: () => this.#focus(this.#editor?.body),
      deleteNote,
      newFolder: () => (library.addFolder(), this.#renameFolder()),
      renameFolder: onFolder(() => this.#renameFolder()),
      deleteFolder,
      quickOpen: () => this.#quickOpen(),
      find: {
        perform: () => app.sendAction('find', { target: this.#editor!.body }),
        isEnabled: () => this.#editor !== null,
      },
      searchNotes: {
        perform: () => this.#focus(this.#toolbar.viewForItem('search')),
        isEnabled: () => this.#toolbar.arrangement.includes('search'),
      },
      download: () => this.#download(),
      preferences: () => preferencesController.showWindow(app),
    };
  }

  override loadView(): View {
    const [library, store] = [this.#library, this.#store];
    const open = computed(() => library.note);
    this.#editorPane.whileInWindow(() =>
      effect(() => {
        const note = open.value;
        untracked(() => this.#show(note));
      }),
    );
    const caption = { font: { size: 12 }, color: 'secondaryText' } as const;
    const statusBar = new View({
      layout: {
        flexDirection: 'row',
        justifyContent: 'space-between',
        paddingInline: 12,
        paddingBlock: 6,
      },
      background: 'barBackground',
      subviews: [
        new Label({
          ...caption,
          id: 'count',
          accessibilityRole: 'status',
          text: computed(() => strings.text('noteCount', { count: library.notes.count })),
        }),
        new Label({ ...caption, id: 'state', text: computed(() => strings.text(store.state)) }),
      ],
    });
    return new View({
      subviews: [
        createMenuBar(library, this.#splitView, this.#toolbar),
        this.#toolbar,
        createSaveBanner(this.#app, store),
        this.#splitView,
        new Separator(),
        statusBar,
      ],
    });
  }

  override viewDidAppear(): void {
    this.#focus(this.#list);
  }

  #show(note: Note | null): void {
    const { notes } = this.#library;
    const hadKeyboard = this.#app.window.firstResponder?.isDescendantOf(this.#editorPane);
    this.#editor = note && new NoteEditor(note, this.#library);
    this.#editorPane.subviews = [
      this.#editor ??
        new Label({
          text: computed(() =>
            strings.text('selectedCount', { count: notes.selectedObjects.length }),
          ),
          color: 'secondaryText',
          layout: { margin: 'auto' },
        }),
    ];
    if (hadKeyboard && this.#app.window.isKey) this.#focus(this.#list);
  }

  #focus(view: View | null | undefined): void {
    if (view) this.#app.window.makeFirstResponder(view);
  }

  async #quickOpen(): Promise<void> {
    const note = await quickOpen(this.#app, this.#library);
    if (!note) return;
    this.#library.reveal(note);
    this.#focus(this.#editor?.body);
  }

  #renameFolder(): void {
    this.#sidebar.isCollapsed = false;
    this.#outline.editCell(this.#outline.selectedRow);
  }

  async #deleteFolder(folder: Folder): Promise<void> {
    const count = this.#library.notesUnder(folder).length;
    const title = strings.text('deleteFolderTitle', { name: folder.name });
    const message = strings.text('deleteFolderMessage', { count });
    if (count === 0 || (await confirm(this.#app, title, message, strings.text('delete'))))
      this.#library.removeFolder(folder);
  }

  /** A way to get every note out, also while none can be saved. */
  #download(): void {
    const texts = this.#library.allNotes.map((note) =>
      [titleOf(note), note.tags.map((tag) => `#${tag}`).join(' '), textOf(note)]
        .filter(Boolean)
        .join('\n\n'),
    );
    download('notes.txt', new Blob([texts.join('\n\n----\n\n')], { type: 'text/plain' }));
  }
}
