import { aFunction, arrayOf, aString, anObject, type Check } from '../core/checks.js';
import type { Point } from '../core/geometry.js';
import type { CoordinateSpace } from './events.js';
import { ancestry, type InputHost, type Target } from './input-host.js';

/**
 * The kinds of data that a drag can carry. Add your own by merging:
 *
 * ```ts
 * declare module 'praline-ui' {
 *   interface DragTypes { card: Card }
 * }
 * ```
 */
export interface DragTypes {
  text: string;
  url: string;
  files: readonly File[];
  /** The items of a table, an outline or a collection. */
  items: readonly unknown[];
}

export type DragData = { readonly [Type in keyof DragTypes]?: DragTypes[Type] };

export type DragOperation = 'move' | 'copy' | 'link';

/** A drag, as a drop target sees it. */
export interface Drag {
  readonly types: readonly (keyof DragTypes)[];
  /** Browsers hold back the data of a drag from outside until the drop. */
  readonly data: DragData;
  readonly isExternal: boolean;
  readonly allowedOperations: readonly DragOperation[];
  /** What the modifier keys propose or, after `validate`, what it chose. */
  readonly operation: DragOperation;
  locationIn(view: CoordinateSpace | null): Point;
}

/** Makes a view a place to drop things. A drag that it refuses is offered to its superviews. */
export interface DropTarget {
  /** The target hears only of drags that have one of these. */
  readonly types: readonly (keyof DragTypes)[];
  /** Asked at every move. Null refuses. Without it, every such drag is accepted. */
  validate?(drag: Drag): DragOperation | null;
  /** Always followed by exactly one `exit`, which comes before any `drop`. */
  enter?(drag: Drag): void;
  move?(drag: Drag): void;
  exit?(): void;
  drop(drag: Drag): void;
}

export const aDropTarget: Check<DropTarget> = (value, what) => {
  const target: DropTarget = anObject(value, what);
  arrayOf(aString)(target.types, () => `${what()}.types`);
  aFunction(target.drop, () => `${what()}.drop`);
  return target;
};

/** A drag, as its source or the host describes it. */
export interface DragOffer extends Omit<Drag, 'locationIn'> {
  readonly location: Point;
}

interface Acceptance {
  readonly view: Target;
  readonly target: DropTarget;
  readonly drag: Drag;
}

/** Follows one drag at a time over the drop targets. */
export class DropTracker {
  readonly #host: InputHost;
  #current: Acceptance | null = null;

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** Returns what a drop here would do, or null if nothing takes it. */
  over(offer: DragOffer): DragOperation | null {
    const next = this.#acceptanceOf(offer);
    const isSame = next?.view === this.#current?.view && next?.target === this.#current?.target;
    if (!isSame) this.leave();
    this.#current = next;
    if (!next) return null;
    if (!isSame) this.#host.guard(() => next.target.enter?.(next.drag));
    this.#host.guard(() => next.target.move?.(next.drag));
    return next.drag.operation;
  }

  leave(): void {
    const target = this.#current?.target;
    this.#current = null;
    this.#host.guard(() => target?.exit?.());
  }

  /** Returns what was done. A drop that throws did nothing, so its source keeps what it has. */
  drop(offer: DragOffer): DragOperation | null {
    this.over(offer);
    const accepted = this.#current;
    this.leave();
    if (!accepted) return null;
    return (
      this.#host.guard(() => (accepted.target.drop(accepted.drag), accepted.drag.operation)) ?? null
    );
  }

  #acceptanceOf({ location, ...offer }: DragOffer): Acceptance | null {
    const drag: Drag = {
      ...offer,
      locationIn: (view) => view?.convertPointFrom(location, null) ?? location,
    };
    for (const view of ancestry(this.#host.hitTest(location))) {
      const target = view.dropTarget;
      if (!target?.types.some((type) => drag.types.includes(type))) continue;
      const operation = this.#host.guard(() =>
        target.validate ? target.validate(drag) : drag.operation,
      );
      if (operation && drag.allowedOperations.includes(operation)) {
        return { view, target, drag: { ...drag, operation } };
      }
    }
    return null;
  }
}
