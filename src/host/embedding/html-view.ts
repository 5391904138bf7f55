import { checkThat, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { isEmpty, subtractRect, type Rect } from '../../core/geometry.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { stageOf, type Stage } from '../../view/app/stage.js';
import { NODE } from '../../view/internal-keys.js';
import type { ViewNode } from '../../view/tree/view-node.js';
import { View, type ViewOptions } from '../../view/tree/view.js';
import { DomPlatform } from '../dom-platform.js';

export type HtmlViewOptions = Omit<ViewOptions, 'subviews'> & LiveOptionsOf<HtmlView, 'element'>;

const anElement = checkThat<HTMLElement>(
  'a DOM element',
  (value) => (Object(value) as Node).nodeType === 1,
);

/** The frames of the windows, sheets, menus and tips that float over a view. */
function floatingOver(node: ViewNode): Rect[] {
  const frames: Rect[] = [];
  for (let below = node; below.parent; below = below.parent) {
    const { order, parent } = below;
    for (const { view, isHidden, rootOf, order: other } of parent.rootOf ? parent.children : []) {
      const isFloating = rootOf !== null || parent === node.host?.root;
      if (isFloating && other > order && !isHidden)
        frames.push(view.convertRectTo(view.bounds, null));
    }
  }
  return frames;
}

/**
 * Keeps a DOM element, such as an iframe or a video, over its frame. The element is clipped as the
 * view is, and cut out where a window or menu floats over it. Other views cannot cover it.
 */
export class HtmlView extends View {
  /** @internal */ static override readonly name: string = 'HtmlView';

  /** It is made to fill the view. An iframe loads afresh each time that the view joins a window. */
  declare element: HTMLElement | null;

  #stopShowing: (() => void) | undefined;

  static {
    defineProperties(this, {
      element: {
        initial: null,
        check: orNull(anElement),
        didChange(view) {
          const { element } = view;
          view.#stopShowing?.();
          view.#stopShowing = element
            ? view.whileInWindow(({ app }) => view.#show(element, stageOf(app)))
            : undefined;
        },
      },
    });
  }

  constructor(options: HtmlViewOptions = {}) {
    super();
    this.configure(options, HtmlView);
  }

  #show(element: HTMLElement, stage: Stage): () => void {
    if (!(stage.platform instanceof DomPlatform)) return () => {};
    const cover = stage.platform.createCover();
    const box = cover.element.appendChild(element.ownerDocument.createElement('div'));
    box.style.cssText =
      'position:absolute;left:0;top:0;transform-origin:0 0;pointer-events:auto;overflow:clip;visibility:hidden';
    const ownStyle = element.style.cssText;
    Object.assign(element.style, {
      display: 'block',
      boxSizing: 'border-box',
      width: '100%',
      height: '100%',
    });
    box.append(element);
    const place = (): void => {
      cover.place();
      this.#place(box, cover.element);
    };
    const view = element.ownerDocument.defaultView;
    view?.addEventListener('resize', place);
    view?.addEventListener('scroll', place, { capture: true, passive: true });
    stage.frameWatchers.add(place);
    stage.requestFrame();
    return () => {
      stage.frameWatchers.delete(place);
      view?.removeEventListener('resize', place);
      view?.removeEventListener('scroll', place, { capture: true });
      cover.element.remove();
      if (element.parentNode !== box) return;
      element.remove();
      element.style.cssText = ownStyle;
    };
  }

  #place(box: HTMLElement, cover: HTMLElement): void {
    const node = this[NODE];
    const { bounds } = this;
    const { a, b, c, d, tx, ty } = node.transformTo(null);
    let opacity = 1;
    for (let above: ViewNode | null = node; above; above = above.parent)
      opacity *= above.view.opacity;
    const pieces = floatingOver(node).reduce(
      (left, hole) => left.flatMap((piece) => subtractRect(piece, hole)),
      [this.convertRectTo(this.visibleRect, null)].filter(
        (rect) => this.isShowing && !isEmpty(rect),
      ),
    );
    // The element stays upright where the view's y runs up.
    const [top, down] = a * d - b * c < 0 ? [bounds.y + bounds.height, -1] : [bounds.y, 1];
    const corner = [a * bounds.x + c * top + tx, b * bounds.x + d * top + ty];
    Object.assign(box.style, {
      width: `${bounds.width}px`,
      height: `${bounds.height}px`,
      transform: `matrix(${[a, b, c * down, d * down, ...corner]})`,
      borderRadius: `${this.cornerRadius}px`,
      opacity: String(opacity),
      visibility: pieces.length > 0 ? 'inherit' : 'hidden',
    });
    box.inert = Boolean(this.window?.blockingSheet);
    const outline = pieces.map(
      ({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`,
    );
    cover.style.clipPath = `path('${outline.join('') || 'M0 0z'}')`;
  }
}
