export interface HeaderFocusHost {
  /** Whether there are any titles to go to. */
  hasTitles(): boolean;
  didChange(isInHeader: boolean): void;
}

/** Whether the keys act on a table's header or on its rows. The table is the first responder either way. */
export class HeaderFocus {
  readonly #host: HeaderFocusHost;
  #isInHeader = false;

  constructor(host: HeaderFocusHost) {
    this.#host = host;
  }

  get canEnter(): boolean {
    return this.#host.hasTitles();
  }

  get isInHeader(): boolean {
    return this.#isInHeader && this.canEnter;
  }

  enter(): void {
    this.#set(true);
  }

  leave(): void {
    this.#set(false);
  }

  #set(isInHeader: boolean): void {
    if (isInHeader === this.#isInHeader) return;
    this.#isInHeader = isInHeader;
    this.#host.didChange(isInHeader);
  }
}
