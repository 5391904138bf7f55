import {
  ImageView,
  Label,
  MagnifyRecognizer,
  PanRecognizer,
  RotateRecognizer,
  type PralineKeyEvent,
  type Semantics,
  type View,
} from 'praline-ui';
import { captioned, landscape, panel, row, type Section } from '../parts.js';

declare module 'praline-ui' {
  interface DragTypes {
    card: View;
  }
}

/** Has a key for each gesture. */
class Photo extends ImageView {
  override keyDown(event: PralineKeyEvent): void {
    const along = (less: string, more: string): number =>
      Number(event.key === more) - Number(event.key === less);
    const [x, y] = [along('ArrowLeft', 'ArrowRight'), along('ArrowUp', 'ArrowDown')];
    const [growth, turn] = event.isText ? [along('-', '+'), along('[', ']')] : [0, 0];
    if (!(x || y || growth || turn)) return super.keyDown(event);
    this.frame = { ...this.frame, x: this.frame.x + 8 * x, y: this.frame.y + 8 * y };
    this.scale *= 1.1 ** growth;
    this.rotation += 15 * turn;
  }
}

/** Return, Space or a screen reader's press does what a drag to the other pile does. */
class Card extends Label {
  override semantics(): Semantics {
    return { role: 'button', name: this.text, press: () => this.#changePile() };
  }

  override keyDown(event: PralineKeyEvent): void {
    if (event.key === 'Enter' || event.key === ' ') this.#changePile();
    else super.keyDown(event);
  }

  #changePile(): void {
    const other = this.superview!.superview!.subviews.find((pile) => pile !== this.superview)!;
    other.addSubview(this);
    this.window?.makeFirstResponder(this);
    this.window?.app.announce(`Moved to ${other.accessibilityLabel}`);
  }
}

function photoTable(): View {
  const photo = new Photo({
    acceptsFirstResponder: true,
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
    const card: View = new Card({
      text,
      acceptsFirstResponder: true,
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
    captioned('Pan, pinch and turn the picture, or use the arrows, + − [ and ]', photoTable()),
    captioned(
      'Drag cards between the piles, or press Return on one',
      row([pile('To do', ['Temper chocolate', 'Roast hazelnuts']), pile('Done', ['Buy sugar'])], {
        alignItems: 'stretch',
      }),
    ),
  ],
};
