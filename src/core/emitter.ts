import { aFunction } from './checks.js';
import { isUnwinding, nest } from './reentry.js';

interface Subscription {
  readonly listener: (payload: never) => void;
  isActive: boolean;
}

/** Named notifications. `Events` maps each name to what its listeners receive. */
export class Emitter<Events> {
  // The arrays are replaced, never changed, so listeners may come and go during an emit.
  readonly #subscriptions = new Map<keyof Events, readonly Subscription[]>();

  /** Adds a listener, and returns the function that removes it. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
    aFunction(listener, () => `The listener for "${String(name)}"`);
    const added: Subscription = { listener, isActive: true };
    const current = (): readonly Subscription[] => this.#subscriptions.get(name) ?? [];
    this.#subscriptions.set(name, [...current(), added]);
    return () => {
      added.isActive = false;
      this.#subscriptions.set(
        name,
        current().filter((subscription) => subscription !== added),
      );
    };
  }

  /** Calls the listeners in the order they were added. One that throws does not stop the rest. */
  emit<Name extends keyof Events>(
    name: Name,
    payload: Events[Name],
    onError: (error: unknown) => void,
  ): void {
    for (const subscription of this.#subscriptions.get(name) ?? []) {
      try {
        if (subscription.isActive)
          nest(String(name), () => subscription.listener(payload as never));
      } catch (error) {
        if (isUnwinding(error)) throw error;
        onError(error);
      }
    }
  }
}
