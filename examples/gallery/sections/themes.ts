import {
  Button,
  Label,
  PopUpButton,
  Slider,
  TextField,
  View,
  type ThemeOverrides,
} from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

const ACCENTS: Record<string, ThemeOverrides['accent']> = {
  Blue: undefined,
  Green: { light: '#18794e', dark: '#3dd68c' },
  Orange: '#f76b15',
  Plum: '#953ea3',
};

function sample(caption: string, themeOverrides: ThemeOverrides): View {
  const card = panel(
    [
      row(
        [
          new Button({ title: 'Save', variant: 'primary' }),
          new Button({ type: 'checkbox', title: 'Sync', isChecked: true }),
        ],
        { gap: 8 },
      ),
      new TextField({ accessibilityLabel: 'Name', placeholder: 'Name' }),
      new Slider({ accessibilityLabel: 'Amount', value: 0.6 }),
    ],
    { width: 172 },
  );
  card.themeOverrides = themeOverrides;
  return captioned(caption, card);
}

export const section: Section = {
  title: 'Themes',
  build() {
    const accent = new PopUpButton({
      accessibilityLabel: 'Accent',
      items: Object.keys(ACCENTS),
      selectedItem: 'Blue',
      action: ({ window, selectedItem }) => {
        if (window) window.app.themeOverrides = { accent: ACCENTS[selectedItem ?? 'Blue'] };
      },
    });
    const contrast = new Button({
      type: 'checkbox',
      title: 'High contrast',
      action: ({ window, isChecked }) => {
        if (window) window.app.contrast = isChecked ? 'high' : 'normal';
      },
    });
    contrast.whileInWindow(({ app }) => void (contrast.isChecked = app.theme.contrast === 'high'));
    const badge = new Label({
      text: 'A custom token',
      layout: { paddingInline: 8, paddingBlock: 4 },
      cornerRadius: 6,
      background: '--badge',
      themeOverrides: { colors: { '--badge': { light: '#d7f5e3', dark: '#174933' } } },
    });
    return [
      captioned('The whole app', row([accent, contrast, badge])),
      row(
        [
          sample('Accent', { accent: ACCENTS.Plum }),
          sample('Pale accent', { accent: '#ffc53d' }),
          sample('Square and small', { cornerRadius: 0, controlHeight: 24, font: { size: 12 } }),
          sample('Always dark', { appearance: 'dark', accent: ACCENTS.Green }),
          sample('High contrast, light', { appearance: 'light', contrast: 'high' }),
          sample('High contrast, dark', { appearance: 'dark', contrast: 'high' }),
        ],
        { alignItems: 'flex-start' },
      ),
    ];
  },
};
