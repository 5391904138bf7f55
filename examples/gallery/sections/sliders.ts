import { Label, Slider } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Sliders',
  build() {
    const shown = new Label({ text: '40', font: { features: ['tnum'] } });
    const volume = new Slider({
      accessibilityLabel: 'Volume',
      max: 100,
      step: 1,
      value: 40,
      action: ({ value }) => (shown.text = String(value)),
    });
    const bands = [0.2, 0.6, 1, 0.7, 0].map(
      (value, index) =>
        new Slider({
          value,
          orientation: 'vertical',
          layout: { height: 120 },
          accessibilityLabel: `Band ${index + 1}`,
        }),
    );
    return [
      captioned('Continuous', row([volume, shown], { alignItems: 'baseline' })),
      captioned(
        'In five steps',
        row([new Slider({ accessibilityLabel: 'Rating', min: 1, max: 5, step: 1, value: 4 })]),
      ),
      captioned(
        'Disabled',
        row([new Slider({ accessibilityLabel: 'Disabled', value: 0.5, isEnabled: false })]),
      ),
      captioned('Vertical', row(bands)),
    ];
  },
};
