import {
  ImageView,
  Label,
  MagnifyRecognizer,
  PanRecognizer,
  RotateRecognizer,
  type View,
} from 'praline-ui';
import { captioned, landscape, panel, row, type Section } from '../parts.js';

declare module 'praline-ui' {
  interface DragTypes {
    card: View;
  }
}

function photoTable(): View {
  const photo = new ImageView({
    image: landscape(),
    frame: { x: 24, y: 24, width: 160, height: 96 },
    cornerRadius: 6,
    cursor: 'grab',
    accessibilityLabel: 'A landscape',
  });
  let { frame, scale, rotation } = photo;
  const pan = new PanRecognizer({
    action() {
      if (pan.state === 'began') frame = photo.frame;
      const { x, y } = pan.translationIn(photo.superview);
      photo.frame = { ...frame, x: frame.x + x, y: frame.y + y };
    },
  });
  const pinch = new MagnifyRecognizer({
    simultaneousWith: [pan],
    action() {
      if (pinch.state === 'began') scale = photo.scale;
      photo.scale = scale * pinch.magnification;
    },
  });
  const turn = new RotateRecognizer({
    simultaneousWith: [pan, pinch],
    action() {
      if (turn.state === 'began') rotation = photo.rotation;
      photo.rotation = rotation + turn.rotation;
    },
  });
  photo.gestureRecognizers = [pan, pinch, turn];
  return panel([photo], { height: 144, overflow: 'hidden' });
}

function pile(name: string, titles: string[]): View {
  const cards = titles.map((text) => {
    const card: View = new Label({
      text,
      layout: { padding: 8 },
      background: 'control',
      borderColor: 'controlBorder',
      cornerRadius: 6,
      cursor: 'grab',
      dragSource: { begin: () => ({ data: { card }, operations: ['move'] }) },
    });
    return card;
  });
  const view = panel(cards, { width: 200, minHeight: 136 });
  view.accessibilityLabel = name;
  view.dropTarget = {
    types: ['card'],
    enter: () => (view.borderColor = 'focusRing'),
    exit: () => (view.borderColor = 'separator'),
    drop: ({ data }) => view.addSubview(data.card!),
  };
  return view;
}

export const section: Section = {
  title: 'Gestures and drags',
  build: () => [
    captioned('Pan, pinch and turn the picture', photoTable()),
    captioned(
      'Drag cards between the piles',
      row([pile('To do', ['Temper chocolate', 'Roast hazelnuts']), pile('Done', ['Buy sugar'])], {
        alignItems: 'stretch',
      }),
    ),
  ],
};
