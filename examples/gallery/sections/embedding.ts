import { Container, Graphics } from 'pixi.js';
import { HtmlView, Label, Slider } from 'praline-ui';
import { PixiView } from 'praline-ui/pixi';
import { captioned, row, type Section } from '../parts.js';

const FRAME = {
  layout: { width: 250, height: 160 },
  borderColor: 'separator',
  cornerRadius: 6,
} as const;

export const section: Section = {
  title: 'Pixi and HTML',
  build() {
    const star = new Graphics().star(0, 0, 5, 96, 44).fill('#f2a93b');
    star.position.set(125, 90);
    const scene = new PixiView({
      ...FRAME,
      accessibilityLabel: 'A star',
      background: 'contentBackground',
      container: new Container({ children: [star] }),
      subviews: [new Label({ text: 'A label over it', layout: { margin: 8 } })],
    });
    const turn = new Slider({ accessibilityLabel: 'Turn', max: 72, layout: { width: 250 } });
    turn.on('change', (angle) => {
      star.angle = angle;
      scene.invalidateDisplay();
    });

    const element = document.createElement('div');
    element.style.cssText = 'background:conic-gradient(#5b8def,#2f6b57,#f2a93b,#5b8def)';
    return [
      row([
        captioned('PixiView', scene),
        captioned('HtmlView, with a CSS gradient', new HtmlView({ ...FRAME, element })),
      ]),
      turn,
    ];
  },
};
