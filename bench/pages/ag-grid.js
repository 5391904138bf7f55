import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ModuleRegistry,
  RowApiModule,
  TextFilterModule,
  themeQuartz,
} from 'ag-grid-community';
import * as data from './table-data.js';

ModuleRegistry.registerModules([
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RowApiModule,
  TextFilterModule,
]);

/** With no buffer of rows and no animation, so that it draws no more than the others do. */
export async function agGrid(options) {
  await data.loadInter();
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = `width:${data.WIDTH}px;height:${data.HEIGHT}px`;
  const theme = themeQuartz.withParams({
    fontFamily: 'Inter',
    fontSize: 13,
    dataFontSize: 13,
    cellHorizontalPadding: 8,
    wrapperBorder: false,
  });
  const look = {
    theme,
    rowHeight: data.ROW_HEIGHT,
    headerHeight: data.HEADER_HEIGHT,
    rowBuffer: 0,
    animateRows: false,
  };
  return new Promise((resolve) =>
    createGrid(element, { ...look, ...options, onFirstDataRendered: ({ api }) => resolve(api) }),
  );
}
