import { Alert, Menu, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp } from '../support/headless.js';
import { faultyScenes } from '../trust/faulty-scenes.js';

/** Location, reload, tabs, windows, print, zoom, history, full screen and the developer tools. */
const SHARED = ['Mod+l', 'Mod+r', 'Mod+Shift+R', 'Mod+t', 'Mod+w', 'Mod+n', 'Mod+p', 'Mod+1'];
const ZOOM = ['Mod+=', 'Mod+-', 'Mod+0'];
const BROWSER_KEYS = {
  pc: [...SHARED, ...ZOOM, 'Ctrl+Tab', 'Ctrl+Shift+I', 'Ctrl+h', 'Alt+d', 'F5', 'F11', 'F12'],
  mac: [...SHARED, ...ZOOM, 'Ctrl+Tab', 'Mod+Alt+i', 'Mod+[', 'Mod+]'],
};

const plain = (_name, body) => body ?? (() => {});

test.each(Object.keys(BROWSER_KEYS))(
  "no widget, menu or dialog takes the browser's shortcuts (%s)",
  async (keyPlatform) => {
    const { app, show, key } = await headlessApp({ keyPlatform, width: 600, height: 600 });
    const press = (chord) => {
      const parts = chord.replace('Mod', keyPlatform === 'mac' ? 'Meta' : 'Ctrl').split('+');
      const held = parts.slice(0, -1).map((name) => [`${name.toLowerCase()}Key`, true]);
      return key(parts.at(-1), Object.fromEntries(held));
    };
    const taken = [];
    const tryAll = async (place) => {
      await app.idle();
      taken.push(...BROWSER_KEYS[keyPlatform].filter(press).map((chord) => `${place}: ${chord}`));
    };
    app.stage.focus.isKey = true;
    const visited = new Set();
    for (const build of Object.values(faultyScenes(plain))) {
      await show(new View({ subviews: [build(app)] }));
      for (let stop = 0; stop < 20 && key('Tab'); stop++) {
        visited.add(app.window.firstResponder.constructor);
        await tryAll(app.window.firstResponder);
      }
    }
    const { contentView } = app.window;
    // A shortcut closes the menu.
    for (const chord of BROWSER_KEYS[keyPlatform]) {
      void new Menu({ items: [{ id: 'a', title: 'Print' }] }).popUp(contentView, { x: 9, y: 9 });
      if (press(chord)) taken.push(`a menu: ${chord}`);
    }
    void new Alert({ title: 'Sure?' }).show(contentView);
    await tryAll('an alert');
    expect(taken).toEqual([]);
    expect(visited.size).toBeGreaterThan(15);
  },
);
