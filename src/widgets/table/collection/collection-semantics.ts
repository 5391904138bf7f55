import { unionRects, type Rect } from '../../../core/geometry.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import type { CollectionView } from '../collection-view.js';
import {
  BODY,
  BODY_RECT,
  INPUT,
  ITEM_LAYOUT,
  SELECTION,
  SELECTS_MANY,
  TITLE_OF_ROW,
  TREE,
} from '../internal-keys.js';

/** A grid whose rows are the lines of items and the headers, as far as they show or have the keys. */
export function describeCollection<Item>(owner: CollectionView<Item>): Semantics {
  const {
    [ITEM_LAYOUT]: itemLayout,
    [SELECTION]: selection,
    [BODY]: body,
    [BODY_RECT]: bodyRect,
    [TREE]: tree,
  } = owner;
  const { perLine } = itemLayout;
  const { cellViews } = body;
  const inOwner = (rect: Rect): Rect => body.convertRectTo(rect, owner);
  // Assistive technology has no double click, so a press on what is chosen already stands for one.
  const press = (row: number): void => {
    if (!owner.isEnabled) return;
    if (selection.rows.count === 1 && selection.rows.has(row)) owner.sendAction();
    else owner[INPUT].goTo(row);
  };
  const lines = new Map<number, SemanticPart[]>();
  for (const block of tree.shape.titleOf ? itemLayout.blocksIn(bodyRect.y, bodyRect.height) : []) {
    const [name, frame] = [
      owner[TITLE_OF_ROW](block.firstRow - 1),
      inOwner(itemLayout.headerRect(block, bodyRect.y)),
    ];
    lines.set(block.firstLine, [
      { role: 'rowheader', key: 'header', name, columnIndex: 0, columnSpan: perLine, frame },
    ]);
  }
  const rows = new Set([...body.shownRows, ...cellViews.keys(), selection.cursor]);
  for (const row of [...rows].filter((each) => each >= 0).sort((a, b) => a - b)) {
    const block = itemLayout.blockOf(row);
    if (!block || row < block.firstRow) continue;
    const index = row - block.firstRow;
    const line = block.firstLine + Number(block.hasHeader) + Math.floor(index / perLine);
    const cell: SemanticPart = {
      role: 'gridcell',
      key: index % perLine,
      name: owner[TITLE_OF_ROW](row) || undefined,
      columnIndex: index % perLine,
      frame: inOwner(itemLayout.rectOf(row)),
      view: cellViews.get(row),
      isBusy: block.branch.list.loader?.stateAt(index) === 'loading',
      isSelected: selection.rows.has(row),
      isActive: row === selection.cursor,
      press: () => press(row),
    };
    lines.set(line, [...(lines.get(line) ?? []), cell]);
  }
  return {
    role: 'grid',
    rowCount: itemLayout.lineCount,
    columnCount: perLine,
    allowsMultipleSelection: owner[SELECTS_MANY],
    isDisabled: !owner.isEnabled,
    parts: [...lines]
      .sort(([a], [b]) => a - b)
      .map(([line, parts]) => ({
        role: 'row',
        key: line,
        rowIndex: line,
        frame: unionRects(parts[0].frame, parts[parts.length - 1].frame),
        parts,
      })),
  };
}
