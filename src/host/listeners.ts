type AnyEventMap = HTMLElementEventMap & WindowEventMap & Record<string, Event>;

/** DOM listeners that can all be removed at once. */
export class Listeners {
  #removers: (() => void)[] = [];

  add<Name extends string>(
    target: EventTarget,
    name: Name,
    listener: (event: AnyEventMap[Name]) => void,
    options: AddEventListenerOptions = {},
  ): void {
    target.addEventListener(name, listener as EventListener, options);
    this.#removers.push(() => target.removeEventListener(name, listener as EventListener, options));
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove();
  }
}
