import { Bold, Download, Italic, Plus, Share } from 'lucide';
import { Button, Label, type ButtonOptions } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Buttons',
  build() {
    const result = new Label({ text: 'Nothing pressed yet', color: 'secondaryText' });
    const action = (sender: Button): void => {
      result.text = `Pressed ${sender.title || sender.toolTip}`;
    };
    const buttons = (shared: ButtonOptions, ...each: ButtonOptions[]): Button[] =>
      each.map((options) => new Button({ action, ...shared, ...options }));
    const kinds: ButtonOptions[] = [
      { title: 'Standard' },
      { title: 'Primary', variant: 'primary' },
      { title: 'Download', icon: Download },
      { icon: Plus, toolTip: 'Add' },
      { title: 'Share', icon: Share, variant: 'borderless' },
    ];
    const states: ButtonOptions[] = [{ title: 'Off' }, { title: 'On', isChecked: true }];
    return [
      captioned('Push buttons', row(buttons({}, ...kinds))),
      captioned('Disabled', row(buttons({ isEnabled: false }, ...kinds))),
      captioned(
        'Toggles',
        row(
          buttons(
            { type: 'toggle' },
            { icon: Bold, toolTip: 'Bold', isChecked: true },
            { icon: Italic, toolTip: 'Italic' },
            { title: 'Preview' },
          ),
        ),
      ),
      captioned(
        'Checkboxes',
        row(
          buttons(
            { type: 'checkbox' },
            ...states,
            { title: 'Mixed', isChecked: 'mixed' },
            { title: 'Disabled', isEnabled: false },
            { title: 'Disabled and on', isEnabled: false, isChecked: true },
          ),
          { gap: 20 },
        ),
      ),
      captioned(
        'Radio buttons',
        row(
          buttons(
            { type: 'radio' },
            { title: 'Small' },
            { title: 'Medium', isChecked: true },
            { title: 'Large' },
            { title: 'Huge', isEnabled: false },
          ),
          { gap: 20 },
        ),
      ),
      result,
    ];
  },
};
