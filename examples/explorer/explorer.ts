import { FolderOpen } from 'lucide';
import {
  ArrayController,
  computed,
  Label,
  SearchField,
  signal,
  TableView,
  Toolbar,
  View,
  ViewController,
  type App,
} from 'praline-ui';
import type { Dataset } from './dataset.js';
import { MOST_FILE_BYTES, readTable } from './read-table.js';
import { sampleOrders } from './sample-orders.js';
import { rowFilter } from './search.js';
import { tableColumns } from './table-columns.js';

const format = (count: number): string => count.toLocaleString('en');
const rowsText = (count: number): string => `${format(count)} ${count === 1 ? 'row' : 'rows'}`;

/** A toolbar, a table and a status line over one dataset. */
export class Explorer extends ViewController {
  readonly #app: App;
  readonly #dataset = signal<Dataset>(sampleOrders(1_000_000));
  /** What the status line says in place of the count, until the rows or the selection next change. */
  readonly #notice = signal<{ text: string; isError: boolean } | null>(null);
  /** An item is a row's index in the dataset. */
  readonly #rows = new ArrayController<number>();
  #openings = 0;

  readonly #table = new TableView({ id: 'table', accessibilityLabel: 'Rows', rows: this.#rows });
  readonly #title = new Label({
    font: { weight: 600 },
    text: computed(() => this.#dataset.value.name),
  });
  readonly #status = new Label({
    id: 'status',
    accessibilityRole: 'status',
    font: { size: 12 },
    text: computed(() => this.#notice.value?.text ?? this.#summary),
    color: computed(() => (this.#notice.value?.isError ? 'dangerText' : 'secondaryText')),
  });
  readonly #field = new SearchField({
    layout: { width: 240 },
    action: ({ value }) => (this.#rows.filter = rowFilter(this.#dataset.value, value)),
    // The arrow keys work the table while the field keeps the keyboard.
    actions: { moveDown: () => this.#step(1), moveUp: () => this.#step(-1) },
  });

  constructor(app: App) {
    super();
    this.#app = app;
    this.#rows.on('selectionChange', () => (this.#notice.value = null));
    this.#rows.on('change', () => {
      this.#notice.value = null;
      this.#table.scrollOffset = { ...this.#table.scrollOffset, y: 0 };
      if (this.#table.selectedRow >= 0) this.#table.scrollRowToVisible(this.#table.selectedRow);
    });
  }

  override loadView(): View {
    const toolbar = new Toolbar({
      accessibilityLabel: 'Explorer',
      items: [
        { id: 'open', label: 'Open', icon: FolderOpen, action: () => void this.#chooseFile() },
        Toolbar.fixedSpace(),
        { id: 'title', view: this.#title },
        Toolbar.flexibleSpace(),
        { id: 'search', label: 'Search', view: this.#field },
      ],
    });
    const statusLine = new View({
      layout: { paddingInline: 12, paddingBlock: 5 },
      background: 'barBackground',
      subviews: [this.#status],
    });
    const table = this.#table;
    table.borderWidth = 2;
    return new View({
      dropTarget: {
        types: ['files'],
        enter: () => (table.borderColor = 'focusRing'),
        exit: () => (table.borderColor = null),
        drop: ({ data }) => data.files && this.#app.waitFor(this.#open(data.files[0])),
      },
      subviews: [
        toolbar,
        this.#table,
        new View({ layout: { height: 1 }, background: 'separator' }),
        statusLine,
      ],
    });
  }

  override viewDidAppear(): void {
    this.#show(this.#dataset.value);
  }

  async #chooseFile(): Promise<void> {
    const [file] = await this.#app.chooseFiles({ accept: ['.csv', '.tsv', '.tab', '.txt'] });
    if (file) this.#app.waitFor(this.#open(file));
  }

  /** A file that cannot be read leaves the rows as they are. Of two files, the later one wins. */
  async #open(file: File): Promise<void> {
    const opening = ++this.#openings;
    this.#notice.value = { text: `Opening ${file.name}…`, isError: false };
    try {
      if (file.size > MOST_FILE_BYTES)
        throw new Error(`it is over ${MOST_FILE_BYTES / 2 ** 20} MiB`);
      const dataset = await readTable(file.name, new Uint8Array(await file.arrayBuffer()));
      if (opening === this.#openings) this.#show(dataset);
    } catch (error) {
      const cause = (error as Error).message.replace(/\.$/, '');
      if (opening === this.#openings)
        this.#notice.value = { text: `Cannot open ${file.name}: ${cause}.`, isError: true };
    }
  }

  #show(dataset: Dataset): void {
    this.#dataset.value = dataset;
    this.#field.value = '';
    Object.assign(this.#rows, { selectedObjects: [], filter: null });
    this.#rows.content = Array.from({ length: dataset.rowCount }, (_, row) => row);
    this.#table.columns = tableColumns(dataset, this.#table);
    this.#table.scrollOffset = { x: 0, y: 0 };
  }

  #step(by: number): void {
    const table = this.#table;
    if (table.rowCount === 0) return;
    table.selectedRow = Math.max(0, Math.min(table.rowCount - 1, table.selectedRow + by));
    table.scrollRowToVisible(table.selectedRow);
  }

  get #summary(): string {
    const { count, selectedRows } = this.#rows;
    const { rowCount, notes } = this.#dataset.value;
    const shown =
      count === rowCount ? rowsText(count) : `${format(count)} of ${rowsText(rowCount)}`;
    return [shown, ...selectedRows.map((row) => `row ${format(row + 1)} selected`), ...notes].join(
      '  ·  ',
    );
  }
}
