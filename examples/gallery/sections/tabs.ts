import {
  Bold,
  ChevronDown,
  ChevronUp,
  Italic,
  LayoutGrid,
  List,
  Settings,
  Underline,
} from 'lucide';
import { Label, SegmentedControl, TabView, View, ViewController } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

const page = (text: string): View =>
  new View({ layout: { padding: 12 }, subviews: [new Label({ text, maxLines: Infinity })] });

export const section: Section = {
  title: 'Segments and tabs',
  build: () => [
    captioned(
      'One choice',
      row([
        new SegmentedControl({
          accessibilityLabel: 'Period',
          segments: ['Day', 'Week', 'Month', { label: 'Year', isEnabled: false }],
          selectedIndex: 1,
        }),
        new SegmentedControl({
          accessibilityLabel: 'Arrangement',
          segments: [
            { label: 'List', icon: List },
            { label: 'Grid', icon: LayoutGrid },
          ],
          selectedId: 'List',
        }),
      ]),
    ),
    captioned(
      'Several choices, momentary, and disabled',
      row([
        new SegmentedControl({
          accessibilityLabel: 'Style',
          selectionMode: 'multiple',
          segments: [
            { id: 'bold', icon: Bold, toolTip: 'Bold' },
            { id: 'italic', icon: Italic, toolTip: 'Italic' },
            { id: 'underline', icon: Underline, toolTip: 'Underline' },
          ],
          selectedIds: ['bold', 'underline'],
        }),
        new SegmentedControl({
          accessibilityLabel: 'Go',
          selectionMode: 'momentary',
          segments: [
            { icon: ChevronUp, toolTip: 'Previous' },
            { icon: ChevronDown, toolTip: 'Next' },
          ],
        }),
        new SegmentedControl({
          accessibilityLabel: 'Disabled',
          segments: ['On', 'Off'],
          selectedIndex: 0,
          isEnabled: false,
        }),
      ]),
    ),
    captioned(
      'A tab view',
      panel(
        [
          new TabView({
            accessibilityLabel: 'Order',
            tabs: [
              new ViewController({
                title: 'Summary',
                view: page('Three boxes, to go out on Friday.'),
              }),
              { label: 'History', view: page('Ordered on Monday, and paid at once.') },
              { label: 'Options', icon: Settings, view: page('Wrapped as a gift.') },
              { label: 'Returns', isEnabled: false, view: page('None.') },
            ],
          }),
        ],
        { padding: 0, height: 120 },
      ),
    ),
  ],
};
