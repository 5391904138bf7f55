import { mount, type App, type MountOptions } from 'praline-ui';

/** Mounts the page's canvas with the options in its address, and leaves the app in `window.app`. */
export async function mountPage(): Promise<App> {
  const query = new URLSearchParams(location.search);
  const options = ['renderer', 'appearance', 'direction', 'keymap'].map((name) => [
    name,
    query.get(name) ?? undefined,
  ]);
  const app = await mount(
    document.querySelector('canvas')!,
    Object.fromEntries(options) as MountOptions,
  );
  return Object.assign(window, { app }).app;
}
