import { describe, expect, test } from 'vitest';
import { loseContext } from '../support/lost-context.js';
import { countDifferences, cursorOf, pixelsOf, RENDERERS, usePages } from '../support/pages.js';

const { blank, scene, open } = usePages();

async function game(preference, options) {
  const page = await blank({ page: 'embedding', ...options });
  await page.run(async (preference) => {
    const { Application, Graphics } = t.PIXI;
    const canvas = document.querySelector('canvas');
    t.game = new Application();
    await t.game.init({
      canvas,
      preference,
      width: 400,
      height: 300,
      resolution: devicePixelRatio,
      autoDensity: true,
      background: '#0000ff',
      autoStart: false,
    });
    t.ground = t.game.stage.addChild(new Graphics().rect(0, 0, 300, 300).fill('#00ff00'));
    t.ground.eventMode = t.game.stage.eventMode = 'static';
    for (const name of ['pointerdown', 'wheel'])
      t.game.stage.on(name, () => t.log.push(`game ${name}`));
    t.game.render();
  }, preference);
  const before = await pixelsOf(page);
  await page.run(async () => {
    window.app = await P.mountInPixi(t.game);
    t.field = new P.TextField({ accessibilityLabel: 'Name' });
    const button = new P.Button({ title: 'Go', action: () => t.log.push('go') });
    t.panel = new P.View({
      frame: { x: 20, y: 20, width: 160, height: 120 },
      layout: { padding: 10, gap: 8 },
      background: '#ffffff',
      subviews: [button, t.field],
    });
    class Pad extends P.View {
      mouseDown() {
        t.log.push('pad');
      }
    }
    app.window.contentView = new P.View({
      subviews: [t.panel, new Pad({ frame: { x: 200, y: 20, width: 50, height: 50 } })],
    });
  });
  return Object.assign(page, { before });
}

describe.each(['webgl', 'canvas'])('in a Pixi application on %s', (preference) => {
  test('paths blend with the stage, also after it has been drawn in between', async () => {
    const page = await game(preference);
    for (const top of [180, 200]) {
      await page.run((top) => {
        app.window.contentView.draw = (context) => {
          const points = [100, top, 380, top, 380, 280, 100, 280];
          context.fillPath(new P.Path().polyline(points), '#ff000080');
          context.strokePath(new P.Path().polyline(points), '#000000', { width: 4 });
        };
        app.window.contentView.invalidateDisplay();
        t.game.render();
      }, top);
    }
    const { at } = await pixelsOf(page);
    expect({ before: at(200, 180), stroke: at(200, 200), fill: at(200, 240) }).toEqual({
      before: '#00ff00',
      stroke: '#000000',
      fill: '#807f00',
    });
  });

  test('the stage shows and gets events wherever no view does', async () => {
    const page = await game(preference, { pixelRatio: 2 });
    expect(
      await page.run(() => [
        app.renderer,
        app.pixelRatio,
        document.querySelectorAll('canvas').length,
      ]),
    ).toEqual([preference, 2, 1]);
    await page.click({ name: 'Go' });
    await page.click({ name: 'Name' });
    await page.type('Ada');
    expect(await cursorOf(page)).toBe('text');
    await expect(page).toMatchScreenshot(`over-a-stage-${preference}`);
    for (const x of [100, 220, 280]) await page.click({ x, y: x === 100 ? 130 : 40 });
    for (const y of [130, 200]) await page.wheel({ x: 100, y }, { deltaY: 10 });
    expect(await page.takeLog()).toEqual(['go', 'pad', 'game pointerdown', 'game wheel']);

    await page.run(() => {
      t.panel.frame = { ...t.panel.frame, y: 160 };
      t.game.stage.position.set(50, 0);
    });
    const pixels = await pixelsOf(page);
    expect([pixels.at(60, 60), pixels.at(200, 60), pixels.at(44, 324)]).toEqual([
      '#0000ff',
      '#00ff00',
      '#ffffff',
    ]);
  });

  test('it follows the size of the application, and either can be destroyed first', async () => {
    const page = await game(preference);
    await page.run(() => t.game.renderer.resize(300, 200));
    expect(await page.run(() => app.window.frame)).toMatchObject({ width: 300, height: 200 });
    await page.run(() => (app.destroy(), t.game.renderer.resize(400, 300), t.game.render()));
    expect([
      countDifferences(await pixelsOf(page), page.before),
      await page.run(() => t.game.stage.children.length),
    ]).toEqual([0, 1]);
    await page.run(async () => {
      window.app = await P.mountInPixi(t.game);
      await app.idle();
      t.game.destroy(false, { children: true });
    });
    expect(
      await page.run(() => [app.isDestroyed, document.querySelector('[data-praline-mirror]')]),
    ).toEqual([true, null]);
  });
});

