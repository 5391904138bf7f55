// A figure describes one path and how it is painted, so that Praline and the browser can both draw it:
// { steps: [[method, ...numbers]], stroke?, rule?, alpha?, isGradient?, isClip?, transform? }

export const SIDE = 160;

/** Runs in the page. Gives `t.pathOf`, `t.drawFigure`, `t.show`, `t.pixels` and `t.compare`. */
export function setUpFigures(side) {
  const inkOf = ({ alpha = 1 }) => `rgb(0 0 0 / ${alpha})`;
  const STOPS = ['#000', '#a00'].map((color, offset) => ({ color, offset }));

  t.pathOf = (steps) =>
    steps.reduce((path, [method, ...numbers]) => {
      const [x, y, width, height, radius] = numbers;
      const isBox = method === 'rect' || method === 'ellipse';
      return isBox ? path[method]({ x, y, width, height }, radius) : path[method](...numbers);
    }, new P.Path());

  t.drawFigure = (context, figure, path = t.pathOf(figure.steps)) => {
    const { stroke, rule, isGradient, isClip, transform = {} } = figure;
    const [from, to] = [0, side].map((x) => ({ x, y: 0 }));
    const fill = isGradient ? { type: 'linear', from, to, stops: STOPS } : inkOf(figure);
    const everything = { x: -1000, y: -1000, width: 2000, height: 2000 };
    context.withTransform(transform, () => {
      if (isClip) context.withClip(path, () => context.fillRect(everything, fill));
      else if (stroke) context.strokePath(path, fill, stroke);
      else context.fillPath(path, fill, { rule });
    });
  };

  t.show = (draw) => {
    t.view = Object.assign(new P.View({ background: '#fff' }), { draw });
    app.window.contentView = t.view;
    return app.idle();
  };

  function surface(width, height) {
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, width, height);
    return context;
  }

  t.pixels = async () => {
    await app.idle();
    const canvas = document.querySelector('canvas');
    const context = surface(canvas.width, canvas.height);
    context.drawImage(canvas, 0, 0);
    return context.getImageData(0, 0, canvas.width, canvas.height).data;
  };

  t.differences = (a, b) => a.reduce((count, value, at) => count + (value !== b[at]), 0);

  /** The red channel of the browser's own drawing, made `zoom` times as large and then averaged. */
  function browserPixels(figure, zoom) {
    const { steps, stroke, rule, isGradient, transform = {} } = figure;
    const { translate = { x: 0, y: 0 }, rotate = 0, scale = 1 } = transform;
    const size = side * app.pixelRatio;
    const context = surface(size * zoom, size * zoom);
    context.scale(app.pixelRatio * zoom, app.pixelRatio * zoom);
    context.translate(translate.x, translate.y);
    context.rotate((rotate * Math.PI) / 180);
    context.scale(scale.x ?? scale, scale.y ?? scale);
    for (const [method, ...numbers] of steps) {
      const [x, y, width, height, radius = 0] = numbers;
      if (method === 'close') context.closePath();
      else if (method === 'rect') context.roundRect(x, y, width, height, radius);
      else if (method !== 'ellipse') context[method](...numbers);
      else {
        const [rx, ry] = [width / 2, height / 2];
        context.moveTo(x + rx, y);
        context.ellipse(x + rx, y + ry, rx, ry, 0, -Math.PI / 2, 1.5 * Math.PI);
        context.closePath();
      }
    }
    const gradient = context.createLinearGradient(0, 0, side, 0);
    for (const { offset, color } of STOPS) gradient.addColorStop(offset, color);
    context.fillStyle = context.strokeStyle = isGradient ? gradient : inkOf(figure);
    if (stroke) {
      const { width = 1, cap = 'butt', join = 'miter', dash = [] } = stroke;
      Object.assign(context, { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit: 4 });
      context.setLineDash(dash);
      context.stroke();
    } else {
      context.fill(rule);
    }
    const { data } = context.getImageData(0, 0, size * zoom, size * zoom);
    const reds = new Float32Array(size * size);
    for (let y = 0, at = 0; y < size * zoom; y++) {
      const row = Math.floor(y / zoom) * size;
      for (let x = 0; x < size * zoom; x++, at += 4)
        reds[row + Math.floor(x / zoom)] += data[at] / zoom ** 2;
    }
    return reds.map(Math.round);
  }

  /** Differences out of 255: the largest, the mean over the inked pixels, and the share of those that are over 64. */
  t.compare = async (figure, zoom) => {
    await t.show((context) => t.drawFigure(context, figure));
    const [ours, theirs] = [await t.pixels(), browserPixels(figure, zoom)];
    let [inked, sum, worst, far] = [0, 0, 0, 0];
    theirs.forEach((red, at) => {
      if (red === 255 && ours[at * 4] === 255) return;
      const difference = Math.abs(red - ours[at * 4]);
      inked++;
      sum += difference;
      worst = Math.max(worst, difference);
      if (difference > 64) far++;
    });
    return { inked, worst, mean: sum / inked, farShare: far / inked };
  };
}

