import {
  Cake,
  Candy,
  Cherry,
  Coffee,
  Cookie,
  Croissant,
  Donut,
  IceCreamCone,
  Lollipop,
  Nut,
} from 'lucide';
import { CollectionView, ImageView, Label, View, type Icon, type RecycledCell } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

const ICONS: Record<string, Icon> = {
  Cake,
  Cookie,
  Croissant,
  Donut,
  Candy,
  Cherry,
  Coffee,
  Cone: IceCreamCone,
  Lollipop,
  Nut,
};
const NAMES = Object.keys(ICONS);

const cell = (flexDirection: 'row' | 'column', size: number) => (): RecycledCell<string> => {
  const image = new ImageView({
    layout: { width: size, height: size },
    isAccessibilityHidden: true,
  });
  const label = new Label();
  return {
    view: new View({
      layout: { flexDirection, alignItems: 'center', gap: 6, paddingInline: 4 },
      subviews: [image, label],
    }),
    configure(name) {
      image.image = ICONS[name];
      label.text = name;
    },
  };
};

export const section: Section = {
  title: 'Collections',
  build: () => [
    row([
      captioned(
        'Drag from a gap to select, and an item to move it',
        new CollectionView({
          accessibilityLabel: 'Shelves',
          layout: { width: 360, height: 340 },
          borderColor: 'separator',
          itemSize: { width: 80, height: 72 },
          sections: [
            { title: 'Baked', items: NAMES.slice(0, 4) },
            { title: 'Everything else', items: NAMES.slice(4) },
          ],
          cell: cell('column', 28),
          titleOf: (name) => name,
          allowsReordering: true,
          selectedIndices: [1, 2],
        }),
      ),
      captioned(
        'List',
        new CollectionView({
          accessibilityLabel: 'Menu',
          layout: { width: 160, height: 340 },
          borderColor: 'separator',
          arrangement: 'list',
          itemSize: { width: 120, height: 32 },
          gap: 4,
          items: NAMES,
          cell: cell('row', 16),
          titleOf: (name) => name,
          selectedIndices: [3],
        }),
      ),
    ]),
  ],
};
