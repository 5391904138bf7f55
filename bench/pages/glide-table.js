import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import '@glideapps/glide-data-grid/dist/index.css';
import { createElement, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import * as data from './table-data.js';

function getCellContent([column, row]) {
  const text = data.cellText(row, column);
  return { kind: GridCellKind.Text, data: text, displayData: text, allowOverlay: false };
}

export async function create({ columns = data.TITLES.length, frozen = 0 }) {
  const ref = createRef();
  await data.loadInter();
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    createElement(DataEditor, {
      ref,
      width: data.WIDTH,
      height: data.HEIGHT,
      rows: data.ROW_COUNT,
      rowHeight: data.ROW_HEIGHT,
      headerHeight: data.HEADER_HEIGHT,
      columns: data
        .titlesOf(columns)
        .map((title) => ({ id: title, title, width: data.COLUMN_WIDTH })),
      theme: { fontFamily: 'Inter', baseFontStyle: '13px' },
      freezeColumns: frozen,
      smoothScrollX: true,
      smoothScrollY: true,
      getCellContent,
    }),
  );
  while (!data.hasBeenRead(1)) await new Promise(requestAnimationFrame);
  const scroller = document.querySelector('.dvn-scroller');
  return {
    scrollDown: (y) => (scroller.scrollTop = y),
    scrollAcross: (x) => (scroller.scrollLeft = x),
    changeCells(cells) {
      for (const { row, column, text } of cells) data.setCellText(row, column, text);
      ref.current.updateCells(cells.map(({ row, column }) => ({ cell: [column, row] })));
    },
  };
}