const through = (points) => points.map(([x, y], at) => [at ? 'lineTo' : 'moveTo', x, y]);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const zigzag = through([
  [20, 130],
  [40, 30.5],
  [60, 120],
  [66, 40],
  [130, 44],
  [132, 110],
  [90, 136],
]);
const star = [
  ...through(
    times(5, (at) => [Math.sin, Math.cos].map((wave) => 80 + 70 * wave(at * 0.8 * Math.PI))),
  ),
  ['close'],
];
const loop = [
  ['moveTo', 20, 130],
  ['bezierCurveTo', 220, 10, -50, 0, 120, 120],
  ['quadraticCurveTo', 150, 140, 145, 60],
];
const chart = (count, noise) =>
  through(
    times(count, (at) => {
      const x = (at * SIDE) / count;
      return [x, 80 + 40 * Math.sin(x / 14) + noise * Math.sin(at * at)];
    }),
  );
const area = (line) => [...line, ['lineTo', SIDE, 150.5], ['lineTo', 0, 150.5], ['close']];
const dots = times(60, (at) => {
  const side = 3 + (at % 9) * 2.1;
  return ['ellipse', (at * 37.3) % 150, (at * at * 7.7) % 150, side, side];
});
const turned = { translate: { x: 70.3, y: -20.6 }, rotate: 37, scale: 0.9 };

