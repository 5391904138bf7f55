import { untracked } from '@preact/signals-core';
import { orNull } from '../../core/checks.js';
import { Configurable, defineProperties } from '../../core/configurable.js';
import { messageOf, PralineError } from '../../core/errors.js';
import {
  CHANGE,
  CURRENT_VERSIONS_OF,
  DEFER,
  DID_FAIL_UNATTENDED,
  MAKE_ITEM,
  TRY_CRITERIA,
  WATCH_ERRORS,
} from '../internal-keys.js';
import { SelectionOwner, type SelectionProxy } from '../selection-proxy.js';
import { anUndoManager, type UndoManager } from '../undo-manager.js';

/** What all controllers have: a selection that views can bind to, and undo. */
export abstract class Controller<Item> extends Configurable {
  /** Receives what is done through the controller and its selection. */
  declare undoManager: UndoManager | null;

  #selection: SelectionOwner | undefined;
  readonly #errorWatchers = new Set<(error: unknown) => void>();

  static {
    defineProperties<Controller<unknown>>(this, {
      undoManager: { initial: null, check: orNull(anUndoManager) },
    });
  }

  abstract get selectedObjects(): readonly Item[];

  /** Bind to it with `keyPath(controller.selection, 'name')`. */
  get selection(): SelectionProxy<Item> {
    return (this.#selection ??= new SelectionOwner(this)).proxy as SelectionProxy<Item>;
  }

  /** @internal For each item, the object in the content that has its key now, or else itself. */
  [CURRENT_VERSIONS_OF](items: readonly Item[]): readonly Item[] {
    return items;
  }

  /** @internal Lets a view hear of errors that have no caller to go to. Returns the function that stops that. */
  [WATCH_ERRORS](report: (error: unknown) => void): () => void {
    this.#errorWatchers.add(report);
    return () => void this.#errorWatchers.delete(report);
  }

  /** @internal One watcher is told, so that two views of a controller do not report an error twice. */
  protected [DID_FAIL_UNATTENDED](error: unknown): void {
    const [report] = this.#errorWatchers;
    if (!report) throw error;
    report(error);
  }

  /** @internal Runs work once the present code has finished. */
  protected [DEFER](work: () => void): void {
    queueMicrotask(() => {
      try {
        work();
      } catch (error) {
        this[DID_FAIL_UNATTENDED](error);
      }
    });
  }

  /** @internal Tries the criteria on a new item, so that one they throw for is refused before any change. */
  protected [TRY_CRITERIA]<Result>(attempt: () => Result): Result {
    try {
      return untracked(attempt);
    } catch (cause) {
      if (cause instanceof PralineError) throw cause;
      const message = `${this} cannot add an item that its filter or sorting throws for: ${messageOf(cause)}`;
      throw new PralineError('invalid-value', message, { cause });
    }
  }

  /** @internal */
  protected [MAKE_ITEM](factory: (() => Item) | null): Item {
    if (factory) return factory();
    throw new PralineError(
      'invalid-value',
      `${this}.add has nothing to add. Pass it an item, or give the controller a factory.`,
    );
  }

  /** @internal Makes a change, and records it with the selection to go back to. */
  protected [CHANGE](
    name: string,
    select: (items: readonly Item[]) => void,
    redo: () => void,
    undo: () => void,
  ): void {
    const selected = this.selectedObjects;
    redo();
    this.undoManager?.record({ name, redo, undo: () => (undo(), select(selected)) });
  }
}
