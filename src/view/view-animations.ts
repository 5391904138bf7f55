import { aFunction, anObject } from '../core/checks.js';
import {
  Animation,
  ease,
  someAnimationOptions,
  someEndlessOptions,
  someProgressOptions,
  type AnimationOptions,
  type EndlessOptions,
  type ProgressOptions,
} from './animation.js';
import { blendProperty } from './animation-values.js';
import { NODE } from './view-node.js';
import type { View } from './view.js';

type Step = (progress: number) => void;

/** The animations of one view. Each key, and each property, has at most one. */
export class ViewAnimations {
  readonly #view: View;
  readonly #byKey = new Map<string, Animation>();
  /** For each property that is moving, the function that makes its animation let go of it. */
  readonly #byProperty = new Map<string, () => void>();

  constructor(view: View) {
    this.#view = view;
  }

  ofProperties(targets: object, options: AnimationOptions): Animation {
    const view = this.#view;
    const values = view as unknown as Record<string, unknown>;
    const timing = someAnimationOptions(options, () => `The options of ${view}.animate`);
    const ends: Record<string, unknown> = anObject(targets, () => `The targets of ${view}.animate`);
    view.layoutIfNeeded();
    const tracks = new Set(
      Object.entries(ends)
        .filter(([, end]) => end !== undefined)
        .map(([name, end]) => ({ name, end, blend: blendProperty(view, name, end), left: '' })),
    );
    let isWhole = true;
    let animation: Animation | null = null;
    for (const track of tracks) {
      this.#byProperty.get(track.name)?.();
      this.#byProperty.set(track.name, () => {
        this.#byProperty.delete(track.name);
        tracks.delete(track);
        isWhole = false;
        if (tracks.size === 0) animation?.cancel();
      });
    }
    const step = (progress: number, isEnd: boolean): void => {
      for (const track of tracks) {
        const { name } = track;
        // A value other than the one left here was set by someone else, who now has the say.
        if (track.left && track.left !== JSON.stringify(values[name])) {
          this.#byProperty.get(name)?.();
          continue;
        }
        values[name] = isEnd ? track.end : track.blend(progress);
        track.left = JSON.stringify(values[name]);
      }
    };
    return (animation = this.#play(step, timing, () => {
      for (const { name } of tracks) this.#byProperty.delete(name);
      return isWhole;
    }));
  }

  ofProgress(step: Step, options: ProgressOptions): Animation {
    const view = this.#view;
    aFunction(step, () => `The first argument of ${view}.animateProgress`);
    const timing = someProgressOptions(options, () => `The options of ${view}.animateProgress`);
    return this.#under(timing.key, () =>
      this.#play((progress) => (step(progress), view.invalidateDisplay()), timing),
    );
  }

  endless(step: Step, options: EndlessOptions): Animation {
    const view = this.#view;
    aFunction(step, () => `The first argument of ${view}.animateEndlessly`);
    const what = (): string => `The options of ${view}.animateEndlessly`;
    const { period = 1000, isEssential = false, key } = someEndlessOptions(options, what);
    return this.#under(key, () => {
      const animation: Animation = new Animation((isComplete) => (untie(), isComplete));
      const untie = view.whileInWindow(({ app }) => {
        const start = app.clock.now();
        const show = (now: number): void => {
          step(((now - start) / period) % 1);
          view.invalidateDisplay();
        };
        return app.stage.animator.add({
          view,
          animation,
          isEndless: true,
          isEssential,
          step: (now) => void (this.#attempt(() => show(now)) || animation.cancel()),
        });
      });
      return animation;
    });
  }

  #under(key: string | undefined, start: () => Animation): Animation {
    if (key === undefined) return start();
    this.#byKey.get(key)?.cancel();
    const animation = start();
    this.#byKey.set(key, animation);
    return animation;
  }

  /** `didEnd` returns false if part of the animation was taken over. */
  #play(
    step: (progress: number, isEnd: boolean) => void,
    { duration = 200, delay = 0, easing = 'easeOut', isEssential = false }: AnimationOptions,
    didEnd = (): boolean => true,
  ): Animation {
    const view = this.#view;
    const { stage } = view[NODE];
    const undo: (() => void)[] = [];
    const animation = new Animation((isComplete) => {
      for (const each of undo) each();
      const hasArrived = isComplete && this.#attempt(() => step(1, true), stage);
      return didEnd() && hasArrived;
    });
    if (!stage || duration + delay === 0 || (stage.animator.reducesMotion && !isEssential)) {
      animation.finish();
      return animation;
    }
    const start = stage.clock.now() + delay;
    const show = (now: number): void => {
      if (now >= start + duration) return animation.finish();
      const time = now > start ? (now - start) / duration : 0;
      if (!this.#attempt(() => step(ease(easing, time), false))) animation.cancel();
    };
    undo.push(
      stage.animator.add({ view, animation, isEndless: false, isEssential, step: show }),
      view.whileInWindow(() => () => animation.finish()),
    );
    show(start - delay);
    return animation;
  }

  /** Returns whether the user's code ran without an error. */
  #attempt(run: () => void, stage = this.#view[NODE].stage): boolean {
    const attempt = (): boolean => (run(), true);
    return stage ? (stage.guard(attempt) ?? false) : attempt();
  }
}
