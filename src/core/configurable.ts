// The core holds what every layer uses: geometry, colour, checks, errors and the clock. This file
// is the base of all objects that take options. `defineProperties` gives a class setters that check
// a value, ignore one that is the same, and say what must be redone. `configure` sets options
// through those setters.
import { anObject, unknownOption, type Check } from './checks.js';
import { Emitter } from './emitter.js';
import { PralineError } from './errors.js';
import { LATE_OPTIONS, NOTIFY, ON_ANY_CHANGE, SET_OPTION } from './internal-keys.js';

/** What must be redone when a view's property changes. Each includes those before it. */
export type Invalidation = 'semantics' | 'display' | 'layout' | 'size';

export interface PropertyDefinition<Owner, Value> {
  readonly initial: Value;
  /** Throws for a bad value, and returns what to store for a good one. */
  readonly check?: Check<Value>;
  readonly affects?: Invalidation;
  /** Runs after the value has changed. */
  didChange?(owner: Owner, previous: Value): void;
}

/** The options object that sets the named properties of a class. */
export type OptionsOf<Owner, Names extends keyof Owner> = {
  readonly [Name in Names]?: Owner[Name];
};

export type ClassOf<Instance> = { readonly prototype: Instance; readonly name: string };

/** Marks the toolkit's own live values. Signals have a brand of their own. */
export const LIVE = Symbol('live');

/** Whether a value is a signal, a computed value or a key path. */
export function isLive(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return LIVE in value || (value as { brand?: unknown }).brand === Symbol.for('preact-signals');
}

const VALUES = Symbol('values');
const setterChecks = new WeakMap<object, Check<unknown>>();
const settableNames = new WeakMap<object, readonly string[]>();

/** The base of everything that is built from an options object and sends notifications. */
export class Configurable {
  /** For the compiler only: the notifications that `on` takes, and what each one carries. */
  declare readonly notifications: object;

  /** @internal Options that depend on others, and so are set last. */
  static readonly [LATE_OPTIONS]: readonly string[] = [];

  /** @internal */
  readonly [VALUES]: Record<string, unknown> = {};
  /** @internal Set once something observes this object. It runs at every change and notification. */
  declare [ON_ANY_CHANGE]?: () => void;
  #emitter: Emitter<Record<PropertyKey, unknown>> | null = null;

  /** Listens for a notification. Returns the function that stops listening. */
  on<Name extends keyof this['notifications']>(
    name: Name,
    listener: (payload: this['notifications'][Name]) => void,
  ): () => void {
    return (this.#emitter ??= new Emitter()).on(name, listener as (payload: unknown) => void);
  }

  toString(): string {
    return this.constructor.name || 'An unnamed class';
  }

  /** Tells the listeners of a notification. */
  protected emit<Name extends keyof this['notifications']>(
    name: Name,
    payload: this['notifications'][Name],
  ): void {
    this[ON_ANY_CHANGE]?.();
    if (!this.#emitter) return;
    const errors: unknown[] = [];
    this.#emitter.emit(name, payload, (error) => errors.push(error));
    for (const error of errors) this.reportError(error);
  }

  /** @internal Emits on behalf of the toolkit's own collaborators. */
  [NOTIFY]<Name extends keyof this['notifications']>(
    name: Name,
    payload: this['notifications'][Name],
  ): void {
    this.emit(name, payload);
  }

  /** Sends an error from a user's callback to the app's `onError`, or throws it if there is none. */
  protected reportError(error: unknown): void {
    throw error;
  }

  /** Call this from a setter written by hand, so that bindings and the view's own drawing follow. */
  protected didChange(name: string, affects?: Invalidation): void {
    this.propertyDidChange(name, affects);
    this[ON_ANY_CHANGE]?.();
  }

  /** @internal Views bind an option that is live. */
  protected [SET_OPTION](name: string, value: unknown): void {
    (this as Record<string, unknown>)[name] = value;
  }

  /** Runs after any property made with `defineProperties` has changed. */
  protected propertyDidChange(_name: string, _affects: Invalidation | undefined): void {}

  /**
   * Sets each option as a property. Call it last in a constructor, with that constructor's class.
   * Unknown options are an error, unless a subclass is being built, which may have its own.
   */
  protected configure(options: object, owner: ClassOf<Configurable>): void {
    const values: Record<string, unknown> = anObject(options, () => `The options of ${owner.name}`);
    for (const field of Object.keys(this)) {
      if (!Object.getOwnPropertyDescriptor(owner.prototype, field)?.set) continue;
      const message = `${owner.name} has a class field "${field}", which hides its property. Write \`declare ${field}\` with no value.`;
      throw new PralineError('invalid-value', message);
    }
    const keys = Object.keys(values);
    if (keys.length === 0) return;
    const known = settableNamesOf(owner.prototype);
    const { [LATE_OPTIONS]: lateOptions } = owner as unknown as typeof Configurable;
    const rank = (key: string): number => (key === 'id' ? -2 : lateOptions.indexOf(key));
    if (keys.some((key) => rank(key) !== -1)) keys.sort((a, b) => rank(a) - rank(b));
    for (const key of keys) {
      if (values[key] === undefined) continue;
      if (known.includes(key)) this[SET_OPTION](key, values[key]);
      else if (this.constructor === (owner as unknown)) throw unknownOption(owner.name, key, known);
    }
  }
}

/** A settable property's check, or null if it has none to show. Undefined for any other name. */
export function checkOfProperty(owner: object, name: string): Check<unknown> | null | undefined {
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor?.set) return setterChecks.get(descriptor.set) ?? null;
    if (descriptor) return descriptor.writable ? null : undefined;
  }
  return undefined;
}

function settableNamesOf(prototype: object | null): readonly string[] {
  if (prototype === null || prototype === Object.prototype) return [];
  let names = settableNames.get(prototype);
  if (!names) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([, descriptor]) => descriptor.set)
      .map(([name]) => name);
    names = [...new Set([...own, ...settableNamesOf(Object.getPrototypeOf(prototype))])];
    settableNames.set(prototype, names);
  }
  return names;
}

/**
 * Gives a class properties that check what they are set to, ignore a value they already have, and
 * invalidate what depends on them. Declare each one in the class with `declare`.
 */
export function defineProperties<Owner extends Configurable>(
  owner: ClassOf<Owner>,
  definitions: {
    readonly [Name in Exclude<keyof Owner, 'toString'>]?: PropertyDefinition<Owner, Owner[Name]>;
  },
): void {
  for (const [name, entry] of Object.entries(definitions)) {
    const definition = entry as PropertyDefinition<Owner, unknown>;
    const { initial, check, affects } = definition;
    const read = (instance: Owner): unknown => {
      const value = instance[VALUES][name];
      return value === undefined ? initial : value;
    };
    const accessors = {
      configurable: true,
      get(this: Owner): unknown {
        return read(this);
      },
      set(this: Owner, value: unknown): void {
        const previous = read(this);
        if (Object.is(value, previous)) return;
        this[VALUES][name] = check ? check(value, () => `${String(this)}.${name}`) : value;
        definition.didChange?.(this, previous);
        this['didChange'](name, affects);
      },
    };
    Object.defineProperty(owner.prototype, name, accessors);
    if (check) setterChecks.set(accessors.set, check);
  }
}
