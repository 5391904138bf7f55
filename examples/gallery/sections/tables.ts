import { TableView } from 'praline-ui';
import { captioned, type Section } from '../parts.js';

const factorsOf = (number: number): number[] => {
  const factor = Array.from(
    { length: Math.floor(Math.sqrt(number)) },
    (_, index) => index + 2,
  ).find((candidate) => candidate < number && number % candidate === 0);
  return factor ? [factor, ...factorsOf(number / factor)] : [number];
};

export const section: Section = {
  title: 'Tables',
  build: () => [
    captioned(
      'Ten million rows, each made when it shows',
      new TableView<number>({
        accessibilityLabel: 'Numbers',
        layout: { height: 340 },
        borderColor: 'separator',
        rows: { count: 10_000_000, itemAt: (row) => row + 250 },
        selectedRow: 2,
        columns: [
          {
            id: 'number',
            title: 'Number',
            width: 96,
            alignment: 'right',
            value: (n) => n.toLocaleString('en'),
          },
          {
            id: 'root',
            title: 'Square root',
            width: 104,
            alignment: 'right',
            value: (n) => Math.sqrt(n).toFixed(4),
          },
          {
            id: 'hex',
            title: 'Hex',
            width: 88,
            font: { family: 'JetBrains Mono' },
            value: (n) => `0x${n.toString(16)}`,
          },
          {
            id: 'factors',
            title: 'Prime factors',
            width: 160,
            value: (n) => factorsOf(n).join(' × '),
          },
        ],
      }),
    ),
  ],
};
