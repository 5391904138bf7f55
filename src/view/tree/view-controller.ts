import { aString } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { Responder } from '../../input/responder.js';
import { NODE } from '../internal-keys.js';
import { aView, View } from './view.js';

export interface ViewControllerNotifications {
  /** The controller's view has joined a window. */
  appear: undefined;
  disappear: undefined;
}

export type ViewControllerOptions = OptionsOf<
  ViewController,
  'view' | 'title' | 'actions' | 'undoManager'
>;

/** Owns a view, and follows it in the responder chain. It is never first responder itself. */
export class ViewController extends Responder {
  /** @internal */ static override readonly name: string = 'ViewController';

  declare readonly notifications: ViewControllerNotifications;

  declare title: string;

  #view: View | null = null;
  #untie: (() => void) | null = null;

  static {
    defineProperties(this, { title: { initial: '', check: aString } });
  }

  constructor(options: ViewControllerOptions = {}) {
    super();
    this.configure(options, ViewController);
  }

  /** The first read calls `loadView` and `viewDidLoad`, unless a view has been set. */
  get view(): View {
    if (this.#view) return this.#view;
    const view = this.#adopt(this.loadView());
    this.viewDidLoad();
    return view;
  }

  set view(view: View) {
    if (view !== this.#view) this.#adopt(view);
  }

  get isViewLoaded(): boolean {
    return this.#view !== null;
  }

  override get nextResponder(): Responder | null {
    return this.#view?.superview ?? null;
  }

  /** Override this to build the view. */
  loadView(): View {
    return new View();
  }

  viewDidLoad(): void {}

  /** Runs after the view has joined a window. */
  viewDidAppear(): void {}

  /** Runs after the view has left its window. */
  viewDidDisappear(): void {}

  #adopt(view: View): View {
    const { viewController } = aView(view, () => `${this}.view`);
    if (viewController) {
      const message = `${view} already belongs to ${viewController}. Give ${this} another view.`;
      throw new PralineError('invalid-value', message);
    }
    this.#untie?.();
    if (this.#view) this.#view[NODE].controller = null;
    this.#view = view;
    view[NODE].controller = this;
    this.#untie = view.whileInWindow(() => {
      this.viewDidAppear();
      this.emit('appear', undefined);
      return () => {
        this.viewDidDisappear();
        this.emit('disappear', undefined);
      };
    });
    return view;
  }
}