test('what is no Pixi application is refused', async () => {
  const page = await blank({ page: 'embedding' });
  expect(
    await page.run(() => P.mountInPixi(new t.PIXI.Application()).catch(({ message }) => message)),
  ).toContain('whose init has finished');
});

test('the example counts clicks on the game and not on its panel, and opens the inspector', async () => {
  const page = await open('examples/in-pixi/', { width: 640, height: 300 });
  await page.click({ x: 260, y: 200 });
  await page.click({ name: 'Marbles: 1' });
  await page.click({ name: 'Inspect' });
  await page.find({ name: 'View tree' });
  await page.find({ name: 'Marbles: 1' });
});

function scrolledScene() {
  const { Container, Graphics } = t.PIXI;
  t.square = new Graphics().rect(0, 0, 1000, 1000).fill('#ffffff');
  t.square.tint = '#ff0000';
  t.view = new P.PixiView({
    container: new Container({ children: [t.square] }),
    layout: { width: 100, height: 100, marginTop: 50 },
  });
  t.scroller = new P.ScrollView({
    frame: { x: 10, y: 10, width: 200, height: 100 },
    documentView: new P.View({ subviews: [t.view] }),
  });
  const over = new P.View({
    frame: { x: 80, y: 70, width: 20, height: 20 },
    background: '#0000ff',
  });
  app.window.contentView = new P.View({ background: '#ffffff', subviews: [t.scroller, over] });
}

test.each(RENDERERS)(
  'a PixiView is clipped, stacked and redrawn as any view is (%s)',
  async (renderer) => {
    const page = await scene(scrolledScene, { page: 'embedding', renderer });
    const colors = async (...points) =>
      pixelsOf(page).then((pixels) => points.map(([x, y]) => pixels.at(x, y)));
    expect(await colors([20, 65], [20, 55], [115, 65], [20, 115], [90, 80])).toEqual([
      '#ff0000',
      '#ffffff',
      '#ffffff',
      '#ffffff',
      '#0000ff',
    ]);
    await page.run(() => {
      t.square.tint = '#00ff00';
      t.scroller.scrollOffset = { x: 0, y: 40 };
      t.view.invalidateDisplay();
    });
    expect(await colors([20, 25], [20, 15])).toEqual(['#00ff00', '#ffffff']);
    await page.run(() => void ((t.view.isLive = true), (t.square.tint = '#ffff00')));
    await page.advanceTime(16);
    expect(await colors([20, 25])).toEqual(['#ffff00']);
    await page.run(() => t.view.removeFromSuperview());
    expect([await colors([20, 25]), await page.run(() => t.square.destroyed)]).toEqual([
      ['#ffffff'],
      false,
    ]);
  },
);

test('a PixiView is painted again after the context is lost', async () => {
  const page = await scene(scrolledScene, { page: 'embedding', renderer: 'webgl' });
  const before = await pixelsOf(page);
  await loseContext(page);
  expect(countDifferences(await pixelsOf(page), before)).toBe(0);
});
