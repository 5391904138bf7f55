import { Compass } from 'lucide';
import { Path, View, type DrawingContext, type Gradient } from 'praline-ui';
import { captioned, landscape, row, type Section } from '../parts.js';

const BOX = { x: 16, y: 16, width: 80, height: 56 };
const stops = [
  { offset: 0, color: '#ffb347' },
  { offset: 0.5, color: '#ee5a8a' },
  { offset: 1, color: '#5b5bef' },
];
const sunset: Gradient = { type: 'linear', from: { x: 16, y: 16 }, to: { x: 96, y: 72 }, stops };
const heart = new Path()
  .moveTo(56, 74)
  .bezierCurveTo(4, 40, 34, 0, 56, 28)
  .bezierCurveTo(78, 0, 108, 40, 56, 74)
  .close();

class Sketch extends View {
  constructor(
    override readonly draw: (context: DrawingContext) => void,
    isFlipped = true,
  ) {
    super({
      layout: { width: 112, height: 88 },
      background: 'contentBackground',
      borderColor: 'separator',
      cornerRadius: 6,
      isFlipped,
    });
  }
}

const SKETCHES: Record<string, (context: DrawingContext) => void> = {
  Rectangles(context) {
    context.fillRect({ ...BOX, width: 32 }, 'accent');
    context.fillRect({ ...BOX, x: 56, width: 40 }, 'accent', {
      radius: { topLeft: 20, bottomRight: 8 },
    });
  },
  Borders(context) {
    context.strokeRect(BOX, 'text', { radius: 10 });
    context.strokeRect({ x: 28, y: 28, width: 56, height: 32 }, 'accent', { width: 4, radius: 16 });
  },
  Shadow(context) {
    context.drawShadow(BOX, 'shadow', { radius: 8, blur: 10, offset: { x: 0, y: 3 } });
    context.fillRect(BOX, 'floatingBackground', { radius: 8 });
  },
  Gradients(context) {
    context.fillRect(BOX, sunset, { radius: 8 });
    const center = { x: 56, y: 44 };
    context.fillRect(
      { x: 38, y: 26, width: 36, height: 36 },
      { type: 'radial', center, radius: 18, stops },
      { radius: 18 },
    );
  },
  Lines(context) {
    context.strokeLine({ x: 16, y: 20 }, { x: 96, y: 20 }, 'text');
    context.strokeLine({ x: 16, y: 32 }, { x: 96, y: 32 }, 'text', { width: 2, dash: [6, 4] });
    context.strokeLine({ x: 16, y: 44 }, { x: 96, y: 58 }, 'accent', { width: 2 });
    context.strokeLine({ x: 18, y: 70 }, { x: 94, y: 70 }, sunset, { width: 6, cap: 'round' });
  },
  Paths(context) {
    context.fillPath(heart, sunset);
    context.strokePath(heart, 'text', { width: 2, join: 'round' });
  },
  Clip(context) {
    context.withClip(heart, () =>
      context.drawImage(landscape(), { x: 0, y: 8, width: 112, height: 68 }),
    );
  },
  Transform(context) {
    context.withTransform({ translate: { x: 56, y: 44 }, rotate: -20, scale: 1.25 }, () => {
      const plate = { x: -32, y: -14, width: 64, height: 28 };
      context.fillRect(plate, 'accent', { radius: 6 });
      context.drawText('Tilted', plate, {
        color: 'textOnAccent',
        alignment: 'center',
        verticalAlignment: 'center',
      });
    });
  },
  Opacity(context) {
    context.withOpacity(0.5, () => {
      context.fillRect({ x: 16, y: 16, width: 52, height: 40 }, '#ee5a8a', { radius: 8 });
      context.fillRect({ x: 44, y: 32, width: 52, height: 40 }, '#5b5bef', { radius: 8 });
    });
  },
};

function chart(context: DrawingContext): void {
  [16, 28, 22, 40].forEach((height, index) =>
    context.fillRect({ x: 16 + index * 21, y: 12, width: 17, height }, 'accent', {
      radius: { topLeft: 4, topRight: 4 },
    }),
  );
  context.drawIcon(Compass, { x: 16, y: 60, width: 16, height: 16 });
  context.drawText('y is up', { x: 36, y: 60, width: 60, height: 16 }, { alignment: 'left' });
}

export const section: Section = {
  title: 'Drawing',
  build: () => [
    row([
      ...Object.entries(SKETCHES).map(([caption, draw]) => captioned(caption, new Sketch(draw))),
      captioned('Not flipped', new Sketch(chart, false)),
    ]),
  ],
};
