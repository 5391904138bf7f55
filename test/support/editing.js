/** A seeded source of numbers from 0 up to a limit. */
export function randomFrom(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return Object.assign(below, { pick: (choices) => choices[below(choices.length)] });
}

/** Shows one focused control as `t.control`, above a second field. `setUp` runs in the page. */
export async function controlScene(scene, kind, options = {}, { setUp, ...sceneOptions } = {}) {
  const page = await scene(
    ({ kind, options }) => {
      t.control = new P[kind]({ accessibilityLabel: 'Control', ...options });
      app.window.contentView = new P.View({
        layout: { padding: 10, gap: 10 },
        subviews: [t.control, new P.TextField({ accessibilityLabel: 'Next' })],
      });
      app.window.makeFirstResponder(t.control);
    },
    { keymap: 'pc', argument: { kind, options }, ...sceneOptions },
  );
  if (setUp) await page.run(setUp);
  const session = await page.puppeteer.createCDPSession();
  const send = async (...message) => (await session.send(...message), page.idle());
  return Object.assign(page, {
    /** The value, with the selection in brackets. */
    state: () =>
      page.run(() => {
        const {
          value,
          selectedRange: { start, end },
        } = t.control;
        return `${value.slice(0, start)}[${value.slice(start, end)}]${value.slice(end)}`;
      }),
    get: (property) => page.run((name) => t.control[name], property),
    set: (properties) => page.run((values) => void Object.assign(t.control, values), properties),
    compose: (text, rest) =>
      send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        ...rest,
      }),
    insert: (text) => send('Input.insertText', { text }),
    send,
    /** Puts data on the real clipboard, and presses the keys for Paste. */
    async paste(data) {
      await page.run(
        (types) => {
          const fill = (event) => {
            for (const [type, text] of Object.entries(types))
              event.clipboardData.setData(type, text);
            event.preventDefault();
          };
          addEventListener('copy', fill, { capture: true, once: true });
          document.execCommand('copy');
        },
        typeof data === 'string' ? { 'text/plain': data } : data,
      );
      await page.press('Control+v');
    },
    /** What is on the real clipboard, by type. */
    async clipboard() {
      await page.run(() => {
        const read = (event) => {
          const { clipboardData: data } = event;
          t.clipboard = Object.fromEntries(data.types.map((type) => [type, data.getData(type)]));
          event.preventDefault();
        };
        addEventListener('paste', read, { capture: true, once: true });
      });
      await page.press('Control+v');
      return page.run(() => t.clipboard);
    },
  });
}
