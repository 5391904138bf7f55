import type { ActionHandlers, Point } from 'praline-ui';
import { shifted, type Diagram } from './diagram.js';
import { GRID, onSheet, type Shape } from './figures.js';
import { centerOf, grown } from './rects.js';
import type { Surface } from './surface.js';

/** Each arrow's way, and its commands: alone, with Shift, with Control or Option, and with both. */
const ARROWS = [
  [{ x: -1, y: 0 }, 'moveLeft', 'selectLeft', 'moveWordLeft', 'selectWordLeft'],
  [{ x: 1, y: 0 }, 'moveRight', 'selectRight', 'moveWordRight', 'selectWordRight'],
  [{ x: 0, y: 1 }, 'moveUp', 'selectUp', 'moveParagraphUp', 'selectParagraphUp'],
  [{ x: 0, y: -1 }, 'moveDown', 'selectDown', 'moveParagraphDown', 'selectParagraphDown'],
] as const;

/** The shape closest to a point. With a `way`, only those ahead count, and straight ahead most. */
function nearest(shapes: readonly Shape[], origin: Point, way?: Point): Shape | undefined {
  let [best, least]: [Shape | undefined, number] = [undefined, Infinity];
  for (const shape of shapes) {
    const center = centerOf(shape.frame);
    const [x, y] = [center.x - origin.x, center.y - origin.y];
    if (way && x * way.x + y * way.y <= 0) continue;
    const cost = Math.hypot(x, y) + (way ? 2 * Math.abs(x * way.y - y * way.x) : 0);
    if (cost < least) [best, least] = [shape, cost];
  }
  return best;
}

/** What the keys do while the surface has them. */
export function surfaceKeys(surface: Surface, diagram: Diagram): ActionHandlers {
  const isEnabled = (): boolean => diagram.selected.length > 0;
  const reveal = (): void => surface.lead && surface.scrollToVisible(grown(surface.lead.frame, 24));

  function step(way: Point, isExtending: boolean): void {
    const { lead } = surface;
    const { shapes } = diagram.figures;
    const next = lead
      ? nearest(shapes, centerOf(lead.frame), way)
      : nearest(shapes, centerOf(surface.visibleRect));
    if (next) surface.select(next, { isExtending });
    reveal();
  }

  function nudge(name: 'Move' | 'Resize', way: Point): void {
    const by = { x: way.x * GRID, y: way.y * GRID };
    const frames = diagram.selected.map(({ frame }) => frame);
    const changed =
      name === 'Move'
        ? shifted(frames, by)
        : frames.map((it) => onSheet({ ...it, width: it.width + by.x, height: it.height + by.y }));
    diagram.set(name, diagram.selected, 'frame', changed);
    reveal();
    const { x, y, width, height } = surface.lead!.frame;
    surface.window?.app.announce(name === 'Move' ? `X ${x}, Y ${y}` : `${width} by ${height}`);
  }

  const remove = { isEnabled, perform: () => diagram.removeSelected() };
  return {
    ...Object.fromEntries(
      ARROWS.flatMap(([way, select, extend, move, resize]) => [
        [select, () => step(way, false)],
        [extend, () => step(way, true)],
        [move, { isEnabled, perform: () => nudge('Move', way) }],
        [resize, { isEnabled, perform: () => nudge('Resize', way) }],
      ]),
    ),
    selectAll: () => (diagram.selected = diagram.figures.shapes),
    cancel: { isEnabled, perform: () => (diagram.selected = []) },
    insertNewline: () => surface.window?.app.sendAction('editLabel'),
    deleteBackward: remove,
    deleteForward: remove,
  };
}
