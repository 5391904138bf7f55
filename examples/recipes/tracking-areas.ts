import { Label, ScrollView, TrackingArea, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const rows = ['A', 'B', 'C', 'D', 'E', 'F'].map((name) => {
    // With no rect an area follows its view, so nothing needs updating after a scroll or a resize.
    const area = new TrackingArea({ cursor: 'crosshair', toolTip: `This is row ${name}` });
    const row = new Label({
      text: `Row ${name}`,
      layout: { height: 40, padding: 12 },
      trackingAreas: [area],
    });
    area.on('enter', () => {
      row.background = 'hoverTint';
      log(`enter ${name}`);
    });
    area.on('exit', () => {
      row.background = null;
      log(`exit ${name}`);
    });
    return row;
  });
  const list = new ScrollView({
    layout: { width: 240, height: 120 },
    background: 'contentBackground',
    documentView: new View({ id: 'rows', subviews: rows }),
  });
  const log = showWithLog(app, list);
}
