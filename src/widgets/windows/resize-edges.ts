import { insetRect, rectContains, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { View } from '../../view/tree/view.js';
import type { Edges } from './window-geometry.js';

/** The band that can be pulled lies mostly outside the frame, to leave scrollers their room. */
const OUTSIDE = 5;
const INSIDE = 2;
const CORNER = 16;

/** The invisible band around a window by which the pointer resizes it. */
export class ResizeEdges extends View {
  readonly #didPress: (event: PralineMouseEvent, edges: Edges) => void;

  constructor(didPress: (event: PralineMouseEvent, edges: Edges) => void) {
    super({ frame: ZERO_RECT });
    this.#didPress = didPress;
  }

  surround(frame: Rect): void {
    this.frame = insetRect(frame, -OUTSIDE);
  }

  override hitTest(point: Point): View | null {
    return rectContains(insetRect(this.bounds, OUTSIDE + INSIDE), point)
      ? null
      : super.hitTest(point);
  }

  override cursorAt(point: Point): string {
    const { x, y } = this.#edgesAt(point);
    if (x === 0 || y === 0) return x === 0 ? 'ns-resize' : 'ew-resize';
    return x === y ? 'nwse-resize' : 'nesw-resize';
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.#didPress(event, this.#edgesAt(event.locationIn(this)));
  }

  #edgesAt({ x, y }: Point): Edges {
    const edge = (at: number, length: number): Edges['x'] =>
      at < CORNER ? -1 : at > length - CORNER ? 1 : 0;
    return { x: edge(x, this.bounds.width), y: edge(y, this.bounds.height) };
  }
}
