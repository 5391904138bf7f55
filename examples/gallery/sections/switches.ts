import { NumberFormatter, signal, Stepper, Switch, TextField } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Switches, steppers',
  build() {
    const boxes = signal(3);
    const field = new TextField({
      accessibilityLabel: 'Boxes',
      alignment: 'end',
      layout: { width: 56 },
    });
    field.bind('value', boxes, { formatter: new NumberFormatter({ locale: 'en' }) });
    return [
      captioned(
        'Switches',
        row(
          [
            new Switch({ title: 'On', isChecked: true }),
            new Switch({ title: 'Off' }),
            new Switch({ title: 'Disabled on', isChecked: true, isEnabled: false }),
            new Switch({ title: 'Disabled off', isEnabled: false }),
          ],
          { gap: 20 },
        ),
      ),
      captioned(
        'Steppers: with a field, at a limit, and disabled',
        row(
          [
            row(
              [field, new Stepper({ accessibilityLabel: 'Boxes', value: boxes, min: 0, max: 10 })],
              { gap: 4 },
            ),
            new Stepper({ accessibilityLabel: 'At its maximum', value: 5, min: 0, max: 5 }),
            new Stepper({ accessibilityLabel: 'Disabled', isEnabled: false }),
          ],
          { gap: 20 },
        ),
      ),
    ];
  },
};
