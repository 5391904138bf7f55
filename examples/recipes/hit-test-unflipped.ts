import { Palette } from 'lucide';
import { ClickRecognizer, ImageView, Label, PopUpButton, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const card = new View({
    isFlipped: false,
    layout: { width: 240, height: 140 },
    background: 'contentBackground',
    subviews: [
      new ImageView({
        id: 'image',
        image: Palette,
        frame: { x: 12, y: 96, width: 32, height: 32 },
      }),
      new Label({ id: 'label', text: 'Colour', frame: { x: 12, y: 60, width: 100, height: 16 } }),
      new PopUpButton({
        id: 'pop-up',
        placeholder: 'Choose',
        items: ['Red', 'Green'],
        frame: { x: 12, y: 12, width: 120, height: 28 },
      }),
    ],
  });
  // Both the location and hitTest are in the card's own coordinates, so nothing is converted.
  card.gestureRecognizers = [
    new ClickRecognizer({
      action: (click) => log(card.hitTest(click.locationIn(card))?.id ?? 'card'),
    }),
  ];
  const log = showWithLog(app, card);
}
