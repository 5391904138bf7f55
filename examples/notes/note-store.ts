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
import { merge } from './merge.js';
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
  readonly #defaults = signal(this.#open());
  /** Why the last save failed, if it did. */
  readonly #failure = signal<string | undefined>(undefined);
  readonly #isUnreadable = signal(false);
  readonly #isPending = signal(false);
  /** What the library held when it last agreed with the storage. */
  #base: Contents;
  #cancelTimer: (() => void) | undefined;
  #isExchanging = false;

  constructor(library: Library, clock: Clock) {
    this.#library = library;
    const isDamaged = this.problem && this.problem !== 'storageDenied';
    library.contents = this.#base =
      this.#stored || isDamaged ? { folders: [], notes: [] } : sampleContents();
    this.#load();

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
    const code = this.#defaults.value.problem?.code ?? this.#failure.value;
    if (code) return PROBLEMS[code] ?? 'storageCorrupt';
    return this.#isUnreadable.value ? 'storageCorrupt' : null;
  }

  get state(): 'saved' | 'saving' | 'notSaved' {
    return this.problem ? 'notSaved' : this.#isPending.value ? 'saving' : 'saved';
  }

  save(): void {
    this.#cancelTimer?.();
    this.#isPending.value = false;
    if (this.#isUnreadable.value) return;
    const defaults = this.#defaults.value;
    this.#exchange(() => defaults.set('contents', this.#library.contents));
    this.#failure.value = defaults.problem?.code;
    if (!defaults.problem) return void (this.#base = this.#stored ?? this.#base);
    // Defaults try again by themselves, which would write over what another tab saves meanwhile.
    defaults.destroy();
    this.#defaults.value = this.#open();
  }

  /** Deletes what could not be read, and stores the library in its place. */
  replaceStored(): void {
    this.#exchange(() => this.#defaults.value.discardStored());
    this.#isUnreadable.value = false;
    this.save();
  }

  get #stored(): Contents | null {
    return this.#defaults.value.get('contents');
  }

  #open(): UserDefaults<{ contents: Contents | null }> {
    const defaults = new UserDefaults<{ contents: Contents | null }>({
      name: 'praline-notes',
      version: 1,
      defaults: { contents: null },
      // The banner shows `problem`, so the console need not.
      onProblem() {},
    });
    defaults.on('change', () => this.#isExchanging || this.#load());
    return defaults;
  }

  /** What has not been saved yet is kept. */
  #load(): void {
    const contents = this.#stored;
    this.#isUnreadable.value = contents !== null && !isReadable(contents);
    if (contents === null || this.#isUnreadable.value) return;
    const merged = merge(this.#base, this.#library.contents, contents);
    this.#base = contents;
    this.#exchange(() => (this.#library.contents = merged));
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
