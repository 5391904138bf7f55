import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import '@glideapps/glide-data-grid/dist/index.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import * as data from './table-data.js';

function getCellContent([column, row]) {
  const text = data.cellText(row, column);
  return { kind: GridCellKind.Text, data: text, displayData: text, allowOverlay: false };
}

export async function create() {
  await data.loadInter();
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    createElement(DataEditor, {
      width: data.WIDTH,
      height: data.HEIGHT,
      rows: data.ROW_COUNT,
      rowHeight: data.ROW_HEIGHT,
      headerHeight: data.HEADER_HEIGHT,
      columns: data.TITLES.map((title) => ({ id: title, title, width: data.COLUMN_WIDTH })),
      theme: { fontFamily: 'Inter', baseFontStyle: '13px' },
      smoothScrollY: true,
      getCellContent,
    }),
  );
  while (!data.hasBeenRead(1)) await new Promise(requestAnimationFrame);
  const scroller = document.querySelector('.dvn-scroller');
  return (y) => (scroller.scrollTop = y);
}
