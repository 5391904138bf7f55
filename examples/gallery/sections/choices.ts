import { ComboBox, TextField, TokenField } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

const FLAVOURS = [
  'Almond',
  'Caramel',
  'Cardamom',
  'Cherry',
  'Hazelnut',
  'Orange',
  'Pistachio',
  'Sea salt',
];

const completions = (text: string): string[] =>
  FLAVOURS.filter((flavour) => flavour.toLowerCase().startsWith(text.toLowerCase()));

export const section: Section = {
  title: 'Combos and tokens',
  build: () => [
    captioned(
      'Combo boxes, and a field with completions',
      row([
        new ComboBox({ items: FLAVOURS, value: 'Cherry', accessibilityLabel: 'Filling' }),
        new ComboBox({
          items: FLAVOURS,
          value: 'Orange',
          isEnabled: false,
          accessibilityLabel: 'Coating',
        }),
        new TextField({ completions, placeholder: 'Type a c' }),
      ]),
    ),
    captioned(
      'A token field, which wraps',
      new TokenField({
        tokens: FLAVOURS,
        completions,
        accessibilityLabel: 'Flavours',
        layout: { maxWidth: 400 },
      }),
    ),
    captioned(
      'Empty and disabled',
      row([
        new TokenField({ placeholder: 'Add tags', layout: { width: 194 } }),
        new TokenField({
          tokens: ['Vegan', 'Dark'],
          isEnabled: false,
          accessibilityLabel: 'Fixed',
          layout: { width: 194 },
        }),
      ]),
    ),
  ],
};
