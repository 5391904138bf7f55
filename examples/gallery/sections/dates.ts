import { CalendarView, DatePicker } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

const today = new Date(2026, 2, 10);
const value = new Date(2026, 2, 18, 14, 30);

export const section: Section = {
  title: 'Dates',
  build: () => [
    captioned(
      'A date, with a time, empty, and disabled',
      row([
        new DatePicker({ accessibilityLabel: 'Delivery', value, today, min: today }),
        new DatePicker({ accessibilityLabel: 'Pickup', value, today, includesTime: true }),
        new DatePicker({ accessibilityLabel: 'Return', placeholder: 'No date', today }),
        new DatePicker({ accessibilityLabel: 'Disabled', value, isEnabled: false }),
      ]),
    ),
    captioned(
      'Calendars: with an earliest day, and disabled',
      row([
        panel(
          [
            new CalendarView({
              accessibilityLabel: 'Day',
              value,
              today,
              min: new Date(2026, 2, 5),
            }),
          ],
          { padding: 8 },
        ),
        panel(
          [new CalendarView({ accessibilityLabel: 'Closed', value, today, isEnabled: false })],
          { padding: 8 },
        ),
      ]),
    ),
  ],
};
