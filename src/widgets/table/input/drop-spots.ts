import { clamp, fromLeading, type Point } from '../../../core/geometry.js';
import type { View } from '../../../view/tree/view.js';
import { INDENT, indentOf } from '../grid/cell-painter.js';
import type { RowBand } from '../grid/row-band.js';
import type { RowReader } from '../grid/row-reader.js';
import type { Place } from '../rows/branch.js';
import type { RowTree } from '../rows/row-tree.js';
import type { DropSpot } from '../shared/item-drags.js';
import { CELL_PADDING } from '../shared/shared-look.js';

export interface DropSpotsHost<Item> {
  readonly owner: Pick<View, 'direction'>;
  readonly tree: RowTree<Item>;
  readonly band: RowBand;
  readonly reader: Pick<RowReader<Item>, 'depthOf'>;
}

/** Finds where among a table's rows a drop would go. Points are in the band's coordinates. */
export class DropSpots<Item> {
  readonly #host: DropSpotsHost<Item>;

  constructor(host: DropSpotsHost<Item>) {
    this.#host = host;
  }

  at(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    const { owner, tree, band, reader } = this.#host;
    const { visibleRect } = band;
    const { direction } = owner;
    const { count, root, shape } = tree;
    const row = clamp(band.geometry.slotAt(point.y), 0, count);
    const strip = band.stripOf(row);
    const share = row < count ? (point.y - strip.y) / strip.height : 0;
    if (share > 0.25 && share < 0.75) {
      const place = tree.placeOf(row);
      const held = tree.isGroup(place) ? null : tree.heldAt(place);
      if (held && (allowsDropOn || shape.expansion?.isExpandable(held.item)))
        return { ...place, isOn: true, indicator: strip };
    }

    const startsWithGroup = root.openAt(0)?.isGroup ?? false;
    const gap = Math.max(row + Number(share > 0.5), Number(startsWithGroup));
    const fromEdge = band.spans.distanceAt(point.x) - CELL_PADDING;
    const place =
      gap === 0
        ? { branch: root, index: 0 }
        : this.#placeAfter(gap - 1, Math.floor(fromEdge / INDENT) - 1);
    if (shape.titleOf && place.branch === root) return null;
    const x = 2 + indentOf(reader.depthOf(place));
    const y = Math.max(
      visibleRect.y,
      Math.min(band.geometry.topOf(gap) - 1, visibleRect.y + visibleRect.height - 2),
    );
    const indicator = fromLeading(
      { x, y, width: Math.max(0, visibleRect.width - x - 2), height: 2 },
      visibleRect,
      direction,
    );
    return { ...place, isOn: false, indicator };
  }

  /** Below the last child of an item, how far in the pointer is says which level is meant. */
  #placeAfter(row: number, wantedDepth: number): Place<Item> {
    const { tree, reader } = this.#host;
    const above = tree.placeOf(row);
    const open = above.branch.openAt(above.index);
    let { branch, index } = open
      ? { branch: open, index: 0 }
      : { ...above, index: above.index + 1 };
    while (
      index === branch.count &&
      branch.parent &&
      !branch.isGroup &&
      wantedDepth < (reader.depthOf({ branch, index }) ?? 0)
    )
      [branch, index] = [branch.parent, branch.index + 1];
    return { branch, index };
  }
}
