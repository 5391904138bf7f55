/** Those who are waiting for some work to be over. */
export class Waiters {
  #waiters: { resolve(): void; reject(error: unknown): void }[] = [];

  wait(): Promise<void> {
    return new Promise((resolve, reject) => this.#waiters.push({ resolve, reject }));
  }

  resolve(): void {
    for (const waiter of this.#waiters.splice(0)) waiter.resolve();
  }

  /** Returns whether anyone was there to hear of it. */
  reject(error: unknown): boolean {
    const waiters = this.#waiters.splice(0);
    for (const waiter of waiters) waiter.reject(error);
    return waiters.length > 0;
  }
}
