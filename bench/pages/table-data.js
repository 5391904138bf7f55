// What every table shows.
import { TEXTS } from './texts.js';

export const WIDTH = 1280;
export const HEIGHT = 800;
export const HEADER_HEIGHT = 28;
export const ROW_HEIGHT = 22;
export const ROW_COUNT = 1_000_000;
export const COLUMN_WIDTH = 128;
export const titlesOf = (count) => Array.from({ length: count }, (_, at) => `Column ${at + 1}`);
export const TITLES = titlesOf(10);

/** 36 rows, of which the last is cut off: 360 cells. */
export const PAGE_ROWS = Math.ceil((HEIGHT - HEADER_HEIGHT) / ROW_HEIGHT);

/** More rows than a measurement scrolls through, and far more than any table remembers. */
const DIFFERENT_ROWS = 12_000;

let texts;
let lastRead = -1;
let lastColumnRead = -1;
/** Cells that have been changed, and that the table has yet to read. */
const unread = new Set();

/** Whether a table has got as far as the last column of a row. */
export const hasBeenRead = (row) => lastRead >= row;
export const hasReadColumn = (column) => lastColumnRead >= column;
export const hasReadChanges = () => unread.size === 0;

/** Call as a cell gets other text. */
export const expectRead = (row, column) => unread.add(row * TITLES.length + column);

/** Call as a table reads a cell that does not come from `cellText`. */
export const noteRead = (row, column) => unread.delete(row * TITLES.length + column);

export function setCellText(row, column, text) {
  texts[row][column] = text;
}

/** Makes the cells' text ahead of time, as if it had come from a server, so that making it is not measured. */
export function useTexts(kind = 'records') {
  const rowOf = (_, row) => TITLES.map((_, column) => TEXTS[kind](row, column));
  texts = JSON.parse(JSON.stringify(Array.from({ length: DIFFERENT_ROWS }, rowOf)));
}

/** Further columns repeat the kinds of the first ten, with the text of other rows. */
export function cellText(row, column) {
  if (column === TITLES.length - 1 && row > lastRead) lastRead = row;
  if (column > lastColumnRead) lastColumnRead = column;
  if (unread.size > 0) noteRead(row, column);
  const shifted = Math.abs(row) + 601 * Math.floor(column / TITLES.length);
  return texts[shifted % DIFFERENT_ROWS][column % TITLES.length];
}

export function createCanvas() {
  const canvas = document.createElement('canvas');
  canvas.style.cssText = `display:block;width:${WIDTH}px;height:${HEIGHT}px`;
  return document.body.appendChild(canvas);
}

/** For the tables that draw through the browser, so that all use the same font files. */
export async function loadInter() {
  const urls = {
    400: new URL('../../fonts/Inter-Regular.ttf', import.meta.url),
    600: new URL('../../fonts/Inter-SemiBold.ttf', import.meta.url),
  };
  for (const [weight, url] of Object.entries(urls)) {
    document.fonts.add(await new FontFace('Inter', `url(${url})`, { weight }).load());
  }
}
