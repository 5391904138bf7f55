import { keyPath, Localization, SegmentedControl, TabView, View, type App } from 'praline-ui';

const strings = new Localization({
  tables: {
    en: { en: 'English', de: 'German', basket: 'Basket', payment: 'Payment' },
    de: { en: 'Englisch', de: 'Deutsch', basket: 'Warenkorb', payment: 'Zahlung' },
  },
});

export default function recipe(app: App): void {
  app.localization = strings;
  const language = new SegmentedControl({
    layout: { alignSelf: 'flex-start' },
    segments: (['en', 'de'] as const).map((id) => ({ id, label: strings.localized(id) })),
    selectedId: keyPath(strings, 'locale'),
  });
  const tabs = (['basket', 'payment'] as const).map((id) => ({
    id,
    label: strings.localized(id),
    view: new View(),
  }));
  app.window.contentView = new View({
    layout: { padding: 16, gap: 12 },
    subviews: [language, new TabView({ tabs })],
  });
}
