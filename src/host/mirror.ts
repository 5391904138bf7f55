import {
  isPart,
  type Announcement,
  type Role,
  type SemanticNode,
} from '../view/accessibility/semantics.js';
import type { Stage } from '../view/app/stage.js';
import { FOCUS } from '../view/internal-keys.js';
import { Announcer } from './announcer.js';
import type { CanvasBox } from './canvas-box.js';
import { CanvasCover } from './canvas-cover.js';
import { Listeners } from './listeners.js';
import { isGrid } from './mirror-element.js';
import { MirrorTree } from './mirror-tree.js';

// Fixed, so that it never adds to the page's scrolling and typing never makes the page jump.
const CONTAINER_STYLE = 'all:initial;position:fixed;opacity:0;font:13px sans-serif';

const CARET_MARGIN = 8;

/** Roles that keep the focus for their items, as a grid does. */
const CHOOSERS = new Set<Role>(['listbox', 'radiogroup', 'tablist']);

/**
 * The invisible DOM that lies over the canvas. It holds the ARIA copy of the semantic tree, and the
 * page's focus while the app has it. To Tab it is a run of stops, entered through one at each end.
 */
export class Mirror {
  /** Keys arrive here. */
  readonly container: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #box: CanvasBox;
  readonly #stage: Stage;
  /** Has the focus while no view does. */
  readonly #content: HTMLElement;
  readonly #entrances: readonly HTMLElement[];
  readonly #tree: MirrorTree;
  readonly #announcer: Announcer;
  readonly #listeners = new Listeners();
  readonly #cover: CanvasCover;
  #isUpdating = false;

