import { ProgressIndicator, signal, Slider } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Progress',
  build() {
    const packed = signal(3);
    return [
      captioned(
        'Bars: under way, done, and unknown',
        row([
          new ProgressIndicator({ accessibilityLabel: 'Packed', value: packed, max: 10 }),
          new ProgressIndicator({ accessibilityLabel: 'Paid', value: 1 }),
          new ProgressIndicator({ accessibilityLabel: 'Sending' }),
        ]),
      ),
      captioned(
        'Spinners',
        row([
          new ProgressIndicator({ type: 'spinner', value: packed, max: 10 }),
          new ProgressIndicator({ type: 'spinner' }),
          new ProgressIndicator({ type: 'spinner', value: 0.7, layout: { width: 32, height: 32 } }),
          new ProgressIndicator({ type: 'spinner', layout: { width: 32, height: 32 } }),
        ]),
      ),

      captioned(
        'Try it',
        row([new Slider({ accessibilityLabel: 'Amount', value: packed, max: 10 })]),
      ),
    ];
  },
};
