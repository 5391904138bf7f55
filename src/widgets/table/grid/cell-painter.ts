import { ChevronDown, ChevronLeft, ChevronRight } from 'lucide';
import type { Color } from '../../../core/color-tokens.js';
import {
  clamp,
  fromLeading,
  insetRect,
  type Direction,
  type Rect,
} from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { alignmentShare } from '../../../text/text-layout.js';
import type { View } from '../../../view/tree/view.js';
import { CONTENT_GAP, drawMark, ICON_SIZE } from '../../controls/button-look.js';
import { CELL_PADDING } from '../shared/shared-look.js';
import type { Cell, RowContent } from './row-reader.js';

export const INDENT = 16;
const TWISTY_WIDTH = 16;
const BAR_HEIGHT = 6;
const LEAST_BAR_WIDTH = 64;

/** How a row's cells are to look. */
export interface CellLook {
  /** Whether they lie on the accent colour. */
  readonly isEmphasized: boolean;
  readonly isEnabled: boolean;
}

/** The parts of a cell. */
export interface CellParts {
  /** What expands an outline's row. */
  readonly twisty: Rect | null;
  /** All that follows it. */
  readonly content: Rect;
  /** A checkbox or an icon. */
  readonly mark: Rect | null;
  readonly text: Rect;
}

const hasMark = <Item>({ column, value, icon, isFailed }: Cell<Item>): boolean =>
  Boolean(icon) ||
  (column.type === 'checkbox' && !isFailed && value !== null && value !== undefined);

/** The room before the content of an outline's first column. */
export const indentOf = (depth: number | null): number =>
  depth === null ? 0 : depth * INDENT + TWISTY_WIDTH;

export function partsOf<Item>(
  cell: Cell<Item>,
  { depth }: RowContent<Item>,
  rect: Rect,
  direction: Direction,
): CellParts {
  const inner = insetRect(rect, CELL_PADDING, 0);
  const indent = cell.index === 0 ? indentOf(depth) : 0;
  const isMarked = hasMark(cell);
  if (indent === 0 && !isMarked) return { twisty: null, content: inner, mark: null, text: inner };

  const slice = (x: number, width: number): Rect =>
    fromLeading({ ...inner, x, width: Math.max(0, width) }, inner, direction);
  const content = slice(indent, inner.width - indent);
  const twisty =
    indent > 0 && indent <= inner.width + CELL_PADDING
      ? slice(indent - TWISTY_WIDTH - 3, TWISTY_WIDTH)
      : null;
  if (!isMarked || indent + ICON_SIZE > inner.width + CELL_PADDING)
    return { twisty, content, mark: null, text: content };
  const { column } = cell;
  const isAlone = column.type === 'icon' || (column.type === 'checkbox' && !column.spec.label);
  const share = alignmentShare(isAlone && indent === 0 ? column.alignment : 'start', direction);
  const [x, y] = [
    content.x + (content.width - ICON_SIZE) * share,
    rect.y + (rect.height - ICON_SIZE) / 2,
  ];
  const taken = indent + ICON_SIZE + CONTENT_GAP;
  const mark = { x: Math.round(x), y: Math.round(y), width: ICON_SIZE, height: ICON_SIZE };
  return { twisty, content, mark, text: slice(taken, inner.width - taken) };
}

export function drawCell<Item>(
  context: DrawingContext,
  owner: View,
  cell: Cell<Item>,
  row: RowContent<Item>,
  rect: Rect,
  { isEmphasized, isEnabled }: CellLook,
): void {
  const { column, value, icon } = cell;
  const { twisty, mark, text } = partsOf(cell, row, rect, context.direction);
  const tint = (plain: Color): Color =>
    isEmphasized ? 'textOnAccent' : isEnabled ? plain : 'disabledText';
  if (twisty && row.isExpanded !== undefined) {
    const chevron = row.isExpanded
      ? ChevronDown
      : context.direction === 'rtl'
        ? ChevronLeft
        : ChevronRight;
    context.drawIcon(chevron, insetRect(twisty, 1), tint('secondaryText'));
  }
  if (mark && icon) context.drawIcon(icon, mark, tint(cell.color ?? 'secondaryText'));
  else if (mark)
    drawCheckbox(context, mark, value, isEnabled && cell.isEditable === true, isEmphasized);

  const color = tint(cell.isFailed ? 'dangerText' : (cell.color ?? 'text'));
  if (column.type === 'progress' && !cell.isFailed) {
    if (typeof value === 'number') drawBar(context, text, value, tint(cell.color ?? 'accent'));
  } else if (cell.text && (column.type !== 'icon' || cell.isFailed)) {
    const { alignment, font, spec } = column;
    const fitting = (): number => Math.floor(rect.height / owner.measureText('', { font }).height);
    const maxLines = spec.maxLines ? clamp(fitting(), 1, spec.maxLines) : 1;
    context.drawText(cell.text, text, {
      color,
      alignment,
      font,
      maxLines,
      verticalAlignment: 'center',
    });
  }
}

function drawCheckbox(
  context: DrawingContext,
  rect: Rect,
  value: unknown,
  isAvailable: boolean,
  isEmphasized: boolean,
): void {
  const state = { isAvailable, isHovered: false, isPressed: false };
  drawMark(context, rect, 'checkbox', value === 'mixed' ? value : Boolean(value), state);
  if (isEmphasized && value && isAvailable) context.strokeRect(rect, 'textOnAccent', { radius: 4 });
}

function drawBar(context: DrawingContext, rect: Rect, share: number, color: Color): void {
  const track = insetRect(rect, 0, Math.max(0, (rect.height - BAR_HEIGHT) / 2));
  const done = fromLeading(
    { ...track, x: 0, width: track.width * clamp(share, 0, 1) },
    track,
    context.direction,
  );
  context.fillRect(track, 'pressedTint', { radius: BAR_HEIGHT / 2 });
  context.fillRect(done, color, { radius: BAR_HEIGHT / 2 });
}

/** The width that a column needs to show the one cell of a row in full. */
export function fittingWidth<Item>(
  owner: View,
  { cells: [cell], depth }: RowContent<Item>,
): number {
  if (!cell) return 0;
  const { column, index, text } = cell;
  const shown = column.type === 'icon' ? '' : text;
  const content =
    column.type === 'progress'
      ? LEAST_BAR_WIDTH
      : owner.measureText(shown, { font: column.font }).width;
  const mark = hasMark(cell) ? ICON_SIZE + (shown ? CONTENT_GAP : 0) : 0;
  return 2 * CELL_PADDING + (index === 0 ? indentOf(depth) : 0) + mark + content;
}
