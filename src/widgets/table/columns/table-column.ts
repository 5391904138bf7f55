import {
  aBoolean,
  aFunction,
  aLength,
  aMaximum,
  anObject,
  arrayOf,
  aString,
  oneOf,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../../core/checks.js';
import type { Color } from '../../../core/color-tokens.js';
import { aText, type Formatter, type Text } from '../../../model/binding-types.js';
import { anItemKey, type ItemKey } from '../../../model/controllers/criteria.js';
import type { KeyPathsOf } from '../../../model/key-path.js';
import type { Icon } from '../../../render/icon.js';
import { aFont, type Font } from '../../../text/font.js';
import { anAlignment, type TextAlignment } from '../../../text/text-layout.js';
import type { RecycledCell } from '../shared/cell-pool.js';

/**
 * What a column's values are. A checkbox takes a boolean or `'mixed'`, an icon an `Icon`, and
 * progress a number from 0 to 1. Null is an empty cell in all of them.
 */
export type ColumnType = 'text' | 'number' | 'checkbox' | 'icon' | 'progress';

/** A column needs a `value`, a `key` or a `cell`. */
export interface TableColumn<Item> {
  readonly id: string;
  readonly title?: Text;
  /** `'text'` by default, which shows any value as its string. */
  readonly type?: ColumnType;
  /** What a cell shows. `row` is -1 while the value is wanted for sorting or undoing. */
  value?(item: Item, row: number): unknown;
  /** A key path to read, sort by and, with `isEditable`, write. */
  readonly key?: KeyPathsOf<Item>;
  /** Makes a view for the column's cells, in place of drawing them. `value` still serves sorting and copying. */
  cell?(): RecycledCell<Item>;
  /** Writes values as text, and reads what is typed or pasted. Numbers have the app's locale by default. */
  readonly formatter?: Formatter<unknown>;
  /** Shows before the text. */
  icon?(item: Item): Icon | null | undefined;
  /** The text beside a checkbox or an icon's name for screen readers. */
  label?(item: Item): string;
  /** Of the text or icon, unless the row is selected. */
  color?(item: Item): Color | null | undefined;
  readonly alignment?: TextAlignment;
  readonly font?: Font;
  /** 1 by default. More lets text wrap, in rows that are tall enough. */
  readonly maxLines?: number;

  /** 120 by default. */
  readonly width?: number;
  /** How far the user can resize it: from 32 to 10,000 by default. */
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** Its share of the width that the columns leave over, until the user resizes it. */
  readonly flex?: number;
  readonly isHidden?: boolean;
  /** Frozen columns come first, and do not scroll sideways. */
  readonly isFrozen?: boolean;

  /** By default, whether the rows come from a controller. Other rows must sort themselves at `sortChange`. */
  readonly isSortable?: boolean;
  /** What to sort by, if not the value. */
  readonly sortKey?: ItemKey<Item>;

  /** By default, whether there is a `setValue`. */
  readonly isEditable?: boolean | { test(item: Item): boolean }['test'];
  /** Takes an edit. It may throw to refuse it, and the message is shown. */
  setValue?(item: Item, value: never): void;
  /** Returns a message to refuse an edit. */
  validate?(value: never, item: Item): string | null | undefined;
}

const aShape = shapeOf<TableColumn<unknown>>(
  {
    id: aString,
    title: aText,
    type: oneOf('text', 'number', 'checkbox', 'icon', 'progress'),
    value: aFunction,
    key: aString as Check<never>,
    cell: aFunction,
    formatter: anObject,
    icon: aFunction,
    label: aFunction,
    color: aFunction,
    alignment: anAlignment,
    font: aFont,
    maxLines: aMaximum,
    width: aLength,
    minWidth: aLength,
    maxWidth: aLength,
    flex: aLength,
    isHidden: aBoolean,
    isFrozen: aBoolean,
    isSortable: aBoolean,
    sortKey: anItemKey,
    isEditable: (value, what) =>
      typeof value === 'function' ? (value as never) : aBoolean(value, what),
    setValue: aFunction,
    validate: aFunction,
  },
  ['id'],
);

const aColumn: Check<TableColumn<unknown>> = (value, what) => {
  const column = aShape(value, what);
  const { key, cell, formatter, isEditable, setValue } = column;
  if (key === undefined && (!cell || setValue)) aFunction(column.value, () => `${what()}.value`);
  if (key === undefined && isEditable)
    aFunction(setValue, () => `Without a key, ${what()}.setValue`);
  if (formatter) aFunction(formatter.format, () => `${what()}.formatter.format`);
  return column;
};

export const someColumns: Check<readonly TableColumn<unknown>[]> = (value, what) => {
  const columns = arrayOf(aColumn)(value, what);
  requireUniqueIds(columns, what);
  return columns;
};
