import {
  checkRichText,
  computed,
  effect,
  signal,
  untracked,
  UserDefaults,
  type Clock,
} from 'praline-ui';
import { isUsersFolder, type Library } from './library.js';
import { flatten, type Contents, type Folder, type Note } from './note.js';
import { sampleContents } from './sample-notes.js';

/** Milliseconds from a change to its saving, so that typing does not write at every key. */
const SAVE_DELAY = 500;

export type StoreProblem = 'storageFull' | 'storageDenied' | 'storageCorrupt' | 'storageTooNew';

const PROBLEMS: Partial<Record<string, StoreProblem>> = {
  'storage-full': 'storageFull',
  'storage-denied': 'storageDenied',
  'storage-too-new': 'storageTooNew',
};

const isText = (value: unknown): boolean => typeof value === 'string';

const isFolder = (folder: Folder): boolean =>
  isText(folder.id) &&
  isText(folder.name) &&
  isUsersFolder(folder) &&
  Array.isArray(folder.children);

const isNote = (note: Note): boolean =>
  [note.id, note.title, note.folderId ?? ''].every(isText) &&
  note.tags.every(isText) &&
  typeof note.edited === 'number' &&
  !Number.isNaN(new Date(note.edited).getTime());

function isReadable(contents: Contents): boolean {
  try {
    const folders = flatten(contents.folders);
    const ids = [...folders, ...contents.notes].map(({ id }) => id);
    for (const { body } of contents.notes) checkRichText(body);
    return (
      folders.every(isFolder) && contents.notes.every(isNote) && new Set(ids).size === ids.length
    );
  } catch {
    return false;
  }
}

/** Keeps a library in `localStorage`, and in step with other tabs. It never writes over what it cannot read. */
export class NoteStore {
  readonly #library: Library;
  readonly #defaults = new UserDefaults<{ contents: Contents | null }>({
    name: 'praline-notes',
    version: 1,
    defaults: { contents: null },
    // The banner shows `problem`, so the console need not.
    onProblem() {},
  });
  readonly #isUnreadable = signal(false);
  readonly #isPending = signal(false);
  #cancelTimer: (() => void) | undefined;
  #isExchanging = false;

  constructor(library: Library, clock: Clock) {
    this.#library = library;
    const isDamaged = this.problem && this.problem !== 'storageDenied';
    library.contents =
      this.#defaults.get('contents') || isDamaged ? { folders: [], notes: [] } : sampleContents();
    this.#load();
    this.#defaults.on('change', () => this.#isExchanging || this.#load());

    const didChange = (): void => {
      if (this.#isExchanging || this.#isPending.peek()) return;
      this.#isPending.value = true;
      this.#cancelTimer = clock.after(SAVE_DELAY, () => this.save());
    };
    // Whatever changes the folders goes through the undo manager. Typing in a note does not.
    library.undoManager.on('change', didChange);
    const fields = computed(() =>
      library.allNotes.map(({ title, body, tags }) => [title, body, tags]),
    );
    const first = fields.value;
    effect(() => void (fields.value !== first && untracked(didChange)));

    const saveIfPending = (): void => void (this.#isPending.value && this.save());
    addEventListener('blur', saveIfPending);
    document.addEventListener('visibilitychange', saveIfPending);
    addEventListener('beforeunload', (event) => {
      saveIfPending();
      if (this.problem) event.preventDefault();
    });
  }

  /** Why the notes are not being stored, or null if they are. */
  get problem(): StoreProblem | null {
    const code = this.#defaults.problem?.code;
    if (code) return PROBLEMS[code] ?? 'storageCorrupt';
    return this.#isUnreadable.value ? 'storageCorrupt' : null;
  }

  get state(): 'saved' | 'saving' | 'notSaved' {
    return this.problem ? 'notSaved' : this.#isPending.value ? 'saving' : 'saved';
  }

  save(): void {
    this.#cancelTimer?.();
    this.#isPending.value = false;
    if (!this.#isUnreadable.value)
      this.#exchange(() => this.#defaults.set('contents', this.#library.contents));
  }

  /** Deletes what could not be read, and stores the library in its place. */
  replaceStored(): void {
    this.#exchange(() => this.#defaults.discardStored());
    this.#isUnreadable.value = false;
    this.save();
  }

  #load(): void {
    const contents = this.#defaults.get('contents');
    this.#isUnreadable.value = contents !== null && !isReadable(contents);
    if (contents === null || this.#isUnreadable.value) return;
    this.#exchange(() => (this.#library.contents = contents));
  }

  /** Neither side should take what it gets from the other for a change of its own. */
  #exchange(work: () => void): void {
    this.#isExchanging = true;
    try {
      work();
    } finally {
      this.#isExchanging = false;
    }
  }
}
