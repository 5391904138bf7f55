import type { ReadonlySignal } from '@preact/signals-core';
import { checkThat } from '../../core/checks.js';
import { PER_LOCALE, READ } from '../internal-keys.js';
import { LocaleFormatter, type FormatterLocale, type Refuse } from './locale-formatter.js';
import { normalizeTyped } from './locales.js';

/** `Intl.NumberFormat`'s options, less those whose text cannot be read back. */
export interface NumberFormatterOptions extends Omit<
  Intl.NumberFormatOptions,
  'notation' | 'compactDisplay'
> {
  readonly locale?: FormatterLocale;
}

interface NumberRules {
  readonly format: Intl.NumberFormat;
  readonly decimal: string;
  readonly group: string;
  /** Currency signs, units and such, which may be typed or left out. Longest first. */
  readonly affixes: readonly string[];
  readonly isPercent: boolean;
}

const aNumeric = checkThat<number>('a number', (value) => typeof value === 'number');

const EXAMPLE = 1234.5;
const MOST_DIGITS = 17;

const plainApostrophes = (text: string): string => text.replace(/[’ʼ]/g, "'");

/** A sign or unit between digits stays, so that "12€50" is refused and not read as 1250. */
function withoutAffix(text: string, affix: string): string {
  const at = text.indexOf(affix);
  const sides = [text.slice(0, at), text.slice(at + affix.length)];
  return at < 0 || sides.every((side) => /\d/.test(side)) ? text : sides.join(' ');
}

function rulesFor(locale: string, options: Intl.NumberFormatOptions): NumberRules {
  const format = new Intl.NumberFormat(locale, options);
  const { style, currency, unit, numberingSystem } = format.resolvedOptions();
  const sample = new Intl.NumberFormat(locale, {
    style,
    currency,
    unit,
    numberingSystem,
    minimumFractionDigits: 1,
  });
  const parts = sample.formatToParts(12_345_678.5);
  const separator = (type: string): string =>
    plainApostrophes(parts.find((part) => part.type === type)?.value.normalize('NFKC') ?? '');
  const affixes = [0, 1, 2, 5, 21, 1.5]
    .flatMap((value) => format.formatToParts(value))
    .filter(({ type }) => ['currency', 'percentSign', 'unit'].includes(type))
    .map(({ value }) => normalizeTyped(value));
  const isPercent = style === 'percent';
  const typed = [...affixes, ...(currency ? [currency] : []), ...(isPercent ? ['%'] : [])];
  return {
    format,
    decimal: separator('decimal'),
    group: separator('group'),
    affixes: typed.sort((a, b) => b.length - a.length),
    isPercent,
  };
}

/** Writes numbers as a locale does, and reads what its people type. */
export class NumberFormatter extends LocaleFormatter<number> {
  /** @internal */ static override readonly name: string = 'NumberFormatter';

  readonly #rules: ReadonlySignal<NumberRules>;

  constructor({ locale, ...options }: NumberFormatterOptions = {}) {
    super(locale);
    this.#rules = this[PER_LOCALE]((tag) => rulesFor(tag, options));
  }

  format(value: number): string {
    return this.#rules.value.format.format(aNumeric(value, () => 'What a NumberFormatter formats'));
  }

  /** @internal */
  protected [READ](typed: string, refuse: Refuse): number {
    const { decimal, affixes, isPercent } = this.#rules.value;
    const hints = { decimal, example: this.format(isPercent ? 0.25 : EXAMPLE) };
    const bare = affixes
      .reduce(withoutAffix, typed)
      .replace(/ +/g, ' ')
      .replace(/[−–]/g, '-')
      .trim();
    const [, opening = '', digits = '', exponent = '0', closing = ''] =
      /^([-+(]?) ?([\d.,'’ʼ ٫٬]*\d[.,٫]?)(?:e([-+]?\d{1,3}))? ?([-)]?)$/i.exec(bare) ?? [];
    if (!digits || !['', '-', '+', '()'].includes(opening + closing))
      refuse('praline.notNumber', hints);

    const plain = this.#withoutSeparators(plainApostrophes(digits.trim()));
    if (plain === 'ambiguous') refuse('praline.ambiguousNumber', hints);
    if (plain === null) refuse('praline.notNumber', hints);
    // Shifting the exponent keeps 7% exactly 0.07, which dividing would not.
    const value = Number(`${plain}e${Number(exponent) - (isPercent ? 2 : 0)}`);
    const significant = plain.replace('.', '').replace(/^0+|0+$/g, '');
    const isKept =
      significant.length <= 15 ||
      (significant.length <= MOST_DIGITS &&
        value.toExponential().replace('.', '').startsWith(significant));
    if (!Number.isFinite(value) || !isKept) refuse('praline.tooManyDigits', hints);
    return /[-(]/.test(opening + closing) ? 0 - value : value;
  }

  /** Gives digits with at most a point among them, or says why not. */
  #withoutSeparators(text: string): string | 'ambiguous' | null {
    const { decimal, group } = this.#rules.value;
    const isGrouped = (whole: string, by: string): boolean =>
      /^\d*$/.test(whole) || /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/.test(whole.replaceAll(by, '_'));
    const [whole, fraction = '', ...rest] = text.split(decimal);
    const by = [group, ' '].find((separator) => separator && isGrouped(whole, separator));
    if (by && rest.length === 0 && /^\d*$/.test(fraction))
      return `${whole.replaceAll(by, '')}.${fraction}`;

    // A point or comma that is not this locale's decimal sign, and does not group thousands.
    const [, before, mark, after] = /^(\d*)([.,])(\d+)$/.exec(text) ?? [];
    if (!mark)
      return /^[\d.,]+$/.test(text) && text.includes('.') && text.includes(',')
        ? 'ambiguous'
        : null;
    return mark === group || isGrouped(text, mark) ? 'ambiguous' : `${before}.${after}`;
  }
}
