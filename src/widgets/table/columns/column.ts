import { clamp } from '../../../core/geometry.js';
import { textOf, type Formatter } from '../../../model/binding-types.js';
import type { ItemKey } from '../../../model/controllers/criteria.js';
import { ParsedPath } from '../../../model/key-path.js';
import { Localization } from '../../../model/locale/localization.js';
import { NumberFormatter } from '../../../model/locale/number-formatter.js';
import type { Font } from '../../../text/font.js';
import type { TextAlignment } from '../../../text/text-layout.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnType, TableColumn } from './table-column.js';

const NUMBER_FONT: Font = Object.freeze({ features: Object.freeze(['tnum']) });

/** As many digits as a number holds for sure, so that 0.1 + 0.2 shows as 0.3. */
const NUMBER_DIGITS = { maximumSignificantDigits: 15 };

const numberFormatters = new WeakMap<Localization, NumberFormatter>();
let fallbackLocalization: Localization | undefined;

function numberFormatterOf(view: View): NumberFormatter {
  const locale = view.localization ?? (fallbackLocalization ??= new Localization());
  let formatter = numberFormatters.get(locale);
  if (!formatter)
    numberFormatters.set(locale, (formatter = new NumberFormatter({ locale, ...NUMBER_DIGITS })));
  return formatter;
}

/** One column with its defaults filled in: how its values are read, written, and turned into text and back. */
export class Column<Item> {
  readonly spec: TableColumn<Item>;
  readonly id: string;
  readonly type: ColumnType;
  readonly alignment: TextAlignment;
  readonly font: Font | undefined;
  /** Null if there is nothing to sort by. */
  readonly sortKey: ItemKey<Item> | null;
  readonly #path: ParsedPath | null;
  readonly #table: View;

  constructor(spec: TableColumn<Item>, table: View) {
    const type = (this.type = spec.type ?? 'text');
    const isMark = type === 'icon' || (type === 'checkbox' && !spec.label);
    this.spec = spec;
    this.id = spec.id;
    this.alignment = spec.alignment ?? (type === 'number' ? 'right' : isMark ? 'center' : 'start');
    this.font = type === 'number' ? Object.freeze({ ...NUMBER_FONT, ...spec.font }) : spec.font;
    this.#path = spec.key === undefined ? null : new ParsedPath(spec.key);
    this.#table = table;
    const byValue = spec.value ? (item: Item): unknown => spec.value?.(item, -1) : spec.key;
    this.sortKey = spec.sortKey ?? (type === 'icon' ? spec.label : byValue) ?? null;
  }

  get title(): string {
    return textOf(this.spec.title ?? '');
  }

  /** For messages and menus, where it must not be empty. */
  get name(): string {
    return this.title || this.id;
  }

  /** Whether any of its cells can be edited. */
  get isEditable(): boolean {
    const { isEditable, setValue } = this.spec;
    return isEditable === undefined ? setValue !== undefined : isEditable !== false;
  }

  /** Whether it is edited as text, in the field editor. */
  get isTyped(): boolean {
    return !this.spec.cell && (this.type === 'text' || this.type === 'number');
  }

  canEdit(item: Item): boolean {
    const { isEditable } = this.spec;
    return (
      this.type !== 'icon' &&
      (typeof isEditable === 'function' ? isEditable(item) : this.isEditable)
    );
  }

  /** The width that the user gets when asking for one. */
  limitWidth(width: number): number {
    const { minWidth = 32, maxWidth = 10_000 } = this.spec;
    return clamp(width, minWidth, maxWidth);
  }

  valueOf(item: Item, row: number): unknown {
    if (this.spec.value) return this.spec.value(item, row);
    const value = this.#path?.peek(item);
    // Reading throws the error that names what is wrong.
    if (value === undefined && this.#path?.fits(item) === false) this.#path.read(item);
    return this.#path ? value : null;
  }

  write(item: Item, value: unknown): void {
    if (this.spec.setValue) this.spec.setValue(item, value as never);
    else this.#path?.write(item, value);
  }

  /** What a value is when it is shown, edited, copied or spoken. */
  textOf(value: unknown, item: Item): string {
    if (value === null || value === undefined) return '';
    if (this.type === 'icon') return this.spec.label?.(item) ?? '';
    if (this.spec.formatter) return this.spec.formatter.format(value);
    if (this.type === 'checkbox') return value === 'mixed' ? '' : value ? 'TRUE' : 'FALSE';
    if (typeof value !== 'number' || this.type === 'text') return String(value);
    return this.type === 'number'
      ? numberFormatterOf(this.#table).format(value)
      : `${Math.round(value * 100)}%`;
  }

  /** The value for some typed or pasted text. Throws an error whose message is for the user. */
  parse(text: string, item: Item): unknown {
    const value = this.#read(text, item);
    this.validate(value, item);
    return value;
  }

  validate(value: unknown, item: Item): void {
    const problem = this.spec.validate?.(value as never, item);
    if (problem) throw new Error(problem);
  }

  #read(text: string, item: Item): unknown {
    const numbers: Formatter<number> = numberFormatterOf(this.#table);
    if (this.spec.formatter) return this.spec.formatter.parse(text);
    if (this.type === 'progress') {
      const percent = numbers.parse(text.replace('%', ''));
      return percent === null ? null : percent / 100;
    }
    if (this.type === 'number') return numbers.parse(text);
    // A text column must not turn a model's numbers into strings.
    if (this.type !== 'checkbox')
      return typeof this.valueOf(item, -1) === 'number' ? plainNumber(text, numbers) : text;
    if (/^\s*(true|yes|1|x|✓)\s*$/i.test(text)) return true;
    if (/^\s*(false|no|0)?\s*$/i.test(text)) return false;
    throw new Error(toolkitText(this.#table, 'praline.notBoolean', { text: text.slice(0, 40) }));
  }
}

/** A number as `String` writes it, or else as the locale does. */
function plainNumber(text: string, numbers: Formatter<number>): number | null {
  return /^-?\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : numbers.parse(text);
}
