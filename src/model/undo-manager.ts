import { batch } from '@preact/signals-core';
import { aFunction, aMaximum, anObject, checkThat } from '../core/checks.js';
import { Configurable, defineProperties, type OptionsOf } from '../core/configurable.js';
import { PralineError } from '../core/errors.js';
import { trackConfigurable } from './tracking.js';

/** A change, with the way back and forth. */
export interface UndoableChange {
  /** Shows in menus after "Undo" and "Redo". It may be a key in the app's string tables. */
  readonly name?: string;
  undo(): void;
  redo(): void;
  /** Changes in a row that have the same value here are undone as one. */
  readonly coalesce?: unknown;
}

export interface UndoManagerNotifications {
  change: undefined;
}

export type UndoManagerOptions = OptionsOf<UndoManager, 'limit'>;

interface UndoStep {
  name: string;
  readonly changes: UndoableChange[];
}

export const anUndoManager = checkThat<UndoManager>(
  'an UndoManager',
  (value) => value instanceof UndoManager,
);

/** A history of changes. What is recorded while it undoes or redoes is ignored. */
export class UndoManager extends Configurable {
  /** @internal */ static override readonly name: string = 'UndoManager';

  declare readonly notifications: UndoManagerNotifications;

  /** The most steps kept; the oldest go first. 100 by default. */
  declare limit: number;

  readonly #done: UndoStep[] = [];
  readonly #undone: UndoStep[] = [];
  /** For each open group, how many changes the step held when it began. */
  readonly #groupStarts: number[] = [];
  #open: UndoStep | null = null;
  #coalescing: unknown;
  #isReplaying = false;

  static {
    defineProperties(this, {
      limit: { initial: 100, check: aMaximum, didChange: (manager) => manager.#didChange() },
    });
  }

  constructor(options: UndoManagerOptions = {}) {
    super();
    this.configure(options, UndoManager);
  }

  /** False while a group is open. */
  get canUndo(): boolean {
    return this.undoName !== null;
  }

  get canRedo(): boolean {
    return this.redoName !== null;
  }

  /** The name of the step that `undo` would take back, or null if there is none. */
  get undoName(): string | null {
    return this.#nameOf(this.#done);
  }

  get redoName(): string | null {
    return this.#nameOf(this.#undone);
  }

  /** Makes a change by calling its `redo`, and records it. What `redo` itself records is ignored. */
  perform(change: UndoableChange): void {
    this.#replay([checkChange(change)], 'redo');
    this.record(change);
  }

  /** Records a change that has been made already. */
  record(change: UndoableChange): void {
    const { name = '', coalesce } = checkChange(change);
    if (this.#isReplaying) return;
    if (this.#open) {
      this.#open.name ||= name;
      this.#open.changes.push(change);
      return;
    }
    const last =
      coalesce !== undefined && coalesce === this.#coalescing ? this.#done.at(-1) : undefined;
    if (last) last.changes.push(change);
    else this.#done.push({ name, changes: [change] });
    this.#coalescing = coalesce;
    this.#undone.length = 0;
    this.#didChange();
  }

  /** Makes one step of all that `work` records. If it throws, what it had recorded is undone. */
  group<Result>(name: string, work: () => Result): Result {
    if (Object.prototype.toString.call(work) === '[object AsyncFunction]') {
      throw new PralineError(
        'undo-misuse',
        'group cannot take an async function, since it would end at the first await. Use beginGroup and endGroup.',
      );
    }
    this.beginGroup(name);
    try {
      return batch(work);
    } catch (error) {
      this.#replay(this.#open?.changes.splice(this.#groupStarts.at(-1) ?? 0) ?? [], 'undo');
      throw error;
    } finally {
      this.endGroup();
    }
  }

  /** For a step that spans events, such as a drag. Groups nest, and the outermost names the step. */
  beginGroup(name: string = ''): void {
    this.#open ??= { name, changes: [] };
    this.#groupStarts.push(this.#open.changes.length);
    this.#didChange();
  }

  endGroup(): void {
    const step = this.#open;
    if (!step)
      throw new PralineError('undo-misuse', 'endGroup has no group to end. Call beginGroup first.');
    this.#groupStarts.pop();
    if (this.#groupStarts.length > 0) return;
    this.#open = null;
    if (step.changes.length > 0) {
      this.#done.push(step);
      this.#undone.length = 0;
      this.breakCoalescing();
    }
    this.#didChange();
  }

  /** Has the next change start a step of its own. */
  breakCoalescing(): void {
    this.#coalescing = undefined;
  }

  /** Does nothing if there is no step. A step that throws is put back as it was, and kept. */
  undo(): void {
    this.#travel(this.#done, this.#undone, 'undo');
  }

  redo(): void {
    this.#travel(this.#undone, this.#done, 'redo');
  }

  clear(): void {
    this.#done.length = this.#undone.length = 0;
    this.#didChange();
  }

  #nameOf(steps: readonly UndoStep[]): string | null {
    trackConfigurable(this);
    return this.#open ? null : (steps.at(-1)?.name ?? null);
  }

  #travel(from: UndoStep[], to: UndoStep[], way: 'undo' | 'redo'): void {
    if (this.#open || this.#isReplaying) {
      throw new PralineError(
        'undo-misuse',
        `Cannot ${way} in the middle of a group or of another step. Let that end first.`,
      );
    }
    const step = from.at(-1);
    if (!step) return;
    this.#replay(step.changes, way);
    from.pop();
    to.push(step);
    this.breakCoalescing();
    this.#didChange();
  }

  #replay(changes: readonly UndoableChange[], way: 'undo' | 'redo'): void {
    const finished: UndoableChange[] = [];
    const wasReplaying = this.#isReplaying;
    this.#isReplaying = true;
    try {
      batch(() => {
        for (const change of way === 'undo' ? changes.toReversed() : changes) {
          change[way]();
          finished.push(change);
        }
      });
    } catch (error) {
      for (const change of finished.reverse()) change[way === 'undo' ? 'redo' : 'undo']();
      throw error;
    } finally {
      this.#isReplaying = wasReplaying;
    }
  }

  #didChange(): void {
    this.#done.splice(0, Math.max(0, this.#done.length - this.limit));
    this.emit('change', undefined);
  }
}

function checkChange(change: UndoableChange): UndoableChange {
  anObject(change, () => 'An undoable change');
  aFunction(change.undo, () => "An undoable change's undo");
  aFunction(change.redo, () => "An undoable change's redo");
  return change;
}
