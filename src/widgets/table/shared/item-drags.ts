import { aFunction, aBoolean, arrayOf, aString, shapeOf } from '../../../core/checks.js';
import { Timer } from '../../../core/clock.js';
import type { Point, Rect } from '../../../core/geometry.js';
import { IndexSet } from '../../../core/index-set.js';
import { NOTIFY } from '../../../core/internal-keys.js';
import type { Drag, DragOperation, DragTypes, DropTarget } from '../../../input/drop-tracker.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { DragContent, DragSource } from '../../../view/interaction/drag-source.js';
import { announceText, toolkitText } from '../../../view/tree/toolkit-text.js';
import {
  BODY,
  DRAGGABLE_ROW_AT,
  DROP_SPOT_AT,
  EXPAND_PLACE,
  HISTORY_OF_EDITS,
  SELECTION,
  STATUS,
  TITLE_OF_ROW,
  TREE,
} from '../internal-keys.js';
import type { ItemsView } from '../items-view.js';
import type { Place } from '../rows/branch.js';
import type { Mark } from '../rows/mark.js';
import { isOrderable, planMove } from '../rows/move-items.js';
import { dragBadge } from './drag-badge.js';

/** Where something is dropped: on an item, or at an index among the children of `parent` or in a section. */
export type DropPlace<Item> =
  | { readonly position: 'on'; readonly item: Item }
  | {
      readonly position: 'between';
      /** Null at the top of an outline, and in any table or collection. */
      readonly parent: Item | null;
      /** The index in `sections`, or null. */
      readonly section: number | null;
      readonly index: number;
    };

/** Lets things be dropped among the items. */
export interface ItemDropTarget<Item> {
  readonly types: readonly (keyof DragTypes)[];
  /** Whether the middle of an item is a place too. In an outline, that of an expandable one always is. */
  readonly allowsDropOn?: boolean;
  /** Null refuses. */
  validate?(drag: Drag, place: DropPlace<Item>): DragOperation | null;
  drop(drag: Drag, place: DropPlace<Item>): void;
}

export const anItemDropTarget = shapeOf<ItemDropTarget<unknown>>(
  {
    types: arrayOf(aString) as never,
    allowsDropOn: aBoolean,
    validate: aFunction,
    drop: aFunction,
  },
  ['types', 'drop'],
);

/** A place under the pointer, and the line or ring that shows it, in the body's coordinates. */
export interface DropSpot<Item> extends Place<Item> {
  readonly isOn: boolean;
  readonly indicator: Rect;
}

const MOST_MOVED = 10_000;

/** Milliseconds that a drag rests on a collapsed item before that opens. */
const SPRING_DELAY = 700;

/** Drags items out of a table or collection, and takes drops into it. Moving its own items is built in. */
export class ItemDrags<Item> {
  readonly #owner: ItemsView<Item>;
  readonly #spring = new Timer();
  #dragged: Mark<Item>[] = [];
  #spot: DropSpot<Item> | null = null;

  constructor(owner: ItemsView<Item>) {
    this.#owner = owner;
  }

