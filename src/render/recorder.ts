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
import { alignmentShare } from '../text/text-layout.js';
import type { TextLine } from '../text/text-line.js';
import { boundsOf, box, DisplayList, evenRadii } from './display-list.js';
import type { Effect, Paint, PathShape, Radii, Shape } from './display-list.js';
import type {
  BorderOptions,
  CornerRadius,
  DrawingContext,
  DrawTextOptions,
  Fill,
  GradientStop,
  RectOptions,
  ShadowOptions,
  StrokeOptions,
  TransformSteps,
} from './drawing-context.js';
import { anIcon, ICON_GRID, type Icon } from './icon.js';
import { anImageSource, sizeOfImage, type ImageSource } from './image.js';
import { anAlignment, typeset, type TextEnvironment } from './typesetter.js';

/** What a recording needs to know of the view that it is for. */
export interface DrawingEnvironment extends TextEnvironment {
  readonly pixelRatio: number;
  readonly isYUp: boolean;
  /** What error messages call the view. */
  readonly owner: object;
  resolveColor(color: string, what: () => string): Rgba;
}

const NO_EFFECT: Effect = { clip: null, opacity: 1 };
const VERTICAL_SHARES = { top: 0, center: 0.5, bottom: 1 };

const aPath = checkThat<Path>('a Path', (value) => value instanceof Path);
const aVerticalAlignment = oneOf('top', 'center', 'bottom');
const aCap = oneOf('butt', 'round', 'square');
const aJoin = oneOf('miter', 'round', 'bevel');
const aFillRule = oneOf('nonzero', 'evenodd');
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

  constructor(list: DisplayList, environment: DrawingEnvironment) {
    this.#list = list;
    this.#environment = environment;
    this.pixelRatio = environment.pixelRatio;
    this.direction = environment.direction;
    this.hairline = this.#sharpWidth(1);
  }

  fillRect(rect: Rect, fill: Fill, { radius }: RectOptions = {}): void {
    const checked = this.#rect(rect);
    if (!isEmpty(checked)) this.#add(box(checked, this.#radii(checked, radius)), this.#paint(fill));
  }

  strokeRect(rect: Rect, fill: Fill, { radius, width = 1 }: BorderOptions = {}): void {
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

  strokeLine(from: Point, to: Point, fill: Fill, options: StrokeOptions = {}): void {
    const start = aPoint(from, this.#the('start of a line'));
    const end = aPoint(to, this.#the('end of a line'));
    if (options.dash || (options.cap ?? 'butt') !== 'butt' || typeof fill !== 'string') {
      return this.strokePath(
        new Path().moveTo(start.x, start.y).lineTo(end.x, end.y),
        fill,
        options,
      );
    }
    // A plain line is a turned rectangle, which needs no room in the atlas.
    const wanted = aLength(options.width ?? 1, this.#the('line width'));
    const isLevel = start.x === end.x || start.y === end.y;
    const width = isLevel && wanted > 0 ? this.#sharpWidth(wanted) : wanted;
    const rotate = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI;
    this.withTransform({ translate: start, rotate }, () =>
      this.fillRect({ x: 0, y: -width / 2, width: distance(start, end), height: width }, fill),
    );
  }

  fillPath(path: Path, fill: Fill, { rule }: { rule?: PathShape['fillRule'] } = {}): void {
    this.#add(this.#filled(path, rule), this.#paint(fill));
  }

  strokePath(path: Path, fill: Fill, options: StrokeOptions = {}): void {
    const stroke = {
      width: aLength(options.width ?? 1, this.#the('line width')),
      cap: aCap(options.cap ?? 'butt', this.#the('line cap')),
      join: aJoin(options.join ?? 'miter', this.#the('line join')),
      dash: arrayOf(aLength)(options.dash ?? [], this.#the('dash')),
    };
    if (stroke.width > 0) this.#add({ ...this.#filled(path), stroke }, this.#paint(fill));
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

  drawText(text: string, rect: Rect, options: DrawTextOptions = {}): void {
    const { x, y, width, height } = this.#rect(rect);
    const { alignment = 'start', verticalAlignment = 'top' } = options;
    const across = alignmentShare(anAlignment(alignment, this.#the('alignment')), this.direction);
    const down = VERTICAL_SHARES[aVerticalAlignment(verticalAlignment, this.#the('alignment'))];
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
        ? this.#filled(clip)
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
      const turned = compose(rotation(aNumber(rotate, what)), scaling(grow.x, grow.y));
      transform = compose(translation(move.x, move.y), turned);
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

  #group(transform: Transform, effect: Effect, draw: () => void): void {
    const list = new DisplayList();
    try {
      this.recordApart(draw, list);
    } finally {
      if (list.bounds) {
        const content = mapRect(transform, list.bounds);
        const bounds = effect.clip ? intersectRects(content, boundsOf(effect.clip)) : content;
        if (!isEmpty(bounds)) this.#list.add({ kind: 'group', bounds, transform, list, ...effect });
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

  #filled(path: Path, rule: string = 'nonzero'): PathShape {
    const { outline } = aPath(path, this.#the('path'));
    return {
      kind: 'path',
      outline,
      stroke: null,
      fillRule: aFillRule(rule, this.#the('fill rule')),
    };
  }

  #rect(rect: Rect): Rect {
    return aRect(rect, this.#the('rect'));
  }

  #radii(rect: Rect, radius: CornerRadius = 0, growth = 0): Radii {
    const fit = (value: number = 0): Radii =>
      evenRadii(rect, aLength(value, this.#the('radius')) && Math.max(0, value + growth));
    if (typeof radius !== 'object') return fit(radius);
    const { topLeft, topRight, bottomRight, bottomLeft } = radius;
    const corners = [topLeft, topRight, bottomRight, bottomLeft].map((value) => fit(value)[0]);
    return (this.#environment.isYUp ? corners.reverse() : corners) as unknown as Radii;
  }

  #color(color: string): Rgba {
    return this.#environment.resolveColor(color, this.#the('colour'));
  }

  #paint(fill: Fill): Paint {
    if (typeof fill !== 'object' || fill === null) return this.#color(fill);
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

  #the(argument: string): () => string {
    return () => `While drawing ${String(this.#environment.owner)}, the ${argument}`;
  }
}