  constructor(canvas: HTMLCanvasElement, box: CanvasBox, stage: Stage) {
    this.#canvas = canvas;
    this.#box = box;
    this.#stage = stage;
    const create = (style: string, tabIndex?: number): HTMLElement => {
      const element = canvas.ownerDocument.createElement('div');
      element.style.cssText = style;
      if (tabIndex !== undefined) element.tabIndex = tabIndex;
      return element;
    };
    this.#cover = new CanvasCover(canvas, box, CONTAINER_STYLE);
    this.container = this.#cover.element;
    this.#content = create('all:unset;display:block;position:absolute;inset:0', -1);
    // With no role, it would be named by all that it holds.
    this.#content.role = 'group';
    this.#entrances = [
      create('all:unset;position:absolute', 0),
      create('all:unset;position:absolute', 0),
    ];
    this.container.append(this.#entrances[0], this.#content, this.#entrances[1]);
    this.#announcer = new Announcer(this.container, stage.clock);
    this.container.dataset.pralineMirror = '';
    this.#tree = new MirrorTree(this.#content, {
      perform: (react) => stage.input.perform(react),
      sendAction: (name) => stage.input.perform(() => stage.window.app.sendAction(name)),
    });

    this.#listeners.add(this.container, 'focusin', (event) => this.#focusDidEnter(event.target));
    this.#listeners.add(this.container, 'focusout', ({ relatedTarget }) => {
      if (!this.#isUpdating && !this.container.contains(relatedTarget as Node | null))
        this.#setKey(false);
    });
    this.#listeners.add(canvas, 'focus', () => stage.semantics.requestFocus());
    this.#listeners.add(canvas, 'fullscreenchange', () => {
      if (!canvas.matches(':fullscreen')) return;
      console.warn(
        'A full-screen canvas gets no keys and is hidden from screen readers. Make its parent full-screen instead.',
      );
    });
    const viewport = canvas.ownerDocument.defaultView?.visualViewport;
    if (viewport) this.#listeners.add(viewport, 'resize', () => this.#keepCaretAbove(viewport));
    this.#listeners.add(this.container, 'click', ({ target }) => this.#activate(target));
    const didScroll = ({ target }: Event): void => {
      if (!this.container.contains(target as Node)) this.place();
    };
    this.#listeners.add(canvas.ownerDocument, 'scroll', didScroll, {
      capture: true,
      passive: true,
    });
  }

  show(nodes: readonly SemanticNode[], takesFocus: boolean): void {
    const hadFocus = this.#hasFocus;
    this.#isUpdating = true;
    try {
      this.place();
      this.#tree.update(nodes);
      const target = this.#tree.focused?.element ?? this.#content;
      // Even on the element that has the focus, `focus` makes the browser work out styles at once.
      if (takesFocus || (hadFocus && target !== this.#activeElement))
        target.focus({ preventScroll: true });
    } finally {
      this.#isUpdating = false;
    }
    if (takesFocus || !this.#hasFocus) this.#setKey(this.#hasFocus);
    this.#announcer.mirrorDidUpdate(nodes, this.#tree.modal?.element);
  }

  announce(announcement: Announcement): void {
    this.#announcer.add(announcement);
    this.#stage.semantics.invalidate();
  }

  place(): void {
    this.#cover.place();
  }

  /** Brings the focused text input up to date at once, ahead of the rest of the mirror. */
  writeTextInput(): void {
    this.#tree.focused?.input?.write();
  }

  endComposition(): void {
    this.#isUpdating = true;
    this.#tree.focused?.input?.endComposition();
    this.#isUpdating = false;
  }

  destroy(): void {
    this.#listeners.removeAll();
    this.#announcer.destroy();
    this.#tree.destroy();
    this.container.remove();
  }

  get #activeElement(): Element | null {
    return (this.container.getRootNode() as Document).activeElement ?? null;
  }

  get #hasFocus(): boolean {
    return this.container.contains(this.#activeElement);
  }

  /** A soft keyboard shrinks the viewport. The mirror is fixed, so the browser would not scroll the page. */
  #keepCaretAbove(viewport: VisualViewport): void {
    const caret = this.#hasFocus && this.#tree.focused?.input?.client.caretRect();
    if (!caret) return;
    const { rect, size } = this.#box.onScreen;
    const bottom =
      rect.y + (Math.min(caret.y + caret.height, size.height) * rect.height) / size.height;
    const hidden = bottom + CARET_MARGIN - viewport.offsetTop - viewport.height;
    if (hidden > 0)
      this.#canvas.ownerDocument.defaultView?.scrollBy({ top: hidden, behavior: 'instant' });
  }

  #setKey(isKey: boolean): void {
    for (const entrance of this.#entrances) entrance.tabIndex = isKey ? -1 : 0;
    this.#stage.focus.isKey = isKey;
  }

  #focusDidEnter(target: EventTarget | null): void {
    if (this.#isUpdating) return;
    const { focus, input, semantics, windows } = this.#stage;
    const entrance = this.#entrances.indexOf(target as HTMLElement);
    // Nothing tells of a change of visibility, so this is the moment to notice one.
    this.place();
    if (!this.#box.isVisible) return;
    this.#setKey(true);
    input.perform(() => {
      if (entrance >= 0) {
        this.#canvas.scrollIntoView({ block: 'nearest', inline: 'nearest' });
        focus.isVisible = true;
        windows.active[FOCUS].advance(entrance === 0 ? 1 : -1, true);
      } else {
        const node = this.#tree.nodeFor(target);
        if (node && !node.isFocused) node.focus?.();
      }
      semantics.requestFocus();
    });
  }

  /** Assistive technology clicks elements. The pointer never does, as it passes through them. */
  #activate(target: EventTarget | null): void {
    const path: SemanticNode[] = [];
    for (let element = target as Element | null; element; element = element.parentElement) {
      const node = this.#tree.nodeFor(element);
      if (node) path.push(node);
    }
    const node = path.find((each) => each.press || each.focus);
    if (!node || node.isDisabled) return;
    // The keys go on from there, and the focus comes back there from whatever the press opens.
    const holder = node.focus
      ? node
      : path.slice(path.indexOf(node) + 1).find((each) => !isPart(each));
    const takesFocus = holder && (holder === node || isGrid(holder) || CHOOSERS.has(holder.role));
    this.#stage.input.perform(() => {
      if (takesFocus) holder.focus?.();
      node.press?.();
    });
  }
}
