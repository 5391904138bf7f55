import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { trackConfigurable } from '../tracking.js';
import { Controller } from './controller.js';

export type ObjectControllerOptions = OptionsOf<ObjectController<unknown>, 'undoManager'>;

/** Stands between views and one object, so that the object can be swapped and its edits undone. */
export class ObjectController<Item> extends Controller<Item> {
  /** @internal */ static override readonly name: string = 'ObjectController';

  declare content: Item | null;

  static {
    defineProperties<ObjectController<unknown>>(this, { content: { initial: null } });
  }

  constructor(content: Item | null = null, options: ObjectControllerOptions = {}) {
    super();
    this.content = content;
    this.configure(options, ObjectController);
  }

  override get selectedObjects(): readonly Item[] {
    trackConfigurable(this);
    return this.content === null ? [] : [this.content];
  }
}
