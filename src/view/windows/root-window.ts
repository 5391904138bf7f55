import { ORIGIN, rectsEqual, ZERO_RECT, type Rect, type Size } from '../../core/geometry.js';
import { INSTALL_CONTENT, KIND, ROOT_VIEW, STAGE, NODE } from '../internal-keys.js';
import { View } from '../tree/view.js';
import type { WindowKind } from './window-list.js';
import { Window } from './window.js';

const containers = new WeakSet<object>();

/** Puts a view that is placed by hand at the back of a container, in the place of another. */
export function replaceFilling(container: View, view: View, previous: View, frame: Rect): void {
  const before = view[NODE].isPlacedByHand ? view.frame : null;
  const others = container.subviews.filter((other) => other !== previous && other !== view);
  view.frame = frame;
  try {
    container.subviews = [view, ...others];
  } catch (error) {
    view.frame = before;
    throw error;
  }
  containers.add(container);
  // It may be a content view still, or again, in this window or another.
  if (!containers.has(previous.superview ?? previous)) previous.frame = null;
}

/** The window that fills the canvas. All other windows, and all overlays, lie in its root view. */
export class RootWindow extends Window {
  constructor() {
    super(new View({ frame: ZERO_RECT, clipsToBounds: true }));
  }

  get [KIND](): WindowKind {
    return 'root';
  }

  get frame(): Rect {
    return this[ROOT_VIEW].frame;
  }

  override toString(): string {
    return 'Window';
  }

  resize({ width, height }: Size): void {
    const frame = { ...ORIGIN, width, height };
    if (rectsEqual(frame, this.frame)) return;
    this[ROOT_VIEW].frame = this.contentView.frame = frame;
    this.emit('resize', { width, height });
  }

  protected [INSTALL_CONTENT](view: View, previous: View): void {
    this[STAGE]?.windows.forgetOverlay(view);
    replaceFilling(this[ROOT_VIEW], view, previous, this.frame);
  }
}
