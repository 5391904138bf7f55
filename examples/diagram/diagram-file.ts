import { backToFront, KINDS, Shape, onSheet, type Figures } from './figures.js';

const VERSION = 1;

type StoredShape = Pick<Shape, 'kind' | 'label' | 'fill' | 'hasBorder' | 'frame'>;

interface DiagramFile {
  readonly version: number;
  /** Back to front. */
  readonly shapes: readonly StoredShape[];
  /** Each holds the indices of the shapes that it leads from and to. */
  readonly connectors: readonly (readonly [number, number])[];
}

const stored = ({ kind, label, fill, hasBorder, frame }: StoredShape): StoredShape => ({
  kind,
  label,
  fill,
  hasBorder,
  frame,
});

const isShape = (shape: Partial<StoredShape> | null): boolean =>
  typeof shape?.kind === 'string' &&
  Object.hasOwn(KINDS, shape.kind) &&
  typeof shape.label === 'string' &&
  typeof shape.fill === 'string' &&
  /^#[\da-f]{6}$/i.test(shape.fill) &&
  typeof shape.hasBorder === 'boolean' &&
  (['x', 'y', 'width', 'height'] as const).every((side) => Number.isFinite(shape.frame?.[side]));

export function writeDiagram(figures: Figures): string {
  const shapes = backToFront(figures.shapes);
  const indices = new Map(shapes.map((shape, index) => [shape, index]));
  return JSON.stringify({
    version: VERSION,
    shapes: shapes.map(stored),
    connectors: figures.connectors.map(({ from, to }) => [indices.get(from)!, indices.get(to)!]),
  } satisfies DiagramFile);
}

/** Throws an error whose message tells the user what is wrong with the file. */
export function readDiagram(text: string): Figures {
  let file: Partial<DiagramFile> | null = null;
  try {
    file = JSON.parse(text) as Partial<DiagramFile> | null;
  } catch {
    // Reported below, with every other file that is no diagram.
  }
  if (typeof file?.version === 'number' && file.version > VERSION)
    throw new Error('A newer version of Diagram made it.');
  if (file?.version !== VERSION || !Array.isArray(file.shapes) || !Array.isArray(file.connectors))
    throw new Error('It is not a diagram.');
  const shapes = file.shapes.map((shape: StoredShape, index) => {
    if (!isShape(shape)) throw new Error(`Shape ${index + 1} is damaged.`);
    return new Shape({ ...stored(shape), frame: onSheet(shape.frame), layer: index });
  });
  const connectors = file.connectors.map((ends: unknown, index) => {
    const [from, to] = Array.isArray(ends)
      ? ends.filter(Number.isInteger).map((end) => shapes[end])
      : [];
    if (!from || !to) throw new Error(`Connector ${index + 1} is damaged.`);
    return { from, to };
  });
  return { shapes, connectors };
}
