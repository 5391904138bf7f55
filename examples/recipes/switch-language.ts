import {
  Button,
  keyPath,
  Label,
  Localization,
  PopUpButton,
  SearchField,
  TableView,
  TextField,
  type App,
} from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

const strings = new Localization({
  tables: {
    en: {
      play: 'Play',
      pause: 'Pause',
      name: 'Name',
      boxes: { one: '{count} box', other: '{count} boxes' },
    },
    de: {
      play: 'Abspielen',
      pause: 'Anhalten',
      boxes: { one: '{count} Schachtel', other: '{count} Schachteln' },
    },
    ar: {
      play: 'تشغيل',
      pause: 'إيقاف',
      name: 'الاسم',
      boxes: { one: 'علبة واحدة', two: 'علبتان', few: '{count} علب', other: '{count} علبة' },
    },
  },
});

export default function recipe(app: App): void {
  // This also gives the toolkit's own strings their language, and mirrors the layout for Arabic.
  app.localization = strings;
  showWithLog(
    app,
    new PopUpButton({
      accessibilityLabel: 'Language',
      items: ['en', 'de', 'ar'],
      selectedKey: keyPath(strings, 'locale'),
    }),
    new Button({
      type: 'toggle',
      title: strings.localized('play'),
      checkedTitle: strings.localized('pause'),
    }),
    new Label({ text: strings.localized('boxes', { count: 3 }) }),
    new TextField({ placeholder: strings.localized('name') }),
    new SearchField(),
    new TableView({
      rows: [1, 2, 1000],
      // A cell is drawn again when a string that it read changes.
      columns: [
        {
          id: 'boxes',
          title: strings.localized('name'),
          width: 200,
          value: (count) => strings.text('boxes', { count }),
        },
      ],
    }),
  );
}
