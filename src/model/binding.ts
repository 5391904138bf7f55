// The model layer is data with no views. `observable` makes a plain object's properties into
// signals, a key path reads and writes them by name, and a `Binding` keeps a property in step with
// such a source in both directions. Controllers add order, a filter and a selection to a list or a
// tree. Undo, user defaults and localisation each stand by themselves.
import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { aBoolean, aFunction, anObject, oneOf, shapeOf } from '../core/checks.js';
import { Configurable, isLive } from '../core/configurable.js';
import { describe, messageOf, PralineError } from '../core/errors.js';
import { linkTo, PENDING } from './binding-source.js';
import type {
  Absence,
  BindingArguments,
  BindingHooks,
  BindingOptions,
  BindingSource,
  Formatter,
  Live,
  Transformer,
} from './binding-types.js';
import { ParsedPath } from './key-path.js';
import { isSameValue, MULTIPLE_VALUES, NO_SELECTION } from './markers.js';
import type { SourceLink } from './property.js';

type Options = BindingOptions<unknown, unknown> & {
  readonly transform?: Transformer<unknown, unknown>;
  readonly formatter?: Formatter<unknown>;
};

const someOptions = shapeOf<Options>({
  direction: oneOf('toView', 'toModel', 'both'),
  transform: anObject,
  formatter: anObject,
  validate: aFunction,
  commit: oneOf('change', 'endEditing'),
  placeholders: anObject,
  requiresSingleSelection: aBoolean,
});

const PLAIN_HOOKS: BindingHooks = {
  editingState: () => 'idle',
  standIn: (_property, _absence, placeholder) => placeholder,
  statusDidChange() {},
  report(error) {
    throw error;
  },
};

/** What one side was when the two last agreed. */
interface Seen {
  readonly value: unknown;
}

/** Every binding in a cycle is stopped, and one of them is enough to tell of it. */
let hasReportedCycle = false;

function absenceOf(value: unknown): Absence | null {
  if (value === NO_SELECTION) return 'noSelection';
  if (value === MULTIPLE_VALUES) return 'multipleValues';
  return value === null || value === undefined ? 'empty' : null;
}

/** Keeps one property of an object in step with a source. If both have changed, the source wins. */
export class Binding {
  readonly #name: string;
  readonly #target: object;
  readonly #path: ParsedPath;
  readonly #source: SourceLink;
  readonly #options: Options;
  readonly #hooks: BindingHooks;
  readonly #transformer: Transformer<unknown, unknown> | undefined;
  readonly #writes: boolean;
  /** The property's value before it was bound, which shows where nothing else is called for. */
  readonly #initial: unknown;
  /** What the source looks like in the view. It also follows the locale and live placeholders. */
  readonly #converted: ReadonlySignal<{ absence: Absence | null; value: unknown }>;
  #model: Seen | null = null;
  #shown: Seen | null = null;
  #lastConverted: object | null = null;
  #objects: readonly unknown[] | undefined;
  #error: string | null = null;

