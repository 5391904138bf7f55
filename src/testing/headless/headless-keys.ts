import { NO_MODIFIERS, type RawKey } from '../../input/events.js';
import { matchesShortcut, type KeyPlatform } from '../../input/shortcut.js';
import type { TextInputClient } from '../../input/text-input.js';
import type { SemanticNode } from '../../view/accessibility/semantics.js';
import type { App } from '../../view/app/app.js';
import { stageOf } from '../../view/app/stage.js';
import type { HeadlessPlatform } from './headless-platform.js';

const KEY_NAMES: Readonly<Record<string, string>> = {
  Return: 'Enter',
  Space: ' ',
  '\n': 'Enter',
  '\t': 'Tab',
};

const CLIPBOARD_KEYS = ['Mod+X', 'Mod+C', 'Mod+V'];

/** A chord such as `'Mod+Shift+Z'`, as a browser would report it. */
function keyOf(chord: string, platform: KeyPlatform, timestamp: number): RawKey {
  const names = chord
    .split(/\+(?=.)/)
    .map((name) => (name === 'Mod' ? (platform === 'mac' ? 'Meta' : 'Control') : name));
  const last = names.pop() ?? '';
  const press = {
    ...NO_MODIFIERS,
    key: KEY_NAMES[last] ?? last,
    code: '',
    shiftKey: names.includes('Shift'),
    ctrlKey: names.includes('Control') || names.includes('Ctrl'),
    altKey: names.includes('Alt'),
    metaKey: names.includes('Meta'),
    isRepeat: false,
    isAltGraph: false,
    timestamp,
  };
  return {
    ...press,
    isClipboardKey: CLIPBOARD_KEYS.some((shortcut) => matchesShortcut(press, shortcut, platform)),
  };
}

/** Does for keys what a browser and its hidden text input would. */
export class HeadlessKeys {
  readonly #app: App;
  readonly #platform: HeadlessPlatform;

  constructor(app: App, platform: HeadlessPlatform) {
    this.#app = app;
    this.#platform = platform;
  }

  press(chord: string): void {
    const { input } = stageOf(this.#app);
    const { keyPlatform, clock } = this.#platform;
    const raw = keyOf(chord, keyPlatform, clock.now());
    const isUsed = input.keyDown(raw);
    const isCharacter = [...raw.key].length === 1 && !raw.ctrlKey && !raw.metaKey;
    if (!isUsed && raw.isClipboardKey) this.useClipboard(raw.key.toLowerCase());
    else if (!isUsed && isCharacter) this.#insert(raw.key);
    input.keyUp({ ...raw, ...NO_MODIFIERS });
  }

  /** `key` is that of the shortcut: x, c or v. */
  useClipboard(key: string): void {
    const node = this.#focused;
    const client = node?.textInput ?? node?.clipboard;
    stageOf(this.#app).input.perform(() => {
      if (key === 'v') return client?.paste?.(() => this.#platform.copied);
      const content = client?.copy();
      if (content) this.#platform.copied = content;
      if (content && key === 'x') client?.didCut?.();
    });
  }

  get #focused(): SemanticNode | undefined {
    const all = (nodes: readonly SemanticNode[]): SemanticNode[] =>
      nodes.flatMap((node) => [node, ...all(node.children)]);
    return this.#app.isDestroyed
      ? undefined
      : all(this.#app.semanticTree()).findLast((node) => node.isFocused);
  }

  #insert(text: string): void {
    const client: TextInputClient | undefined = this.#focused?.textInput;
    if (!client) return;
    const { value, selection } = client.state();
    const [start, end] = [selection.anchor, selection.focus].sort((a, b) => a - b);
    const caret = start + text.length;
    const state = {
      value: value.slice(0, start) + text + value.slice(end),
      selection: { anchor: caret, focus: caret },
      composition: null,
    };
    stageOf(this.#app).input.perform(() => client.apply(state, 'typing'));
  }
}
