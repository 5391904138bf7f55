import { clamp, insetRect, ORIGIN, ZERO_RECT } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { View } from '../../view/tree/view.js';
import type { Window } from '../../view/windows/window.js';
import { ScrollView } from '../containers/scroll-view.js';
import { MENU_PADDING, type MenuList } from './menu-list.js';
import { placeMenu, type MenuAnchor } from './menu-placement.js';

const RADIUS = 8;
const WINDOW_MARGIN = 4;
const NARROWEST = 120;
const WIDEST = 480;

/** The floating plate of one open menu, in which its rows scroll. */
export class MenuPanel extends View {
  readonly list: MenuList;
  readonly #scrollView: ScrollView;

  constructor(list: MenuList, direction: 'ltr' | 'rtl') {
    super({ frame: ZERO_RECT, layout: { direction } });
    this.list = list;
    this.#scrollView = new ScrollView({
      frame: ZERO_RECT,
      documentView: list,
      acceptsFirstResponder: false,
    });
    this.#scrollView.on('scroll', () => list.invalidateDisplay());
    this.addSubview(this.#scrollView);
  }

  show(window: Window, anchor: MenuAnchor, source: View): void {
    window.addOverlay(this, { focus: this.list, source });
    this.place(window, anchor);
  }

  /** For a panel that is in the window. */
  place(window: Window, anchor: MenuAnchor): void {
    const { width, height } = this.list.naturalSize;
    const natural = {
      width: clamp(width, NARROWEST, WIDEST),
      height: height + 2 * MENU_PADDING,
    };
    this.frame = placeMenu(
      natural,
      anchor,
      insetRect(window.app.window.frame, WINDOW_MARGIN),
      this.direction,
    );
    this.#scrollView.frame = insetRect(this.bounds, 0, MENU_PADDING);
    this.list.frame = { ...ORIGIN, width: this.bounds.width, height };
    this.layoutIfNeeded();
  }

  /** Highlights a row, or with -1 none, and scrolls to it. */
  moveTo(index: number): void {
    this.list.highlighted = index;
    if (index >= 0) this.list.scrollToVisible(this.list.rowRect(index));
  }

  override draw(context: DrawingContext): void {
    const { bounds } = this;
    context.drawShadow(bounds, 'shadow', { radius: RADIUS, blur: 16, offset: { x: 0, y: 4 } });
    context.fillRect(bounds, 'floatingBackground', { radius: RADIUS });
    context.strokeRect(bounds, 'controlBorder', { radius: RADIUS });
  }

  override mouseDown(): void {}

  override rightMouseDown(): void {}

  /** The page must not scroll under an open menu. */
  override scrollWheel(): void {}
}
