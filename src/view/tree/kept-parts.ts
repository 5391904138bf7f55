import { PralineError } from '../../core/errors.js';
import { intersectRects, moveRect, ORIGIN, rectsEqual, rectsTouch } from '../../core/geometry.js';
import type { Point, Rect } from '../../core/geometry.js';
import { IDENTITY, translation } from '../../core/transform.js';
import { boundsOfAll, box, DisplayList, type Operation } from '../../render/display-list.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Recorder } from '../../render/recorder.js';
import { NODE } from '../internal-keys.js';
import type { DrawingChange } from './tree-node.js';
import { aView, type View } from './view.js';

/** Tells a part from the others within the same part. */
export type PartKey = number | string;

/** Everything that a part's look depends on, compared by identity. Null has it drawn every time. */
export type PartInputs = readonly unknown[] | null;

/** How a part shows within the part around it. */
export interface PartFrame {
  /** In the coordinates around the part. */
  readonly clip: Rect;
  readonly offset?: Point;
  readonly opacity?: number;
  /** @internal Says that the clip and offset change only with a scroll, which sees to the pixels itself. */
  readonly followsScroll?: boolean;
}

const NONE: readonly never[] = [];

class Part {
  inputs: PartInputs = null;
  frame: PartFrame | undefined;
  /** Kept only for a part that has a frame. */
  draw: (() => void) | undefined;
  /** What it adds to the part around it. */
  operations: readonly Operation[] = NONE;
  /** What it draws outside its inner parts. */
  own: readonly Operation[] = NONE;
  inner: Map<PartKey, Part> | null = null;
  /** The last drawing that had it, and its place among its siblings there. */
  drawing = 0;
  order = 0;
}

/** Where a part's content lies, in the view's coordinates. */
interface Place {
  readonly offset: Point;
  readonly clip: Rect | null;
}

const WHOLE_VIEW: Place = { offset: ORIGIN, clip: null };

type Group = Operation & { readonly kind: 'group' };

/** A part while it is being recorded. */
interface OpenPart {
  readonly part: Part;
  readonly list: DisplayList;
  /** Null if all of the part is redrawn anyway. */
  readonly place: Place | null;
  own: readonly Operation[];
  /** How many operations of the list are accounted for. */
  mark: number;
  count: number;
  /** The highest earlier place of the inner parts so far. */
  lastOrder: number;
}

/**
 * For a view that draws much, of which little changes at a time. Each part has a key and a list of
 * inputs. When the view draws again, a part with the same inputs is used as it was recorded, and only
 * the places of the other parts are redrawn. So the view never says what has changed: it calls
 * `revise`, and describes all that shows. `invalidateDisplay` still draws every part afresh.
 */
export class KeptParts {
  /** @internal */ static readonly name: string = 'KeptParts';

  readonly #view: View;
  readonly #didRelease: (() => void) | undefined;
  #root: Part | null = null;
  #drawing = 0;
  #changes: DrawingChange[] = [];
  /** The keys that lead to each part that is to be drawn again by itself. */
  readonly #stale = new Map<Part, readonly PartKey[]>();
  #recorder!: Recorder;
  #open: OpenPart | null = null;

  /** `didRelease` runs when nothing that was drawn can be trusted, as after a change of theme. */
  constructor(view: View, didRelease?: () => void) {
    this.#view = aView(view, () => 'The first argument of KeptParts');
    if (view[NODE].keptParts)
      throw new PralineError('invalid-value', `${view} has a KeptParts already. Use that one.`);
    this.#didRelease = didRelease;
    view[NODE].keptParts = {
      patch: (content) => this.#patchStale(content),
      takeChanges: () => this.#changes.splice(0),
      release: () => this.#release(),
    };
  }

  /** Has the view draw again, and redraws only where that turns out different. */
  revise(): void {
    const node = this.#view[NODE];
    node.isPictureStale = true;
    node.host?.willRevise(node);
  }

  /**
   * Has only one part's latest `draw` function run again. `path` holds its key and those of the
   * parts around it, outermost first. Unless they all have frames, the whole view is revised.
   */
  revisePart(path: readonly PartKey[]): void {
    const node = this.#view[NODE];
    let part = this.#root ?? undefined;
    for (const key of path) {
      part = part?.inner?.get(key);
      if (!part?.frame) return this.revise();
      part.inputs = null;
    }
    if (part) this.#stale.set(part, path);
    node.host?.willRevise(node);
  }

  /** Call in the view's `draw`, with all of its drawing. */
  draw(context: DrawingContext, draw: () => void): void {
    const root = this.#root ?? new Part();
    const place = this.#root && WHOLE_VIEW;
    const list = new DisplayList();
    this.#recorder = context as Recorder;
    this.#root = root;
    this.#stale.clear();
    if (!place) this.#changes = [{ rect: this.#view.bounds, clip: null }];
    try {
      this.#guard(() => this.#recordInto(list, root, place, draw));
    } finally {
      this.#recorder.addList(list);
    }
  }

