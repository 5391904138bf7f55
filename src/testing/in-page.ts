// These functions are sent to the page as text, so each may use only its arguments and globals.
import type { Rect } from '../core/geometry.js';
import type { MountedApp, TestHook } from '../host/test-hook.js';
import type { SemanticNode, SemanticProperties } from '../view/semantics.js';

/** A view, or a part of one, as a test sees it. Its rectangles are in the page's viewport. */
export interface FoundView extends Omit<SemanticProperties, 'press' | 'textInput'> {
  readonly id?: string;
  readonly isFocused: boolean;
  readonly frame: Rect;
  readonly visibleFrame: Rect;
}

type Hooked = Record<symbol, TestHook>;

export function installHook(name: string, freezesClock: boolean, reducesMotion: boolean): void {
  let now = 0;
  const timers = new Set<{ due: number; callback: () => void }>();
  const clock: TestHook['clock'] = {
    now: () => now,
    after(delay, callback) {
      const timer = { due: now + Math.max(0, delay), callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    nextFrame(callback) {
      const id = requestAnimationFrame(callback);
      return () => cancelAnimationFrame(id);
    },
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
        now = next?.due ?? end;
        if (!next) return;
        timers.delete(next);
        next.callback();
      }
    },
  };
  (globalThis as unknown as Hooked)[Symbol.for(name)] = {
    clock: freezesClock ? clock : null,
    motion: reducesMotion ? 'reduced' : 'system',
    mounts: [],
  };
}

export function hasMounted(name: string): boolean {
  return (globalThis as unknown as Hooked)[Symbol.for(name)].mounts.length > 0;
}

export function advanceClock(name: string, milliseconds: number): void {
  (globalThis as unknown as Hooked)[Symbol.for(name)].clock?.advance(milliseconds);
}

/** Canvas 2D smooths edges by what was redrawn with them, so a whole redraw makes its pixels repeatable. */
export async function redrawCanvasApps(name: string): Promise<void> {
  const { mounts } = (globalThis as unknown as Hooked)[Symbol.for(name)];
  for (const result of await Promise.allSettled(mounts)) {
    if (result.status === 'fulfilled' && result.value.app.renderer === 'canvas')
      result.value.app.stage.invalidateCanvas();
  }
}

/** Waits until every app is idle, then lists what their semantic trees hold if asked to. */
export async function settle(name: string, lists: boolean, id?: string): Promise<FoundView[]> {
  const { mounts } = (globalThis as unknown as Hooked)[Symbol.for(name)];
  // Browsers hold moves and wheel events back until the next frame.
  await new Promise(requestAnimationFrame);
  const live: MountedApp[] = [];
  for (const result of await Promise.allSettled(mounts)) {
    if (result.status === 'rejected' || result.value.app.isDestroyed) continue;
    await result.value.app.idle();
    live.push(result.value);
  }
  return live.flatMap(({ app, toClient }) => {
    if (!lists || app.isDestroyed) return [];
    const from = toClient({ x: 0, y: 0 });
    const unit = toClient({ x: 1, y: 1 });
    const [scaleX, scaleY] = [unit.x - from.x, unit.y - from.y];
    const place = ({ x, y, width, height }: Rect): Rect => ({
      x: from.x + x * scaleX,
      y: from.y + y * scaleY,
      width: width * scaleX,
      height: height * scaleY,
    });
    const flatten = (node: SemanticNode): FoundView[] => {
      const data = Object.entries(node).filter(
        ([key]) => !['key', 'children', 'press', 'focus', 'textInput'].includes(key),
      );
      const view = {
        ...Object.fromEntries(data),
        frame: place(node.frame),
        visibleFrame: place(node.visibleFrame),
      };
      return [view as FoundView, ...node.children.flatMap(flatten)];
    };
    const found = app.semanticTree().flatMap(flatten);
    const plain =
      id && !found.some((view) => view.id === id) ? app.stage.root.view.viewWithId(id) : null;
    if (!plain?.isShowing) return found;
    const [frame, visibleFrame] = [plain.bounds, plain.visibleRect].map((rect) =>
      place(plain.convertRectTo(rect, null)),
    );
    return [...found, { role: 'group', id, isFocused: false, frame, visibleFrame }];
  });
}