  constructor(
    target: object,
    property: string,
    source: BindingSource<unknown>,
    options: object,
    hooks: BindingHooks,
  ) {
    this.#name = `${target instanceof Configurable ? target : describe(target)}.${property}`;
    const what = (): string => `The binding of ${this.#name}`;
    this.#target = target;
    this.#path = new ParsedPath(property);
    this.#initial = untracked(() => this.#path.read(target));
    this.#source = linkTo(source, () => `${what()}: its source`);
    this.#options = someOptions(options, what);
    this.#hooks = hooks;
    const { formatter, transform, direction } = this.#options;
    this.#transformer = formatter
      ? { toView: (v) => formatter.format(v), toModel: (v) => formatter.parse(v as string) }
      : transform;
    const canWrite =
      this.#source.write !== null &&
      (!this.#transformer || this.#transformer.toModel !== undefined);
    this.#writes = canWrite && direction !== 'toView';
    if (direction && direction !== 'toView' && !canWrite) {
      throw new PralineError(
        'invalid-value',
        `${what()} cannot reach the model. Use a source that can be set, and a transformer with toModel.`,
      );
    }
    this.#converted = computed(() => this.#convert());
  }

  /** Brings the two sides together once. */
  refresh(): void {
    untracked(() => this.#reconcile());
  }

  /** Keeps the two sides together until the returned function is called. */
  connect(): () => void {
    const report = (error: unknown): void => this.#report(error);
    const disconnect = this.#source.connect?.(report);
    const stop = effect(() => {
      try {
        this.#reconcile();
      } catch (error) {
        untracked(() => report(error));
      }
    });
    return () => {
      stop();
      disconnect?.();
    };
  }

  #convert(): { absence: Absence | null; value: unknown } {
    const model = this.#source.read();
    const absence = absenceOf(model);
    if (model === PENDING) return { absence: null, value: PENDING };
    if (!absence)
      return { absence, value: this.#transformer ? this.#transformer.toView(model) : model };
    const placeholder = this.#options.placeholders?.[absence];
    return {
      absence,
      value: isLive(placeholder) ? (placeholder as Live<unknown>).value : placeholder,
    };
  }

  /** Runs in an effect, which follows what the first lines read. */
  #reconcile(): void {
    const { selection } = this.#source;
    const shown = this.#path.read(this.#target);
    const [model, converted, objects] = [
      this.#source.read(),
      this.#converted.value,
      selection?.objects,
    ];
    untracked(() => {
      const property = this.#path.text;
      const { direction, commit, requiresSingleSelection } = this.#options;
      const state = this.#hooks.editingState(property);
      if (state === 'composing') return;

      const isEdited =
        this.#writes &&
        (this.#shown ? !isSameEntry(shown, this.#shown.value) : direction === 'toModel');
      const hasMoved = !isSameValue(objects, this.#objects);
      const isModelNew = !this.#model || !isSameValue(model, this.#model.value) || hasMoved;
      // An edit that is not yet committed belongs to what was selected when it was made.
      if (isEdited && hasMoved && this.#objects) this.#commit(shown, this.#objects);
      this.#objects = objects;

      if (isModelNew && direction !== 'toModel') this.#show(model, converted);
      else if (isEdited && (state === 'idle' || commit !== 'endEditing')) this.#commit(shown);
      else if (
        state === 'idle' &&
        !this.#error &&
        converted !== this.#lastConverted &&
        direction !== 'toModel'
      )
        this.#show(model, converted);

      const count = objects?.length ?? 1;
      const isLocked =
        this.#writes && (count === 0 || (count > 1 && requiresSingleSelection === true));
      this.#hooks.statusDidChange(property, { error: this.#error, isLocked });
    });
  }

  #show(model: unknown, converted: { absence: Absence | null; value: unknown }): void {
    this.#model = { value: model };
    this.#lastConverted = converted;
    this.#error = null;
    const { absence, value } = converted;
    const property = this.#path.text;
    try {
      if (value === PENDING) return;
      const standIn = this.#hooks.standIn(property, absence, absence ? value : undefined);
      if (!absence) this.#set(value);
      else if (standIn !== undefined) this.#set(standIn);
      else if (absence !== 'empty' || !this.#clear()) this.#set(this.#initial);
    } finally {
      // What the view made of the value, such as a slider's nearest step, is not an edit.
      this.#shown = { value: this.#path.read(this.#target) };
    }
  }

  #set(value: unknown): void {
    if (!isSameEntry(value, this.#path.read(this.#target))) this.#path.write(this.#target, value);
  }

  /** Sets the property to null. Returns false if it refuses that. */
  #clear(): boolean {
    try {
      this.#set(null);
      return true;
    } catch (error) {
      // The property took it, so the error is a listener's.
      if (this.#path.read(this.#target) === null) throw error;
      return false;
    }
  }

  #commit(shown: unknown, objects?: readonly unknown[]): void {
    this.#shown = { value: shown };
    let value = shown;
    try {
      if (this.#transformer?.toModel) value = this.#transformer.toModel(shown);
      this.#error = this.#options.validate?.(value) || null;
      if (!this.#error) this.#source.check?.(value);
    } catch (error) {
      this.#error = messageOf(error);
    }
    if (this.#error) return;
    this.#model = { value };
    this.#lastConverted = null;
    this.#source.write?.(value, objects);
    // The model may have made something else of the value, or nothing.
    if (
      !objects &&
      !isSameValue(this.#source.read(), value) &&
      this.#options.direction !== 'toModel'
    ) {
      this.#show(this.#source.read(), this.#converted.value);
    }
  }

  /** Signals stop effects that set each other off for ever, but do not say which they were. */
  #report(error: unknown): void {
    if (!(error instanceof Error) || error.message !== 'Cycle detected')
      return this.#hooks.report(error);
    if (hasReportedCycle) return;
    hasReportedCycle = true;
    queueMicrotask(() => (hasReportedCycle = false));
    const message =
      `The binding of ${this.#name} is in a cycle that never comes to rest, so it was stopped. ` +
      'Make one binding of the cycle one-way, or have its transformers undo each other.';
    this.#hooks.report(new PralineError('binding-cycle', message));
  }
}

/** Rectangles, points and ranges are made afresh at each read. */
function isSameEntry(a: unknown, b: unknown): boolean {
  if (isSameValue(a, b)) return true;
  const isGeometry = (value: unknown): value is object =>
    typeof value === 'object' &&
    value !== null &&
    /^(x,y(,width,height)?|start,end)$/.test(Object.keys(value).join());
  return isGeometry(a) && isGeometry(b) && isSameValue(Object.values(a), Object.values(b));
}

/**
 * Binds a property of any object, such as a controller, until the returned function is called.
 * Views have `bind` as a method, whose bindings end by themselves.
 */
export function bind<Target extends object, Name extends keyof Target & string, Model>(
  target: Target,
  property: Name,
  source: BindingSource<Model>,
  ...[options]: BindingArguments<Model, Target[Name]>
): () => void {
  return new Binding(target, property, source, options ?? {}, PLAIN_HOOKS).connect();
}
