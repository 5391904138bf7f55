import {
  Alert,
  Button,
  Label,
  Popover,
  Sheet,
  Slider,
  TextField,
  View,
  type Edge,
} from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

function renameSheet(): Sheet<string> {
  const name = new TextField({ value: 'Almond brittle', accessibilityLabel: 'Name' });
  const buttons = [
    new Button({ title: 'Cancel', isCancel: true, action: () => sheet.close() }),
    new Button({ title: 'Rename', isDefault: true, action: () => sheet.close(name.value) }),
  ];
  const sheet = new Sheet<string>({
    title: 'Rename recipe',
    contentView: new View({
      layout: { width: 320, padding: 20, gap: 12 },
      subviews: [
        new Label({ text: 'Rename recipe', font: { size: 14, weight: 600 } }),
        name,
        row(buttons, { justifyContent: 'flex-end', gap: 8, marginTop: 8 }),
      ],
    }),
  });
  return sheet;
}

function optionsPopover(edge: Edge): Popover {
  return new Popover({
    title: 'View options',
    edge,
    contentView: new View({
      layout: { width: 180, padding: 12, gap: 8 },
      subviews: [
        new Label({ text: 'Icon size', color: 'secondaryText' }),
        new Slider({ accessibilityLabel: 'Icon size', value: 0.4 }),
        new Button({ type: 'checkbox', title: 'Show captions', isChecked: true }),
      ],
    }),
  });
}

export const section: Section = {
  title: 'Dialogs',
  build() {
    const result = new Label({
      text: 'No answer yet',
      color: 'secondaryText',
      accessibilityRole: 'status',
    });
    const asks = (title: string, make: () => Sheet<string>): Button =>
      new Button({
        title,
        action: async (sender) => (result.text = `The answer was ${await make().show(sender)}`),
      });
    const cancel = { id: 'cancel', title: 'Cancel', isCancel: true };
    const alerts = [
      asks(
        'Information',
        () => new Alert({ title: 'Export finished', message: '214 recipes were written.' }),
      ),
      asks(
        'Warning',
        () =>
          new Alert({
            severity: 'warning',
            title: 'Save the changes to “Almond brittle”?',
            message: 'If you do not save them, the changes of the last 20 minutes will be lost.',
            buttons: [
              { id: 'discard', title: 'Don’t Save' },
              cancel,
              { id: 'save', title: 'Save', isDefault: true },
            ],
          }),
      ),
      asks(
        'Critical',
        () =>
          new Alert({
            severity: 'critical',
            title: 'Delete 12 recipes?',
            message: 'This cannot be undone.',
            accessoryView: new Button({ type: 'checkbox', title: 'Do not ask again' }),
            buttons: [cancel, { id: 'delete', title: 'Delete' }],
          }),
      ),
    ];
    const edges: Record<string, Edge> = {
      Below: 'bottom',
      Above: 'top',
      Before: 'start',
      After: 'end',
    };
    const popovers = Object.entries(edges).map(
      ([title, edge]) =>
        new Button({ title, action: (sender) => optionsPopover(edge).show(sender) }),
    );
    return [
      captioned('Alerts', row(alerts)),
      captioned('Sheet', row([asks('Rename…', renameSheet)])),
      captioned('Popovers', row(popovers)),
      result,
    ];
  },
};
