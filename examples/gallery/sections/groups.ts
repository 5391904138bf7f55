import { Box, Button, DisclosureGroup, Label, Separator, Switch } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

const note = (text: string): Label => new Label({ text, maxLines: Infinity });

export const section: Section = {
  title: 'Groups',
  build: () => [
    captioned(
      'Boxes and separators',
      row(
        [
          new Box({
            title: 'Delivery',
            layout: { flex: 1 },
            subviews: [
              new Switch({ title: 'Express', isChecked: true }),
              new Separator(),
              new Switch({ title: 'Signature' }),
            ],
          }),
          new Box({
            layout: { flex: 1, flexDirection: 'row', gap: 12 },
            subviews: [note('No title'), new Separator(), note('In a row')],
          }),
        ],
        { alignItems: 'flex-end' },
      ),
    ),
    captioned(
      'Disclosure groups',
      panel(
        [
          new DisclosureGroup({
            title: 'Ingredients',
            isExpanded: true,
            contentView: new Button({ type: 'checkbox', title: 'Hazelnuts', isChecked: true }),
          }),
          new DisclosureGroup({ title: 'Storage', contentView: note('Keep cool and dry.') }),
          new DisclosureGroup({ title: 'Reviews', isEnabled: false }),
        ],
        { padding: 8, gap: 0 },
      ),
    ),
  ],
};
