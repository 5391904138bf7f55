import { signal, View, type DrawingContext, type Point, type Rect } from 'praline-ui';
import { shifted, type Diagram } from './diagram.js';
import { edgeToward, MAX_SIDE, MIN_SIDE, onSheet, snap, type Shape } from './figures.js';
import type { Handle } from './handles.js';
import { centerOf, clamp, grown, rectBetween, union } from './rects.js';
import { drawArrow } from './sector-view.js';

/** What a drag on the surface does. Points are in the sheet's coordinates. */
export interface SurfaceDrag {
  /** Shows over the diagram for as long as the drag lasts. */
  readonly feedback?: View;
  moveTo(point: Point): void;
  finish?(): void;
  /** Puts everything back as it was. */
  cancel?(): void;
}

/** Changes frames as the pointer goes, and leaves one step to undo. */
function frameDrag(
  diagram: Diagram,
  name: string,
  shapes: readonly Shape[],
  start: Point,
  change: (frames: readonly Rect[], by: Point) => Rect[],
): SurfaceDrag {
  const before = shapes.map(({ frame }) => frame);
  const cancel = (): void => diagram.preview(shapes, 'frame', before);
  let by = { x: 0, y: 0 };
  return {
    cancel,
    moveTo({ x, y }) {
      const next = { x: snap(x - start.x), y: snap(y - start.y) };
      if (next.x !== by.x || next.y !== by.y)
        diagram.preview(shapes, 'frame', change(before, (by = next)));
    },
    finish() {
      cancel();
      if (by.x !== 0 || by.y !== 0) diagram.set(name, shapes, 'frame', change(before, by));
    },
  };
}

export const moveDrag = (diagram: Diagram, start: Point): SurfaceDrag =>
  frameDrag(diagram, 'Move', diagram.selected, start, shifted);

/** The opposite corner stays where it is. */
export const resizeDrag = (
  diagram: Diagram,
  start: Point,
  shape: Shape,
  { side }: Handle,
): SurfaceDrag =>
  frameDrag(diagram, 'Resize', [shape], start, ([frame], by) => {
    const width = clamp(frame.width + side.x * by.x, MIN_SIDE, MAX_SIDE);
    const height = clamp(frame.height + side.y * by.y, MIN_SIDE, MAX_SIDE);
    const x = side.x > 0 ? frame.x : frame.x + frame.width - width;
    const y = side.y > 0 ? frame.y : frame.y + frame.height - height;
    return [onSheet({ x, y, width, height })];
  });

/** Selects what a rubber band touches, beside what is selected already. */
export function bandDrag(diagram: Diagram, start: Point, zoom: number): SurfaceDrag {
  const before = diagram.selected;
  const band = new View({
    frame: rectBetween(start, start),
    background: '--band',
    borderColor: 'accent',
    borderWidth: 1 / zoom,
    themeOverrides: { colors: { '--band': '#3b82f626' } },
    ignoresMouse: true,
  });
  return {
    feedback: band,
    moveTo(point) {
      const rect = (band.frame = rectBetween(start, point));
      const shapes = [...new Set([...before, ...diagram.shapesIn(rect)])];
      const isSame =
        shapes.length === diagram.selected.length && shapes.every((it) => it.isSelected);
      if (!isSame) diagram.selected = shapes;
    },
    cancel: () => (diagram.selected = before),
  };
}

/** Pulls an arrow from a shape, which becomes a connector if it is let go on another. */
export function connectDrag(diagram: Diagram, start: Point, from: Shape): SurfaceDrag {
  const tip = signal(start);
  const target = (): Shape | undefined => {
    const shape = diagram.shapeAt(tip.value);
    return shape === from ? undefined : shape;
  };
  class Arrow extends View {
    override draw(context: DrawingContext): void {
      const to = target();
      const end = to ? edgeToward(to, centerOf(from.frame)) : tip.value;
      drawArrow(context, edgeToward(from, end), end, 'accent');
      if (to) context.strokeRect(grown(to.frame, 4), 'accent', { width: 2, radius: 4 });
    }
  }
  const arrow = new Arrow({ frame: from.frame, isFlipped: false, ignoresMouse: true });
  return {
    feedback: arrow,
    moveTo(point) {
      tip.value = point;
      const ends = [from.frame, target()?.frame ?? rectBetween(point, point)];
      arrow.frame = arrow.bounds = grown(union(ends), 12);
    },
    finish() {
      const to = target();
      if (to) diagram.connect([from], to);
    },
  };
}
