import type { Clock } from '../core/clock.js';
import type { Point } from '../core/geometry.js';
import type { App } from '../view/app/app.js';

/** The name of the global symbol under which the test kit leaves its hook before a page loads. */
export const TEST_HOOK = 'praline-ui.testing';

export interface MountedApp {
  readonly app: App;
  /** From window coordinates to the top page's viewport. */
  toClient(point: Point): Point;
}

export interface TestHook {
  /** Stands in for the browser's clock. */
  readonly clock: (Clock & { advance(milliseconds: number): void }) | null;
  /** The default of `mount`'s option. */
  readonly motion: App['motion'];
  readonly mounts: Promise<MountedApp>[];
}

export function testHook(): TestHook | undefined {
  return (globalThis as Record<symbol, TestHook | undefined>)[Symbol.for(TEST_HOOK)];
}
