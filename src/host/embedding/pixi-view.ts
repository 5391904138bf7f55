import { aBoolean, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { isEmpty, type Size } from '../../core/geometry.js';
import { MAX_SURFACE_SIDE } from '../../core/limits.js';
import { scaleOf } from '../../core/transform.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { ContainerPicture } from '../../render/embedding/container-picture.js';
import {
  aContainer,
  loadContainerPicture,
  type Container,
} from '../../render/embedding/on-need.js';
import type { ImageSource } from '../../render/image.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { Animation } from '../../view/animation/animation.js';
import { NODE } from '../../view/internal-keys.js';
import { View, type ViewOptions } from '../../view/tree/view.js';

export type PixiViewOptions = ViewOptions & LiveOptionsOf<PixiView, 'container' | 'isLive'>;

/**
 * Shows a Pixi container, whose origin is the view's top left corner. It is clipped and stacked as
 * any view is. Pixi's own events do not reach it: use the view's.
 */
export class PixiView extends View {
  /** @internal */ static override readonly name: string = 'PixiView';

  /** The view takes it from its parent. After changing what is in it, call `invalidateDisplay`. */
  declare container: Container | null;
  /** Whether it is drawn again in every frame while it shows. */
  declare isLive: boolean;

  #picture: ContainerPicture | null = null;
  #frames: Animation | null = null;

  static {
    defineProperties(this, {
      container: {
        initial: null,
        check: orNull(aContainer),
        affects: 'display',
        didChange(view) {
          if (view.#picture) view.#picture.container = view.container;
          else view.container?.removeFromParent();
        },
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
    this.whileInWindow(() => () => this.#picture?.rest());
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
    const image = this.#imageOf(size, scale, window.app.renderer === 'webgl');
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

  /** Gives a promise while something that it needs is loading. */
  #imageOf(size: Size, scale: number, isShared: boolean): ImageSource | Promise<unknown> {
    if (!this.#picture) {
      const Picture = loadContainerPicture();
      if (Picture instanceof Promise) return Picture;
      this.#picture = new Picture((error) => this.reportError(error));
      this.#picture.container = this.container;
    }
    return this.#picture[isShared ? 'shared' : 'painted'](size, scale);
  }
}
