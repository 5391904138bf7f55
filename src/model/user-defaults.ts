import { batch, untracked } from '@preact/signals-core';
import { aFunction, anObject, aString, checkThat, invalidValue, shapeOf } from '../core/checks.js';
import { Configurable } from '../core/configurable.js';
import { describe, PralineError, suggestion } from '../core/errors.js';
import { ON_ANY_CHANGE } from '../core/internal-keys.js';
import {
  DefaultsFile,
  type DefaultsStorage,
  type Migration,
  type StoredValues,
} from './defaults-file.js';
import { Property } from './property.js';
import { Revision, trackConfigurable } from './tracking.js';

export interface UserDefaultsOptions<Values> {
  /** The key in storage. Tabs that use the same one stay in step. */
  readonly name: string;
  /** Each key, with the value that it has until one is stored. Values are plain JSON. */
  readonly defaults: Values;
  /** Of your values; 1 by default. */
  readonly version?: number;
  /** For each version after the first, what turns the values of the one before into its own. */
  readonly migrations?: Readonly<Record<number, Migration>>;
  /** `localStorage` by default. */
  readonly storage?: DefaultsStorage;
  /** Hears of storage that is full, denied, corrupt or too new. The default is `console.warn`. */
  readonly onProblem?: (problem: PralineError) => void;
}

export interface UserDefaultsNotifications<Values> {
  /** Carries the key, whether it changed here or in another tab. */
  change: keyof Values;
}

const someOptions = shapeOf<UserDefaultsOptions<StoredValues>>(
  {
    name: aString,
    defaults: anObject,
    version: checkThat(
      'a whole number from 1 up',
      (value) => Number.isInteger(value) && (value as number) >= 1,
    ),
    migrations: anObject,
    storage: anObject,
    onProblem: aFunction,
  },
  ['name', 'defaults'],
);

/** Levels of arrays and objects in a value, well short of where copying it would overflow the stack. */
const MOST_LEVELS = 200;

/** A deeply frozen copy. Anything that JSON would not bring back as it was is refused. */
function asJson(value: unknown, what: string, ancestors: readonly unknown[] = []): unknown {
  if (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  )
    return value;
  const isPlain =
    typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (!(isPlain || Array.isArray(value)) || ancestors.includes(value))
    throw invalidValue(what, 'plain JSON', value);
  if (ancestors.length >= MOST_LEVELS)
    throw invalidValue(`${what.slice(0, 60)}…`, `at most ${MOST_LEVELS} levels deep`, value);
  const copy = (member: unknown, key: string | number): unknown =>
    asJson(member, `${what}.${key}`, [...ancestors, value]);
  if (Array.isArray(value)) return Object.freeze(Array.from(value, copy));
  const members = Object.entries(value as object).filter(([, member]) => member !== undefined);
  return Object.freeze(
    Object.fromEntries(members.map(([key, member]) => [key, copy(member, key)])),
  );
}

const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

/** A default of null goes with any kind, so that a value can be optional. */
const isKindOf = (value: unknown, model: unknown): boolean =>
  model === null || kindOf(value) === kindOf(model);

/**
 * Typed settings that outlast the page. Whatever is wrong with the storage, values still work for
 * as long as the page is open, and nothing stored is overwritten unless it was understood.
 */
export class Defaults<Values extends object> extends Configurable {
  declare readonly notifications: UserDefaultsNotifications<Values>;

  readonly #file: DefaultsFile;
  readonly #onProblem: (problem: PralineError) => void;
  readonly #stopWatching: (() => void) | undefined;
  readonly #defaults = new Map<string, unknown>();
  /** What has been set here and could not be stored yet. Undefined stands for a reset. */
  readonly #unsaved = new Map<string, unknown>();
  readonly #revisions = new Map<string, Revision>();
  #stored: StoredValues = {};
  #values = new Map<string, unknown>();
  #problem: PralineError | null = null;

  constructor(options: UserDefaultsOptions<Values> & { readonly storage: DefaultsStorage }) {
    super();
    const {
      name,
      defaults,
      version = 1,
      migrations = {},
      onProblem,
    } = someOptions(options, () => 'The options of UserDefaults');
    this.#onProblem = onProblem ?? ((problem) => console.warn(problem.message));
    this.#file = new DefaultsFile(options.storage, name, version, migrations);
    this.register(defaults);
    this.#stopWatching = options.storage.watch?.(name, () => this.#sync());
  }

  /** Why values are not being read or stored just now, or null if all is well. */
  get problem(): PralineError | null {
    trackConfigurable(this);
    return this.#problem;
  }

