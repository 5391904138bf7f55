import {
  ArrayController,
  batch,
  observable,
  signal,
  UndoManager,
  type Point,
  type Rect,
} from 'praline-ui';
import {
  backToFront,
  contains,
  GRID,
  Shape,
  SHEET,
  type Connector,
  type Figures,
} from './figures.js';
import { centerOf, clamp, overlap, rectBetween, squareAround, union } from './rects.js';
import { SectorIndex } from './sectors.js';

const NOTHING: Figures = { shapes: [], connectors: [] };

/** Moves frames together, no further than keeps them all on the sheet. */
export function shifted(frames: readonly Rect[], by: Point): Rect[] {
  const all = union(frames);
  const x = clamp(by.x, -all.x, SHEET.width - all.width - all.x);
  const y = clamp(by.y, -all.y, SHEET.height - all.height - all.y);
  return frames.map((frame) => ({ ...frame, x: frame.x + x, y: frame.y + y }));
}

/** The shapes, the connectors between them and the selection. Every edit can be undone. */
export class Diagram {
  readonly undoManager = new UndoManager();
  readonly shapes = new ArrayController<Shape>([], { undoManager: this.undoManager });
  readonly shapeIndex = new SectorIndex<Shape>((shape) => shape.frame);
  readonly connectorIndex = new SectorIndex<Connector>(({ from, to }) =>
    rectBetween(centerOf(from.frame), centerOf(to.frame)),
  );
  readonly #connectors = signal<readonly Connector[]>([]);
  #marked = new Set<Shape>();

  constructor(figures: Figures) {
    this.shapes.on('selectionChange', (selected) => this.previewSelection(selected));
    this.#exchange(NOTHING, figures);
  }

  get figures(): Figures {
    return { shapes: this.shapes.content.toArray(), connectors: this.connectors };
  }

  get connectors(): readonly Connector[] {
    return this.#connectors.value;
  }

  get selected(): readonly Shape[] {
    return this.shapes.selectedObjects;
  }

  set selected(shapes: readonly Shape[]) {
    this.shapes.selectedObjects = shapes;
  }

  /** The connectors among the selected shapes or, if only one is selected, all of its own. */
  get selectedConnectors(): Connector[] {
    const isAlone = this.selected.length === 1;
    return this.connectors.filter(({ from, to }) =>
      isAlone ? from.isSelected || to.isSelected : from.isSelected && to.isSelected,
    );
  }

  shapesIn(rect: Rect): Shape[] {
    return this.shapeIndex.near(rect).filter((shape) => overlap(shape.frame, rect));
  }

  shapeAt(point: Point): Shape | undefined {
    const near = backToFront(this.shapesIn(squareAround(point, 0)));
    return near.findLast((shape) => contains(shape, point));
  }

  /** Puts new shapes in front of all others, and selects them. */
  add(name: string, shapes: readonly Shape[], connectors: readonly Connector[] = []): void {
    const top = this.#layers.top;
    backToFront(shapes).forEach((shape, index) => (shape.layer = top + 1 + index));
    this.#change(name, NOTHING, { shapes, connectors });
    this.selected = shapes;
  }

  replaceAll(name: string, figures: Figures = NOTHING): void {
    this.#change(name, this.figures, figures);
  }

  duplicateSelected(): void {
    const originals = this.selected;
    const step = { x: 2 * GRID, y: -2 * GRID };
    const frames = shifted(
      originals.map(({ frame }) => frame),
      step,
    );
    const copies = new Map(
      originals.map((shape, index) => [shape, new Shape({ ...shape, frame: frames[index] })]),
    );
    const connectors = this.connectors
      .filter(({ from, to }) => copies.has(from) && copies.has(to))
      .map(({ from, to }) => ({ from: copies.get(from)!, to: copies.get(to)! }));
    this.add('Duplicate', [...copies.values()], connectors);
  }

  removeSelected(): void {
    const connectors = this.connectors.filter(({ from, to }) => from.isSelected || to.isSelected);
    this.#change('Delete', { shapes: this.selected, connectors }, NOTHING);
  }

  /** Joins each of some shapes to one other, unless it leads there already. */
  connect(sources: readonly Shape[], to: Shape): void {
    const joined = new Set(this.connectors.filter((it) => it.to === to).map(({ from }) => from));
    const connectors = sources
      .filter((from) => from !== to && !joined.has(from))
      .map((from) => ({ from, to }));
    if (connectors.length > 0) this.#change('Connect', NOTHING, { shapes: [], connectors });
  }

  disconnectSelected(): void {
    this.#change('Disconnect', { shapes: [], connectors: this.selectedConnectors }, NOTHING);
  }

  restackSelected(to: 'front' | 'back'): void {
    const shapes = backToFront(this.selected);
    const { top, bottom } = this.#layers;
    const first = to === 'front' ? top + 1 : bottom - shapes.length;
    const name = to === 'front' ? 'Bring to Front' : 'Send to Back';
    this.set(
      name,
      shapes,
      'layer',
      shapes.map((_, index) => first + index),
    );
  }

  /** Gives each shape its own value, as one step to undo. */
  set<Key extends keyof Shape>(
    name: string,
    shapes: readonly Shape[],
    key: Key,
    values: readonly Shape[Key][],
  ): void {
    const before = shapes.map((shape) => shape[key]);
    this.undoManager.perform({
      name,
      redo: () => this.preview(shapes, key, values),
      undo: () => this.preview(shapes, key, before),
    });
  }

  /** As `set`, but leaves nothing to undo. It is for the course of a drag. */
  preview<Key extends keyof Shape>(
    shapes: readonly Shape[],
    key: Key,
    values: readonly Shape[Key][],
  ): void {
    batch(() => shapes.forEach((shape, index) => (shape[key] = values[index])));
  }

  /** Has shapes look selected, which costs far less than telling the inspector that they are. */
  previewSelection(shapes: readonly Shape[]): void {
    const [before, marked] = [this.#marked, new Set(shapes)];
    this.#marked = marked;
    batch(() => {
      for (const shape of before) if (!marked.has(shape)) shape.isSelected = false;
      for (const shape of marked) if (!before.has(shape)) shape.isSelected = true;
    });
  }

  get #layers(): { top: number; bottom: number } {
    const layers = this.shapes.content.toArray().map(({ layer }) => layer);
    return {
      top: layers.reduce((a, b) => Math.max(a, b), 0),
      bottom: layers.reduce((a, b) => Math.min(a, b), 0),
    };
  }

  #change(name: string, removed: Figures, added: Figures): void {
    this.undoManager.perform({
      name,
      redo: () => this.#exchange(removed, added),
      undo: () => this.#exchange(added, removed),
    });
  }

  #exchange(removed: Figures, added: Figures): void {
    batch(() => {
      const gone = new Set<unknown>([...removed.shapes, ...removed.connectors]);
      for (const shape of removed.shapes) this.shapeIndex.remove(shape);
      for (const connector of removed.connectors) this.connectorIndex.remove(connector);
      for (const shape of added.shapes) this.shapeIndex.add(observable(shape));
      for (const connector of added.connectors) this.connectorIndex.add(connector);
      const { content } = this.shapes;
      content.removeWhere((shape) => gone.has(shape));
      content.insert(content.count, added.shapes);
      this.#connectors.value = [
        ...this.connectors.filter((it) => !gone.has(it)),
        ...added.connectors,
      ];
    });
  }
}
