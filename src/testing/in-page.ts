// These functions are sent to the page as text, so each may use only its arguments and globals.
import type { MountedApp, TestHook } from '../host/test-hook.js';

type Hooked = Record<symbol, TestHook>;

export function installHook(name: string, clock: TestHook['clock'], reducesMotion: boolean): void {
  (globalThis as unknown as Hooked)[Symbol.for(name)] = {
    clock,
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

/** Waits until every app is idle, and returns them. */
export async function waitUntilIdle(name: string): Promise<MountedApp[]> {
  const { mounts } = (globalThis as unknown as Hooked)[Symbol.for(name)];
  // Browsers hold moves and wheel events back until the next frame.
  await new Promise(requestAnimationFrame);
  const live: MountedApp[] = [];
  for (const result of await Promise.allSettled(mounts)) {
    if (result.status === 'rejected' || result.value.app.isDestroyed) continue;
    await result.value.app.idle();
    live.push(result.value);
  }
  return live.filter(({ app }) => !app.isDestroyed);
}

/** Sends a paste event with some data to whatever has the focus. */
export function sendPaste(types: Readonly<Record<string, string>>): void {
  const clipboardData = new DataTransfer();
  for (const [type, text] of Object.entries(types)) clipboardData.setData(type, text);
  let target = document.activeElement;
  while (target?.shadowRoot?.activeElement) target = target.shadowRoot.activeElement;
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true, composed: true });
  target?.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: clipboardData }));
}
