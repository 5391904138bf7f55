import {
  createElement,
  useEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { mount, type MountOptions } from '../host/mount.js';
import type { App } from '../view/app/app.js';

export interface PralineCanvasProps extends Omit<
  HTMLAttributes<HTMLDivElement>,
  'children' | 'onError'
> {
  /** Builds the app, once for each mounting. What it returns runs just before the app is destroyed. */
  onMount(app: App): void | (() => void);
  /** `renderer` and `clock` are read once. The app follows changes to the others. */
  readonly options?: MountOptions;
}

/** The options that are settable properties of an app, each with its default. */
const LIVE_OPTIONS = {
  appearance: 'system',
  contrast: 'system',
  themeOverrides: null,
  direction: 'auto',
  motion: 'system',
  keymap: 'auto',
} as const;

const CANVAS_STYLE = 'display:block;width:100%;height:100%';

/** A `div` that a Praline app fills. Give it a size. On a server it renders as the empty `div`. */
export function PralineCanvas({
  onMount,
  options = {},
  ...attributes
}: PralineCanvasProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef({ onMount, options });
  const [app, setApp] = useState<App | null>(null);
  const [failure, setFailure] = useState<{ readonly error: unknown } | null>(null);
  useEffect(() => void (latest.current = { onMount, options }));

  useEffect(() => {
    const parent = holder.current as HTMLDivElement;
    // Each mounting has a canvas of its own, since the one before may not have ended yet.
    const canvas = parent.appendChild(parent.ownerDocument.createElement('canvas'));
    canvas.style.cssText = CANVAS_STYLE;
    let isOver = false;
    let mounted: App | undefined;
    let cleanUp: ReturnType<typeof onMount>;
    const start = async (): Promise<void> => {
      // StrictMode ends its first trial at once, which then need not start a renderer.
      await Promise.resolve();
      if (isOver) return;
      const onError = (error: unknown): void =>
        (latest.current.options.onError ?? reportError)(error);
      mounted = await mount(canvas, { ...latest.current.options, onError });
      if (isOver) return mounted.destroy();
      cleanUp = latest.current.onMount(mounted);
      setApp(mounted);
    };
    start().catch((error: unknown) => isOver || setFailure({ error }));
    return () => {
      isOver = true;
      try {
        if (typeof cleanUp === 'function') cleanUp();
      } finally {
        mounted?.destroy();
        canvas.remove();
      }
    };
  }, []);

  // Only what the props have changed is set, so that the app's own changes stand.
  const applied = useRef<MountOptions | null>(null);
  useEffect(() => {
    const before = (applied.current ??= options);
    if (!app || app.isDestroyed) return;
    for (const [name, fallback] of Object.entries(LIVE_OPTIONS) as [
      keyof typeof LIVE_OPTIONS,
      unknown,
    ][]) {
      if (JSON.stringify(options[name]) !== JSON.stringify(before[name]))
        Object.assign(app, { [name]: options[name] ?? fallback });
    }
    if (options.localization && options.localization !== before.localization)
      app.localization = options.localization;
    applied.current = options;
  });

  // Thrown while rendering, so that an error boundary gets it.
  if (failure) throw failure.error;
  return createElement('div', { ...attributes, ref: holder });
}
