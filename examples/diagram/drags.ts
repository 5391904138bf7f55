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

/** More shapes than this cannot all be moved and redrawn within a frame. */
const MOST_MOVED_LIVE = 200;
const GHOST_COLOR = '#3b82f680';
const BAND_COLOR = '#3b82f626';

const stepBetween = (from: Point, to: Point): Point => ({
  x: snap(to.x - from.x),
  y: snap(to.y - from.y),
});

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
    moveTo(point) {
      const next = stepBetween(start, point);
      if (next.x !== by.x || next.y !== by.y)
        diagram.preview(shapes, 'frame', change(before, (by = next)));
    },
    finish() {
      cancel();
      if (by.x !== 0 || by.y !== 0) diagram.set(name, shapes, 'frame', change(before, by));
    },
  };
}

/** Moves a picture of the shapes, which is recorded once, and the shapes themselves at the end. */
function ghostDrag(diagram: Diagram, shapes: readonly Shape[], start: Point): SurfaceDrag {
  const frames = shapes.map(({ frame }) => frame);
  const home = union(frames);
  class Ghost extends View {
    override draw(context: DrawingContext): void {
      for (const frame of frames) context.fillRect(frame, GHOST_COLOR);
    }
  }
  const ghost = new Ghost({ frame: home, bounds: home, isFlipped: false, ignoresMouse: true });
  let by = { x: 0, y: 0 };
  return {
    feedback: ghost,
    moveTo: (point) => ([ghost.frame] = shifted([home], (by = stepBetween(start, point)))),
    finish() {
      if (by.x !== 0 || by.y !== 0) diagram.set('Move', shapes, 'frame', shifted(frames, by));
    },
  };
}

export const moveDrag = (diagram: Diagram, start: Point): SurfaceDrag =>
  diagram.selected.length > MOST_MOVED_LIVE
    ? ghostDrag(diagram, diagram.selected, start)
    : frameDrag(diagram, 'Move', diagram.selected, start, shifted);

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
    background: BAND_COLOR,
    borderColor: 'accent',
    borderWidth: 1 / zoom,
    ignoresMouse: true,
  });
  let shapes = before;
  return {
    feedback: band,
    moveTo(point) {
      shapes = [...before, ...diagram.shapesIn((band.frame = rectBetween(start, point)))];
      diagram.previewSelection(shapes);
    },
    finish: () => (diagram.selected = shapes),
    cancel: () => diagram.previewSelection(before),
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
