import type { TableColumn, View } from 'praline-ui';
import { cellText, PLAIN_NUMBER, type DataColumn, type EditedColumn } from './dataset.js';

const SAMPLED_ROWS = 40;
const NARROWEST = 64;
const WIDEST = 360;
const PADDING = 34;
const MOST_STRETCH = 48;
const SCROLLER_ROOM = 12;

const NUMBER_FONT = { features: ['tnum'] };

/** So that "1.50" is not tidied into "1.5". */
const AS_TYPED = { format: String, parse: (text: string) => text };

/** Numbers come before words, and empty cells last. */
function sortKeyOf(column: DataColumn): (row: number) => unknown {
  return (row) => {
    const text = cellText(column, row);
    return column.isNumeric && PLAIN_NUMBER.test(text) ? Number(text) : text || null;
  };
}

/**
 * Columns as wide as a sample of their cells, stretched a little if the window has room to spare.
 * Numbers line up on their last digit. An item is a row's index in the dataset.
 */
export function tableColumns(
  columns: readonly EditedColumn[],
  rowCount: number,
  table: View,
): TableColumn<number>[] {
  const sampled = Math.min(rowCount, SAMPLED_ROWS);
  const rows = Array.from(
    { length: sampled },
    (_, index) => Math.floor(((index + 1) * rowCount) / sampled) - 1,
  );
  const fitted = columns.map((column, index) => {
    const texts = rows.map((row) => cellText(column, row).trim()).filter(Boolean);
    const { isNumeric } = column;
    const font = isNumeric ? NUMBER_FONT : undefined;
    const widths = [column.title, ...texts].map(
      (text) => table.measureText(text, { font, width: WIDEST }).width,
    );
    return {
      id: String(index),
      title: column.title,
      width: Math.max(NARROWEST, Math.ceil(Math.max(...widths)) + PADDING),
      type: isNumeric ? 'number' : 'text',
      formatter: AS_TYPED,
      value: (row: number) => cellText(column, row),
      sortKey: sortKeyOf(column),
      setValue: (row: number, text: string) => column.setText(row, text),
      validate: (text: string) =>
        isNumeric && text !== '' && !PLAIN_NUMBER.test(text)
          ? `${column.title} holds numbers. Write one like 1234.5.`
          : null,
    } as const;
  });
  const room = (table.window?.frame.width ?? 0) - SCROLLER_ROOM;
  const spare = fitted.reduce((left, { width }) => left - width, room);
  const stretch = Math.max(0, Math.min(MOST_STRETCH, Math.floor(spare / fitted.length)));
  return fitted.map((column) => ({ ...column, width: column.width + stretch }));
}
