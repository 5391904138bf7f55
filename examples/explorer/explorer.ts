import { Columns3, Download, FolderOpen, Redo2, Undo2 } from 'lucide';
import {
  Alert,
  ArrayController,
  computed,
  Label,
  Menu,
  SearchField,
  signal,
  TableView,
  Toolbar,
  View,
  ViewController,
  type App,
} from 'praline-ui';
import { download } from '../shared/download.js';
import { EditedColumn, type Dataset } from './dataset.js';
import { MOST_FILE_BYTES, readTable } from './read-table.js';
import { sampleOrders } from './sample-orders.js';
import { rowFilter } from './search.js';
import { StatusBar } from './status-bar.js';
import { tableColumns } from './table-columns.js';
import { writeTable } from './write-table.js';

const format = (count: number): string => count.toLocaleString('en');
const counted = (count: number, noun: string): string =>
  `${format(count)} ${noun}${count === 1 ? '' : 's'}`;

const editable = (dataset: Dataset): Dataset & { columns: EditedColumn[] } => ({
  ...dataset,
  columns: dataset.columns.map((column) => new EditedColumn(column)),
});

/** A toolbar, a table and a status line over one dataset. */
export class Explorer extends ViewController {
  readonly #app: App;
  readonly #dataset = signal(editable(sampleOrders(0)));
  /** Whether there are edits that no export holds. */
  readonly #isEdited = signal(false);
  /** Tells whether edits were made while a file was being read or written. */
  #editCount = 0;
  /** An item is a row's index in the dataset. */
  readonly #rows = new ArrayController<number>();

