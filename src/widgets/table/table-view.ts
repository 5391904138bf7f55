import { orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import type { Live } from '../../model/binding-types.js';
import type { ColumnViewOptions } from './column-view-options.js';
import { ColumnView } from './column-view.js';
import { ADOPT_SHAPE, MAKE_SHAPE } from './internal-keys.js';
import type { KeyOf } from './rows/row-list.js';
import { flatShape, sectionShape, type RowShape } from './rows/row-shape.js';
import { someRows, someSections, type TableSection, type TableRows } from './rows/row-source.js';

export type TableViewOptions<Item> = ColumnViewOptions<TableView<Item>, Item> & {
  readonly rows?: TableRows<Item> | Live<TableRows<Item>>;
  readonly sections?:
    readonly TableSection<Item>[] | null | Live<readonly TableSection<Item>[] | null>;
};

/** Rows and columns, with a header and its own scrolling. A double click on a row, or Return, sends its action. */
export class TableView<Item = unknown> extends ColumnView<Item> {
  /** @internal */ static override readonly name: string = 'TableView';

  /** An `ArrayController` shares its selection with the table. After changing a plain array in place, call `reloadData`. */
  declare rows: TableRows<Item>;
  /** Shown in place of `rows`, each under a header that stays in sight. */
  declare sections: readonly TableSection<Item>[] | null;

  static {
    const didChange = (table: TableView): void => table[ADOPT_SHAPE]();
    defineProperties<TableView>(this, {
      rows: { initial: Object.freeze([]), check: someRows, didChange },
      sections: { initial: null, check: orNull(someSections), didChange },
    });
  }

  constructor(options: TableViewOptions<Item> = {}) {
    super();
    this.configure(options, TableView);
  }

  /** @internal */
  protected override [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item> {
    return this.sections ? sectionShape(this.sections, keyOf) : flatShape(this.rows, keyOf);
  }
}