  get source(): DragSource | null {
    if (!this.#owner.allowsReordering && !this.#owner.allowsDragging) return null;
    return {
      begin: (point) => this.#begin(point),
      end: () => this.#dragged.splice(0).forEach((mark) => this.#owner[TREE].release(mark)),
    };
  }

  get target(): DropTarget | null {
    const owner = this.#owner;
    if (!owner.allowsReordering && !owner.itemDropTarget) return null;
    return {
      types: ['items', ...(owner.itemDropTarget?.types ?? [])],
      validate: (drag) => this.#validate(drag, this.#spotOf(drag)),
      move: (drag) => this.#show(this.#spotOf(drag)),
      exit: () => this.#show(null),
      drop: (drag) => {
        const spot = this.#spotOf(drag);
        if (!spot) return;
        if (this.#isOwn(drag))
          owner.window?.app.reportRejection(this.move(this.#livePlaces, spot, spot.isOn));
        else owner.itemDropTarget?.drop(drag, this.#describe(spot));
      },
    };
  }

  get hasIndicator(): boolean {
    return this.#spot !== null;
  }

  draw(context: DrawingContext): void {
    const spot = this.#spot;
    if (spot?.isOn) context.strokeRect(spot.indicator, 'focusRing', { width: 2, radius: 4 });
    else if (spot) context.fillRect(spot.indicator, 'focusRing', { radius: 1 });
  }

  /** The selected places, without those that lie within another of them. Null, with a notice, if there are too many. */
  movablePlaces(): Place<Item>[] | null {
    const { [SELECTION]: selection, [STATUS]: status } = this.#owner;
    const { rows } = selection;
    if (rows.count > MOST_MOVED) {
      status.say(toolkitText(this.#owner, 'praline.tooManyToMove', { most: MOST_MOVED }));
      return null;
    }
    const isCarried = ({ branch: { parent, index } }: Place<Item>): boolean =>
      parent !== null && (rows.has(parent.rowOf(index)) || isCarried({ branch: parent, index }));
    return selection.places.filter((place) => !isCarried(place));
  }

  canMove(places: readonly Place<Item>[], target: Place<Item>, isOn: boolean): boolean {
    const { [TREE]: tree, delegate } = this.#owner;
    const isInside = ({ branch, index }: Place<Item>): boolean => {
      const open = branch.openAt(index);
      return (
        (open !== null && target.branch.isWithin(open)) ||
        (isOn && branch === target.branch && index === target.index)
      );
    };
    const held = isOn ? tree.heldAt(target) : null;
    const hasRoom = isOn
      ? held !== null && tree.shape.expansion?.isExpandable(held.item)
      : isOrderable(target);
    if (
      !hasRoom ||
      places.length === 0 ||
      places.some((place) => !place.branch.list.content || isInside(place))
    )
      return false;
    return (
      delegate?.shouldMove?.(
        places.map(({ branch, index }) => branch.list.peek(index)),
        this.#describe({ ...target, isOn }),
      ) !== false
    );
  }

  /** With `isOn` they become the target's last children. It waits only for children that are still to come. */
  async move(places: readonly Place<Item>[], target: Place<Item>, isOn: boolean): Promise<void> {
    const owner = this.#owner;
    const { [TREE]: tree } = owner;
    const items = places.map(({ branch, index }) => branch.list.peek(index));
    if (isOn) {
      const branch = owner[EXPAND_PLACE](target);
      const arrival = branch.list.loader?.arrival;
      if (arrival)
        places = await arrival.then(() => tree.find(items).filter((place) => place !== null));
      target = { branch, index: branch.count };
    }
    const { list } = target.branch;
    if (!list.content) return owner[STATUS].say(toolkitText(owner, 'praline.cannotMove'));
    const change = planMove(places, target);
    if (!change) return;
    const told = (run: () => void) => (): void => (run(), owner[NOTIFY]('reorder', items));
    change.redo();
    owner[HISTORY_OF_EDITS]?.record({
      name: change.name,
      undo: told(change.undo),
      redo: told(change.redo),
    });
    tree.settle();
    const found = list.find(items.map((item, at) => ({ item, index: change.start + at })));
    const rows = found.flatMap((index) =>
      index === null || index < 0 ? [] : target.branch.rowOf(index),
    );
    owner[SELECTION].set(new IndexSet(rows));
    const position = (found.at(0) ?? -1) + 1;
    if (position > 0)
      announceText(owner, 'praline.movedTo', { position, total: target.branch.count });
    owner[NOTIFY]('reorder', items);
  }

  get #livePlaces(): Place<Item>[] {
    return this.#dragged.filter((mark) => this.#owner[TREE].recover(mark) >= 0);
  }

  #begin(point: Point): DragContent | null {
    const owner = this.#owner;
    const { [TREE]: tree, [SELECTION]: selection } = owner;
    const row = owner[DRAGGABLE_ROW_AT](point);
    if (row < 0 || !owner.isEnabled || tree.isGroup(tree.placeOf(row))) return null;
    if (!selection.rows.has(row)) selection.apply('replace', row);
    const places = this.movablePlaces()?.filter((place) => tree.heldAt(place));
    if (!places?.length) return null;
    const rows = places.map(({ branch, index }) => branch.rowOf(index));
    this.#dragged = rows.map((each) => tree.mark(each, true));
    return {
      data: {
        items: this.#dragged.map(({ held }) => held?.item),
        text: rows.map((each) => owner[TITLE_OF_ROW](each)).join('\n'),
      },
      image: dragBadge(owner, owner[TITLE_OF_ROW](row), rows.length),
    };
  }

  #isOwn({ isExternal }: Drag): boolean {
    return this.#owner.allowsReordering && !isExternal && this.#dragged.length > 0;
  }

  #spotOf(drag: Drag): DropSpot<Item> | null {
    const owner = this.#owner;
    return owner[DROP_SPOT_AT](
      drag.locationIn(owner[BODY]),
      !this.#isOwn(drag) && owner.itemDropTarget?.allowsDropOn === true,
    );
  }

  #validate(drag: Drag, spot: DropSpot<Item> | null): DragOperation | null {
    const { isEnabled, itemDropTarget: target } = this.#owner;
    if (!spot || !isEnabled) return null;
    if (this.#isOwn(drag)) return this.canMove(this.#livePlaces, spot, spot.isOn) ? 'move' : null;
    if (!target?.types.some((type) => drag.types.includes(type))) return null;
    return target.validate ? target.validate(drag, this.#describe(spot)) : drag.operation;
  }

  #describe({ branch, index, isOn }: Place<Item> & { readonly isOn: boolean }): DropPlace<Item> {
    if (isOn) return { position: 'on', item: branch.list.peek(index) };
    const isSection = this.#owner[TREE].shape.titleOf !== undefined;
    return {
      position: 'between',
      parent: isSection ? null : branch.item,
      section: isSection ? branch.index : null,
      index,
    };
  }

  #show(spot: DropSpot<Item> | null): void {
    const owner = this.#owner;
    const before = this.#spot;
    this.#spot = spot;
    owner[BODY].invalidateDisplay();
    if (
      spot?.isOn === before?.isOn &&
      spot?.branch === before?.branch &&
      spot?.index === before?.index
    )
      return;
    this.#spring.stop();
    const held = spot?.isOn ? owner[TREE].heldAt(spot) : null;
    if (!held || !owner.window || !owner[TREE].shape.expansion?.isExpandable(held.item)) return;
    this.#spring.start(owner.window.app.clock, SPRING_DELAY, () =>
      owner[TREE].shape.expansion?.set(held.item, true),
    );
  }
}
