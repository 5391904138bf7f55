import {
  aFraction,
  aLength,
  aNumber,
  aPoint,
  aRect,
  arrayOf,
  checkThat,
  oneOf,
} from '../core/checks.js';
import type { Rgba } from '../core/color.js';
import {
  centerOf,
  distance,
  insetRect,
  intersectRects,
  isEmpty,
  ORIGIN,
  type Direction,
  type Point,
  type Rect,
} from '../core/geometry.js';
import { DATA } from '../core/internal-keys.js';
import { LINE, MOVE } from '../core/path-data.js';
import { Path } from '../core/path.js';
import {
  compose,
  IDENTITY,
  mapRect,
  rotation,
  scaling,
  translation,
  verticalFlip,
  type Transform,
} from '../core/transform.js';
import type { ShapedText } from '../text/shaped-text.js';
import { alignmentShare, anAlignment } from '../text/text-layout.js';
import type { TextLine } from '../text/text-line.js';
import { boundsOf, box, DisplayList, evenRadii, SQUARE } from './display-list.js';
import type { Effect, Paint, PathShape, Radii, Shape, Stroke } from './display-list.js';
import type {
  BorderOptions,
  CornerRadius,
  DrawingContext,
  DrawTextOptions,
  Fill,
  Gradient,
  GradientStop,
  RectOptions,
  ShadowOptions,
  StrokeOptions,
  TransformSteps,
} from './drawing-context.js';
import { anIcon, ICON_GRID, type Icon } from './icon.js';
import { anImageSource, sizeOfImage, type ImageSource } from './image.js';
import { typeset, type TextEnvironment } from './typesetter.js';

/** What a recording needs to know of the view that it is for. */
export interface DrawingEnvironment extends TextEnvironment {
  readonly pixelRatio: number;
  readonly isYUp: boolean;
  /** What error messages call the view. */
  readonly owner: object;
  resolveColor(color: string, what: () => string): Rgba;
}

const NO_EFFECT: Effect = { clip: null, opacity: 1 };
const NO_OPTIONS = {};
const NO_DASH: readonly number[] = [];
const VERTICAL_SHARES = { top: 0, center: 0.5, bottom: 1 };

const aPath = checkThat<Path>('a Path', (value) => value instanceof Path);
const aVerticalAlignment = oneOf('top', 'center', 'bottom');
const aCap = oneOf('butt', 'round', 'square');
const aJoin = oneOf('miter', 'round', 'bevel');
const aFillRule = oneOf('nonzero', 'evenodd');
const aDash = arrayOf(aLength);
const aGradientType = oneOf('linear', 'radial');
const someStops = checkThat<readonly GradientStop[]>(
  'an array of at least one stop',
  (value) => Array.isArray(value) && value.length > 0,
);

let nextSerial = 1;

/** The drawing context: it checks each call and adds it to a display list. */
export class Recorder implements DrawingContext {
  readonly pixelRatio: number;
  readonly direction: Direction;
  readonly hairline: number;
  readonly #environment: DrawingEnvironment;
  #list: DisplayList;
  /** The argument that is being checked. */
  #argument = '';
  /** Calls often repeat a colour, and the theme cannot change during a recording. */
  #lastColor: string | null = null;
  #lastRgba: Rgba = 0;
  #lastStroke: Stroke | null = null;

  constructor(list: DisplayList, environment: DrawingEnvironment) {
    this.#list = list;
    this.#environment = environment;
    this.pixelRatio = environment.pixelRatio;
    this.direction = environment.direction;
    this.hairline = this.#sharpWidth(1);
  }

  fillRect(rect: Rect, fill: Fill, { radius }: RectOptions = NO_OPTIONS): void {
    const checked = this.#rect(rect);
    if (!isEmpty(checked)) this.#add(box(checked, this.#radii(checked, radius)), this.#paint(fill));
  }

