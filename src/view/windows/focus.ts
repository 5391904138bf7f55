import { NOTIFY } from '../../core/internal-keys.js';
import type { App } from '../app/app.js';
import { FOCUS, OWN_FOCUS, NODE } from '../internal-keys.js';
import type { ViewNode } from '../tree/view-node.js';
import type { View } from '../tree/view.js';
import type { AppWindowList, Window, WindowHost } from './window.js';

export interface FocusHost {
  readonly app: App;
  readonly window: Window;
  readonly windows: AppWindowList;
  readonly semantics: WindowHost['semantics'];
  requestFrame(): void;
}

/** Where in an app the keyboard is. Each window's own part in that is its `WindowFocus`. */
export class Focus {
  readonly #stage: FocusHost;
  #borrowers: View[] = [];
  #isKey = false;
  #isVisible = false;
  /** As listeners last heard. */
  #toldKey: Window | null = null;
  #toldMain: Window | null = null;

  constructor(stage: FocusHost) {
    this.#stage = stage;
  }

  /** Of the active window. */
  get firstResponder(): View | null {
    return this.#stage.windows.active.firstResponder;
  }

  /** The active window, while the page's focus is in the app. */
  get keyWindow(): Window | null {
    return this.#isKey ? this.#stage.windows.active : null;
  }

  /** The view that assistive technology should be on. */
  get semanticFocus(): ViewNode | null {
    const { active } = this.#stage.windows;
    return (this.#borrowers.at(-1) ?? active.firstResponder ?? active[OWN_FOCUS])?.[NODE] ?? null;
  }

  get isLent(): boolean {
    return this.#borrowers.length > 0;
  }

  /** Puts assistive technology on a view until it leaves the window. The first responder stays. */
  lendTo(view: View): void {
    this.#borrowers.push(view);
    this.#stage.semantics.requestFocus();
  }

  /** Whether the page's focus is in this app. */
  get isKey(): boolean {
    return this.#isKey;
  }

  set isKey(isKey: boolean) {
    if (isKey === this.#isKey) return;
    this.#isKey = isKey;
    this.announce();
  }

  /** Whether the keyboard was used more lately than the pointer, so that focus rings show. */
  get isVisible(): boolean {
    return this.#isVisible;
  }

  set isVisible(isVisible: boolean) {
    if (isVisible === this.#isVisible) return;
    this.#isVisible = isVisible;
    this.firstResponder?.invalidateDisplay();
  }

  /** Tells of any change of the key or main window. A listener may change them again. */
  announce(): void {
    const { windows, app, window: root } = this.#stage;
    const wasMain = this.#toldMain ?? root;
    if (wasMain !== windows.main) {
      const main = (this.#toldMain = windows.main);
      for (const window of [wasMain, main]) window[NOTIFY]('mainChange', window.isMain);
    }
    const [wasKey, key] = [this.#toldKey, this.keyWindow];
    if (wasKey === key) return;
    this.#toldKey = key;
    this.#stage.requestFrame();
    for (const window of [wasKey, key]) {
      window?.firstResponder?.invalidateDisplay();
      window?.[NOTIFY]('keyChange', window.isKey);
    }
    app[NOTIFY]('keyWindowChange', this.keyWindow);
  }

  /** Takes the keyboard from views that have been hidden or removed. */
  dropIfGone(): void {
    if (this.#borrowers.some((view) => !view.isShowing)) {
      this.#borrowers = this.#borrowers.filter((view) => view.isShowing);
      this.#stage.semantics.focusDidChange();
    }
    for (const window of this.#stage.windows.all) window[FOCUS].dropIfGone();
  }
}
