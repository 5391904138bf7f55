import { batch } from '@preact/signals-core';
import { ParsedPath } from './key-path.js';
import { isSameValue, MULTIPLE_VALUES, NO_SELECTION, type Marker } from './markers.js';
import type { UndoManager } from './undo-manager.js';

/** Stands for the selected objects. Reading gives their common value or a marker; setting sets them all. */
export type SelectionProxy<Item> = { -readonly [Key in keyof Item]: Item[Key] | Marker };

/** A controller, as far as its selection proxy needs to know it. */
export interface Selecting {
  readonly selectedObjects: readonly unknown[];
  readonly undoManager: UndoManager | null;
}

const owners = new WeakMap<object, SelectionOwner>();

export function selectionBehind(root: object): SelectionOwner | undefined {
  return owners.get(root);
}

/** Reads and writes key paths across a controller's selected objects. */
export class SelectionOwner {
  readonly proxy: object;
  readonly #controller: Selecting;
  /** Edits of one path in one selection are undone together. */
  #run: { readonly path: string; readonly objects: readonly unknown[] } | null = null;

  constructor(controller: Selecting) {
    this.#controller = controller;
    // Tools that print or await an object ask it for names that no item has.
    const isProbe = (key: string | symbol): key is symbol =>
      typeof key === 'symbol' || key in Object.prototype;
    this.proxy = new Proxy(Object.create(null), {
      get: (_, key) => (isProbe(key) ? undefined : this.read(new ParsedPath(`${key}?`))),
      set: (_, key, value) => (this.write(new ParsedPath(String(key)), value), true),
    });
    owners.set(this.proxy, this);
  }

  get objects(): readonly unknown[] {
    return this.#controller.selectedObjects;
  }

  read(path: ParsedPath): unknown {
    const { objects } = this;
    if (objects.length === 0) return NO_SELECTION;
    const first = path.read(objects[0]);
    return objects.every((object) => isSameValue(path.read(object), first))
      ? first
      : MULTIPLE_VALUES;
  }

  write(path: ParsedPath, value: unknown, objects = this.objects): void {
    const before = objects.map((object) => path.read(object));
    if (before.every((old) => isSameValue(old, value))) return;
    const setAll = (valueAt: (index: number) => unknown): void =>
      batch(() => objects.forEach((object, index) => path.write(object, valueAt(index))));
    const redo = (): void => setAll(() => value);
    redo();
    if (this.#run?.path !== path.text || !isSameValue(this.#run.objects, objects)) {
      this.#run = { path: path.text, objects };
    }
    const undo = (): void => setAll((index) => before[index]);
    this.#controller.undoManager?.record({ name: 'praline.edit', redo, undo, coalesce: this.#run });
  }
}
