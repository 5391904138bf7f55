// What every table shows.
export const WIDTH = 1280;
export const HEIGHT = 800;
export const HEADER_HEIGHT = 28;
export const ROW_HEIGHT = 22;
export const ROW_COUNT = 1_000_000;
export const COLUMN_WIDTH = 128;
export const TITLES = Array.from({ length: 10 }, (_, column) => `Column ${column + 1}`);

/** 36 rows, of which the last is cut off: 360 cells. */
export const PAGE_ROWS = Math.ceil((HEIGHT - HEADER_HEIGHT) / ROW_HEIGHT);

const WORDS = ['Almond', 'Toffee', 'Nougat', 'Cocoa', 'Pecan', 'Vanilla', 'Honey'];

let lastRead = -1;

/** Whether a table has got as far as the last column of a row. */
export const hasBeenRead = (row) => lastRead >= row;

/** No two cells have the same text. */
export function cellText(row, column) {
  if (column === TITLES.length - 1 && row > lastRead) lastRead = row;
  return `${WORDS[(row + column) % WORDS.length]} ${row * TITLES.length + column}`;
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
