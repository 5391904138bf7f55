import { FILLS, Shape, SHEET, type Connector, type Figures, type Kind } from './figures.js';

const STEPS = ['Roast', 'Grind', 'Melt', 'Temper', 'Mould', 'Cool', 'Fill', 'Wrap', 'Ship'];
const KINDS: readonly Kind[] = ['box', 'box', 'box', 'pill', 'ellipse', 'diamond'];

/** A hundred flow charts of a hundred shapes each, the same every time. */
export function sampleDiagram(): Figures {
  let seed = 7;
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const connectors: Connector[] = [];
  const shapes = Array.from({ length: 100 }, (_, chart) => {
    const left = 60 + (chart % 10) * 2000;
    const top = SHEET.height - 60 - Math.floor(chart / 10) * 1300;
    const members = Array.from({ length: 100 }, (_, place) => {
      const number = chart * 100 + place + 1;
      const [x, y] = [left + (place % 10) * 180, top - 60 - Math.floor(place / 10) * 120];
      return new Shape({
        kind: KINDS[below(KINDS.length)],
        label: `${STEPS[below(STEPS.length)]} ${number}`,
        fill: FILLS[(chart + (below(4) === 0 ? 1 + below(2) : 0)) % FILLS.length],
        frame: { x, y, width: 120, height: 60 },
        layer: number,
      });
    });
    for (let place = 1; place < 100; place++) {
      const isFromAbove = place % 10 === 0 || (place > 10 && below(2) === 0);
      connectors.push({ from: members[place - (isFromAbove ? 10 : 1)], to: members[place] });
    }
    connectors.push({ from: members[1], to: members[12] });
    return members;
  });
  return { shapes: shapes.flat(), connectors };
}
