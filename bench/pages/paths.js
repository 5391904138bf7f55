import { mount, Path, View } from 'praline-ui';
import { finishDrawing, nextFrame } from './frames.js';
import { createCanvas } from './table-data.js';

const [WIDTH, HEIGHT] = [1280, 800];
const COLORS = ['#1f5fbf', '#b3261e', '#1b6e3c', '#6b3fa0'];
const TURN = 2 * Math.PI;

/** Frames before the data repeats. */
const LOOP = 4096;

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Four series that slide by one value a frame. `noise` is the share of a lane's height that each value jumps by. */
function createSeries(points, noise) {
  const xs = Float64Array.from({ length: points }, (_, at) => (at * WIDTH) / points);
  const series = COLORS.map((color, lane) => {
    let drift = 0;
    const values = Float64Array.from({ length: points + LOOP }, (_, at) => {
      drift = drift * 0.98 + (random() - 0.5) * 6;
      const wave = Math.sin((at / points) * (9 + lane * 5)) * 110;
      return 160 + lane * 160 + wave + drift + (random() - 0.5) * noise * 200;
    });
    return { color, values };
  });
  return { xs, series };
}

function traceLine(pen, xs, values, frame) {
  pen.moveTo(xs[0], values[frame]);
  for (let at = 1; at < xs.length; at++) pen.lineTo(xs[at], values[frame + at]);
  return pen;
}

/** Each scene gives a way to draw a frame with Praline, and the same calls for a 2D context. */
function lines({ count, way = 'lineTo', noise = 0, alpha = '', width = 1.5, dash }) {
  const { xs, series } = createSeries(count, noise);
  const style = { width, dash };
  const praline = {
    lineTo: (context, values, color, frame) =>
      context.strokePath(traceLine(new Path(), xs, values, frame), color, style),
    polyline: (context, values, color, frame) =>
      context.strokePath(
        new Path().polyline(xs, values.subarray(frame, frame + count)),
        color,
        style,
      ),
    strokeLine(context, values, color, frame) {
      for (let at = 1; at < count; at++) {
        const from = { x: xs[at - 1], y: values[frame + at - 1] };
        context.strokeLine(from, { x: xs[at], y: values[frame + at] }, color, style);
      }
    },
    area(context, values, color, frame) {
      const path = traceLine(new Path(), xs, values, frame);
      context.fillPath(path.lineTo(WIDTH, HEIGHT).lineTo(0, HEIGHT).close(), color);
    },
  };
  const strokeWhole = (context, values, frame) => {
    context.beginPath();
    traceLine(context, xs, values, frame).stroke();
  };
  const bare = {
    lineTo: strokeWhole,
    polyline: strokeWhole,
    strokeLine(context, values, frame) {
      for (let at = 1; at < count; at++) {
        context.beginPath();
        context.moveTo(xs[at - 1], values[frame + at - 1]);
        context.lineTo(xs[at], values[frame + at]);
        context.stroke();
      }
    },
    area(context, values, frame) {
      context.beginPath();
      traceLine(context, xs, values, frame).lineTo(WIDTH, HEIGHT);
      context.lineTo(0, HEIGHT);
      context.closePath();
      context.fill();
    },
  };
  return {
    praline(context, frame) {
      for (const { color, values } of series) praline[way](context, values, color + alpha, frame);
    },
    bare(context, frame) {
      Object.assign(context, { lineWidth: width, miterLimit: 4 }).setLineDash(dash ?? []);
      for (const { color, values } of series) {
        context.strokeStyle = context.fillStyle = color + alpha;
        bare[way](context, values, frame);
      }
    },
  };
}

function circles({ count, way = 'ellipse' }) {
  const [xs, ys] = [WIDTH, HEIGHT].map((side) =>
    Float64Array.from({ length: count + LOOP }, () => random() * side),
  );
  const radii = Float64Array.from({ length: count }, () => 2 + random() * 2);
  const [color] = COLORS;
  const rectOf = (at, frame) => {
    const radius = radii[at];
    const side = radius * 2;
    return { x: xs[at + frame] - radius, y: ys[at] - radius, width: side, height: side };
  };
  return {
    praline(context, frame) {
      const all = new Path();
      for (let at = 0; at < count; at++) {
        const rect = rectOf(at, frame);
        if (way === 'ellipse') context.fillPath(new Path().ellipse(rect), color);
        else if (way === 'fillRect') context.fillRect(rect, color, { radius: radii[at] });
        else all.ellipse(rect);
      }
      if (way === 'onePath') context.fillPath(all, color);
    },
    bare(context, frame) {
      context.fillStyle = color;
      context.beginPath();
      for (let at = 0; at < count; at++) {
        if (way === 'onePath') context.moveTo(xs[at + frame] + radii[at], ys[at]);
        else context.beginPath();
        context.arc(xs[at + frame], ys[at], radii[at], 0, TURN);
        if (way !== 'onePath') context.fill();
      }
      if (way === 'onePath') context.fill();
    },
  };
}

/** Returns a function that draws some frames, and gives the milliseconds that one took. */
export async function create({ renderer, scene: name, ...options }) {
  const scene = { lines, circles }[name](options);
  const canvas = createCanvas();
  let frame = 0;
  let redraw;
  if (renderer === 'bare') {
    const context = Object.assign(canvas, { width: WIDTH, height: HEIGHT }).getContext('2d', {
      alpha: false,
    });
    redraw = () => {
      context.fillStyle = '#fff';
      context.fillRect(0, 0, WIDTH, HEIGHT);
      scene.bare(context, frame);
    };
  } else {
    const app = await mount(canvas, { renderer, appearance: 'light' });
    const view = new View({ background: '#fff' });
    view.draw = (context) => scene.praline(context, frame);
    app.window.contentView = view;
    await app.idle();
    redraw = () => view.invalidateDisplay();
  }
  return async (frames, waitsForGpu) => {
    if (waitsForGpu) finishDrawing();
    const start = performance.now();
    for (let left = frames; left > 0; left--) {
      frame = (frame + 1) % LOOP;
      redraw();
      await nextFrame();
    }
    if (waitsForGpu) finishDrawing();
    return (performance.now() - start) / frames;
  };
}