  /**
   * Adds a part, and runs `draw` only if it is new or its inputs have changed. Parts can be kept
   * within `draw`, though not within the context's `with…` methods: `frame` stands in for those.
   */
  keep(key: PartKey, inputs: PartInputs, draw: () => void, frame?: PartFrame): void {
    const outer = this.#open;
    if (!outer) {
      const message = `${this.#view} kept a part outside its drawing. Call keep within KeptParts.draw.`;
      throw new PralineError('invalid-value', message);
    }
    const { list } = outer;
    takeOwn(outer);
    const siblings = (outer.part.inner ??= new Map());
    let part = siblings.get(key);
    const isInPlace =
      part !== undefined && part.order > outer.lastOrder && isFramedAlike(part.frame, frame);
    if (!part) siblings.set(key, (part = new Part()));
    if (isInPlace) outer.lastOrder = part.order;
    else this.#noteChange(outer.place, part.operations);

    if (isInPlace && !frame?.followsScroll && areSame(part.inputs, inputs)) {
      for (let at = 0; at < part.operations.length; at++) list.add(part.operations[at]);
    } else {
      const place = isInPlace ? outer.place : null;
      if (frame)
        list.add(
          groupOf(
            this.#recordInto(new DisplayList(), part, place && placeIn(place, frame), draw),
            frame,
          ),
        );
      else this.#record(list, part, place, draw);
      part.operations = list.operations.slice(outer.mark);
      part.inputs = inputs;
      if (!isInPlace) this.#noteChange(outer.place, part.operations);
    }
    part.frame = frame;
    part.draw = frame && draw;
    part.drawing = this.#drawing;
    part.order = ++outer.count;
    outer.mark = list.operations.length;
  }

  /** Gives the view's drawing with the parts of `revisePart` drawn again. */
  #patchStale(content: DisplayList): DisplayList {
    const root = this.#root;
    const paths = [...this.#stale.values()];
    this.#stale.clear();
    this.#guard(() => {
      for (const path of paths) if (root) content = this.#patch(content, root, WHOLE_VIEW, path, 0);
    });
    return content;
  }

  #release(): void {
    this.#root = null;
    this.#stale.clear();
    this.#didRelease?.();
  }

  /** A drawing that is cut short leaves the parts half changed, so none of them is used again. */
  #guard(record: () => void): void {
    this.#drawing++;
    try {
      record();
    } catch (error) {
      this.#root = this.#open = null;
      this.#changes = [{ rect: this.#view.bounds, clip: null }];
      throw error;
    }
  }

  /** A recorded list never changes, so those on the way to the part are copied. */
  #patch(
    list: DisplayList,
    outer: Part,
    around: Place,
    path: readonly PartKey[],
    depth: number,
  ): DisplayList {
    const part = outer.inner?.get(path[depth]);
    if (!part?.frame || !part.draw) return list;
    const before = part.operations[0] as Group;
    const place = placeIn(around, part.frame);
    const content =
      depth + 1 < path.length
        ? this.#patch(before.list, part, place, path, depth + 1)
        : this.#recordInto(new DisplayList(), part, place, part.draw);
    part.operations = [groupOf(content, part.frame)];
    const copy = new DisplayList();
    for (const each of list.operations) copy.add(each === before ? part.operations[0] : each);
    return copy;
  }

  #recordInto(list: DisplayList, part: Part, place: Place | null, draw: () => void): DisplayList {
    return this.#recorder.recordApart(() => this.#record(list, part, place, draw), list);
  }

  #record(list: DisplayList, part: Part, place: Place | null, draw: () => void): void {
    const outer = this.#open;
    const mark = list.operations.length;
    const open: OpenPart = { part, list, place, own: NONE, mark, count: 0, lastOrder: 0 };
    this.#open = open;
    draw();
    this.#open = outer;
    takeOwn(open);
    this.#noteChange(place, part.own);
    this.#noteChange(place, (part.own = open.own));
    const { inner } = part;
    if (!inner || inner.size === open.count) return;
    inner.forEach(({ drawing, operations }, key) => {
      if (drawing !== this.#drawing && inner.delete(key)) this.#noteChange(place, operations);
    });
  }

  #noteChange(place: Place | null, operations: readonly Operation[]): void {
    const bounds = place && boundsOfAll(operations);
    if (!bounds) return;
    const rect = moveRect(bounds, place.offset);
    if (!place.clip || rectsTouch(rect, place.clip)) this.#changes.push({ rect, clip: place.clip });
  }
}

function placeIn(around: Place, { clip, offset = ORIGIN }: PartFrame): Place {
  const shown = moveRect(clip, around.offset);
  return {
    offset: { x: around.offset.x + offset.x, y: around.offset.y + offset.y },
    clip: around.clip ? intersectRects(shown, around.clip) : shown,
  };
}

function groupOf(list: DisplayList, { clip, offset = ORIGIN, opacity = 1 }: PartFrame): Group {
  const transform = offset.x || offset.y ? translation(offset.x, offset.y) : IDENTITY;
  return { kind: 'group', bounds: clip, transform, list, clip: box(clip), opacity };
}

/** Counts what has been drawn since the last inner part as the open part's own. */
function takeOwn(open: OpenPart): void {
  const { operations } = open.list;
  if (operations.length === open.mark) return;
  const fresh = operations.slice(open.mark);
  open.own = open.own === NONE ? fresh : [...open.own, ...fresh];
  open.mark = operations.length;
}

function areSame(before: PartInputs, now: PartInputs): boolean {
  if (!before || !now || before.length !== now.length) return false;
  for (let at = 0; at < now.length; at++) if (before[at] !== now[at]) return false;
  return true;
}

function isFramedAlike(before: PartFrame | undefined, now: PartFrame | undefined): boolean {
  if (!before || !now) return before === now;
  if (before.opacity !== now.opacity) return false;
  if (now.followsScroll) return true;
  const from = before.offset ?? ORIGIN;
  const to = now.offset ?? ORIGIN;
  return from.x === to.x && from.y === to.y && rectsEqual(before.clip, now.clip);
}
