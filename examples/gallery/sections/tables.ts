import { CircleCheck, Clock, Truck } from 'lucide';
import { ArrayController, NumberFormatter, TableView, type Icon, type View } from 'praline-ui';
import { captioned, type Section } from '../parts.js';

const STATES: Record<string, Icon> = { Packed: Clock, Shipped: Truck, Delivered: CircleCheck };

const SWEETS = [
  'Almond Brittle',
  'Cherry Nougat',
  'Coffee Truffle',
  'Ginger Fudge',
  'Hazelnut Praline',
  'Mint Bar',
];

function orders(): View {
  const items = SWEETS.map((name, index) => ({
    name,
    isGift: index % 3 !== 1,
    price: 2.5 + ((index * 7) % 6) * 1.75,
    state: Object.keys(STATES)[index % 3],
    sold: ((index * 5 + 2) % 7) / 6,
  }));
  const formatter = new NumberFormatter({ locale: 'en', style: 'currency', currency: 'EUR' });
  return new TableView({
    accessibilityLabel: 'Orders',
    layout: { height: 172 },
    borderColor: 'separator',
    rows: new ArrayController(items),
    selectionMode: 'multiple',
    sortOrder: [{ column: 'name' }],
    selectedRows: [1, 2],
    columns: [
      { id: 'name', title: 'Sweet', key: 'name', flex: 1, isEditable: true },
      { id: 'gift', title: 'Gift', key: 'isGift', type: 'checkbox', width: 56, isEditable: true },
      {
        id: 'price',
        title: 'Price',
        key: 'price',
        type: 'number',
        width: 80,
        formatter,
        isEditable: true,
        validate: (price: number | null) =>
          price !== null && price > 0 ? null : 'A price must be above zero.',
      },
      { id: 'state', title: 'State', key: 'state', width: 108, icon: ({ state }) => STATES[state] },
      { id: 'sold', title: 'Sold', key: 'sold', type: 'progress', width: 96 },
    ],
  });
}

function products(): TableView<number> {
  const edits = new Map<string, unknown>();
  const factors = Array.from({ length: 10_000 }, (_, index) => index + 1);
  return new TableView<number>({
    accessibilityLabel: 'Products',
    layout: { height: 144 },
    borderColor: 'separator',
    rows: { count: 100_000_000, itemAt: (row) => row + 1 },
    selectionMode: 'cells',
    showsStripes: false,
    showsGridLines: true,
    selectedRows: [1, 2, 3],
    selectedColumns: ['2', '3'],
    columns: factors.map((factor) => ({
      id: String(factor),
      title: `× ${factor}`,
      type: 'number',
      width: 104,
      isFrozen: factor === 1,
      value: (n) => (edits.has(`${n} ${factor}`) ? edits.get(`${n} ${factor}`) : n * factor),
      setValue: factor === 1 ? undefined : (n, value) => edits.set(`${n} ${factor}`, value),
    })),
  });
}

export const section: Section = {
  title: 'Tables',
  build: () => [
    captioned('Click a title to sort, and right-click it for more. Double-click to edit', orders()),
    captioned('100,000,000 rows by 10,000 columns, selected by cell', products()),
  ],
};
