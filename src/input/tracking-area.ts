import { aRect, aString, oneOf, orNull } from '../core/checks.js';
import { Configurable, defineProperties, type OptionsOf } from '../core/configurable.js';
import type { Rect } from '../core/geometry.js';
import type { PralineMouseEvent } from './events.js';
import { ON_CHANGE } from './internal-keys.js';

export interface TrackingAreaNotifications {
  /** Always followed by exactly one `exit`. */
  enter: PralineMouseEvent;
  exit: PralineMouseEvent;
  move: PralineMouseEvent;
}

export type TrackingAreaOptions = OptionsOf<
  TrackingArea,
  'rect' | 'activeWhen' | 'cursor' | 'toolTip'
>;

/**
 * A part of a view that notices the pointer, and can have its own cursor and tooltip. It counts
 * only where its view, or one of that view's subviews, is topmost.
 */
export class TrackingArea extends Configurable {
  /** @internal */ static override readonly name: string = 'TrackingArea';

  declare readonly notifications: TrackingAreaNotifications;

  /** In the view's own coordinates. Null, the default, follows the view's bounds. */
  declare rect: Rect | null;
  declare activeWhen: 'always' | 'keyWindow' | 'firstResponder';
  /** A CSS cursor. */
  declare cursor: string | null;
  declare toolTip: string | null;

  /** @internal Set by the view that holds the area. */
  [ON_CHANGE]: (() => void) | null = null;

  static {
    defineProperties(this, {
      rect: { initial: null, check: orNull(aRect) },
      activeWhen: { initial: 'always', check: oneOf('always', 'keyWindow', 'firstResponder') },
      cursor: { initial: null, check: orNull(aString) },
      toolTip: { initial: null, check: orNull(aString) },
    });
  }

  constructor(options: TrackingAreaOptions = {}) {
    super();
    this.configure(options, TrackingArea);
  }

  protected override propertyDidChange(): void {
    this[ON_CHANGE]?.();
  }
}
