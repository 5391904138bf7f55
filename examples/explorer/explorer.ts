import { FolderOpen } from 'lucide';
import { Label, SearchField, TableView, Toolbar, View, ViewController, type App } from 'praline-ui';
import type { Dataset } from './dataset.js';
import { MOST_FILE_BYTES, readTable } from './read-table.js';
import { sampleOrders } from './sample-orders.js';
import { findRows } from './search.js';
import { tableColumns } from './table-columns.js';

const format = (count: number): string => count.toLocaleString('en');
const rowsText = (count: number): string => `${format(count)} ${count === 1 ? 'row' : 'rows'}`;

/** A toolbar, a table and a status line over one dataset. */
export class Explorer extends ViewController {
  readonly #app: App;
  #dataset: Dataset = sampleOrders(1_000_000);
  #search = new AbortController();
  #openings = 0;

  readonly #table = new TableView<number>({ id: 'table', accessibilityLabel: 'Rows' });
  readonly #title = new Label({ font: { weight: 600 } });
  readonly #status = new Label({ id: 'status', accessibilityRole: 'status', font: { size: 12 } });
  readonly #field = new SearchField({
    layout: { width: 240 },
    action: () => this.#app.waitFor(this.#filter()),
    // The arrow keys work the table while the field keeps the keyboard.
    actions: { moveDown: () => this.#step(1), moveUp: () => this.#step(-1) },
  });

  constructor(app: App) {
    super();
    this.#app = app;
    this.#table.on('selectionChange', () => this.#showStatus());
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
    this.#show(this.#dataset);
  }

  async #chooseFile(): Promise<void> {
    const [file] = await this.#app.chooseFiles({ accept: ['.csv', '.tsv', '.tab', '.txt'] });
    if (file) this.#app.waitFor(this.#open(file));
  }

  /** A file that cannot be read leaves the rows as they are. Of two files, the later one wins. */
  async #open(file: File): Promise<void> {
    const opening = ++this.#openings;
    this.#say(`Opening ${file.name}…`);
    try {
      if (file.size > MOST_FILE_BYTES)
        throw new Error(`it is over ${MOST_FILE_BYTES / 2 ** 20} MiB`);
      const dataset = await readTable(file.name, new Uint8Array(await file.arrayBuffer()));
      if (opening === this.#openings) this.#show(dataset);
    } catch (error) {
      const cause = (error as Error).message.replace(/\.$/, '');
      if (opening === this.#openings)
        this.#say(`Cannot open ${file.name}: ${cause}.`, 'dangerText');
    }
  }

  #show(dataset: Dataset): void {
    this.#search.abort();
    this.#dataset = dataset;
    this.#title.text = dataset.name;
    this.#field.value = '';
    this.#showRows(null);
    this.#table.columns = tableColumns(dataset, this.#table);
    this.#table.scrollOffset = { x: 0, y: 0 };
  }

  async #filter(): Promise<void> {
    this.#search.abort();
    const { signal } = (this.#search = new AbortController());
    const query = this.#field.value.trim();
    const rows = query ? await findRows(this.#dataset, query, signal) : null;
    if (!signal.aborted) this.#showRows(rows);
  }

  /** Null shows every row. */
  #showRows(rows: Uint32Array | null): void {
    const table = this.#table;
    table.rows = {
      count: rows?.length ?? this.#dataset.rowCount,
      itemAt: (row) => rows?.[row] ?? row,
    };
    table.scrollOffset = { x: table.scrollOffset.x, y: 0 };
    this.#showStatus();
  }

  #step(by: number): void {
    const table = this.#table;
    if (table.rowCount === 0) return;
    table.selectedRow = Math.max(0, Math.min(table.rowCount - 1, table.selectedRow + by));
    table.scrollRowToVisible(table.selectedRow);
  }

  #showStatus(): void {
    const { rowCount, selectedRow } = this.#table;
    const total = this.#dataset.rowCount;
    const count =
      rowCount === total ? rowsText(total) : `${format(rowCount)} of ${rowsText(total)}`;
    const selection = selectedRow < 0 ? [] : [`row ${format(selectedRow + 1)} selected`];
    this.#say([count, ...selection, ...this.#dataset.notes].join('  ·  '));
  }

  #say(text: string, color = 'secondaryText'): void {
    this.#status.text = text;
    this.#status.color = color;
  }
}
