import { aFunction, anObject, type Check } from '../../core/checks.js';
import type { Point } from '../../core/geometry.js';
import type { DragData, DragOperation } from '../../input/drop-tracker.js';
import type { View } from '../tree/view.js';

/** What a source puts into a drag. */
export interface DragContent {
  readonly data: DragData;
  /** The first is the default. `['move', 'copy']` by default. */
  readonly operations?: readonly DragOperation[];
  /**
   * Follows the pointer. Its frame counts from the pointer. Without one, a picture of the source
   * view does.
   */
  readonly image?: View;
}

/** Lets the user drag something out of a view. */
export interface DragSource {
  /** `point` is where the press was, in the view's coordinates. Null starts no drag. */
  begin(point: Point): DragContent | null;
  /** Follows every drag that began. Null means that it was refused or cancelled. */
  end?(operation: DragOperation | null): void;
}

export const aDragSource: Check<DragSource> = (value, what) => {
  const source: DragSource = anObject(value, what);
  aFunction(source.begin, () => `${what()}.begin`);
  return source;
};
