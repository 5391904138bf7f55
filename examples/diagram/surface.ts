import {
  computed,
  signal,
  View,
  type MenuContext,
  type Point,
  type PralineMouseEvent,
  type ReadonlySignal,
  type Semantics,
} from 'praline-ui';
import type { Diagram } from './diagram.js';
import { bandDrag, connectDrag, moveDrag, resizeDrag, type SurfaceDrag } from './drags.js';
import { KINDS, SHEET, type Shape } from './figures.js';
import { Handles } from './handles.js';
import { centerOf } from './rects.js';
import { detailAt, SectorView } from './sector-view.js';
import { SECTORS } from './sectors.js';

/** CSS pixels that the pointer must go before a press is a drag. */
const DRAG_THRESHOLD = 3;

interface Press {
  /** In window coordinates. */
  readonly location: Point;
  readonly begin: () => SurfaceDrag;
  /** Runs if the press ends without a drag. */
  readonly click?: () => void;
}

const nameOf = (shape: Shape): string => shape.label || KINDS[shape.kind];

/** The sheet, y up. It turns the pointer's presses into selections and drags. */
export class Surface extends View {
  readonly #diagram: Diagram;
  readonly #zoom: ReadonlySignal<number>;
  readonly #handles: Handles;
  readonly #drag = signal<SurfaceDrag | null>(null);
  #press: Press | null = null;
  #lead: Shape | undefined;

  constructor(diagram: Diagram, zoom: ReadonlySignal<number>) {
    super({
      id: 'surface',
      frame: SHEET,
      isFlipped: false,
      background: 'contentBackground',
      acceptsFirstResponder: true,
      autoscrollsInDrags: true,
    });
    this.#diagram = diagram;
    this.#zoom = zoom;
    this.#handles = new Handles(
      this,
      diagram,
      zoom,
      computed(() => this.#drag.value !== null),
    );
    const detail = computed(() => detailAt(zoom.value));
    for (const sector of SECTORS.keys()) {
      const view = new SectorView(diagram, sector, detail);
      view.on('mouseEnter', () => (this.#handles.sector.value = sector));
      this.addSubview(view);
    }
    this.addSubview(this.#handles);
    // Escape ends a drag. Other keys wait for its end, or a shortcut would edit under it.
    this.whileInWindow(({ app }) =>
      app.addEventMonitor((event) => {
        if (event.type !== 'keyDown' || !this.#drag.value) return;
        if (event.command === 'cancel') this.#endPress('cancel');
        event.consume();
      }),
    );
    diagram.undoManager.on('change', () => this.invalidateSemantics());
    diagram.shapes.on('selectionChange', () => this.invalidateSemantics());
    zoom.subscribe(() => this.invalidateSemantics());
  }

  /** The selected shape that the arrow keys go on from: the one picked last. */
  get lead(): Shape | undefined {
    return this.#lead?.isSelected ? this.#lead : this.#diagram.selected[0];
  }

  select(shape: Shape, { isExtending = false } = {}): void {
    this.#lead = shape;
    this.#diagram.selected = isExtending ? [...this.#diagram.selected, shape] : [shape];
    this.invalidateSemantics();
  }

  override mouseDown(event: PralineMouseEvent): void {
    const { location } = event;
    const diagram = this.#diagram;
    const point = event.locationIn(this);
    const isExtending = event.shiftKey || event.metaKey || event.ctrlKey;
    const grip = this.#handles.at(point);
    const shape = diagram.shapeAt(point);
    if (grip) {
      const begin = (): SurfaceDrag =>
        grip.handle.isCorner
          ? resizeDrag(diagram, point, grip.shape, grip.handle)
          : connectDrag(diagram, point, grip.shape);
      this.#press = { location, begin, click: () => this.select(grip.shape, { isExtending }) };
    } else if (shape) {
      // A press on a selected shape may begin a drag of them all, so only a click narrows them.
      const wasSelected = shape.isSelected;
      if (!wasSelected) this.select(shape, { isExtending });
      const click = (): void => {
        if (!isExtending) this.select(shape);
        else if (wasSelected) diagram.selected = diagram.selected.filter((it) => it !== shape);
        if (event.clickCount === 2 && !isExtending) this.window?.app.sendAction('editLabel');
      };
      this.#press = { location, begin: () => moveDrag(diagram, point), click };
    } else {
      if (!isExtending) diagram.selected = [];
      this.#press = { location, begin: () => bandDrag(diagram, point, this.#zoom.value) };
    }
    // A finger on bare sheet scrolls it.
    if (event.pointerType === 'touch' && !grip && !shape) this.#press = null;
  }

  override keepsDrag(): boolean {
    return this.#press !== null;
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (!this.#press) return;
    if (!this.#drag.value) {
      const { x, y } = this.#press.location;
      if (Math.hypot(event.location.x - x, event.location.y - y) < DRAG_THRESHOLD) return;
      const { feedback } = (this.#drag.value = this.#press.begin());
      if (feedback) this.addSubview(feedback);
    }
    this.#drag.value.moveTo(event.locationIn(this));
  }

  override mouseUp(event: PralineMouseEvent): void {
    if (!this.#drag.value && !event.isCancelled) this.#press?.click?.();
    this.#endPress(event.isCancelled ? 'cancel' : 'finish');
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const item = point ? this.#diagram.shapeAt(point) : this.lead;
    return { item, point: point ?? centerOf(item?.frame ?? this.visibleRect) };
  }

  /** Lists the shapes whose labels can be read just now, and the one that the keys are on. */
  override semantics(): Semantics {
    const { lead } = this;
    const isLegible = detailAt(this.#zoom.value) === 'full';
    const shapes = new Set(isLegible ? this.#diagram.shapesIn(this.visibleRect) : []);
    if (lead) shapes.add(lead);
    return {
      role: 'listbox',
      name: 'Shapes',
      description:
        'Arrows select. With Control or Option they move, and with Shift too they resize.',
      allowsMultipleSelection: true,
      parts: [...shapes].map((shape) => ({
        key: shape.layer,
        role: 'option',
        name: nameOf(shape),
        description: shape === lead ? this.#describe(shape) : KINDS[shape.kind],
        frame: shape.frame,
        isSelected: shape.isSelected,
        isActive: shape === lead,
        press: () => this.select(shape),
      })),
    };
  }

  /** Its kind, and its connectors, which are otherwise only drawn. */
  #describe(shape: Shape): string {
    const near = this.#diagram.connectorIndex.near(shape.frame);
    const ends = (words: string, own: 'from' | 'to', other: 'from' | 'to'): string[] => {
      const names = near.filter((it) => it[own] === shape).map((it) => nameOf(it[other]));
      return names.length > 0 ? [`${words} ${names.join(', ')}`] : [];
    };
    return [
      KINDS[shape.kind],
      ...ends('Leads to', 'from', 'to'),
      ...ends('Comes from', 'to', 'from'),
    ].join('. ');
  }

  #endPress(outcome: 'finish' | 'cancel'): void {
    const drag = this.#drag.value;
    drag?.[outcome]?.();
    drag?.feedback?.removeFromSuperview();
    this.#press = this.#drag.value = null;
  }
}
