import { alphaOf } from '../../core/color.js';
import {
  insetRect,
  intersectRects,
  isEmpty,
  moveRect,
  rectEncloses,
  roundOut,
  roundRect,
  subtractRect,
  unionRects,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import { areaOf } from '../../core/region.js';
import { compose, isAxisAligned, mapRect, type Transform } from '../../core/transform.js';
import type { Shift } from '../../render/backend.js';
import { box, evenRadii, type BoxShape, type DisplayList } from '../../render/display-list.js';
import { BLEED } from '../../render/renderer.js';
import type { ViewNode } from '../tree/view-node.js';
import { shiftsOf, type Scroll } from './damage.js';

/** How to reuse the pixels of a scroll. All is in whole device pixels. */
export interface ShiftPlan {
  /** Where the scrolled views show. */
  readonly viewport: Rect;
  readonly by: Point;
  /** What moving the viewport's pixels spoils, because it belongs to views that stay in place. */
  readonly spoilt: readonly Rect[];
}

/** A view, and the way from its coordinates to device pixels. */
type Level = readonly [node: ViewNode, transform: Transform];

/** Null unless the scrolled views' pixels are the same as before, only in another place. */
export function planShifts(scroll: Scroll, toDevice: Transform, canvas: Rect): ShiftPlan[] | null {
  const levels = levelsDownTo(scroll.node, toDevice);
  let shown = canvas;
  for (const [{ view, clips, placement }, transform] of levels) {
    if (view.opacity < 1 || !isAxisAligned(transform)) return null;
    if (clips) shown = intersectRects(shown, roundRect(mapRect(transform, placement.bounds)));
  }
  const plans: ShiftPlan[] = [];
  for (const { area, by: exact } of shiftsOf(scroll, levels[levels.length - 1][1], shown)) {
    const by = { x: Math.round(exact.x), y: Math.round(exact.y) };
    if (Math.abs(by.x - exact.x) + Math.abs(by.y - exact.y) > 1e-4) return null;
    if (by.x === 0 && by.y === 0) continue;
    const viewport = roundRect(area);
    const survey = new OverlapFinder(viewport, by);
    for (let at = levels.length - 2; at >= 0; at--) survey.addAround(levels[at + 1][0], levels[at]);
    plans.push({ viewport, by, spoilt: survey.spoilt });
  }
  return plans;
}

/** Makes one of shifts that lie side by side and move alike, as those of a table and its header do. */
export function joinShifts(shifts: readonly Shift[]): Shift[] {
  const joined: Shift[] = [];
  for (const { area, by } of shifts) {
    const at = joined.findIndex(
      (other) =>
        other.by.x === by.x &&
        other.by.y === by.y &&
        areaOf(unionRects(other.area, area)) === areaOf(other.area) + areaOf(area),
    );
    if (at < 0) joined.push({ area, by });
    else joined[at] = { area: unionRects(joined[at].area, area), by };
  }
  return joined;
}

function levelsDownTo(node: ViewNode, toDevice: Transform): Level[] {
  const levels = node.parent ? levelsDownTo(node.parent, toDevice) : [];
  levels.push([node, compose(levels.at(-1)?.[1] ?? toDevice, node.toParent)]);
  return levels;
}

/** Finds what is drawn over or under a viewport and would look different if it were moved. */
class OverlapFinder {
  readonly spoilt: Rect[] = [];
  readonly #viewport: Rect;
  readonly #by: Point;
  /** Whether an opaque fill has been found under all of the viewport. */
  #hasFloor = false;

  constructor(viewport: Rect, by: Point) {
    this.#viewport = viewport;
    this.#by = by;
  }

  /** Adds a view and its subviews, but for the one that leads to the scroll. Call from the inside out. */
  addAround(child: ViewNode, [node, transform]: Level): void {
    const { picture, placement, view } = node;
    const shown = node.children.length > 1 ? node.childrenUnder(this.#viewport, transform) : [];
    for (const sibling of shown) {
      if (sibling === child || (sibling.order < child.order && this.#hasFloor)) continue;
      const ink = mapRect(transform, inkOf(sibling));
      if (hasSharpEdges(sibling)) this.#addPixels(roundRect(ink));
      else this.#add(ink);
    }
    if (node.clips && view.cornerRadius > 0)
      this.#addRim(
        box(placement.bounds, evenRadii(placement.bounds, view.cornerRadius)),
        transform,
      );
    if (!picture) return;
    this.#addList(picture.outline, transform, false);
    this.#addList(picture.content, transform, true);
    this.#addList(picture.backdrop, transform, true);
  }

  #addList({ operations }: DisplayList, transform: Transform, isUnder: boolean): void {
    for (let at = operations.length - 1; at >= 0 && !(isUnder && this.#hasFloor); at--) {
      const operation = operations[at];
      const bounds = mapRect(transform, operation.bounds);
      const { shape, paint } = operation.kind === 'shape' ? operation : { shape: null, paint: 0 };
      if (shape?.kind !== 'box' || shape.blur > 0 || typeof paint !== 'number') {
        this.#add(bounds);
        continue;
      }
      this.#addRim(shape, transform);
      const isOpaque = shape.border === 0 && alphaOf(paint) === 0xff;
      if (isUnder && isOpaque && rectEncloses(roundRect(bounds), this.#viewport))
        this.#hasFloor = true;
    }
  }

  /** Away from its ends, a box of one colour looks the same when it is moved along itself. */
  #addRim({ rect, radii, border }: BoxShape, transform: Transform): void {
    const rim = Math.max(...radii, border);
    const core = mapRect(transform, insetRect(rect, rim));
    const whole = insetRect(roundRect(mapRect(transform, rect)), -1);
    const inner = rim > 0 ? insetRect(roundOut(core), 2) : roundRect(core);
    const [across, down] = [this.#by.x ? inner : whole, this.#by.y ? inner : whole];
    const even = { x: across.x, width: across.width, y: down.y, height: down.height };
    for (const piece of subtractRect(whole, even)) this.#addPixels(piece);
  }

  #add(rect: Rect): void {
    if (!isEmpty(rect)) this.#addPixels(insetRect(roundOut(rect), -BLEED));
  }

  #addPixels(rect: Rect): void {
    const part = intersectRects(rect, this.#viewport);
    if (!isEmpty(part))
      this.spoilt.push(intersectRects(unionRects(part, moveRect(part, this.#by)), this.#viewport));
  }
}

/** Whether a view's pixels end exactly where its extent does, as a table's header's do at the rows. */
function hasSharpEdges({ clips, children, picture, placement, toParent }: ViewNode): boolean {
  const isOutlined = !picture || picture.outline.bounds !== null;
  const isThick = Math.min(placement.frame.width, placement.frame.height) * placement.scale >= 4;
  return clips && children.length > 0 && !isOutlined && isThick && isAxisAligned(toParent);
}

/** Encloses what a view and its subviews draw, in its superview's coordinates. */
function inkOf(node: ViewNode): Rect {
  const { picture } = node;
  if (!picture || node.children.length > 0) return node.extent;
  let ink: Rect | null = null;
  for (const { bounds } of [picture.backdrop, picture.content, picture.outline])
    if (bounds) ink = unionRects(ink, bounds);
  return mapRect(node.toParent, ink ?? { ...picture.bounds, width: 0, height: 0 });
}
