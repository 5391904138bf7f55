import { describe, messageOf, PralineError } from '../core/errors.js';

/** Where user defaults are kept. Its methods may throw. */
export interface DefaultsStorage {
  read(name: string): string | null;
  /** Null deletes. */
  write(name: string, text: string | null): void;
  /** Calls back when something else has changed the text. Returns the function that stops that. */
  watch?(name: string, didChange: () => void): () => void;
}

export type StoredValues = Readonly<Record<string, unknown>>;

export type Migration = (values: Record<string, unknown>) => Record<string, unknown>;

/** Of the wrapping, `{ format, version, values }`. The app's own `version` is that of the values. */
const FORMAT = 1;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One app's defaults in storage. Every method throws a `PralineError` that says what is wrong. */
export class DefaultsFile {
  readonly #storage: DefaultsStorage;
  readonly #name: string;
  readonly #version: number;
  readonly #migrations: Readonly<Record<number, Migration | undefined>>;

  constructor(
    storage: DefaultsStorage,
    name: string,
    version: number,
    migrations: Readonly<Record<number, Migration>>,
  ) {
    this.#storage = storage;
    this.#name = name;
    this.#version = version;
    this.#migrations = migrations;
  }

  /** The values, migrated to the present version and passed through `check`. Reading never writes. */
  read(check: (value: unknown, key: string) => unknown): StoredValues {
    const text = this.#use(() => this.#storage.read(this.#name));
    if (text === null) return {};
    let file: unknown;
    try {
      file = JSON.parse(text);
    } catch (error) {
      throw this.#problem('storage-corrupt', `are not JSON (${messageOf(error)})`);
    }
    const { format, version, values } = isRecord(file) ? file : ({} as StoredValues);
    const isPast = (value: unknown, known: number): boolean =>
      typeof value === 'number' && value > known;
    if (isPast(format, FORMAT) || (format === FORMAT && isPast(version, this.#version))) {
      throw this.#problem('storage-too-new', 'were stored by a newer version of the app');
    }
    if (
      format !== FORMAT ||
      !Number.isInteger(version) ||
      (version as number) < 1 ||
      !isRecord(values)
    ) {
      throw this.#problem('storage-corrupt', 'are not in a known form');
    }
    const entries = Object.entries(this.#migrate(values, version as number));
    try {
      return Object.fromEntries(
        entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, check(value, key)]])),
      );
    } catch (error) {
      throw this.#problem(
        'storage-corrupt',
        `hold a value that cannot be used (${messageOf(error)})`,
      );
    }
  }

  write(values: StoredValues): void {
    const text = JSON.stringify({ format: FORMAT, version: this.#version, values });
    this.#use(() => this.#storage.write(this.#name, text));
  }

  discard(): void {
    this.#use(() => this.#storage.write(this.#name, null));
  }

  #migrate(values: Record<string, unknown>, from: number): StoredValues {
    for (let version = from + 1; version <= this.#version; version++) {
      try {
        const migration = this.#migrations[version];
        if (!migration) throw new Error('there is no migration for it');
        values = migration(values);
        if (!isRecord(values)) throw new Error('its migration returned no values');
      } catch (error) {
        throw this.#problem(
          'storage-corrupt',
          `cannot be brought to version ${version} (${messageOf(error)})`,
        );
      }
    }
    return values;
  }

  #use<Result>(access: () => Result): Result {
    try {
      return access();
    } catch (error) {
      if ((error as Partial<Error> | null)?.name === 'QuotaExceededError')
        throw this.#problem('storage-full', 'do not fit in storage');
      throw this.#problem('storage-denied', `cannot be reached (${messageOf(error)})`);
    }
  }

  #problem(
    code: `storage-${'corrupt' | 'too-new' | 'full' | 'denied'}`,
    cause: string,
  ): PralineError {
    const outcome = 'What is stored stays as it is, and changes last only while the page is open.';
    return new PralineError(code, `The user defaults ${describe(this.#name)} ${cause}. ${outcome}`);
  }
}
