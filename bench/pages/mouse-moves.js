import { mount, TrackingArea, View } from 'praline-ui';
import { createCanvas, HEIGHT, WIDTH } from './table-data.js';

/** Fills the window with sibling views that each have a tracking area. Returns a timer of moves. */
export async function create({ count }) {
  const canvas = createCanvas();
  const app = await mount(canvas, { appearance: 'light' });
  const columns = Math.round(Math.sqrt((count * WIDTH) / HEIGHT));
  const [width, height] = [WIDTH / columns, HEIGHT / (count / columns)];
  let entries = 0;
  const subviews = Array.from({ length: count }, (_, index) => {
    const area = new TrackingArea({ cursor: 'pointer' });
    area.on('enter', () => entries++);
    const frame = {
      x: (index % columns) * width,
      y: Math.floor(index / columns) * height,
      width,
      height,
    };
    return new View({ frame, trackingAreas: [area], background: index % 3 ? '#dde' : '#99c' });
  });
  app.window.contentView = new View({ subviews });
  await app.idle();

  return (moves) => {
    entries = 0;
    const start = performance.now();
    for (let move = 0; move < moves; move++) {
      // Each move lands far from the last, in another view.
      const [clientX, clientY] = [(move * 379.3) % WIDTH, (move * 211.7) % (HEIGHT - 2 * height)];
      canvas.dispatchEvent(
        new PointerEvent('pointermove', { clientX, clientY, pointerType: 'mouse' }),
      );
    }
    const microseconds = ((performance.now() - start) * 1000) / moves;
    if (entries < moves - 1) throw new Error(`Only ${entries} of ${moves} moves entered an area.`);
    return microseconds;
  };
}
