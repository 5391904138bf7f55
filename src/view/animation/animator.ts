// An animation is a function from progress to a picture. `ViewAnimations` starts those of one view,
// `PropertyTracks` blends properties and lets go of any that something else sets, and the app's
// `Animator` steps them all at the start of each frame, by the app's clock.
import { Timer, type Clock } from '../../core/clock.js';
import { isEmpty, type Rect } from '../../core/geometry.js';
import type { Animation } from './animation.js';

/** One running animation, as the frames see it. */
export interface Motion {
  readonly view: { readonly isShowing: boolean; readonly visibleRect: Rect };
  readonly animation: Animation;
  readonly isEndless: boolean;
  readonly isEssential: boolean;
  /** Shows the state at a time of the app's clock. */
  step(now: number): void;
  /** Runs after the layout that follows a step. */
  didLayOut?(): void;
}

/** What the running animations want of the frame loop. `idle` waits only for `'awaited'` frames. */
export type FrameDemand = 'none' | 'endless' | 'awaited';

/** Steps an app's animations at the start of each frame. */
export class Animator {
  readonly clock: Clock;
  readonly #requestFrame: () => void;
  readonly #motions = new Set<Motion>();
  /** Runs while the clock stands still, as a test's does, to bring a frame when it moves again. */
  readonly #alarm = new Timer();
  #stepped: Motion[] = [];
  #lastStep = NaN;
  #reducesMotion = false;

  constructor(clock: Clock, requestFrame: () => void) {
    this.clock = clock;
    this.#requestFrame = requestFrame;
  }

  get reducesMotion(): boolean {
    return this.#reducesMotion;
  }

  set reducesMotion(reducesMotion: boolean) {
    if (reducesMotion === this.#reducesMotion) return;
    this.#reducesMotion = reducesMotion;
    for (const { animation, isEndless, isEssential } of [...this.#motions]) {
      if (reducesMotion && !isEndless && !isEssential) animation.finish();
    }
    if (this.#motions.size > 0) this.#requestFrame();
  }

  get demand(): FrameDemand {
    if (this.#alarm.isRunning) return 'none';
    const moving = this.#moving();
    if (moving.length === 0) return 'none';
    return moving.every((motion) => motion.isEndless) ? 'endless' : 'awaited';
  }

  /** Returns the function that removes the motion. */
  add(motion: Motion): () => void {
    this.#motions.add(motion);
    this.#lastStep = NaN;
    this.#requestFrame();
    return () => {
      this.#motions.delete(motion);
      if (this.#motions.size === 0) this.#alarm.stop();
    };
  }

  step(): void {
    this.#alarm.stop();
    const moving = this.#moving();
    if (moving.length === 0) return;
    const { clock } = this;
    const now = clock.now();
    if (now === this.#lastStep) return this.#alarm.start(clock, 1, () => this.#requestFrame());
    this.#lastStep = now;
    this.#stepped = moving;
    for (const motion of moving) if (this.#motions.has(motion)) motion.step(now);
  }

  didLayOut(): void {
    for (const motion of this.#stepped.splice(0)) motion.didLayOut?.();
  }

  /** An endless animation rests while it cannot be seen. Whatever shows it again brings a frame. */
  #moving(): Motion[] {
    if (this.#motions.size === 0) return [];
    return [...this.#motions].filter(
      ({ view, isEndless, isEssential }) =>
        !isEndless ||
        ((isEssential || !this.#reducesMotion) && view.isShowing && !isEmpty(view.visibleRect)),
    );
  }
}
