import { ChevronUp, Maximize2, Minimize2, Minus, X } from 'lucide';
import { fromLeading, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { ancestry } from '../../input/input-host.js';
import type { ToolkitKey } from '../../model/locale/toolkit-strings.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Icon } from '../../render/icon.js';
import { STAGE } from '../../view/internal-keys.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { View } from '../../view/tree/view.js';
import { drawBottomRule } from '../controls/button-look.js';
import { Button } from '../controls/button.js';
import { Control } from '../controls/control.js';
import type { FramedWindow } from './framed-window.js';

const BUTTON_SIZE = 24;
const BUTTON_GAP = 2;
const END_MARGIN = 5;
const TITLE_MARGIN = 12;
const TITLE_FONT = Object.freeze({ weight: 600 });

/** The key window and the main window both look active. */
export const looksActive = (window: FramedWindow<unknown>): boolean =>
  window.isMain ||
  (window[STAGE]?.windows.lineOf(window[STAGE].windows.active).includes(window) ?? false);

/** A window's title and buttons. A drag on it moves the window, and a double click zooms it. */
export class TitleBar extends View {
  readonly minimizeButton: Button;
  readonly #window: FramedWindow<unknown>;
  readonly #zoom: Button;
  readonly #close: Button;

  constructor(window: FramedWindow<unknown>) {
    super({ frame: ZERO_RECT, cursor: 'default' });
    this.#window = window;
    const button = (action: Button['action']): Button =>
      new Button({ frame: ZERO_RECT, variant: 'borderless', target: window, action });
    this.subviews = [
      (this.minimizeButton = button('minimizeWindow')),
      (this.#zoom = button('zoomWindow')),
      (this.#close = button('closeWindow')),
    ];
  }

  override layoutSubviews(): void {
    const { isMinimized, isZoomed, isMinimizable, isResizable, isClosable } = this.#window;
    const looks: [Button, boolean, Icon, ToolkitKey][] = [
      [this.#close, isClosable, X, 'praline.close'],
      [
        this.#zoom,
        isResizable && !isMinimized,
        isZoomed ? Minimize2 : Maximize2,
        isZoomed ? 'praline.restore' : 'praline.zoom',
      ],
      [
        this.minimizeButton,
        isMinimizable || isMinimized,
        isMinimized ? ChevronUp : Minus,
        isMinimized ? 'praline.restore' : 'praline.minimize',
      ],
    ];
    const y = (this.bounds.height - BUTTON_SIZE) / 2;
    let x = this.bounds.width - END_MARGIN - BUTTON_SIZE;
    for (const [button, isShown, icon, key] of looks) {
      const frame = fromLeading(
        { x, y, width: BUTTON_SIZE, height: BUTTON_SIZE },
        this.bounds,
        this.direction,
      );
      Object.assign(button, { frame, icon, isHidden: !isShown });
      button.bind('toolTip', () => toolkitText(this, key));
      if (isShown) x -= BUTTON_SIZE + BUTTON_GAP;
    }
  }

  override draw(context: DrawingContext): void {
    const window = this.#window;
    const isActive = looksActive(window);
    if (!this.#isClear) {
      context.fillRect(this.bounds, isActive ? 'barBackground' : 'windowBackground');
      if (!window.isMinimized) drawBottomRule(context, this);
    }
    if (!window.showsTitle && !window.isMinimized) return;
    context.drawText(window.title, this.#titleRect, {
      font: TITLE_FONT,
      color: isActive ? 'text' : 'secondaryText',
      verticalAlignment: 'center',
    });
  }

  /** The controls under a transparent bar can still be pressed. */
  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    if (hit !== this || !this.#isClear) return hit;
    const { contentView } = this.#window;
    const under = contentView.hitTest(this.convertPointTo(point, contentView));
    return ancestry(under).some((view) => view instanceof Control) ? null : this;
  }

  override mouseDown(event: PralineMouseEvent): void {
    const window = this.#window;
    if (window.isMinimized) return;
    if (event.clickCount === 2) window.app.sendAction('zoomWindow', { target: window });
    else window.performDrag(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    const isClick = !event.isCancelled && this.hitTest(event.locationIn(this)) === this;
    if (isClick && this.#window.isMinimized) void this.#window.show(this.#window.app);
  }

  get #isClear(): boolean {
    return this.#window.titleBar === 'transparent' && !this.#window.isMinimized;
  }

  get #titleRect(): Rect {
    const { bounds } = this;
    const buttons = this.subviews.filter((button) => !button.isHidden).length;
    const width =
      bounds.width - TITLE_MARGIN - 2 * END_MARGIN - buttons * (BUTTON_SIZE + BUTTON_GAP);
    return fromLeading(
      { ...bounds, x: TITLE_MARGIN, width: Math.max(0, width) },
      bounds,
      this.direction,
    );
  }
}
