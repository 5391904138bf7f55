import { anObject, checkThat, orNull, shapeOf } from '../core/checks.js';
import { Timer } from '../core/clock.js';
import { DomPlatform } from '../host/dom-platform.js';
import { mount } from '../host/mount.js';
import type { PralineEvent } from '../input/events.js';
import type { App } from '../view/app/app.js';
import { stageOf, type FrameReport } from '../view/app/stage.js';
import { aView, type View } from '../view/tree/view.js';
import { Highlights } from './highlights.js';
import { InspectorPanel } from './inspector-panel.js';

export interface InspectorOptions {
  /** An element to fill. By default the inspector floats at the right of the page. */
  readonly container?: HTMLElement;
}

/** An open inspector. It closes with its app. */
export interface Inspector {
  /** The view whose facts show. */
  selectedView: View | null;
  /** While this is on, the next click in the app selects a view and does nothing else. */
  isPicking: boolean;
  /** Whether views light up as their `draw` runs. */
  flashesRedraws: boolean;
  close(): void;
}

/** Milliseconds between updates of the panel while the app keeps drawing. */
const UPDATE_INTERVAL = 200;

const FLOATING = 'position:fixed;top:0;right:0;width:340px;height:100%;z-index:2147483647';

const someOptions = shapeOf<InspectorOptions>({ container: anObject });
const aMountedApp = checkThat<App>(
  'an app that is mounted in a page',
  (value) => (Object(value) as Partial<App>).stage?.platform instanceof DomPlatform,
);

/** Opens a panel that shows an app's views and what its frames cost. It is an app of its own, so it changes neither. */
export async function openInspector(app: App, options: InspectorOptions = {}): Promise<Inspector> {
  const { stage } = aMountedApp(app, () => 'The first argument of openInspector');
  const { container } = someOptions(options, () => 'The options of openInspector');
  stage.requireRunning('open the inspector');
  const cover = (stage.platform as DomPlatform).createCover();
  const { ownerDocument } = container ?? cover.element;
  const canvas = (container ?? ownerDocument.body).appendChild(
    ownerDocument.createElement('canvas'),
  );
  canvas.style.cssText = container ? 'display:block;width:100%;height:100%' : FLOATING;
  // Canvas 2D, so that it takes none of the page's few WebGL contexts.
  const own = await mount(canvas, {
    renderer: 'canvas',
    appearance: app.theme.appearance,
    direction: 'ltr',
  });
  return new OpenInspector(app, own, new Highlights(cover), canvas);
}

class OpenInspector implements Inspector {
  readonly #app: App;
  readonly #panel: InspectorPanel;
  readonly #highlights: Highlights;
  readonly #update = new Timer();
  readonly #stops: (() => unknown)[];
  #lastDrawing: FrameReport | null = null;

  constructor(app: App, own: App, highlights: Highlights, canvas: HTMLCanvasElement) {
    const { frameWatchers, endWatchers, root } = stageOf(app);
    const panel = (this.#panel = new InspectorPanel(root.view));
    const watch = (report: FrameReport): void => this.#frameDidEnd(report);
    this.#app = app;
    this.#highlights = highlights;
    this.#stops = [
      () => this.#update.stop(),
      () => highlights.destroy(),
      () => own.destroy(),
      () => canvas.remove(),
    ];
    if (app.isDestroyed) {
      this.close();
      return;
    }
    own.window.contentView = panel.view;
    const close = (panel.closeButton.action = (): void => this.close());
    endWatchers.add(close);
    panel.outline.on('selectionChange', () => this.#showSelection());
    frameWatchers.add(watch);
    this.#stops.push(
      () => frameWatchers.delete(watch),
      app.addEventMonitor((event) => this.#pick(event)),
      () => endWatchers.delete(close),
    );
  }

  get selectedView(): View | null {
    return this.#panel.outline.selectedItem;
  }

  set selectedView(view: View | null) {
    this.#panel.select(orNull(aView)(view, () => 'The selectedView of the inspector'));
  }

  get isPicking(): boolean {
    return this.#panel.pickButton.isChecked === true;
  }

  set isPicking(isPicking: boolean) {
    this.#panel.pickButton.isChecked = isPicking;
  }

  get flashesRedraws(): boolean {
    return this.#panel.flashButton.isChecked === true;
  }

  set flashesRedraws(flashes: boolean) {
    this.#panel.flashButton.isChecked = flashes;
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #pick(event: PralineEvent): void {
    if (!this.isPicking || event.type === 'scrollWheel') return;
    event.consume();
    const view = 'location' in event ? stageOf(this.#app).input.hitTest(event.location) : null;
    if (event.type === 'mouseMoved') this.#highlights.mark(view);
    if (event.type === 'mouseUp') this.selectedView = view;
    if (event.type !== 'mouseUp' && !('command' in event && event.command === 'cancel')) return;
    this.isPicking = false;
    this.#showSelection();
  }

  #showSelection(): void {
    this.#panel.showFacts();
    this.#highlights.mark(this.selectedView);
  }

  #frameDidEnd(report: FrameReport): void {
    const { clock } = this.#app;
    if (!report.didDraw) return;
    this.#lastDrawing = report;
    if (!this.isPicking) this.#highlights.mark(this.selectedView);
    if (this.flashesRedraws)
      this.#highlights.flash(
        report.recorded.map(({ view }) => view),
        clock,
      );
    if (this.#update.isRunning) return;
    this.#update.start(clock, UPDATE_INTERVAL, () => {
      this.#panel.showCost(this.#lastDrawing ?? report, this.#app.stats.drawCalls);
      this.#panel.outline.reloadData();
      this.#panel.showFacts();
    });
  }
}
