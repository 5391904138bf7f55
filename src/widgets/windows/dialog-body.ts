import type { Color } from '../../core/color-tokens.js';
import { ZERO_RECT, type Size } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { View } from '../../view/tree/view.js';

export const DIALOG_RADIUS = 10;

/** Milliseconds in which a sheet or popover fades in. */
const ENTRANCE = 120;

export function fadeIn(view: View): void {
  view.opacity = 0;
  view.animate({ opacity: 1 }, { duration: ENTRANCE });
}

/** The floating body of a sheet or popover. */
export class DialogBody extends View {
  readonly #fill: Color;
  readonly #describe: () => Semantics;

  constructor(fill: Color, describe: () => Semantics) {
    super({ frame: ZERO_RECT });
    this.#fill = fill;
    this.#describe = describe;
  }

  /** Calls back during layout, after each change of size. */
  onResize(listener: (size: Size) => void): void {
    let told: Size = this.frame;
    this.on('frameChange', ({ width, height }) => {
      if (width !== told.width || height !== told.height) listener((told = { width, height }));
    });
  }

  override draw(context: DrawingContext): void {
    const { bounds } = this;
    const radius = DIALOG_RADIUS;
    context.drawShadow(bounds, 'shadow', { radius, blur: 24, offset: { x: 0, y: 6 } });
    context.fillRect(bounds, this.#fill, { radius });
    context.strokeRect(bounds, 'controlBorder', { radius });
  }

  override semantics(): Semantics {
    return this.#describe();
  }

  /** The page must not scroll under it. */
  override scrollWheel(): void {}
}
