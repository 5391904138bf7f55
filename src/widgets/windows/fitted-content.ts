import { ORIGIN, unionRects, ZERO_RECT, type Rect, type Size } from '../../core/geometry.js';
import { NODE } from '../../view/internal-keys.js';
import { View } from '../../view/tree/view.js';
import { ScrollView } from '../containers/scroll-view.js';

/** Finds the size that a content view would like, and scrolls it if it is given less. */
export class FittedContent {
  readonly #box = new View();
  /** As large as the room, so that text wraps there. Only the box in it shows. */
  readonly #room = new View({
    frame: ZERO_RECT,
    layout: { alignItems: 'flex-start' },
    subviews: [this.#box],
  });
  readonly #document = new View({ frame: ZERO_RECT, subviews: [this.#room] });
  readonly view: ScrollView = new ScrollView({
    frame: ZERO_RECT,
    axes: 'both',
    documentView: this.#document,
    acceptsFirstResponder: false,
  });

  constructor(didResize: () => void) {
    this.#box.on('frameChange', didResize);
  }

  /** A view that is placed by hand keeps its size. */
  install(content: View): void {
    const { width, height } = content.frame;
    this.#box.subviews = [content];
    this.#box.layout = content[NODE].isPlacedByHand ? { width, height } : {};
    if (content[NODE].isPlacedByHand) content.frame = { ...ORIGIN, width, height };
  }

  /** The size that the content takes within a limit. It exceeds the limit if it cannot help it. */
  measure(limit: Size): Size {
    this.#room.frame = { ...this.#room.frame, width: limit.width, height: limit.height };
    this.view.layoutIfNeeded();
    const content = this.#box.subviews.at(0);
    const taken = unionRects(
      content?.convertRectTo(content.bounds, this.#room) ?? null,
      this.#box.frame,
    );
    const size = { width: Math.ceil(taken.width), height: Math.ceil(taken.height) };
    this.#room.frame = { ...this.#room.frame, x: -taken.x, y: -taken.y };
    this.#document.frame = { ...ORIGIN, ...size };
    return size;
  }

  place(frame: Rect): void {
    const { width, height } = this.#document.frame;
    this.view.frame = frame;
    this.view.acceptsFirstResponder = width > frame.width || height > frame.height;
  }
}
