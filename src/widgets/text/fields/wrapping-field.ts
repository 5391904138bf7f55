import type { Size } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Measurement } from '../../../view/tree/view.js';
import { CORE, PRESENTER } from '../internal-keys.js';
import { Field } from './field.js';
import { WrappingPresenter } from './wrapping-presenter.js';

/** A field that grows downward as its text wraps. */
export class WrappingField extends Field {
  /** @internal */
  override readonly [PRESENTER]: WrappingPresenter = new WrappingPresenter(this, this[CORE]);

  /** It takes all of the width that it is offered. */
  override measure(available: Size): Measurement {
    return this[PRESENTER].measure(available);
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    this[PRESENTER].draw(context);
  }
}
