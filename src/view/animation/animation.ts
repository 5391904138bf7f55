import {
  aBoolean,
  aLength,
  aPositive,
  aString,
  oneOf,
  shapeOf,
  type Check,
} from '../../core/checks.js';

/** A name, or a function from the share of the time that has passed to the share of the way. */
export type Easing = 'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | ((time: number) => number);

export interface AnimationOptions {
  /** Milliseconds, 200 by default. */
  readonly duration?: number;
  /** Milliseconds before it starts to move. */
  readonly delay?: number;
  /** `'easeOut'` by default. */
  readonly easing?: Easing;
  /** True has it play even when motion is reduced, for movement that carries meaning. */
  readonly isEssential?: boolean;
}

export interface ProgressAnimationOptions extends AnimationOptions {
  /** Names what is animated. It cancels the view's running animation of that name. */
  readonly key?: string;
}

export interface EndlessAnimationOptions extends Pick<
  ProgressAnimationOptions,
  'key' | 'isEssential'
> {
  /** Milliseconds for one round, 1,000 by default. */
  readonly period?: number;
}

const EASINGS = {
  linear: (time: number): number => time,
  easeIn: (time: number): number => time ** 3,
  easeOut: (time: number): number => 1 - (1 - time) ** 3,
  easeInOut: (time: number): number => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
};

export function ease(easing: Easing, time: number): number {
  return (typeof easing === 'function' ? easing : EASINGS[easing])(time);
}

const anEasing: Check<Easing> = (value, what) =>
  (typeof value === 'function' ? value : oneOf(...Object.keys(EASINGS))(value, what)) as Easing;

const timing = { duration: aLength, delay: aLength, easing: anEasing, isEssential: aBoolean };
export const someAnimationOptions = shapeOf<AnimationOptions>(timing);
export const someProgressOptions = shapeOf<ProgressAnimationOptions>({ ...timing, key: aString });
export const someEndlessOptions = shapeOf<EndlessAnimationOptions>({
  period: aPositive,
  key: aString,
  isEssential: aBoolean,
});

/**
 * A change under way. Awaiting it gives true once it has reached its end, and false if it was
 * cancelled or taken over. It never rejects.
 */
export class Animation implements PromiseLike<boolean> {
  /** @internal */ static readonly name: string = 'Animation';

  readonly finished: Promise<boolean>;
  #end: ((isComplete: boolean) => boolean) | null;
  #resolve!: (isComplete: boolean) => void;

  /** @internal `end` runs once, and returns whether the end was reached. */
  constructor(end: (isComplete: boolean) => boolean) {
    this.#end = end;
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
  }

  get isRunning(): boolean {
    return this.#end !== null;
  }

  /** Stops where it is. */
  cancel(): void {
    this.#stop(false);
  }

  /** Jumps to the end. */
  finish(): void {
    this.#stop(true);
  }

  then<Done = boolean, Failed = never>(
    onDone?: ((isComplete: boolean) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.finished.then(onDone, onFailed);
  }

  #stop(isComplete: boolean): void {
    const end = this.#end;
    this.#end = null;
    let hasArrived = false;
    try {
      hasArrived = end?.(isComplete) ?? false;
    } finally {
      if (end) this.#resolve(hasArrived);
    }
  }
}
