import { Emitter } from '../core/emitter.js';

/** Typed notifications between parts of an app. `Notifications` maps each name to what it carries. */
export class NotificationCenter<Notifications> {
  /** @internal */ static readonly name: string = 'NotificationCenter';

  readonly #emitter = new Emitter<Notifications>();

  /** Returns the function that stops listening. */
  on<Name extends keyof Notifications>(
    name: Name,
    listener: (payload: Notifications[Name]) => void,
  ): () => void {
    return this.#emitter.on(name, listener);
  }

  /** Tells every listener. If any of them threw, the first error is then thrown from here. */
  post<Name extends keyof Notifications>(name: Name, payload: Notifications[Name]): void {
    const errors: unknown[] = [];
    this.#emitter.emit(name, payload, (error) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  }
}
