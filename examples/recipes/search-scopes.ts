import { SearchField, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const mail = new SearchField({
    accessibilityLabel: 'Mail',
    scopes: ['All', 'From', 'Subject'],
    maxRecentSearches: 3,
    layout: { width: 240 },
    action: ({ value, scope }) => log(`search ${scope} for ${value}`),
  });
  mail.on('beginEditing', () => log('active'));
  mail.on('endEditing', () => log('inactive'));

  const panel = new View({
    layout: { gap: 8 },
    subviews: [
      new SearchField({ value: 'tinted by its panel', accessibilityLabel: 'Panel' }),
      new SearchField({
        value: 'tinted alone',
        accessibilityLabel: 'Own',
        cancelButtonColor: '#008800',
      }),
    ],
  });
  SearchField.tintCancelButtons(panel, '#cc0000');
  const log = showWithLog(app, mail, panel);
}
