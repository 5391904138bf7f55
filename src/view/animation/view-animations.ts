import { aFunction, anObject } from '../../core/checks.js';
import { NODE } from '../internal-keys.js';
import type { TreeNode } from '../tree/tree-node.js';
import { PropertyTracks } from './animation-tracks.js';
import type { Themed } from './animation-values.js';
import {
  Animation,
  ease,
  someAnimationOptions,
  someEndlessOptions,
  someProgressOptions,
  type AnimationOptions,
  type EndlessAnimationOptions,
  type ProgressAnimationOptions,
} from './animation.js';
import type { Motion } from './animator.js';

type StepCallback = (progress: number) => void;

type AnimatedView = Themed &
  Motion['view'] & {
    readonly [NODE]: TreeNode;
    layoutIfNeeded(): void;
    invalidateDisplay(): void;
    whileInWindow(start: () => (() => void) | void): () => void;
  };

/** What an animation with an end moves. */
interface Subject {
  readonly step: (progress: number, isEnd: boolean) => void;
  readonly didLayOut?: () => void;
  /** Returns false if part of the animation was taken over. */
  readonly didEnd?: () => boolean;
}

/** The animations of one view. Each key, and each property, has at most one. */
export class ViewAnimations {
  readonly #view: AnimatedView;
  readonly #byKey = new Map<string, Animation>();
  readonly #tracks = new Set<PropertyTracks>();

  constructor(view: AnimatedView) {
    this.#view = view;
  }

  ofProperties(targets: object, options: AnimationOptions): Animation {
    const view = this.#view;
    const timing = someAnimationOptions(options, () => `The options of ${view}.animate`);
    view.layoutIfNeeded();
    let animation: Animation | null = null;
    const tracks = new PropertyTracks(
      view,
      anObject(targets, () => `The targets of ${view}.animate`),
      () => animation?.cancel(),
    );
    for (const other of this.#tracks) other.release(tracks.names);
    this.#tracks.add(tracks);
    return (animation = this.#play(timing, {
      step: (progress, isEnd) => tracks.show(progress, isEnd),
      didLayOut: () => tracks.acceptCorrections(),
      didEnd: () => (this.#tracks.delete(tracks), tracks.isWhole),
    }));
  }

  ofProgress(step: StepCallback, options: ProgressAnimationOptions): Animation {
    const view = this.#view;
    aFunction(step, () => `The first argument of ${view}.animateProgress`);
    const timing = someProgressOptions(options, () => `The options of ${view}.animateProgress`);
    return this.#under(timing.key, () =>
      this.#play(timing, { step: (progress) => (step(progress), view.invalidateDisplay()) }),
    );
  }

  endless(step: StepCallback, options: EndlessAnimationOptions): Animation {
    const view = this.#view;
    aFunction(step, () => `The first argument of ${view}.animateEndlessly`);
    const what = (): string => `The options of ${view}.animateEndlessly`;
    const { period = 1000, isEssential = false, key } = someEndlessOptions(options, what);
    return this.#under(key, () => {
      const animation: Animation = new Animation((isComplete) => (untie(), isComplete));
      const untie = view.whileInWindow(() => {
        const animator = view[NODE].host?.animator;
        if (!animator) return;
        const start = animator.clock.now();
        const show = (now: number): void => {
          step(((now - start) / period) % 1);
          view.invalidateDisplay();
        };
        return animator.add({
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

  #play(
    { duration = 200, delay = 0, easing = 'easeOut', isEssential = false }: AnimationOptions,
    { step, didLayOut, didEnd = () => true }: Subject,
  ): Animation {
    const view = this.#view;
    const { host } = view[NODE];
    const undo: (() => void)[] = [];
    const animation = new Animation((isComplete) => {
      for (const each of undo) each();
      const hasArrived = isComplete && this.#attempt(() => step(1, true), host);
      return didEnd() && hasArrived;
    });
    if (!host || duration + delay === 0 || (host.animator.reducesMotion && !isEssential)) {
      animation.finish();
      return animation;
    }
    const start = host.animator.clock.now() + delay;
    const show = (now: number): void => {
      if (now >= start + duration) return animation.finish();
      const time = now > start ? (now - start) / duration : 0;
      if (!this.#attempt(() => step(ease(easing, time), false))) animation.cancel();
    };
    undo.push(
      host.animator.add({ view, animation, isEndless: false, isEssential, step: show, didLayOut }),
      view.whileInWindow(() => () => animation.finish()),
    );
    show(start - delay);
    return animation;
  }

  /** Returns whether the user's code ran without an error. */
  #attempt(run: () => void, host = this.#view[NODE].host): boolean {
    const attempt = (): boolean => (run(), true);
    return host ? (host.guard(attempt) ?? false) : attempt();
  }
}
