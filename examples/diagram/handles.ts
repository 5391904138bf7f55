import {
  computed,
  effect,
  signal,
  TrackingArea,
  View,
  type DrawingContext,
  type Point,
  type ReadonlySignal,
  type Rect,
} from 'praline-ui';
import type { Diagram } from './diagram.js';
import { backToFront, type Shape } from './figures.js';
import { centerOf, grown, overlap, squareAround } from './rects.js';
import { detailAt } from './sector-view.js';

/** A corner resizes its shape, and the middle of a side starts a connector. */
export interface Handle {
  /** From the shape's centre: -1, 0 or 1 each way. */
  readonly side: Point;
  readonly isCorner: boolean;
}

const HANDLES: readonly Handle[] = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].map((y) => ({ side: { x, y }, isCorner: x !== 0 && y !== 0 })))
  .filter(({ side }) => side.x !== 0 || side.y !== 0);

/** In CSS pixels, at any zoom: from a shape to its handles' centres, and from those to their edges. */
const OFFSET = 3;
const REACH = 7;

/** Shows handles on the shape under the pointer, or else on the only one selected. */
export class Handles extends View {
  /** The sector under the pointer. Only its shapes need tracking areas. */
  readonly sector = signal<number | null>(null);
  readonly #zoom: ReadonlySignal<number>;
  readonly #shape: ReadonlySignal<Shape | null>;
  readonly #entered = signal<readonly Shape[]>([]);
  readonly #hovered = signal<Handle | null>(null);
  readonly #shapeAreas = new WeakMap<Shape, TrackingArea>();
  readonly #handleAreas = HANDLES.map((handle) => {
    const { side, isCorner } = handle;
    const area = new TrackingArea({
      cursor: !isCorner ? 'crosshair' : side.x === side.y ? 'nesw-resize' : 'nwse-resize',
      toolTip: isCorner ? null : 'Drag to another shape to connect them',
    });
    area.on('enter', () => (this.#hovered.value = handle));
    area.on('exit', () => this.#hovered.peek() === handle && (this.#hovered.value = null));
    return area;
  });

  /** The tracking areas go on `surface`, whose coordinates are the sheet's. */
  constructor(
    surface: View,
    diagram: Diagram,
    zoom: ReadonlySignal<number>,
    isDragging: ReadonlySignal<boolean>,
  ) {
    super({ isFlipped: false, ignoresMouse: true });
    this.#zoom = zoom;
    const isOff = computed(() => isDragging.value || detailAt(zoom.value) !== 'full');
    this.#shape = computed(() => {
      if (isOff.value) return null;
      const { selected } = diagram;
      return (
        backToFront(this.#entered.value).at(-1) ?? (selected.length === 1 ? selected[0] : null)
      );
    });
    const shapeAreas = computed(() =>
      isOff.value || this.sector.value === null
        ? []
        : diagram.shapeIndex
            .in(this.sector.value)
            .map((shape) => ({ shape, rect: this.#around(shape) })),
    );
    this.whileInWindow(() =>
      effect(() => {
        const shape = this.#shape.value;
        this.isHidden = !shape;
        if (shape) this.frame = this.bounds = this.#around(shape);
        surface.trackingAreas = [
          ...shapeAreas.value.map(({ shape, rect }) =>
            Object.assign(this.#areaOf(shape), { rect }),
          ),
          ...(shape ? HANDLES : []).map((handle, index) =>
            Object.assign(this.#handleAreas[index], { rect: this.#rectOf(shape!, handle, REACH) }),
          ),
        ];
      }),
    );
  }

  /** The handle at a point of the sheet, and its shape. */
  at(point: Point): { shape: Shape; handle: Handle } | null {
    const shape = this.#shape.value;
    const handle =
      shape &&
      HANDLES.find((it) => overlap(this.#rectOf(shape, it, REACH), squareAround(point, 0)));
    return handle ? { shape, handle } : null;
  }

  override draw(context: DrawingContext): void {
    const shape = this.#shape.value;
    if (!shape) return;
    const pixel = 1 / this.#zoom.value;
    for (const handle of HANDLES) {
      const rect = this.#rectOf(shape, handle, handle.isCorner ? 4 : 5);
      const radius = (handle.isCorner ? 1.5 : 5) * pixel;
      context.fillRect(rect, handle === this.#hovered.value ? 'accent' : 'knob', { radius });
      context.strokeRect(rect, 'accent', { radius, width: 1.5 * pixel });
    }
  }

  #around(shape: Shape): Rect {
    return grown(shape.frame, (OFFSET + REACH) / this.#zoom.value);
  }

  #rectOf(shape: Shape, { side }: Handle, reach: number): Rect {
    const zoom = this.#zoom.value;
    const frame = grown(shape.frame, OFFSET / zoom);
    const { x, y } = centerOf(frame);
    const center = { x: x + (side.x * frame.width) / 2, y: y + (side.y * frame.height) / 2 };
    return squareAround(center, reach / zoom);
  }

  #areaOf(shape: Shape): TrackingArea {
    let area = this.#shapeAreas.get(shape);
    if (!area) {
      const entered = this.#entered;
      area = new TrackingArea();
      area.on('enter', () => (entered.value = [...entered.value, shape]));
      area.on('exit', () => (entered.value = entered.value.filter((other) => other !== shape)));
      this.#shapeAreas.set(shape, area);
    }
    return area;
  }
}
