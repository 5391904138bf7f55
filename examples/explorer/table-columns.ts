import type { TableColumn, View } from 'praline-ui';
import { cellText, type Dataset } from './dataset.js';

const SAMPLED_ROWS = 40;
const NARROWEST = 64;
const WIDEST = 360;
const PADDING = 28;
const MOST_STRETCH = 48;
const SCROLLER_ROOM = 12;

const NUMBER = /^[-+−(]?[$€£¥]?\d[\d.,\s']*[%)]?$/;
const NUMBER_FONT = { features: ['tnum'] };

/**
 * Columns as wide as a sample of their cells, stretched a little if the window has room to spare.
 * Numbers line up on their last digit. An item is a row's index in the dataset.
 */
export function tableColumns({ columns, rowCount }: Dataset, table: View): TableColumn<number>[] {
  const sampled = Math.min(rowCount, SAMPLED_ROWS);
  const rows = Array.from(
    { length: sampled },
    (_, index) => Math.floor(((index + 1) * rowCount) / sampled) - 1,
  );
  const fitted = columns.map((column, index) => {
    const texts = rows.map((row) => cellText(column, row).trim()).filter(Boolean);
    const isNumeric = texts.length > 0 && texts.every((text) => NUMBER.test(text));
    const font = isNumeric ? NUMBER_FONT : undefined;
    const widths = [column.title, ...texts].map(
      (text) => table.measureText(text, { font, width: WIDEST }).width,
    );
    return {
      id: String(index),
      title: column.title,
      width: Math.max(NARROWEST, Math.ceil(Math.max(...widths)) + PADDING),
      alignment: isNumeric ? 'right' : 'start',
      font,
      value: (row: number) => cellText(column, row),
    } as const;
  });
  const room = (table.window?.frame.width ?? 0) - SCROLLER_ROOM;
  const spare = fitted.reduce((left, { width }) => left - width, room);
  const stretch = Math.max(0, Math.min(MOST_STRETCH, Math.floor(spare / fitted.length)));
  return fitted.map((column) => ({ ...column, width: column.width + stretch }));
}
