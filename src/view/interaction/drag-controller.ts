import { anObject } from '../../core/checks.js';
import type { Point } from '../../core/geometry.js';
import { compose, translation, type Transform } from '../../core/transform.js';
import { DropTracker, type DragOffer, type DragOperation } from '../../input/drop-tracker.js';
import type { EventMonitor, Modifiers } from '../../input/events.js';
import { DragRecognizer } from '../../input/gestures/drag-recognizer.js';
import type { InputHost } from '../../input/input-host.js';
import type { DisplayList } from '../../render/display-list.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Recorder } from '../../render/recorder.js';
import type { Platform } from '../app/platform.js';
import { snapshot } from '../frame/snapshot.js';
import { NODE } from '../internal-keys.js';
import { View } from '../tree/view.js';
import type { Window } from '../windows/window.js';
import type { Autoscroller } from './autoscroller.js';
import type { DragContent, DragSource } from './drag-source.js';

const CURSORS = { move: 'grabbing', copy: 'copy', link: 'alias' };
const IMAGE_OPACITY = 0.85;

/** How far inside a scroll view's edge a drag starts to scroll it. */
const SCROLL_MARGIN = 24;

/** Rides on the pointer. It is one pixel large, as a view with no area is never asked to draw. */
class DragImage extends View {
  picture: { readonly list: DisplayList; readonly transform: Transform } | null = null;

  override draw(context: DrawingContext): void {
    const { picture } = this;
    if (picture)
      context.withTransform(picture.transform, () => (context as Recorder).addList(picture.list));
  }
}

interface Session {
  readonly source: DragSource;
  readonly content: DragContent;
  readonly image: DragImage;
  readonly stopMonitoring: () => void;
}

interface DragHost extends InputHost {
  readonly window: Window;
  readonly keys: { readonly modifiers: Modifiers };
  hitTest(point: Point): View | null;
  addMonitor(monitor: EventMonitor): () => void;
}

/** Runs drag and drop: drags that start in a view, and those that the host brings in. */
export class DragController {
  readonly #input: DragHost;
  readonly #platform: Platform;
  readonly #autoscroller: Autoscroller;
  readonly #tracker: DropTracker;
  readonly #recognizers = new WeakMap<View, DragRecognizer>();
  /** Between the source's agreeing and the recogniser's beginning. */
  #prepared: Omit<Session, 'stopMonitoring'> | null = null;
  #session: Session | null = null;

  constructor(input: DragHost, platform: Platform, autoscroller: Autoscroller) {
    this.#input = input;
    this.#platform = platform;
    this.#autoscroller = autoscroller;
    this.#tracker = new DropTracker(input);
  }

  get isDragging(): boolean {
    return this.#session !== null;
  }

  /** The recogniser through which a drag from a view competes with other gestures. */
  recognizerFor(view: View): DragRecognizer {
    let recognizer = this.#recognizers.get(view);
    if (!recognizer) {
      recognizer = new DragRecognizer();
      recognizer.delegate = { shouldBegin: (sender) => this.#begin(view, sender) };
      recognizer.action = (sender) => this.#follow(sender);
      this.#recognizers.set(view, recognizer);
    }
    return recognizer;
  }

  over(offer: DragOffer): DragOperation | null {
    const { location } = offer;
    const view = this.#input.hitTest(location);
    const didScroll = (): void => void this.over(offer);
    this.#autoscroller.follow(view && { view, location, margin: SCROLL_MARGIN, didScroll });
    return this.#tracker.over(offer);
  }

  leave(): void {
    this.#autoscroller.follow(null);
    this.#tracker.leave();
  }

  drop(offer: DragOffer): DragOperation | null {
    this.#autoscroller.follow(null);
    return this.#tracker.drop(offer);
  }

  #begin(view: View, recognizer: DragRecognizer): boolean {
    const source = view.dragSource;
    const { pressLocation } = recognizer;
    const content = this.#session
      ? null
      : source?.begin(view.convertPointFrom(pressLocation, null));
    if (!source || !content) return false;
    anObject(content.data, () => `The data that ${view}.dragSource.begin returns`);

    const image = new DragImage({
      ignoresMouse: true,
      isAccessibilityHidden: true,
      opacity: IMAGE_OPACITY,
    });
    if (content.image) {
      image.addSubview(content.image);
    } else {
      const fromPointer = translation(-pressLocation.x, -pressLocation.y);
      image.picture = {
        list: snapshot(view[NODE]),
        transform: compose(fromPointer, view[NODE].transformTo(null)),
      };
    }
    this.#prepared = { source, content, image };
    return true;
  }

  /** While a drag lasts, keys only change or cancel it. */
  #monitorKeys(recognizer: DragRecognizer): () => void {
    return this.#input.addMonitor((event) => {
      if (event.type === 'modifiersChanged') this.#follow(recognizer);
      if (event.type !== 'keyDown') return;
      event.consume();
      if (event.command === 'cancel') recognizer.cancel();
    });
  }

  #follow(recognizer: DragRecognizer): void {
    if (this.#prepared)
      this.#session = { ...this.#prepared, stopMonitoring: this.#monitorKeys(recognizer) };
    this.#prepared = null;
    const session = this.#session;
    if (!session) return;
    const { image, source, content } = session;
    const location = recognizer.locationIn(null);
    const offer = this.#offerOf(content, location);
    if (recognizer.isActive) {
      image.frame = { x: Math.round(location.x), y: Math.round(location.y), width: 1, height: 1 };
      if (!image.window) this.#input.window.app.window.addOverlay(image);
      const operation = this.over(offer);
      return this.#platform.showCursor(operation ? CURSORS[operation] : 'no-drop');
    }
    this.#session = null;
    session.stopMonitoring();
    image.removeFromSuperview();
    content.image?.removeFromSuperview();
    this.#platform.showCursor('default');
    const operation = recognizer.state === 'ended' ? this.drop(offer) : (this.leave(), null);
    source.end?.(operation);
  }

  /** Option on a Mac, and Control elsewhere, asks for a copy. */
  #offerOf({ data, operations = ['move', 'copy'] }: DragContent, location: Point): DragOffer {
    const { altKey, ctrlKey } = this.#input.keys.modifiers;
    const wantsCopy =
      (this.#input.keyPlatform === 'mac' ? altKey : ctrlKey) && operations.includes('copy');
    return {
      types: (Object.keys(data) as (keyof typeof data)[]).filter(
        (type) => data[type] !== undefined,
      ),
      data,
      isExternal: false,
      allowedOperations: operations,
      operation: wantsCopy ? 'copy' : operations[0],
      location,
    };
  }
}
