import { View } from 'praline-ui';
import { headlessApp } from './headless.js';
import { centerOf } from './pages.js';

const flatten = (node) => [node, ...node.children.flatMap(flatten)];
const nodesOf = (app) => app.semanticTree().flatMap(flatten);

export const blockOf = (width, height) => new View({ layout: { width, height } });

/** What assistive technology is told, as each node's role and name. */
export const describedIn = (app) =>
  nodesOf(app).map(({ role, name }) => `${role} ${name ?? ''}`.trim());

/** A headless app that has the page's focus. A place is a view, a point, or a node's role and name. */
export async function windowsKit(options) {
  const kit = await headlessApp(options);
  const { app, clock, platform } = kit;
  app.stage.focus.isKey = true;
  function pointOf(place, offset) {
    app.window.contentView.layoutIfNeeded();
    if (place instanceof View) return place.convertPointTo(offset ?? centerOf(place.bounds), null);
    if ('x' in place) return place;
    const matches = (node) => Object.entries(place).every(([key, value]) => node[key] === value);
    return centerOf(nodesOf(app).findLast(matches).frame);
  }
  return {
    ...kit,
    focused: () => nodesOf(app).find((node) => node.isFocused)?.name,
    click(place, offset) {
      const { x, y } = pointOf(place, offset);
      clock.advance(1000);
      kit.down(x, y);
      kit.up(x, y);
    },
    drag(place, right, down, modifiers) {
      const { x, y } = pointOf(place);
      clock.advance(1000);
      kit.down(x, y, modifiers);
      kit.move(x + right, y + down, modifiers);
      kit.up(x + right, y + down, modifiers);
    },
    resize(width, height) {
      Object.assign(platform.surroundings, { size: { width, height }, pixels: { width, height } });
      return app.idle();
    },
  };
}
