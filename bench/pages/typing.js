// One editor filling the page, with the caret in the middle of its text.
import { loadInter } from './table-data.js';

const WORDS = (
  'Toast the nuts (pecans, mostly) until they’re deep gold; then melt sugar – without stirring! – and let it set. ' +
  'Zoë’s “crème brûlée” takes 20–25 minutes at 150 °C, doesn’t it? A well-made façade of caramel: voilà.'
).split(' ');

const wordsFrom = (seed, count) =>
  Array.from(
    { length: count },
    (_, index) => WORDS[(seed * 7 + index * index + index * seed) % WORDS.length],
  ).join(' ');

const linesOf = (count) =>
  Array.from({ length: count }, (_, line) => `${line} ${wordsFrom(line, 9)}`).join('\n');

async function praline(value, renderer) {
  const { mount, TextView } = await import('praline-ui');
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'display:block;width:100vw;height:100vh';
  const app = await mount(canvas, { renderer, appearance: 'light' });
  const middle = value.length >> 1;
  const view = new TextView({
    value,
    selectedRange: { start: middle, end: middle },
    accessibilityLabel: 'Text',
  });
  app.window.contentView = view;
  app.window.makeFirstResponder(view);
  view.scrollToSelection();
  await app.idle();
  return () => view.value.length;
}

async function codeMirror(doc) {
  const { EditorView, keymap } = await import('@codemirror/view');
  const { defaultKeymap, history, historyKeymap } = await import('@codemirror/commands');
  const look = EditorView.theme({
    '&': { height: '100vh' },
    '.cm-scroller': { font: '13px/16px Inter' },
  });
  const extensions = [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    look,
  ];
  const view = new EditorView({ doc, extensions, parent: document.body });
  view.dispatch({ selection: { anchor: doc.length >> 1 }, scrollIntoView: true });
  view.focus();
  return () => view.state.doc.length;
}

/** The least that any editor can cost: the browser's own, with no script. */
function textarea(value) {
  const element = document.body.appendChild(document.createElement('textarea'));
  element.style.cssText = 'width:99vw;height:99vh;font:13px/16px Inter';
  Object.assign(element, { value, spellcheck: false });
  element.setSelectionRange(value.length >> 1, value.length >> 1);
  element.focus();
  return () => element.value.length;
}

/** Returns the function that gives the length of the text, after putting any `clip` characters on the clipboard. */
export async function create({ editor, lines = 0, characters = 0, renderer }) {
  const value = characters ? wordsFrom(1, characters / 4).slice(0, characters) : linesOf(lines);
  if (editor !== 'praline') await loadInter();
  const length = await { praline, codeMirror, textarea }[editor](value, renderer);
  return (clip) => {
    if (!clip) return length();
    const fill = (event) => {
      event.clipboardData.setData('text/plain', linesOf(clip / 30).slice(0, clip));
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('copy', fill, { capture: true, once: true });
    document.execCommand('copy');
    return length();
  };
}
