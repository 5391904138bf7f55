import {
  Button,
  Label,
  NumberFormatter,
  SearchField,
  SecureTextField,
  TextField,
} from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Text fields',
  build: () => [
    captioned(
      'Empty, filled and too long',
      row([
        new TextField({ placeholder: 'Placeholder' }),
        new TextField({ value: 'Some text', accessibilityLabel: 'Filled' }),
        new TextField({
          value: 'More text than this field has room for',
          accessibilityLabel: 'Long',
        }),
      ]),
    ),
    captioned(
      'Read-only, disabled and aligned to the end',
      row([
        new TextField({ value: 'Select me', isEditable: false, accessibilityLabel: 'Read-only' }),
        new TextField({ value: 'Not now', isEnabled: false, accessibilityLabel: 'Disabled' }),
        new TextField({ value: '1,250.00', alignment: 'end', accessibilityLabel: 'Amount' }),
      ]),
    ),
    captioned(
      'Search fields',
      row([
        new SearchField(),
        new SearchField({ value: 'hazelnut', accessibilityLabel: 'Flavour' }),
        new SearchField({
          scopes: ['All', 'Titles', 'Notes'],
          maxRecentSearches: 5,
          accessibilityLabel: 'Scoped',
        }),
      ]),
    ),
    captioned(
      'A password, a formatter, and labels to select and to double-click',
      row([
        new SecureTextField({ value: 'marzipan', accessibilityLabel: 'Password' }),
        new TextField({
          formatter: new NumberFormatter({ locale: 'en', style: 'percent' }),
          parsedValue: 0.7,
          accessibilityLabel: 'Cocoa',
        }),
        new Label({ text: 'Order 4071', isSelectable: true }),
        new Label({ text: 'Rename me', isEditable: true }),
      ]),
    ),
    captioned(
      'A row on one baseline',
      row(
        [
          new Label({ text: 'Name' }),
          new TextField({ value: 'Untitled', accessibilityLabel: 'Name' }),
          new Button({ title: 'Rename' }),
          new Button({ type: 'checkbox', title: 'Keep a copy' }),
        ],
        { alignItems: 'baseline', gap: 8 },
      ),
    ),
  ],
};
