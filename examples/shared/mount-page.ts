import { Alert, mount, PralineError, type App, type MountOptions } from 'praline-ui';

/** Mounts the page's canvas with the options in its address, and leaves the app in `window.app`. */
export async function mountPage(): Promise<App> {
  const query = new URLSearchParams(location.search);
  const options = ['renderer', 'appearance', 'direction', 'keymap'].map((name) => [
    name,
    query.get(name) ?? undefined,
  ]);
  const app: App = await mount(document.querySelector('canvas')!, {
    ...(Object.fromEntries(options) as MountOptions),
    onError(error) {
      // A menu's Paste needs the browser's leave. Being refused is no fault, but the user must hear of it.
      if (error instanceof PralineError && error.code === 'clipboard-refused') {
        const title = 'The clipboard cannot be used from a menu';
        app.reportRejection(new Alert({ title, message: error.message }).show(app.window));
      } else reportError(error);
    },
  });
  return Object.assign(window, { app }).app;
}
