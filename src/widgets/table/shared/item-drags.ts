import { aFunction, aBoolean, arrayOf, aString, shapeOf } from '../../../core/checks.js';
import { Timer } from '../../../core/clock.js';
import type { Point, Rect } from '../../../core/geometry.js';
import { IndexSet } from '../../../core/index-set.js';
import type { Drag, DragOperation, DragTypes, DropTarget } from '../../../input/drop-tracker.js';
import type { UndoManager } from '../../../model/undo-manager.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { DragContent, DragSource } from '../../../view/interaction/drag-source.js';
import { announceText, toolkitText } from '../../../view/tree/toolkit-text.js';
import type { Control } from '../../controls/control.js';
import type { Place } from '../rows/branch.js';
import type { Mark } from '../rows/mark.js';
import { isOrderable, planMove } from '../rows/move-items.js';
import type { RowSelection } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import { dragBadge } from './drag-badge.js';
import type { Notices } from './notices.js';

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

/** The view's options that drags follow. */
export interface DragSettings<Item> {
  readonly allowsReordering: boolean;
  readonly allowsDragging: boolean;
  readonly itemDropTarget: ItemDropTarget<Item> | null;
  readonly delegate: {
    shouldMove?(items: readonly Item[], place: DropPlace<Item>): boolean;
  } | null;
}

export interface ItemDragsHost<Item> {
  readonly owner: Control & DragSettings<Item>;
  readonly tree: RowTree<Item>;
  readonly selection: Pick<RowSelection<Item>, 'places' | 'set' | 'rows' | 'apply'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
  titleOf(row: number): string;
  undoManager(): UndoManager | null;
  didReorder(items: readonly Item[]): void;
  /** The line or ring that shows where a drop would go has to be drawn again. */
  indicatorDidChange(): void;
  /** The row that a drag from a point of the body would take, or -1. */
  draggableRowAt(point: Point): number;
  dropSpotOf(drag: Drag, allowsDropOn: boolean): DropSpot<Item> | null;
}

/** Drags items out of a table or collection, and takes drops into it. Moving its own items is built in. */
export class ItemDrags<Item> {
  readonly #host: ItemDragsHost<Item>;
  readonly #spring = new Timer();
  #dragged: Mark<Item>[] = [];
  #spot: DropSpot<Item> | null = null;

  constructor(host: ItemDragsHost<Item>) {
    this.#host = host;
  }

  get canDrag(): boolean {
    const { owner } = this.#host;
    return owner.allowsReordering || owner.allowsDragging;
  }

  get source(): DragSource | null {
    if (!this.canDrag) return null;
    return {
      begin: (point) => this.#begin(point),
      end: () => this.#dragged.splice(0).forEach((mark) => this.#host.tree.release(mark)),
    };
  }

  get target(): DropTarget | null {
    const { owner } = this.#host;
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
    const { owner, selection, notices } = this.#host;
    const { rows } = selection;
    if (rows.count > MOST_MOVED) {
      notices.say(toolkitText(owner, 'praline.tooManyToMove', { most: MOST_MOVED }));
      return null;
    }
    const isCarried = ({ branch: { parent, index } }: Place<Item>): boolean =>
      parent !== null && (rows.has(parent.rowOf(index)) || isCarried({ branch: parent, index }));
    return selection.places.filter((place) => !isCarried(place));
  }

  canMove(places: readonly Place<Item>[], target: Place<Item>, isOn: boolean): boolean {
    const { owner, tree } = this.#host;
    const { delegate } = owner;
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
    const { owner, tree, notices, didReorder, undoManager, selection } = this.#host;
    const items = places.map(({ branch, index }) => branch.list.peek(index));
    if (isOn) {
      const branch = tree.expand(target);
      const arrival = branch.list.loader?.arrival;
      if (arrival)
        places = await arrival.then(() => tree.find(items).filter((place) => place !== null));
      target = { branch, index: branch.count };
    }
    const { list } = target.branch;
    if (!list.content) return notices.say(toolkitText(owner, 'praline.cannotMove'));
    const change = planMove(places, target);
    if (!change) return;
    const told = (run: () => void) => (): void => (run(), didReorder(items));
    change.redo();
    undoManager()?.record({
      name: change.name,
      undo: told(change.undo),
      redo: told(change.redo),
    });
    tree.flush();
    const found = list.find(items.map((item, at) => ({ item, index: change.start + at })));
    const rows = found.flatMap((index) =>
      index === null || index < 0 ? [] : target.branch.rowOf(index),
    );
    selection.set(new IndexSet(rows));
    const position = (found.at(0) ?? -1) + 1;
    if (position > 0)
      announceText(owner, 'praline.movedTo', { position, total: target.branch.count });
    didReorder(items);
  }

  get #livePlaces(): Place<Item>[] {
    return this.#dragged.filter((mark) => this.#host.tree.recover(mark) >= 0);
  }

  #begin(point: Point): DragContent | null {
    const { owner, tree, selection, draggableRowAt, titleOf } = this.#host;
    const row = draggableRowAt(point);
    if (row < 0 || !owner.isEnabled || tree.isGroup(tree.placeOf(row))) return null;
    if (!selection.rows.has(row)) selection.apply('replace', row);
    const places = this.movablePlaces()?.filter((place) => tree.heldAt(place));
    if (!places?.length) return null;
    const rows = places.map(({ branch, index }) => branch.rowOf(index));
    this.#dragged = rows.map((each) => tree.mark(each, true));
    return {
      data: {
        items: this.#dragged.map(({ held }) => held?.item),
        text: rows.map((each) => titleOf(each)).join('\n'),
      },
      image: dragBadge(owner, titleOf(row), rows.length),
    };
  }

  #isOwn({ isExternal }: Drag): boolean {
    return this.#host.owner.allowsReordering && !isExternal && this.#dragged.length > 0;
  }

  #spotOf(drag: Drag): DropSpot<Item> | null {
    const { owner, dropSpotOf } = this.#host;
    return dropSpotOf(drag, !this.#isOwn(drag) && owner.itemDropTarget?.allowsDropOn === true);
  }

  #validate(drag: Drag, spot: DropSpot<Item> | null): DragOperation | null {
    const { isEnabled, itemDropTarget: target } = this.#host.owner;
    if (!spot || !isEnabled) return null;
    if (this.#isOwn(drag)) return this.canMove(this.#livePlaces, spot, spot.isOn) ? 'move' : null;
    if (!target?.types.some((type) => drag.types.includes(type))) return null;
    return target.validate ? target.validate(drag, this.#describe(spot)) : drag.operation;
  }

  #describe({ branch, index, isOn }: Place<Item> & { readonly isOn: boolean }): DropPlace<Item> {
    if (isOn) return { position: 'on', item: branch.list.peek(index) };
    const isSection = this.#host.tree.shape.titleOf !== undefined;
    return {
      position: 'between',
      parent: isSection ? null : branch.item,
      section: isSection ? branch.index : null,
      index,
    };
  }

  #show(spot: DropSpot<Item> | null): void {
    const { owner, indicatorDidChange, tree } = this.#host;
    const before = this.#spot;
    this.#spot = spot;
    indicatorDidChange();
    if (
      spot?.isOn === before?.isOn &&
      spot?.branch === before?.branch &&
      spot?.index === before?.index
    )
      return;
    this.#spring.stop();
    const held = spot?.isOn ? tree.heldAt(spot) : null;
    if (!held || !owner.window || !tree.shape.expansion?.isExpandable(held.item)) return;
    this.#spring.start(owner.window.app.clock, SPRING_DELAY, () =>
      tree.shape.expansion?.set(held.item, true),
    );
  }
}
