import { ORIGIN, ZERO_RECT, type Rect } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { ROOT_VIEW } from '../../view/internal-keys.js';
import { View } from '../../view/tree/view.js';
import { replaceFilling } from '../../view/windows/root-window.js';
import { DIALOG_RADIUS } from './dialog-body.js';
import type { FramedWindow } from './framed-window.js';
import { ResizeEdges } from './resize-edges.js';
import { looksActive, TitleBar } from './title-bar.js';
import { TITLE_BAR_HEIGHT } from './window-geometry.js';
import { WindowGrip } from './window-grip.js';
import type { WindowMover } from './window-mover.js';

/** Draws a window's shadow, and stands for the window in the semantic tree. */
export class WindowBody extends View {
  override draw(context: DrawingContext): void {
    const window = this.window as FramedWindow<unknown>;
    const radius = this.cornerRadius;
    const [blur, y] = looksActive(window) && !window.isMinimized ? [28, 8] : [10, 2];
    context.drawShadow(this.bounds, 'shadow', { radius, blur, offset: { x: 0, y } });
    context.fillRect(this.bounds, 'windowBackground', { radius });
  }

  override semantics(): Semantics {
    return { role: 'dialog', name: (this.window as FramedWindow<unknown>).title || undefined };
  }
}

/** The views around a framed window's content. All are placed by hand, so a move lays out nothing. */
export class WindowChrome {
  readonly titleBar: TitleBar;
  readonly grip: WindowGrip;
  readonly #window: FramedWindow<unknown>;
  readonly #edges: ResizeEdges;
  readonly #clip = new View({
    frame: ZERO_RECT,
    clipsToBounds: true,
    borderColor: 'controlBorder',
  });
  /** Minimising hides this and not the content view, which so keeps its layout. */
  readonly #holder = new View({ frame: ZERO_RECT, clipsToBounds: true });
  #wasActive = false;

  constructor(window: FramedWindow<unknown>, mover: WindowMover) {
    this.#window = window;
    this.titleBar = new TitleBar(window);
    this.grip = new WindowGrip(mover);
    this.#edges = new ResizeEdges((event, edges) => mover.drag(event, edges));
    this.#clip.subviews = [this.#holder, this.titleBar];
    window[ROOT_VIEW].subviews = [this.#clip, this.grip, this.#edges];
  }

  install(view: View, previous: View): void {
    replaceFilling(this.#holder, view, previous, this.#holder.bounds);
  }

  /** `shelf` is where the window shows in place of its frame while it is minimised. */
  arrange(frame: Rect, shelf: Rect | null): void {
    const window = this.#window;
    const { [ROOT_VIEW]: rootView, isZoomed, isMovable, isResizable } = window;
    rootView.frame = shelf ?? frame;
    const { bounds } = rootView;
    const radius = isZoomed && !shelf ? 0 : DIALOG_RADIUS;
    rootView.cornerRadius = this.#clip.cornerRadius = radius;
    this.grip.cornerRadius = DIALOG_RADIUS;
    this.#clip.frame = this.grip.frame = bounds;
    this.#edges.surround(bounds);
    this.#edges.isHidden = !isResizable || isZoomed || shelf !== null;
    this.grip.isHidden = !(isMovable || isResizable) || isZoomed || shelf !== null;
    this.titleBar.frame = { ...bounds, height: TITLE_BAR_HEIGHT };
    this.titleBar.isHidden = window.titleBar === 'hidden' && !shelf;

    const y = window.titleBar === 'standard' ? TITLE_BAR_HEIGHT : 0;
    const size = { width: frame.width, height: Math.max(0, frame.height - y) };
    this.#holder.frame = { x: 0, y, ...size };
    this.#holder.isHidden = shelf !== null;
    if (window.contentView.superview === this.#holder)
      window.contentView.frame = { ...ORIGIN, ...size };
  }

  followActivity(): void {
    const isActive = looksActive(this.#window);
    if (isActive !== this.#wasActive) this.redraw();
    this.#wasActive = isActive;
  }

  redraw(): void {
    this.#window[ROOT_VIEW].invalidateDisplay();
    this.titleBar.invalidateDisplay();
  }
}
