import { Container, Graphics, Text, WebGLRenderer } from 'pixi.js';
import * as data from './table-data.js';

/** One recycled `Text` for each cell that shows, over stripes that are drawn once. */
export async function create() {
  await data.loadInter();
  const renderer = new WebGLRenderer();
  await renderer.init({
    canvas: data.createCanvas(),
    width: data.WIDTH,
    height: data.HEIGHT,
    background: '#fff',
  });
  const stage = new Container();
  const stripes = stage.addChild(new Graphics());
  const addText = (text, column, y, fontWeight) => {
    const style = { fontFamily: 'Inter', fontSize: 13, fontWeight, fill: '#1b1b20' };
    return stage.addChild(new Text({ text, style, x: column * data.COLUMN_WIDTH + 8, y }));
  };
  data.TITLES.forEach((title, column) => addText(title, column, 6, '600'));
  const rows = Array.from({ length: data.PAGE_ROWS }, (_, index) => {
    const y = data.HEADER_HEIGHT + index * data.ROW_HEIGHT;
    if (index % 2 === 1) stripes.rect(0, y, data.WIDTH, data.ROW_HEIGHT).fill('#f6f6f8');
    return data.TITLES.map((_, column) => addText('', column, y + 3, '400'));
  });
  const scrollDown = (y) => {
    const first = y / data.ROW_HEIGHT;
    rows.forEach((cells, index) =>
      cells.forEach((cell, column) => (cell.text = data.cellText(first + index, column))),
    );
    renderer.render(stage);
  };
  return { scrollDown };
}
