import { insetRect, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import type { Drag, DropTarget } from '../../input/drop-tracker.js';
import type { DragContent } from '../../view/interaction/drag-source.js';
import { View } from '../../view/tree/view.js';

/** What is dragged: an item from the toolbar, with its index there, a new one, or the default set. */
export type Dragged =
  | { readonly kind: 'shown'; readonly index: number }
  | { readonly kind: 'available'; readonly id: string }
  | { readonly kind: 'defaults' };

declare module '../../input/drop-tracker.js' {
  interface DragTypes {
    /** @internal */
    'praline.toolbarItem': Dragged;
  }
}

const TYPE = 'praline.toolbarItem';

const draggedIn = (drag: Drag): Dragged => drag.data[TYPE] as Dragged;

export function dragOf(dragged: Dragged, image?: View): DragContent {
  return { data: { [TYPE]: dragged }, operations: ['move'], image };
}

/** A view that shows the arrangement in a row, or in several. */
export interface Row {
  readonly view: View;
  /** Of each member of the arrangement, or null for one that does not show. */
  rects(): readonly (Rect | null)[];
  indexAt(point: Point): number;
}

/** Takes drops between the members of a row, and marks the place while a drag is over it. */
export function dropIntoRow(row: Row, drop: (dragged: Dragged, index: number) => void): DropTarget {
  const { view } = row;
  const mark = new View({
    frame: ZERO_RECT,
    background: 'accent',
    cornerRadius: 1,
    ignoresMouse: true,
  });
  const rectAt = (index: number): Rect => {
    const rects = row.rects();
    const next = rects[index];
    const beside = next ??
      rects.slice(0, index).findLast(Boolean) ?? { ...view.contentRect, width: 0 };
    const isOnLeft = Boolean(next) === (view.direction === 'ltr');
    const x = isOnLeft ? beside.x - 4 : beside.x + beside.width + 2;
    return insetRect({ ...beside, x, width: 2 }, 0, Math.max(0, (beside.height - 28) / 2));
  };
  return {
    types: [TYPE],
    enter: () => view.window?.addOverlay(mark),
    move(drag) {
      const isWhole = draggedIn(drag).kind === 'defaults';
      const rect = isWhole ? view.bounds : rectAt(row.indexAt(drag.locationIn(view)));
      mark.frame = view.convertRectTo(rect, mark.superview);
      mark.background = isWhole ? null : 'accent';
      mark.borderColor = 'accent';
    },
    exit: () => mark.removeFromSuperview(),
    drop: (drag) => drop(draggedIn(drag), row.indexAt(drag.locationIn(view))),
  };
}

/** Takes items that are dragged out of the toolbar, if they may leave it. */
export function dropToRemove(
  mayRemove: (index: number) => boolean,
  remove: (index: number) => void,
): DropTarget {
  const indexIn = (drag: Drag): number => {
    const dragged = draggedIn(drag);
    return dragged.kind === 'shown' ? dragged.index : -1;
  };
  return {
    types: [TYPE],
    validate: (drag) => (indexIn(drag) >= 0 && mayRemove(indexIn(drag)) ? 'move' : null),
    drop: (drag) => remove(indexIn(drag)),
  };
}
