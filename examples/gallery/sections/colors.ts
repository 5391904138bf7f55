import { ColorPicker, ColorWell, signal } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Colours',
  build() {
    const ribbon = signal('#30a46c');
    return [
      captioned(
        'Wells: opaque, disabled, and with opacity',
        row([
          new ColorWell({ accessibilityLabel: 'Ribbon', value: ribbon }),
          new ColorWell({ accessibilityLabel: 'Disabled', value: 'tomato', isEnabled: false }),
          new ColorWell({ accessibilityLabel: 'Foil', value: '#8e4ec680', allowsAlpha: true }),
        ]),
      ),
      captioned(
        'Pickers: bound to the first well, and disabled',
        row(
          [
            panel([new ColorPicker({ value: ribbon, allowsAlpha: true })]),
            panel([new ColorPicker({ value: 'tomato', isEnabled: false })]),
          ],
          { alignItems: 'flex-start' },
        ),
      ),
    ];
  },
};
