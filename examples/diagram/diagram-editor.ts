import {
  Alert,
  computed,
  Label,
  Menu,
  ScrollView,
  Separator,
  signal,
  SplitPane,
  SplitView,
  View,
  ViewController,
  type ActionHandler,
  type App,
  type Point,
  type TextField,
} from 'praline-ui';
import { download } from '../shared/download.js';
import { createBars, SHAPE_ITEMS } from './commands.js';
import { readDiagram, writeDiagram } from './diagram-file.js';
import type { Diagram } from './diagram.js';
import { GRID, KINDS, onSheet, Shape, snap, type Kind } from './figures.js';
import { counted, createInspector } from './inspector.js';
import { centerOf, grown, union } from './rects.js';
import { surfaceKeys } from './surface-keys.js';
import { Surface } from './surface.js';

const ZOOMS = [0.03, 0.05, 0.1, 0.15, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4];

/** The window's content: the surface and the inspector, under the menus and the toolbar. */
export class DiagramEditor extends ViewController {
  readonly diagram: Diagram;
  readonly #app: App;
  readonly #zoom = signal(1);
  readonly #surface: Surface;
  readonly #scrollView: ScrollView;
  readonly #inspector: SplitPane;
  /** Whether there are edits that no file holds. */
  #isEdited = false;

