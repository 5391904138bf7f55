import { blendProperty, type Blend, type Themed } from './animation-values.js';

interface Track {
  readonly end: unknown;
  readonly blend: Blend;
  /** The value that the last step left, as JSON. Any other was set by someone else, who then has the say. */
  left?: string;
}

/** The properties that one animation moves. It lets go of each one that something else takes over. */
export class PropertyTracks {
  /** False once any has been taken over. */
  isWhole = true;
  readonly #values: Record<string, unknown>;
  readonly #tracks = new Map<string, Track>();
  readonly #didLoseAll: () => void;

  /** Throws for a target that cannot be reached. */
  constructor(view: Themed, targets: Readonly<Record<string, unknown>>, didLoseAll: () => void) {
    this.#values = view as unknown as Record<string, unknown>;
    this.#didLoseAll = didLoseAll;
    for (const [name, end] of Object.entries(targets)) {
      if (end !== undefined) this.#tracks.set(name, { end, blend: blendProperty(view, name, end) });
    }
  }

  get names(): string[] {
    return [...this.#tracks.keys()];
  }

  release(names: readonly string[]): void {
    if (names.filter((name) => this.#tracks.delete(name)).length === 0) return;
    this.isWhole = false;
    if (this.#tracks.size === 0) this.#didLoseAll();
  }

  show(progress: number, isEnd: boolean): void {
    for (const [name, track] of this.#tracks) {
      if (track.left !== undefined && track.left !== this.#read(name)) {
        this.release([name]);
      } else {
        this.#values[name] = isEnd ? track.end : track.blend(progress);
        track.left = this.#read(name);
      }
    }
  }

  /** Layout may correct a value, as a list does its offset on measuring new rows. That takes nothing over. */
  acceptCorrections(): void {
    for (const [name, track] of this.#tracks) track.left = this.#read(name);
  }

  #read(name: string): string {
    return JSON.stringify(this.#values[name]);
  }
}
