import { batch } from '@preact/signals-core';
import { PralineError } from '../core/errors.js';
import { CURRENT_VERSIONS_OF } from './internal-keys.js';
import { ParsedPath } from './key-path.js';
import { isMarker, isSameValue, MULTIPLE_VALUES, NO_SELECTION, type Marker } from './markers.js';
import type { UndoManager } from './undo-manager.js';

/** Stands for the selected objects. Reading gives their common value or a marker; setting sets them all. */
export type SelectionProxy<Item> = { -readonly [Key in keyof Item]: Item[Key] | Marker };

/** A controller, as far as its selection proxy needs to know it. */
export interface Selecting {
  readonly selectedObjects: readonly unknown[];
  readonly undoManager: UndoManager | null;
  [CURRENT_VERSIONS_OF](objects: readonly unknown[]): readonly unknown[];
}

/** Edits of one path in one selection, which are undone together. */
interface Run {
  readonly path: string;
  objects: readonly unknown[];
}

const owners = new WeakMap<object, SelectionOwner>();

export function selectionBehind(root: object): SelectionOwner | undefined {
  return owners.get(root);
}

/** Reads and writes key paths across a controller's selected objects. */
export class SelectionOwner {
  readonly proxy: object;
  readonly #controller: Selecting;
  #run: Run | null = null;

  constructor(controller: Selecting) {
    this.#controller = controller;
    // Tools that print or await an object ask it for names that no item has.
    const isProbe = (key: string | symbol): key is symbol =>
      typeof key === 'symbol' || key in Object.prototype;
    this.proxy = new Proxy(Object.create(null), {
      get: (_, key) => (isProbe(key) ? undefined : this.read(new ParsedPath(`${key}?`))),
      has: (_, key) => !isProbe(key) && this.objects.every((object) => key in Object(object)),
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

  /** `earlier` is a past selection to set in place of the present one. */
  write(path: ParsedPath, value: unknown, earlier?: readonly unknown[]): void {
    const controller = this.#controller;
    const objects = earlier ? controller[CURRENT_VERSIONS_OF](earlier) : this.objects;
    const before = objects.map((object) => path.read(object));
    if (before.every((old) => isSameValue(old, value))) return;
    if (isMarker(value)) {
      throw new PralineError(
        'invalid-value',
        `The selection's "${path.text}" cannot be set to the marker for ${value.description}. Check for markers before you copy a value.`,
      );
    }
    writeAll(path, objects, () => value);
    if (this.#run?.path !== path.text || !isSameValue(this.#run.objects, objects)) {
      this.#run = { path: path.text, objects };
    }
    const run = this.#run;
    const replay = (valueAt: (index: number) => unknown): void =>
      writeAll(path, (run.objects = controller[CURRENT_VERSIONS_OF](run.objects)), valueAt);
    controller.undoManager?.record({
      name: 'praline.edit',
      redo: () => replay(() => value),
      undo: () => replay((index) => before[index]),
      coalesce: run,
    });
  }
}

/** Sets every object, or if one refuses, none. */
function writeAll(
  path: ParsedPath,
  objects: readonly unknown[],
  valueAt: (index: number) => unknown,
): void {
  const replaced: unknown[] = [];
  batch(() => {
    try {
      objects.forEach((object, index) => {
        const old = path.read(object);
        path.write(object, valueAt(index));
        replaced.push(old);
      });
    } catch (error) {
      for (let index = replaced.length - 1; index >= 0; index--)
        path.write(objects[index], replaced[index]);
      throw error;
    }
  });
}