  constructor(app: App, diagram: Diagram) {
    super();
    this.diagram = diagram;
    this.#app = app;
    const surface = (this.#surface = new Surface(diagram, this.#zoom));
    surface.actions = surfaceKeys(surface, diagram);
    surface.menu = new Menu({ items: SHAPE_ITEMS });
    // The menu's commands are about the selection, so a shape outside that becomes it.
    surface.on('menuWillOpen', ({ context: { item } }) => {
      if (item instanceof Shape && !item.isSelected) surface.select(item);
    });
    this.#scrollView = new ScrollView({
      id: 'sheet',
      // A drawing is not mirrored with the interface.
      layout: { direction: 'ltr' },
      axes: 'both',
      documentView: surface,
      allowsMagnification: true,
      minMagnification: ZOOMS[0],
      maxMagnification: ZOOMS.at(-1),
    });
    this.#scrollView.on('magnify', (zoom) => (this.#zoom.value = zoom));
    this.#scrollView.on('scroll', () => surface.invalidateSemantics());
    this.#inspector = new SplitPane({
      accessibilityLabel: 'Inspector',
      kind: 'inspector',
      size: 240,
      minSize: 200,
      subviews: [new ScrollView({ documentView: createInspector(diagram) })],
    });
    diagram.undoManager.on('change', () => (this.#isEdited = true));
    addEventListener('beforeunload', (event) => this.#isEdited && event.preventDefault());

    const onSelected = (perform: () => void, least = 1): ActionHandler => ({
      perform,
      isEnabled: () => diagram.selected.length >= least,
    });
    this.actions = {
      newDiagram: () => diagram.replaceAll('New'),
      openDiagram: () => this.#open(),
      saveDiagram: () => this.#save(),
      editLabel: onSelected(() => this.#editLabel()),
      duplicate: onSelected(() => diagram.duplicateSelected()),
      deleteShapes: onSelected(() => diagram.removeSelected()),
      connect: onSelected(() => diagram.connect(diagram.selected, surface.lead!), 2),
      disconnect: {
        perform: () => diagram.disconnectSelected(),
        isEnabled: () => diagram.selectedConnectors.length > 0,
      },
      bringToFront: onSelected(() => diagram.restackSelected('front')),
      sendToBack: onSelected(() => diagram.restackSelected('back')),
      zoomIn: this.#zoomAction(() => ZOOMS.find((zoom) => zoom > this.#zoom.value)),
      zoomOut: this.#zoomAction(() => ZOOMS.findLast((zoom) => zoom < this.#zoom.value)),
      zoomToActualSize: this.#zoomAction(() => 1),
      zoomToFit: { perform: () => this.#zoomToFit(), isEnabled: () => diagram.shapes.count > 0 },
    };
  }

  override loadView(): View {
    const { diagram } = this;
    const splitView = new SplitView({
      subviews: [new SplitPane({ minSize: 200, subviews: [this.#scrollView] }), this.#inspector],
    });
    const zoomLabel = new Label({
      id: 'zoom',
      layout: { width: 40, minWidth: 40 },
      alignment: 'center',
      text: computed(() => `${Math.round(this.#zoom.value * 100)}%`),
    });
    const status = new Label({
      id: 'status',
      accessibilityRole: 'status',
      layout: { paddingInline: 12, paddingBlock: 6 },
      background: 'barBackground',
      font: { size: 12 },
      color: 'secondaryText',
      text: computed(
        () =>
          `${counted(diagram.shapes.count, 'shape')}  ·  ${counted(diagram.connectors.length, 'connector')}`,
      ),
    });
    const bars = createBars(splitView, zoomLabel, (kind) => this.#insert(kind));
    return new View({ subviews: [...bars, splitView, new Separator(), status] });
  }

  override viewDidAppear(): void {
    this.#app.window.makeFirstResponder(this.#surface);
  }

  #insert(kind: Kind): void {
    const { x, y } = centerOf(this.#surface.visibleRect);
    let frame = onSheet({ x: snap(x - 60), y: snap(y - 30), width: 120, height: 60 });
    // Shapes that are added in a row fan out, so that none hides the one before.
    const last = this.#surface.lead?.frame;
    if (last && Math.hypot(last.x - frame.x, last.y - frame.y) < 200)
      frame = onSheet({ ...frame, x: last.x + 2 * GRID, y: last.y - 2 * GRID });
    this.diagram.add(`Add ${KINDS[kind]}`, [new Shape({ kind, frame })]);
    this.#app.window.makeFirstResponder(this.#surface);
  }

  /** Return or Escape in the field brings the keyboard back to the surface. */
  #editLabel(): void {
    const { window } = this.#app;
    const field = this.#inspector.viewWithId('label') as TextField;
    field.delegate = {
      handleCommand: (command) =>
        (command === 'insertNewline' || command === 'cancel') &&
        window.makeFirstResponder(this.#surface),
    };
    this.#inspector.isCollapsed = false;
    window.makeFirstResponder(field);
    field.selectAll();
  }

  /** The selection, if there is one, comes to the middle. */
  #zoomAction(wanted: () => number | undefined): ActionHandler {
    return {
      isEnabled: () => wanted() !== undefined,
      perform: () => {
        const { lead, visibleRect } = this.#surface;
        this.#show(centerOf(lead?.frame ?? visibleRect), wanted()!);
      },
    };
  }

  #zoomToFit(): void {
    const all = grown(union(this.diagram.figures.shapes.map(({ frame }) => frame)), 60);
    const { width, height } = this.#scrollView.viewport;
    this.#show(centerOf(all), Math.min(width / all.width, height / all.height, 1));
  }

  #show({ x, y }: Point, zoom: number): void {
    const scrollView = this.#scrollView;
    scrollView.magnification = zoom;
    const { viewport, magnification } = scrollView;
    scrollView.scrollOffset = {
      x: x - viewport.width / magnification / 2,
      y: this.#surface.frame.height - y - viewport.height / magnification / 2,
    };
  }

  #save(): void {
    const text = writeDiagram(this.diagram.figures);
    download('diagram.json', new Blob([text], { type: 'application/json' }));
    this.#isEdited = false;
  }

  /** Opening can be undone, so it need not ask before it replaces the diagram. */
  async #open(): Promise<void> {
    const [file] = await this.#app.chooseFiles({ accept: ['.json'] });
    if (!file) return;
    try {
      this.diagram.replaceAll('Open', readDiagram(await file.text()));
      this.#isEdited = false;
      this.#app.sendAction('zoomToFit', { target: this });
    } catch (error) {
      const { message } = error as Error;
      await new Alert({ severity: 'warning', title: `Cannot open ${file.name}`, message }).show(
        this.#app.window,
      );
    }
  }
}
