import { aBoolean, checkThat, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { isEmpty } from '../../core/geometry.js';
import { MAX_SURFACE_SIDE } from '../../core/limits.js';
import { scaleOf } from '../../core/transform.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { Container, ContainerPicture } from '../../render/embedding/container-picture.js';
import type { Animation } from '../../view/animation.js';
import type { Semantics } from '../../view/semantics.js';
import { NODE } from '../../view/view-node.js';
import { View, type ViewOptions } from '../../view/view.js';

export type PixiViewOptions = ViewOptions & LiveOptionsOf<PixiView, 'container' | 'isLive'>;

const aContainer = checkThat<Container>('a Pixi Container', (value) => value instanceof Container);

/**
 * Shows a Pixi container, whose origin is the view's top left corner. It is clipped and stacked as
 * any view is. Pixi's own events do not reach it: use the view's.
 */
export class PixiView extends View {
  /** The view becomes its parent. After changing what is in it, call `invalidateDisplay`. */
  declare container: Container | null;
  /** Whether it is drawn again in every frame while it shows. */
  declare isLive: boolean;

  readonly #picture = new ContainerPicture((error) => this.reportError(error));
  #frames: Animation | null = null;

  static {
    defineProperties(this, {
      container: {
        initial: null,
        check: orNull(aContainer),
        affects: 'display',
        didChange: (view) => (view.#picture.container = view.container),
      },
      isLive: {
        initial: false,
        check: aBoolean,
        didChange(view) {
          view.#frames?.cancel();
          view.#frames = view.isLive
            ? view.animateEndlessly(() => {}, { isEssential: true })
            : null;
        },
      },
    });
  }

  constructor(options: PixiViewOptions = {}) {
    super();
    this.whileInWindow(() => () => this.#picture.rest());
    this.configure(options, PixiView);
  }

  override draw(context: DrawingContext): void {
    const { bounds, window } = this;
    if (!this.container || !window || isEmpty(bounds)) return;
    const wanted = context.pixelRatio * scaleOf(this[NODE].transformTo(null));
    const scale = Math.min(wanted, MAX_SURFACE_SIDE / 2 / Math.max(bounds.width, bounds.height));
    const size = {
      width: Math.ceil(bounds.width * scale),
      height: Math.ceil(bounds.height * scale),
    };
    const image = this.#picture[window.app.renderer === 'webgl' ? 'shared' : 'painted'](
      size,
      scale,
    );
    if (image instanceof Promise) {
      const drawing = image.then(() => this.invalidateDisplay());
      window.app.reportRejection(drawing);
      return window.app.waitFor(drawing);
    }
    const source = { x: 0, y: 0, width: bounds.width * scale, height: bounds.height * scale };
    context.drawImage(image, bounds, { source, radius: this.cornerRadius });
  }

  override semantics(): Semantics | null {
    return this.accessibilityLabel ? { role: 'img' } : null;
  }
}
