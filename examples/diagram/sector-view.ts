import { Path, View, type DrawingContext, type Point, type ReadonlySignal } from 'praline-ui';
import type { Diagram } from './diagram.js';
import { backToFront, endsOf, type Shape } from './figures.js';
import { grown } from './rects.js';
import { SECTORS } from './sectors.js';

/** How much is drawn. The further out the zoom, the more shapes show, and the less each may cost. */
export type Detail = 'full' | 'outlines' | 'blocks';

export const detailAt = (zoom: number): Detail =>
  zoom >= 0.45 ? 'full' : zoom >= 0.2 ? 'outlines' : 'blocks';

const GRID_LINE_SPACING = 100;

export function drawArrow(context: DrawingContext, from: Point, to: Point, color: string): void {
  const options = { width: 1.5 };
  const angle = Math.atan2(from.y - to.y, from.x - to.x);
  context.strokeLine(from, to, color, options);
  for (const barb of [angle - 0.45, angle + 0.45]) {
    const end = { x: to.x + 9 * Math.cos(barb), y: to.y + 9 * Math.sin(barb) };
    context.strokeLine(to, end, color, options);
  }
}

/** Black or white, whichever stands out more from a `#rrggbb` fill. */
function inkOn(fill: string): string {
  const [red, green, blue] = [1, 3, 5].map(
    (at) => (parseInt(fill.slice(at, at + 2), 16) / 255) ** 2.2,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000000' : '#ffffff';
}

function drawBody(context: DrawingContext, shape: Shape, fill: string, hasBorder: boolean): void {
  const { kind, frame } = shape;
  const { width, height } = frame;
  if (kind === 'box' || kind === 'pill') {
    const radius = kind === 'box' ? 6 : Math.min(width, height) / 2;
    context.fillRect(frame, fill, { radius });
    if (hasBorder) context.strokeRect(frame, '#00000059', { radius });
    return;
  }
  const path =
    kind === 'ellipse'
      ? new Path().ellipse({ x: 0, y: 0, width, height })
      : new Path()
          .moveTo(width / 2, 0)
          .lineTo(width, height / 2)
          .lineTo(width / 2, height)
          .lineTo(0, height / 2)
          .close();
  // Equal paths are rasterised once, so each is drawn from the origin and moved into place.
  context.withTransform({ translate: { x: frame.x, y: frame.y } }, () => {
    context.fillPath(path, fill);
    if (hasBorder) context.strokePath(path, '#00000059');
  });
}

function drawShape(context: DrawingContext, shape: Shape, detail: Detail): void {
  const { frame, fill, isSelected } = shape;
  if (detail === 'blocks') return context.fillRect(frame, isSelected ? 'accent' : fill);
  if (detail === 'outlines') return drawBody(context, shape, isSelected ? 'accent' : fill, false);
  drawBody(context, shape, fill, shape.hasBorder);
  context.drawText(shape.label, grown(frame, -6), {
    color: inkOn(fill),
    alignment: 'center',
    verticalAlignment: 'center',
    maxLines: Math.max(1, Math.floor((frame.height - 12) / 16)),
  });
  if (isSelected) context.strokeRect(grown(frame, 4), 'accent', { width: 2, radius: 4 });
}

/**
 * Draws one square of the sheet, in the sheet's coordinates. What it records is replayed through
 * scrolls and zooms, and recorded again only when a figure that touches it changes.
 */
export class SectorView extends View {
  readonly #diagram: Diagram;
  readonly #sector: number;
  readonly #detail: ReadonlySignal<Detail>;

  constructor(diagram: Diagram, sector: number, detail: ReadonlySignal<Detail>) {
    const rect = SECTORS[sector];
    super({ frame: rect, bounds: rect, isFlipped: false, clipsToBounds: true });
    this.#diagram = diagram;
    this.#sector = sector;
    this.#detail = detail;
  }

  override draw(context: DrawingContext): void {
    const detail = this.#detail.value;
    if (detail === 'full') this.#drawGrid(context);
    for (const connector of this.#diagram.connectorIndex.in(this.#sector)) {
      const [from, to] = endsOf(connector);
      if (detail === 'full') drawArrow(context, from, to, 'secondaryText');
      else context.strokeLine(from, to, 'strongBorder', { width: 4 });
    }
    for (const shape of backToFront(this.#diagram.shapeIndex.in(this.#sector)))
      drawShape(context, shape, detail);
  }

  #drawGrid(context: DrawingContext): void {
    const { x, y, width, height } = this.bounds;
    for (let step = 0; step < width; step += GRID_LINE_SPACING) {
      context.fillRect({ x: x + step, y, width: 1, height }, 'hoverTint');
      context.fillRect({ x, y: y + step, width, height: 1 }, 'hoverTint');
    }
  }
}
