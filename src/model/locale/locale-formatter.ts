import { computed, type ReadonlySignal } from '@preact/signals-core';
import { aString } from '../../core/checks.js';
import { messageOf, PralineError } from '../../core/errors.js';
import type { Formatter } from '../binding-types.js';
import { PER_LOCALE, READ } from '../internal-keys.js';
import { normalizeTyped } from './locales.js';
import { Localization } from './localization.js';
import type { ToolkitKey } from './toolkit-strings.js';

/** A language tag, or a localization whose locale is followed live. The default is the system's. */
export type FormatterLocale = string | Pick<Localization, 'locale' | 'has'>;

/** Throws the error that tells the user what is wrong. */
export type Refuse = (key: ToolkitKey, values: Record<string, string>) => never;

/** No number or date is longer, and what is quoted in a message should be short. */
const LONGEST_INPUT = 400;

/** What the number and date formatters share. */
export abstract class LocaleFormatter<Value> implements Formatter<Value> {
  readonly #localization: Localization;

  /** @internal */
  constructor(locale: FormatterLocale | undefined) {
    this.#localization =
      locale instanceof Localization
        ? locale
        : new Localization({
            locale:
              (locale as string | undefined) ?? new Intl.NumberFormat().resolvedOptions().locale,
          });
  }

  abstract format(value: Value): string;

  parse(text: string): Value | null {
    const plain = normalizeTyped(
      aString(text, () => 'The text to parse').slice(0, LONGEST_INPUT + 1),
    );
    const refuse: Refuse = (key, values) => {
      const quoted = text.length > 40 ? `${text.slice(0, 40)}…` : text.trim();
      throw new PralineError(
        'invalid-input',
        this.#localization.text(key, { ...values, text: quoted }),
      );
    };
    // Normalising makes plain digits of powers and fractions, which would turn "10²" into 102.
    if (text.length > LONGEST_INPUT || /\p{No}/u.test(text)) return this[READ]('?', refuse);
    return plain ? this[READ](plain, refuse) : null;
  }

  /** @internal Works something out once for each locale, and now to check the options. */
  protected [PER_LOCALE]<Rules>(rulesFor: (locale: string) => Rules): ReadonlySignal<Rules> {
    const rules = computed(() => rulesFor(this.#localization.locale));
    try {
      rules.peek();
    } catch (cause) {
      throw new PralineError(
        'invalid-value',
        `The options of ${this.constructor.name} do not work: ${messageOf(cause)}`,
        { cause },
      );
    }
    return rules;
  }

  /** @internal */
  protected abstract [READ](text: string, refuse: Refuse): Value;
}
