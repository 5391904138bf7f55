import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { anObject, arrayOf, aString, checkThat } from '../../core/checks.js';
import { Configurable, isLive } from '../../core/configurable.js';
import { describe } from '../../core/errors.js';
import type { Direction } from '../../core/geometry.js';
import type { Live } from '../binding-types.js';
import { Revision } from '../tracking.js';
import { aLocale, candidatesFor, directionOf } from './locales.js';
import { TOOLKIT_STRINGS, type ToolkitKey } from './toolkit-strings.js';

/** Text with `{names}` in it, or one such text for each plural form, chosen by `{count}`. */
export type Message =
  | string
  | (Readonly<Partial<Record<Intl.LDMLPluralRule | `=${number}`, string>>> & {
      readonly other: string;
    });

export type StringTable<Key extends string = string> = Readonly<
  Partial<Record<Key | ToolkitKey, Message>>
>;

/** Numbers are written as the locale writes them. */
export type MessageValues = Readonly<Record<string, string | number | Live<string | number>>>;

export interface LocalizationOptions<Key extends string> {
  /** By locale. */
  readonly tables?: Readonly<Record<string, Readonly<Partial<Record<Key, Message>>>>>;
  /** `'en'` by default. Pass `navigator.language` to follow the browser. */
  readonly locale?: string;
  /** Tried in turn for a key that the locale's own tables lack. `['en']` by default. */
  readonly fallbackLocales?: readonly string[];
}

export const aLocalization = checkThat<Localization>(
  'a Localization',
  (value) => value instanceof Localization,
);

/** String tables and the locale in use. What is read from it follows a change of locale. */
export class Localization<Key extends string = string> extends Configurable {
  /** @internal */ static override readonly name: string = 'Localization';

  readonly #locale: Signal<string> = signal('en');
  readonly #fallbacks: Signal<readonly string[]> = signal(['en']);
  readonly #tables = new Map<string, Map<string, Message>>();
  readonly #revision = new Revision();
  readonly #missing = new Set<string>();
  readonly #candidates = computed(() =>
    [this.locale, ...this.fallbackLocales, 'en'].flatMap(candidatesFor),
  );
  readonly #numbers = computed(() => new Intl.NumberFormat(this.locale));

  constructor(options: LocalizationOptions<Key> = {}) {
    super();
    const { tables = {}, ...rest }: LocalizationOptions<Key> = anObject(
      options,
      () => 'The options of Localization',
    );
    for (const [locale, table] of [...Object.entries(TOOLKIT_STRINGS), ...Object.entries(tables)]) {
      this.addTable(locale, table as StringTable<Key>);
    }
    this.configure(rest, Localization);
  }

  get locale(): string {
    return this.#locale.value;
  }

  set locale(locale: string) {
    this.#locale.value = aLocale(locale, () => 'Localization.locale');
  }

  get fallbackLocales(): readonly string[] {
    return this.#fallbacks.value;
  }

  set fallbackLocales(locales: readonly string[]) {
    this.#fallbacks.value = arrayOf(aLocale)(locales, () => 'Localization.fallbackLocales');
  }

  get direction(): Direction {
    return directionOf(this.locale);
  }

  /** Adds to the strings of a locale, at any time. */
  addTable(locale: string, table: StringTable<Key>): void {
    const tag = aLocale(locale, () => 'The locale of a string table');
    const entries = Object.entries(
      anObject(table, () => `The string table for "${tag}"`) as Record<string, Message>,
    );
    for (const [key, message] of entries) {
      aString(
        typeof message === 'object' ? message?.other : message,
        () => `In "${tag}", ${describe(key)} or its "other" form`,
      );
    }
    this.#tables.set(tag, new Map([...(this.#tables.get(tag) ?? []), ...entries]));
    this.#revision.advance();
  }

  has(key: string): boolean {
    return this.#find(key) !== undefined;
  }

  /** The string as of now. A key that no table has shows as itself, with one warning. */
  text(key: Key | ToolkitKey, values: MessageValues = {}): string {
    const found = this.#find(key);
    if (!found) {
      if (!this.#missing.has(key)) console.warn(`No string table has the key ${describe(key)}.`);
      this.#missing.add(key);
      return key;
    }
    const valueOf = (name: string): unknown => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return isLive(value) ? (value as Live<unknown>).value : value;
    };
    // Values go in last and in one pass, so that braces in a user's text stay as they are.
    return formOf(found.message, found.locale, Number(valueOf('count'))).replace(
      /\{(\w+)\}/g,
      (whole, name: string) => {
        const value = valueOf(name) ?? whole;
        return typeof value === 'number' ? this.#numbers.value.format(value) : String(value);
      },
    );
  }

  /** The string, live. Any widget option that takes text takes this. */
  localized(key: Key | ToolkitKey, values?: MessageValues): ReadonlySignal<string> {
    return computed(() => this.text(key, values));
  }

  #find(key: string): { message: Message; locale: string } | undefined {
    this.#revision.track();
    for (const locale of this.#candidates.value) {
      const message = this.#tables.get(locale)?.get(key);
      if (message !== undefined) return { message, locale };
    }
    return undefined;
  }
}

const pluralRules = new Map<string, Intl.PluralRules>();

/** The rules are those of the table's language, which for a fallback is not the locale's. */
function formOf(message: Message, locale: string, count: number): string {
  if (typeof message === 'string') return message;
  const rules = pluralRules.get(locale) ?? new Intl.PluralRules(locale);
  pluralRules.set(locale, rules);
  return message[`=${count}`] ?? message[rules.select(count)] ?? message.other;
}