  strokeRect(rect: Rect, fill: Fill, { radius, width = 1 }: BorderOptions = NO_OPTIONS): void {
    const checked = this.#rect(rect);
    if (isEmpty(checked) || aLength(width, this.#the('border width')) === 0) return;
    this.#add(box(checked, this.#radii(checked, radius), width), this.#paint(fill));
  }

  drawShadow(rect: Rect, color: string, options: ShadowOptions = {}): void {
    const { x, y } = aPoint(options.offset ?? ORIGIN, this.#the('shadow offset'));
    const spread = aNumber(options.spread ?? 0, this.#the('shadow spread'));
    const blur = aLength(options.blur ?? 8, this.#the('shadow blur'));
    const moved = translation(x, this.#environment.isYUp ? -y : y);
    const cast = mapRect(moved, insetRect(this.#rect(rect), -spread));
    if (isEmpty(cast)) return;
    this.#add(box(cast, this.#radii(cast, options.radius, spread), 0, blur), this.#color(color));
  }

  strokeLine(from: Point, to: Point, fill: Fill, options: StrokeOptions = NO_OPTIONS): void {
    const { x, y } = aPoint(from, this.#the('start of a line'));
    const end = aPoint(to, this.#the('end of a line'));
    const stroke = this.#stroke(options, 'bevel');
    const isPlain = !options.dash && stroke.cap === 'butt' && typeof fill === 'string';
    if (stroke.width === 0) return;
    const width = Math.abs(end.x - x);
    const height = Math.abs(end.y - y);
    const bounds = { x: Math.min(x, end.x), y: Math.min(y, end.y), width, height };
    if (!isPlain || (width > 0 && height > 0)) {
      const data = { commands: [MOVE, x, y, LINE, end.x, end.y], length: 6, bounds };
      return this.#add({ kind: 'path', data, stroke, fillRule: 'nonzero' }, this.#paint(fill));
    }
    // A plain level line is a rectangle, and so lands on device pixels.
    const half = this.#sharpWidth(stroke.width) / 2;
    this.fillRect(width > 0 ? insetRect(bounds, 0, -half) : insetRect(bounds, -half, 0), fill);
  }

  fillPath(path: Path, fill: Fill, { rule }: { rule?: PathShape['fillRule'] } = NO_OPTIONS): void {
    this.#add(this.#pathShape(path, null, rule), this.#paint(fill));
  }

  strokePath(path: Path, fill: Fill, options: StrokeOptions = NO_OPTIONS): void {
    const stroke = this.#stroke(options, 'miter');
    if (stroke.width > 0) this.#add(this.#pathShape(path, stroke), this.#paint(fill));
  }

  drawImage(image: ImageSource, rect: Rect, options: RectOptions & { source?: Rect } = {}): void {
    const size = sizeOfImage(anImageSource(image, this.#the('image')));
    const target = this.#rect(rect);
    const source = options.source ? this.#rect(options.source) : { ...ORIGIN, ...size };
    if (isEmpty(size) || isEmpty(target) || isEmpty(source)) return;
    const [scaleX, scaleY] = [target.width / source.width, target.height / source.height];
    const whole = compose(
      translation(target.x - source.x * scaleX, target.y - source.y * scaleY),
      scaling(size.width * scaleX, size.height * scaleY),
    );
    const placement = this.#upright(whole, target);
    const shape = box(target, this.#radii(target, options.radius));
    this.#add(shape, { kind: 'image', image, placement, serial: nextSerial++ });
  }

  drawIcon(icon: Icon, rect: Rect, color: string = 'text'): void {
    anIcon(icon, this.#the('icon'));
    const bounds = this.#rect(rect);
    const side = Math.min(bounds.width, bounds.height);
    if (side === 0) return;
    const { x, y } = centerOf(bounds);
    const scale = side / ICON_GRID.width;
    const fitted = compose(translation(x - side / 2, y - side / 2), scaling(scale, scale));
    const placement = this.#upright(fitted, bounds);
    this.#list.add({ kind: 'icon', bounds, icon, placement, color: this.#color(color) });
  }

  drawText(text: string, rect: Rect, options: DrawTextOptions = NO_OPTIONS): void {
    const { x, y, width, height } = this.#rect(rect);
    const { alignment, verticalAlignment: vertical } = options;
    const what = this.#the('alignment');
    const side = alignment === undefined ? 'start' : anAlignment(alignment, what);
    const across = alignmentShare(side, this.direction);
    const down = vertical === undefined ? 0 : VERTICAL_SHARES[aVerticalAlignment(vertical, what)];
    const color = this.#color(options.color ?? 'text');
    const { lines } = typeset(text, width, options, this.#environment);
    const { lineHeight, baseline } = lines[0].font;
    let depth = (height - lines.length * lineHeight) * down + baseline;
    for (const line of lines) {
      const baselineY = this.#environment.isYUp ? y + height - depth : y + depth;
      this.#addLine(line, { x: x + (width - line.width) * across, y: baselineY }, color);
      depth += lineHeight;
    }
  }

  drawShapedText({ line }: ShapedText, origin: Point, color: string = 'text'): void {
    this.#addLine(line, aPoint(origin, this.#the('origin of text')), this.#color(color));
  }

  withClip(clip: Path | (Rect & RectOptions), draw: () => void): void {
    const shape =
      clip instanceof Path
        ? this.#pathShape(clip, null)
        : box(this.#rect(clip), this.#radii(clip, clip.radius));
    this.#group(IDENTITY, { clip: shape, opacity: 1 }, draw);
  }

  withTransform(steps: TransformSteps | Transform, draw: () => void): void {
    const what = this.#the('transform');
    let transform: Transform;
    if ('tx' in steps) {
      const [a, b, c, d, tx, ty] = [steps.a, steps.b, steps.c, steps.d, steps.tx, steps.ty].map(
        (value) => aNumber(value, what),
      );
      transform = { a, b, c, d, tx, ty };
    } else {
      const { translate = ORIGIN, rotate = 0, scale = 1 } = steps;
      const move = aPoint(translate, what);
      const grow = aPoint(typeof scale === 'number' ? { x: scale, y: scale } : scale, what);
      const turn = aNumber(rotate, what) === 0 ? IDENTITY : rotation(rotate);
      const { a, b, c, d } = compose(turn, scaling(grow.x, grow.y));
      transform = { a, b, c, d, tx: move.x, ty: move.y };
    }
    this.#group(transform, NO_EFFECT, draw);
  }

  withOpacity(opacity: number, draw: () => void): void {
    this.#group(IDENTITY, { clip: null, opacity: aFraction(opacity, this.#the('opacity')) }, draw);
  }

  /** Records into another list, for `addList`. */
  recordApart(draw: () => void, list: DisplayList = new DisplayList()): DisplayList {
    const outer = this.#list;
    this.#list = list;
    try {
      draw();
    } finally {
      this.#list = outer;
    }
    return list;
  }

  /** Adds what another recording holds. */
  addList({ operations }: DisplayList): void {
    for (const operation of operations) this.#list.add(operation);
  }

  #group(transform: Transform, { clip, opacity }: Effect, draw: () => void): void {
    const list = new DisplayList();
    try {
      this.recordApart(draw, list);
    } finally {
      if (list.bounds) {
        const content = mapRect(transform, list.bounds);
        const bounds = clip ? intersectRects(content, boundsOf(clip)) : content;
        if (!isEmpty(bounds))
          this.#list.add({ kind: 'group', bounds, transform, list, clip, opacity });
      }
    }
  }

  #add(shape: Shape, paint: Paint): void {
    this.#list.add({ kind: 'shape', bounds: boundsOf(shape), shape, paint });
  }

  #addLine(line: TextLine, origin: Point, color: Rgba): void {
    if (line.runs.length === 0) return;
    const { size } = line.font;
    const { isYUp } = this.#environment;
    // Slants, swashes and stacked marks reach outside the line's own box.
    const bounds = {
      x: origin.x - size / 2,
      y: origin.y - size * (isYUp ? 0.75 : 1.5),
      width: line.width + size,
      height: size * 2.25,
    };
    this.#list.add({ kind: 'text', bounds, line, origin, isYUp, color });
  }

  #upright(placement: Transform, rect: Rect): Transform {
    return this.#environment.isYUp ? compose(verticalFlip(rect), placement) : placement;
  }

  #sharpWidth(width: number): number {
    return Math.max(1, Math.floor(width * this.pixelRatio + 0.01)) / this.pixelRatio;
  }

  #stroke({ width, cap, join, dash }: StrokeOptions, usualJoin: Stroke['join']): Stroke {
    const last = this.#lastStroke;
    const isSame =
      last &&
      last.width === (width ?? 1) &&
      last.cap === (cap ?? 'butt') &&
      last.join === (join ?? usualJoin);
    if (isSame && dash === undefined && last.dash === NO_DASH) return last;
    return (this.#lastStroke = {
      width: aLength(width ?? 1, this.#the('line width')),
      cap: aCap(cap ?? 'butt', this.#the('line cap')),
      join: aJoin(join ?? usualJoin, this.#the('line join')),
      dash: dash === undefined ? NO_DASH : aDash(dash ?? NO_DASH, this.#the('dash')),
    });
  }

  #pathShape(path: Path, stroke: Stroke | null, rule?: string): PathShape {
    const { [DATA]: data } = aPath(path, this.#the('path'));
    const fillRule = rule === undefined ? 'nonzero' : aFillRule(rule, this.#the('fill rule'));
    return { kind: 'path', data, stroke, fillRule };
  }

  #rect(rect: Rect): Rect {
    return aRect(rect, this.#the('rect'));
  }

  #radii(rect: Rect, radius: CornerRadius = 0, growth = 0): Radii {
    if (radius === 0) return SQUARE;
    if (typeof radius !== 'object') return evenRadii(rect, this.#radius(radius, growth));
    const { topLeft, topRight, bottomRight, bottomLeft } = radius;
    const corners = [];
    for (const corner of [topLeft, topRight, bottomRight, bottomLeft])
      corners.push(evenRadii(rect, this.#radius(corner, growth))[0]);
    return (this.#environment.isYUp ? corners.reverse() : corners) as unknown as Radii;
  }

  #radius(radius: number = 0, growth: number): number {
    return aLength(radius, this.#the('radius')) && Math.max(0, radius + growth);
  }

  #color(color: string): Rgba {
    if (color !== this.#lastColor || color === null) {
      this.#lastRgba = this.#environment.resolveColor(color, this.#the('colour'));
      this.#lastColor = color;
    }
    return this.#lastRgba;
  }

  #paint(fill: Fill): Paint {
    return typeof fill !== 'object' || fill === null ? this.#color(fill) : this.#gradient(fill);
  }

  #gradient(fill: Gradient): Paint {
    const kind = aGradientType(fill.type, this.#the('gradient type'));
    const stops = someStops(fill.stops, this.#the('gradient stops'))
      .map(({ offset, color }) => ({
        offset: aFraction(offset, this.#the('gradient offset')),
        color: this.#color(color),
      }))
      .sort((a, b) => a.offset - b.offset);
    const what = this.#the('gradient geometry');
    const from = aPoint(fill.type === 'linear' ? fill.from : fill.center, what);
    const to =
      fill.type === 'linear'
        ? aPoint(fill.to, what)
        : { x: from.x + aLength(fill.radius, what), y: from.y };
    return distance(from, to) > 0 ? { kind, from, to, stops } : stops[stops.length - 1].color;
  }

  /** Names an argument for the check that follows, without making a closure for each call. */
  #the(argument: string): () => string {
    this.#argument = argument;
    return this.#describeArgument;
  }

  readonly #describeArgument = (): string =>
    `While drawing ${String(this.#environment.owner)}, the ${this.#argument}`;
}