/** By name, one figure for each thing that a path can do. */
export const FIGURES = {
  ...Object.fromEntries(
    [
      ['miter', 'butt'],
      ['bevel', 'square'],
      ['round', 'round'],
    ].flatMap(([join, cap]) => [
      [`${join} joins, ${cap} caps`, { steps: zigzag, stroke: { width: 13, join, cap } }],
      [
        `dashes with ${cap} caps`,
        { steps: zigzag, stroke: { width: 6, join, cap, dash: [17, 11] }, alpha: 0.6 },
      ],
      [
        `one line with ${cap} caps`,
        { steps: [zigzag[0], zigzag[4]], stroke: { width: 9, cap }, alpha: 0.6 },
      ],
    ]),
  ),
  'a pattern of odd length': { steps: zigzag, stroke: { width: 3, dash: [9, 3, 4] } },
  'a dotted line': { steps: zigzag, stroke: { width: 5, cap: 'round', dash: [0, 9] } },
  'a dashed rectangle': { steps: [['rect', 20, 30, 120, 90]], stroke: { width: 4, dash: [10, 5] } },
  'a dashed curve': { steps: loop, stroke: { width: 3, dash: [12, 6] } },
  'a translucent star': { steps: star, stroke: { width: 10 }, alpha: 0.5 },
  'a translucent loop': { steps: loop, stroke: { width: 16 }, alpha: 0.5 },
  'a thin curve': { steps: loop, stroke: { width: 1.25 } },
  'a smooth chart': { steps: chart(600, 0), stroke: { width: 1.5 } },
  'a noisy chart': { steps: chart(250, 25), stroke: { width: 1.5 }, alpha: 0.7 },
  'an area chart': { steps: area(chart(250, 25)), isGradient: true },
  'a star by the nonzero rule': { steps: star, rule: 'nonzero', alpha: 0.5 },
  'a star by the even-odd rule': { steps: star, rule: 'evenodd' },
  'a hole that runs the other way': {
    steps: [['rect', 10.5, 10.25, 140, 140, 30], ...zigzag.slice(0, 1), zigzag[5], zigzag[1]],
  },
  'a tangle': {
    steps: through(
      times(201, (at) => [Math.sin, Math.cos].map((wave) => 80 + 75 * wave(at * 2.9))),
    ),
  },
  'an open curve, filled': { steps: loop },
  'a line on from a closed piece': {
    steps: [...star, ['quadraticCurveTo', 150, 150, 150, 80]],
    stroke: { width: 3 },
  },
  'an ellipse': { steps: [['ellipse', 10, 40.5, 140, 70]], stroke: { width: 7 } },
  'a small circle': { steps: [['ellipse', 70.3, 60.6, 9, 9]] },
  'a small ring': { steps: [['ellipse', 70.3, 60.6, 30, 30]], stroke: { width: 2.5 } },
  'circles that overlap': { steps: dots, alpha: 0.5 },
  'circles by the even-odd rule': { steps: dots, rule: 'evenodd' },
  rings: { steps: dots, stroke: { width: 2 }, alpha: 0.5 },
  'a gradient stroke': { steps: loop, stroke: { width: 9 }, isGradient: true },
  'a clip': { steps: star, isClip: true },
  'a turned stroke': { steps: zigzag, stroke: { width: 8, dash: [30, 8] }, transform: turned },
  'a mirrored fill': {
    steps: loop,
    transform: { translate: { x: 0, y: SIDE }, scale: { x: 1.1, y: -0.7 } },
  },
  'a stretched stroke': {
    steps: star,
    stroke: { width: 8 },
    transform: { scale: { x: 1, y: 0.4 } },
  },
};

/** Lines, curves and boxes anywhere in and around the view, painted in any way. */
export function randomFigure(random) {
  const numbers = (count) => times(count, () => random.next() * (SIDE + 40) - 20);
  const size = () => 20 + random.next() * 80;
  const makers = [
    () => [['lineTo', ...numbers(2)]],
    () => [['lineTo', ...numbers(2)]],
    () => [['quadraticCurveTo', ...numbers(4)]],
    () => [['bezierCurveTo', ...numbers(6)]],
    () => [['lineTo', ...numbers(2)], ['close'], ['moveTo', ...numbers(2)]],
    () => [
      [random.pick(['rect', 'ellipse']), ...numbers(2), size(), size(), random.pick([0, 8])],
      ['moveTo', ...numbers(2)],
    ],
  ];
  const steps = [
    ['moveTo', 40, 50],
    ['lineTo', 110, 70],
    ['lineTo', 70, 120],
    ...times(random.between(1, 7), () => random.pick(makers)()).flat(),
  ];
  const isStraight = steps.every(([method]) => /^(moveTo|lineTo|close)$/.test(method));
  const stroke = {
    width: 1.5 + random.next() ** 2 * 12,
    cap: random.pick(['butt', 'round', 'square']),
    join: random.pick(['miter', 'round', 'bevel']),
    // Browsers measure curves roughly, so their dashes drift along a long one.
    dash: isStraight ? times(random.below(4), () => 3 + random.next() * 20) : [],
  };
  return {
    steps,
    ...(random.chance(0.6) ? { stroke } : { rule: random.pick(['nonzero', 'evenodd']) }),
    alpha: random.pick([1, 0.5]),
    transform: random.chance(0.3) ? turned : {},
  };
}
