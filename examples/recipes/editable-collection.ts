import { CollectionView, keyPath, TextView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const cards = Array.from({ length: 1000 }, (_, index) => ({
    name: `Card ${index + 1}`,
    text: '',
  }));
  const collection = new CollectionView({
    id: 'cards',
    accessibilityLabel: 'Cards',
    layout: { width: 340, height: 220 },
    itemSize: { width: 150, height: 90 },
    items: cards,
    cell() {
      const view = new TextView();
      return {
        view,
        configure(card) {
          view.placeholder = card.name;
          // This takes the place of the binding to the card that the view showed before.
          view.bind('value', keyPath(card, 'text'));
        },
      };
    },
  });
  showWithLog(app, collection);
}
