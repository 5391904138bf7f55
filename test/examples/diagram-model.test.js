import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDiagram, writeDiagram } from '../../examples/diagram/diagram-file.js';
import { Diagram, shifted } from '../../examples/diagram/diagram.js';
import { Shape, SHEET } from '../../examples/diagram/figures.js';
import { overlap } from '../../examples/diagram/rects.js';
import { sampleDiagram } from '../../examples/diagram/sample-diagram.js';

const place = fc.integer({ min: 0, max: 3000 });
const side = fc.integer({ min: 20, max: 1500 });
const aRect = fc.record(
  { x: place, y: place, width: side, height: side },
  { noNullPrototype: true },
);

const EDITS = {
  add: (diagram, frame) => diagram.add('Add', [new Shape({ frame })]),
  select: (diagram, rect) => (diagram.selected = diagram.shapesIn(rect)),
  move(diagram, { x, y }) {
    const frames = shifted(
      diagram.selected.map(({ frame }) => frame),
      { x: x - 1500, y: y - 1500 },
    );
    diagram.set('Move', diagram.selected, 'frame', frames);
  },
  inspect: (diagram, { x }) => (diagram.shapes.selection.x = x),
  connect: (diagram) => diagram.connect(diagram.figures.shapes, diagram.selected[0]),
  disconnect: (diagram) => diagram.disconnectSelected(),
  duplicate: (diagram) => diagram.duplicateSelected(),
  restack: (diagram, { x }) => diagram.restackSelected(x % 2 ? 'front' : 'back'),
  remove: (diagram) => diagram.removeSelected(),
  undo: (diagram) => diagram.undoManager.undo(),
};

test('through any edits the indices agree with a plain search, and undo leads back to the start', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('add', ...Object.keys(EDITS)), aRect), {
    minLength: 10,
    maxLength: 30,
  });
  const property = fc.property(edits, (steps) => {
    const diagram = new Diagram({ shapes: [], connectors: [] });
    const start = writeDiagram(diagram.figures);
    for (const [name, rect] of steps) {
      if (diagram.selected.length > 0 || /add|select|undo/.test(name)) EDITS[name](diagram, rect);
      const { shapes, connectors } = diagram.figures;
      const layers = (some) => some.map(({ layer }) => layer).sort();
      expect(layers(diagram.shapesIn(rect))).toEqual(
        layers(shapes.filter(({ frame }) => overlap(frame, rect))),
      );
      expect(layers(shapes.filter((it) => it.isSelected))).toEqual(layers(diagram.selected));
      expect(new Set(layers(shapes)).size).toBe(shapes.length);
      expect(diagram.connectorIndex.near(SHEET)).toHaveLength(connectors.length);
      expect(connectors.every(({ from, to }) => shapes.includes(from) && shapes.includes(to))).toBe(
        true,
      );
    }
    while (diagram.undoManager.canUndo) diagram.undoManager.undo();
    expect(writeDiagram(diagram.figures)).toBe(start);
  });
  fc.assert(property, { seed: 8, numRuns: 50 });
});

test('a diagram reads back as it was written', () => {
  const text = writeDiagram(sampleDiagram());
  const figures = readDiagram(text);
  expect([figures.shapes.length, figures.connectors.length]).toEqual([10_000, 10_000]);
  expect(figures.connectors[0].to).toMatchObject({ label: 'Wrap 2', x: 240, y: 12_880 });
  expect(writeDiagram(figures) === text).toBe(true);
});

test.each([
  ['{', 'It is not a diagram.'],
  ['null', 'It is not a diagram.'],
  ['{"version":2}', 'A newer version'],
  ['{"version":1,"shapes":[null],"connectors":[]}', 'Shape 1 is damaged.'],
  ['{"version":1,"shapes":[],"connectors":[[0,1]]}', 'Connector 1 is damaged.'],
])('%s is refused', (text, message) => {
  expect(() => readDiagram(text)).toThrow(message);
});