  readonly #table: TableView<number> = new TableView({
    id: 'table',
    accessibilityLabel: 'Rows',
    rows: this.#rows,
    selectionMode: 'cells',
    emptyText: 'No rows',
    borderWidth: 2,
    menu: new Menu({
      items: [
        { id: 'cut', title: 'Cut', action: 'cut', shortcut: 'Mod+X' },
        { id: 'copy', title: 'Copy', action: 'copy', shortcut: 'Mod+C' },
        { id: 'paste', title: 'Paste', action: 'paste', shortcut: 'Mod+V' },
      ],
    }),
  });
  readonly #status = new StatusBar(
    () => this.#summary,
    () =>
      this.#rows.isArranging ? { title: 'Arranging rows…', share: this.#rows.progress } : null,
  );
  readonly #field = new SearchField({
    layout: { width: 240 },
    action: ({ value }) => (this.#rows.filter = rowFilter(this.#dataset.value, value)),
    // The arrow keys work the table while the field keeps the keyboard.
    delegate: {
      handleCommand: (command) =>
        /^move(Up|Down)$/.test(command) && this.#app.sendAction(command, { target: this.#table }),
    },
  });

  constructor(app: App, sampleSize: number) {
    super();
    this.#app = app;
    this.#dataset.value = editable(sampleOrders(sampleSize));
    const table = this.#table;
    table.on('edit', () => {
      this.#isEdited.value = true;
      this.#editCount++;
    });
    // The menu's actions are about the selection, so a cell outside that becomes it.
    table.on('menuWillOpen', ({ context: { row, column } }) => {
      if (row === undefined || column === undefined) return;
      if (!table.selectedRows.has(row) || !table.selectedColumns.includes(column))
        Object.assign(table, { selectedRow: row, selectedColumns: [column] });
    });
    this.#rows.on('selectionChange', () => (this.#status.notice.value = null));
    this.#rows.on('change', ({ type }) => {
      if (type !== 'reset') return;
      this.#status.notice.value = null;
      table.scrollOffset = { ...table.scrollOffset, y: 0 };
      if (table.selectedRows.count === 1) table.scrollRowToVisible(table.selectedRow);
    });
  }

  override loadView(): View {
    const table = this.#table;
    const title = new Label({
      font: { weight: 600 },
      text: computed(() => this.#dataset.value.name + (this.#isEdited.value ? ' (edited)' : '')),
    });
    const toolbar = new Toolbar({
      accessibilityLabel: 'Explorer',
      items: [
        { id: 'open', label: 'Open', icon: FolderOpen, action: () => this.#chooseFile() },
        {
          id: 'export',
          label: 'Export',
          icon: Download,
          action: () => this.#app.waitFor(this.#export()),
        },
        Toolbar.fixedSpace(),
        { id: 'title', view: title },
        Toolbar.flexibleSpace(),
        { id: 'undo', label: 'Undo', icon: Undo2, action: 'undo' },
        { id: 'redo', label: 'Redo', icon: Redo2, action: 'redo' },
        { id: 'columns', label: 'Columns', icon: Columns3, action: () => table.openColumnMenu() },
        { id: 'search', label: 'Search', view: this.#field },
      ],
    });
    return new View({
      dropTarget: {
        types: ['files'],
        enter: () => (table.borderColor = 'focusRing'),
        exit: () => (table.borderColor = null),
        drop: ({ data }) => data.files && this.#open(data.files[0]),
      },
      subviews: [
        toolbar,
        table,
        new View({ layout: { height: 1 }, background: 'separator' }),
        this.#status.view,
      ],
    });
  }

  override viewDidAppear(): void {
    this.#show(this.#dataset.value);
  }

  async #chooseFile(): Promise<void> {
    const [file] = await this.#app.chooseFiles({ accept: ['.csv', '.tsv', '.tab', '.txt'] });
    if (file) await this.#open(file);
  }

  /** A file that cannot be read leaves the rows as they are. Of two files, the later one wins. */
  async #open(file: File): Promise<void> {
    if (!this.#table.commitEditing() || (this.#isEdited.value && !(await this.#mayDiscardEdits())))
      return;
    const editCount = this.#editCount;
    const opening = this.#status.run(
      `Opening ${file.name}…`,
      `Cannot open ${file.name}`,
      async (options) => {
        if (file.size > MOST_FILE_BYTES)
          throw new Error(`it is over ${MOST_FILE_BYTES / 2 ** 20} MiB`);
        const dataset = await readTable(
          file.name,
          new Uint8Array(await file.arrayBuffer()),
          options,
        );
        if (options.signal?.aborted) return;
        const hasNewEdits = !this.#table.commitEditing() || this.#editCount !== editCount;
        if (hasNewEdits) void this.#showIfAllowed(dataset);
        else this.#show(editable(dataset));
      },
    );
    this.#app.waitFor(opening);
  }

  async #showIfAllowed(dataset: Dataset): Promise<void> {
    if (await this.#mayDiscardEdits()) this.#show(editable(dataset));
  }

  async #mayDiscardEdits(): Promise<boolean> {
    const alert = new Alert({
      title: 'Discard your edits?',
      message: `${this.#dataset.value.name} has edits that have not been exported.`,
      severity: 'warning',
      buttons: [
        { id: 'discard', title: 'Discard' },
        { id: 'cancel', title: 'Cancel', isDefault: true, isCancel: true },
      ],
    });
    return (await alert.show(this.#app.window)) === 'discard';
  }

  /** Writes the rows and columns that show, in their order. */
  async #export(): Promise<void> {
    const { name, columns, rowCount } = this.#dataset.value;
    const file = `${name.replace(/\.\w+$/, '')} export.csv`;
    if (!this.#table.commitEditing()) return;
    await this.#status.run('Exporting…', 'Cannot export', async (options) => {
      await this.#rows.settled();
      const states = this.#table.columnStates.filter(({ isHidden }) => !isHidden);
      const shown = states
        .toSorted((a, b) => Number(b.isFrozen) - Number(a.isFrozen))
        .map(({ id }) => columns[Number(id)]);
      const [rows, editCount] = [this.#rows.arrangedObjects, this.#editCount];
      download(file, new Blob(await writeTable(shown, rows, options), { type: 'text/csv' }));
      const isWhole = rows.length === rowCount && shown.length === columns.length;
      if (isWhole && editCount === this.#editCount) this.#isEdited.value = false;
      this.#status.notice.value = {
        text: `Exported ${counted(rows.length, 'row')} to ${file}.`,
        isError: false,
      };
    });
  }

  #show(dataset: Dataset & { columns: EditedColumn[] }): void {
    const table = this.#table;
    table.cancelEditing();
    this.#app.window.undoManager?.clear();
    this.#dataset.value = dataset;
    this.#isEdited.value = false;
    this.#field.value = '';
    table.savedState = null;
    // Old rows must not be read from the new columns while the new ones are being arranged.
    Object.assign(this.#rows, { content: [], filter: null, sortDescriptors: [] });
    this.#rows.content = Array.from({ length: dataset.rowCount }, (_, row) => row);
    table.columns = tableColumns(dataset.columns, dataset.rowCount, table);
    table.scrollOffset = { x: 0, y: 0 };
  }

  get #summary(): string {
    const { count, selectedRows } = this.#rows;
    const { rowCount, notes } = this.#dataset.value;
    const shown =
      count === rowCount
        ? counted(count, 'row')
        : `${format(count)} of ${counted(rowCount, 'row')}`;
    const { length } = selectedRows;
    const selected = length === 1 ? `row ${format(selectedRows[0] + 1)}` : counted(length, 'row');
    return [shown, ...(length > 0 ? [`${selected} selected`] : []), ...notes].join('  ·  ');
  }
}
