import { seededRandom } from './random.js';

const KEYS = [
  ...['Tab', 'Tab', 'Shift+Tab', 'Enter', 'Enter', 'Escape', 'Space', 'Backspace', 'Delete', 'F2'],
  ...['Up', 'Down', 'Down', 'Left', 'Right'].flatMap((side) =>
    ['', '', 'Shift+', 'Control+', 'Control+Shift+'].map((held) => `${held}Arrow${side}`),
  ),
  ...['Home', 'End', 'PageUp', 'PageDown', 'Shift+End', 'Shift+F10', 'Shift+Enter', 'F10'],
  ...[...'azzyxcvbidfgk'].map((letter) => `Control+${letter}`),
];
const TEXTS = ['a', 'Nut ', '12', '-3.5', '1/2/2026', 'x,y', '#f80', 'שלום', '👩‍👩‍👧', '*'];
const PASTES = ['one', '7', 'a\tb\n1\t2\n', 'two\nlines', 'مرحبا abc', 'long words '.repeat(40)];
const COMPOSITIONS = [['ㄱ', '가'], ['n', 'に', '日本'], ['´']];
const LOOKS = {
  appearance: ['light', 'dark'],
  contrast: ['normal', 'high'],
  direction: ['ltr', 'rtl'],
};

/** Runs in the app's own realm. The rectangles of what a user can see and name. */
export function targetsIn(app) {
  const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children)]);
  return all(app.semanticTree())
    .filter(({ visibleFrame }) => visibleFrame.width > 0 && visibleFrame.height > 0)
    .map(({ role, visibleFrame }) => ({ role, ...visibleFrame }));
}

/** Runs in the app's own realm, with no button down. Says what is stuck or lost, if anything is. */
export function troubleIn(app) {
  const { input } = app.stage;
  if (input.drags.isDragging) return 'a drag is stuck';
  if (input.isPressed) return 'a press is stuck';
  const lost = app.windows.find(
    (window) =>
      window.firstResponder &&
      !(window.firstResponder.window === window && window.firstResponder.isShowing),
  );
  return lost ? `the keyboard is with ${lost.firstResponder}, which is gone` : null;
}

/**
 * Uses an app at random through `hands`, whose methods each send one event. `hands.check` runs
 * after every gesture. A failure tells the seed and the last events.
 */
export async function runMonkey(hands, { seed, events }) {
  const { between, chance, next, pick } = seededRandom(seed);
  const trail = [];
  let size = hands.size;
  const send = (name, ...details) => {
    trail.push(`${name} ${JSON.stringify(details).slice(1, -1).slice(0, 60)}`);
    return hands[name](...details);
  };

  /** A role is chosen first, so that a table's many cells do not crowd out its one divider. */
  async function somewhere() {
    const targets = chance(0.85) ? await hands.targets() : [];
    const role = pick([...new Set(targets.map((target) => target.role))]);
    const { x = 0, y = 0, width, height } = pick(targets.filter((t) => t.role === role)) ?? size;
    const share = () => (chance(0.15) ? pick([0.01, 0.99]) : next());
    return [Math.floor(x + width * share()), Math.floor(y + height * share())];
  }

  async function click(button, count = 1, held = null) {
    await send('move', ...(await somewhere()));
    if (held) await send('hold', held, true);
    for (let done = 0; done < count; done++) {
      await send('down', button);
      await send('up', button);
    }
    if (held) await send('hold', held, false);
  }

  async function drag() {
    const [x, y] = await somewhere();
    await send('move', x, y);
    await send('down', 'left');
    await send('move', x + between(-30, 30), y + between(-30, 30));
    if (chance(0.3)) await pick(interruptions)();
    const outside = [between(-40, size.width + 40), between(-40, size.height + 40)];
    await send('move', ...(chance(0.8) ? await somewhere() : outside));
    if (chance(0.2)) await pick(interruptions)();
    await send('up', 'left');
  }

  const press = () => send('press', pick(KEYS));
  const type = () => send('type', pick(TEXTS));
  const wait = () => send('wait', pick([20, 200, 600, 1500]));
  const wheel = () => send('wheel', chance(0.2) ? between(-300, 300) : 0, between(-400, 400));
  const resize = () =>
    send('resize', (size = { width: between(320, 900), height: between(240, 640) }));
  function restyle() {
    const name = pick(Object.keys(LOOKS));
    return send('restyle', name, pick(LOOKS[name]));
  }
  const interruptions = [
    press,
    press,
    type,
    wait,
    wheel,
    resize,
    restyle,
    () => send('press', 'Escape'),
  ];
  const gestures = [
    [10, () => click('left')],
    [2, () => click('left', 2)],
    [2, () => click('left', 1, pick(['Shift', 'Control', 'Alt']))],
    [2, () => click('right')],
    [6, drag],
    [16, press],
    [4, type],
    [2, () => send('compose', pick(COMPOSITIONS), chance(0.6))],
    [1, () => send('paste', pick(PASTES))],
    [2, async () => (await send('move', ...(await somewhere())), wheel())],
    [4, wait],
    [1, resize],
    [1, restyle],
  ].flatMap(([weight, gesture]) => Array(weight).fill(gesture));

  try {
    while (trail.length < events) {
      const start = trail.length;
      await pick(gestures)();
      await hands.check(trail.slice(start));
    }
    await hands.finish?.();
  } catch (error) {
    const message = `Seed ${seed}, event ${trail.length}: ${error?.message}\nAfter ${trail.slice(-14).join('; ')}`;
    throw new Error(message, { cause: error });
  }
}