  /** Adds keys, or changes the values that keys have until one is stored. */
  register<More extends object>(defaults: More): this & Defaults<Values & More> {
    const checked = asJson(
      anObject(defaults, () => 'The defaults'),
      'defaults',
    ) as StoredValues;
    for (const [key, value] of Object.entries(checked)) this.#defaults.set(key, value);
    this.#sync();
    return this as this & Defaults<Values & More>;
  }

  /** Arrays and objects are frozen. Set a new one to change them. */
  get<Key extends keyof Values & string>(key: Key): Values[Key] {
    if (!this.#revisions.has(this.#known(key))) this.#revisions.set(key, new Revision());
    this.#revisions.get(key)?.track();
    return this.#values.get(key) as Values[Key];
  }

  set<Key extends keyof Values & string>(key: Key, value: Values[Key]): void {
    this.#unsaved.set(key, this.#checked(key, value));
    this.#sync();
  }

  /** Forgets the stored value of a key. */
  reset(key: keyof Values & string): void {
    this.#unsaved.set(this.#known(key), undefined);
    this.#sync();
  }

  /** One key, to bind a view to. */
  property<Key extends keyof Values & string>(key: Key): Property<Values[Key]> {
    this.#known(key);
    return new Property({
      read: () => this.get(key),
      check: (value) => void this.#checked(key, value),
      write: (value) => this.set(key, value as Values[Key]),
    });
  }

  /** Deletes what is stored, readable or not, and stores what has been set since it became unreadable. */
  discardStored(): void {
    this.#sync(() => this.#file.discard());
  }

  /** Stops following other tabs. */
  destroy(): void {
    this.#stopWatching?.();
  }

  #known(key: string): string {
    if (this.#defaults.has(key)) return key;
    const remedy = suggestion(String(key), this.#defaults.keys()) || ' Register it first.';
    throw new PralineError('invalid-value', `UserDefaults has no key ${describe(key)}.${remedy}`);
  }

  #checked(key: string, value: unknown): unknown {
    const model = this.#defaults.get(this.#known(key));
    const what = `The default ${describe(key)}`;
    if (!isKindOf(value, model))
      throw invalidValue(what, `of the same kind as ${describe(model)}`, value);
    return asJson(value, what);
  }

  #storedValue(key: string): unknown {
    return Object.hasOwn(this.#stored, key) ? this.#stored[key] : undefined;
  }

  #isMisstored(key: string): boolean {
    const stored = this.#storedValue(key);
    return stored !== undefined && !isKindOf(stored, this.#defaults.get(key));
  }

  /** A stored value of the wrong kind was not understood, so only a reset replaces it. */
  #save(): void {
    const ready = [...this.#unsaved].filter(
      ([key, value]) => value === undefined || !this.#isMisstored(key),
    );
    if (ready.length === 0) return;
    const merged = { ...this.#stored, ...Object.fromEntries(ready) };
    this.#file.write(merged);
    this.#stored = merged;
    for (const [key] of ready) this.#unsaved.delete(key);
  }

  /** Storage is read again before each write, so that what another tab has stored is kept. */
  #sync(first?: () => void): void {
    let problem: PralineError | null = null;
    try {
      first?.();
      this.#stored = this.#file.read((value, key) => asJson(value, describe(key)));
      this.#save();
    } catch (error) {
      problem = error as PralineError;
    }

    const before = this.#values;
    this.#values = new Map();
    const changed: string[] = [];
    for (const [key, model] of this.#defaults) {
      const stored = this.#storedValue(key);
      if (this.#isMisstored(key))
        problem ??= new PralineError(
          'storage-corrupt',
          `The stored value of ${describe(key)} is ${describe(stored)}, which is of the wrong kind. It is not used, and stays until the key is reset.`,
        );
      const own = this.#unsaved.has(key) ? this.#unsaved.get(key) : stored;
      const value = own !== undefined && isKindOf(own, model) ? own : model;
      const isSame = JSON.stringify(value) === JSON.stringify(before.get(key));
      this.#values.set(key, isSame ? before.get(key) : value);
      if (!isSame) changed.push(key);
    }
    const isNewProblem = problem?.message !== this.#problem?.message;
    if (isNewProblem) this.#problem = problem;
    untracked(() => {
      batch(() => {
        if (isNewProblem) this[ON_ANY_CHANGE]?.();
        for (const key of changed) this.#revisions.get(key)?.advance();
        for (const key of changed) this.emit('change', key as keyof Values);
      });
      if (problem && isNewProblem) this.#onProblem(problem);
    });
  }
}
