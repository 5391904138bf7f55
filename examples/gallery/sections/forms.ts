import {
  Button,
  ColorWell,
  DatePicker,
  Form,
  PopUpButton,
  SegmentedControl,
  Separator,
  Slider,
  Switch,
  TextField,
  TextView,
} from 'praline-ui';
import type { Section } from '../parts.js';

export const section: Section = {
  title: 'Forms',
  build: () => [
    new Form({
      accessibilityLabel: 'Order',
      rows: [
        {
          label: 'Name',
          view: new TextField({ value: 'Nougat box' }),
          hint: 'As it shows on the label.',
          fills: true,
        },
        {
          label: 'Wrapping',
          view: new PopUpButton({ items: ['Paper', 'Tin'], selectedKey: 'Tin' }),
        },
        {
          label: 'Size',
          view: new SegmentedControl({ segments: ['Small', 'Large'], selectedIndex: 0 }),
        },
        { label: 'Delivery date', view: new DatePicker({ value: new Date(2026, 2, 18) }) },
        new Separator(),
        { label: 'Ribbon', view: new ColorWell({ value: '#e5484d' }) },
        { label: 'Sweetness', view: new Slider({ value: 0.4 }) },
        { label: 'Gift', view: new Switch({ isChecked: true }) },
        { view: new Button({ type: 'checkbox', title: 'Send a receipt' }) },
        {
          label: 'Message',
          view: new TextView({ value: 'Happy birthday!', layout: { height: 48 } }),
          fills: true,
        },
      ],
    }),
  ],
};
