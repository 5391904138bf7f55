// Rows of ten tinted boxes, each with a label. Each kind builds them, and can change one's text.
import { nextFrame, painted } from './frames.js';
import { createCanvas, HEIGHT, loadInter, WIDTH } from './table-data.js';
import { TEXTS } from './texts.js';

const PAGE = { flexDirection: 'column', gap: 4 };
const ROW = { flexDirection: 'row', gap: 4 };
const BOX = { width: 120, height: 24, paddingLeft: 8, justifyContent: 'center' };
const FITTED_BOX = { paddingInline: 8, paddingBlock: 4 };

/** Accented and Cyrillic names, phone numbers, prices and addresses. A few are too long for a box. */
const labelAt = (index) => TEXTS.records(index, [2, 3, 5, 6, 7][index % 5]);

const inTens = (items) =>
  Array.from({ length: items.length / 10 }, (_, row) => items.slice(row * 10, row * 10 + 10));

async function praline(renderer, isFitted) {
  const { Label, mount, ScrollView, View } = await import('praline-ui');
  const app = await mount(createCanvas(), { renderer, appearance: 'light' });
  await app.idle();
  return (texts) => {
    const labels = texts.map((text) => new Label({ text }));
    const layout = isFitted ? FITTED_BOX : BOX;
    const boxes = labels.map(
      (label) => new View({ layout, background: '#e4ecff', subviews: [label] }),
    );
    const subviews = inTens(boxes).map((row) => new View({ layout: ROW, subviews: row }));
    app.window.contentView = new ScrollView({ documentView: new View({ layout: PAGE, subviews }) });
    return (index, text) => (labels[index].text = text);
  };
}

async function pixi() {
  await import('@pixi/layout');
  const { Application, Container, Culler, Sprite, Text, TextStyle, Texture } =
    await import('pixi.js');
  const game = new Application();
  await game.init({
    canvas: createCanvas(),
    width: WIDTH,
    height: HEIGHT,
    background: '#fff',
    autoStart: false,
    layout: { throttle: 0 },
  });
  const style = new TextStyle({ fontFamily: 'Inter', fontSize: 13, fill: '#1b1b20' });
  // Culling spares it the drawing of text that is out of sight.
  const render = () => {
    game.renderer.layout.update(game.stage);
    Culler.shared.cull(game.stage, game.screen, false);
    game.render();
  };
  return (texts) => {
    const labels = texts.map(
      (text) => new Text({ text, style, layout: { objectFit: 'none', objectPosition: 'left' } }),
    );
    game.stage.layout = { ...PAGE, width: WIDTH };
    const boxes = labels.map((label) => {
      const { width, height } = BOX;
      const plate = new Sprite({ texture: Texture.WHITE, tint: '#e4ecff', width, height });
      return new Container({
        layout: { ...BOX, flexDirection: 'column' },
        cullable: true,
        children: [plate, label],
      });
    });
    for (const children of inTens(boxes))
      game.stage.addChild(new Container({ layout: ROW, children }));
    render();
    return (index, text) => ((labels[index].text = text), render());
  };
}

function dom(isFitted) {
  const size = isFitted ? 'padding: 4px 8px' : 'width: 120px; height: 24px; padding-left: 8px';
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = `main { display: flex; flex-direction: column; gap: 4px; height: ${HEIGHT}px; overflow: auto; font: 13px Inter }
    main > div { display: flex; flex: none; gap: 4px }
    main > div > div { box-sizing: border-box; ${size}; flex: none; display: flex; align-items: center; white-space: nowrap; background: #e4ecff }`;
  return (texts) => {
    const labels = texts.map((textContent) =>
      Object.assign(document.createElement('span'), { textContent }),
    );
    const page = document.createElement('main');
    const addBox = (parent) => parent.appendChild(document.createElement('div'));
    for (const some of inTens(labels)) {
      const row = addBox(page);
      for (const label of some) addBox(row).append(label);
    }
    document.body.append(page);
    return (index, text) => (labels[index].textContent = text);
  };
}

export async function create({ kind, count, isFitted }) {
  await loadInter();
  const build = await ({ pixi, dom }[kind]?.(isFitted) ?? praline(kind, isFitted));
  const texts = JSON.parse(JSON.stringify(Array.from({ length: count }, (_, at) => labelAt(at))));
  let change;
  return async (what, changes) => {
    // Work begun straight from the debugger is missing from a trace.
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    if (what === 'build') change = build(texts);
    for (let index = 0; index < changes; index++) {
      change(index * 7, labelAt(count + index));
      await nextFrame();
    }
    await painted();
    return performance.now() - start;
  };
}
