import { unionRects, type Rect } from '../../../core/geometry.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import type { Control } from '../../controls/control.js';
import type { RowSelection } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemInput } from '../shared/item-input.js';
import type { CollectionBody } from './collection-body.js';
import type { CollectionGeometry } from './collection-geometry.js';

export interface CollectionSemanticsHost<Item> {
  readonly owner: Control;
  readonly tree: RowTree<Item>;
  readonly geometry: CollectionGeometry<Item>;
  readonly selection: Pick<RowSelection<Item>, 'rows' | 'cursor'>;
  readonly input: Pick<ItemInput<Item>, 'goTo' | 'selectsMany'>;
  readonly body: CollectionBody<Item>;
  titleOf(row: number): string;
}

/** A grid whose rows are the lines of items and the headers, as far as they show or have the keys. */
export function describeCollection<Item>(host: CollectionSemanticsHost<Item>): Semantics {
  const { owner, selection, body, tree, geometry, input, titleOf } = host;
  const { itemLayout, visibleRect } = geometry;
  const { perLine } = itemLayout;
  const { cellViews } = body;
  const inOwner = (rect: Rect): Rect => body.convertRectTo(rect, owner);
  // Assistive technology has no double click, so a press on what is chosen already stands for one.
  const press = (row: number): void => {
    if (!owner.isEnabled) return;
    if (selection.rows.count === 1 && selection.rows.has(row)) owner.sendAction();
    else input.goTo(row);
  };
  const lines = new Map<number, SemanticPart[]>();
  for (const block of tree.shape.titleOf
    ? itemLayout.blocksIn(visibleRect.y, visibleRect.height)
    : []) {
    const [name, frame] = [
      titleOf(block.firstRow - 1),
      inOwner(itemLayout.headerRect(block, visibleRect.y)),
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
      name: titleOf(row) || undefined,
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
    allowsMultipleSelection: input.selectsMany,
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
