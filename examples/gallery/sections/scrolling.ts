import { Label, ScrollView, View, type ScrollViewOptions } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

function tiles(columns: number, rows: number): View {
  const subviews = Array.from(
    { length: columns * rows },
    (_, index) =>
      new Label({
        text: String(index + 1),
        alignment: 'center',
        verticalAlignment: 'center',
        layout: { width: 64, height: 44 },
        background: 'alternateBackground',
        borderColor: 'separator',
        cornerRadius: 6,
      }),
  );
  const layout = {
    flexDirection: 'row',
    flexWrap: 'wrap',
    gap: 8,
    padding: 16,
    width: columns * 72 + 24,
  } as const;
  return new View({ layout, subviews });
}

function example(caption: string, options: ScrollViewOptions): View {
  const frame = {
    layout: { width: 240, height: 156 },
    background: 'contentBackground',
    borderColor: 'separator',
  };
  return captioned(caption, new ScrollView({ ...frame, accessibilityLabel: caption, ...options }));
}

export const section: Section = {
  title: 'Scroll views',
  build: () => [
    row(
      [
        example('Vertical', { documentView: tiles(3, 10) }),
        example('Horizontal', { documentView: tiles(10, 2), axes: 'horizontal' }),
        example('Both ways, and pinch to magnify', {
          allowsMagnification: true,
          documentView: tiles(8, 8),
          axes: 'both',
          scrollOffset: { x: 60, y: 40 },
        }),
        example('Scrollers always on', {
          documentView: tiles(8, 8),
          axes: 'both',
          scrollers: 'always',
        }),
      ],
      { gap: 20 },
    ),
  ],
};
