import { Application, Graphics } from 'pixi.js';
import { Button, computed, Label, signal, Slider, View } from 'praline-ui';
import { mountInPixi } from 'praline-ui/pixi';

// A Pixi program that knows nothing of Praline: a click drops a marble.
const game = new Application();
await game.init({
  canvas: document.querySelector('canvas')!,
  resizeTo: window,
  resolution: devicePixelRatio,
  background: '#16324a',
});
const size = signal(16);
const count = signal(0);
game.stage.eventMode = 'static';
game.stage.hitArea = game.screen;
game.stage.on('pointerdown', ({ global }) => {
  game.stage.addChild(new Graphics().circle(global.x, global.y, size.value).fill(0xf2a93b));
  count.value++;
});

const app = await mountInPixi(game);
const panel = new View({
  layout: { margin: 16, padding: 12, gap: 8, width: 200 },
  background: 'floatingBackground',
  cornerRadius: 8,
  subviews: [
    new Label({ text: computed(() => `Marbles: ${count.value}`) }),
    new Slider({ accessibilityLabel: 'Size', min: 4, max: 48, value: size }),
    new Button({
      title: 'Inspect',
      // Imported only on need, so it stays out of the main bundle.
      action: async () => (await import('praline-ui/inspector')).openInspector(app),
    }),
  ],
});
app.window.contentView = new View({ subviews: [panel] });
