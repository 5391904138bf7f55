import { aBoolean, invalidValue, orNull, shapeOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { clamp, insetRect, ZERO_RECT, type Rect } from '../../core/geometry.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { INSTALL_CONTENT, KIND, OWN_FOCUS, ROOT_VIEW, STAGE } from '../../view/internal-keys.js';
import { aView, View } from '../../view/tree/view.js';
import type { WindowKind } from '../../view/windows/window-list.js';
import { Window } from '../../view/windows/window.js';
import { ChildWindow, type ChildWindowOptions } from './child-window.js';
import { fadeIn, DialogBody, DIALOG_RADIUS } from './dialog-body.js';
import { FittedContent } from './fitted-content.js';
import { DESCRIBE, MAY_USER_CLOSE, OPEN } from './internal-keys.js';
import { Scrim } from './scrim.js';
import { TITLE_BAR_HEIGHT } from './window-geometry.js';

export type SheetOptions = ChildWindowOptions & LiveOptionsOf<Sheet, 'closesOnEscape'>;

export interface SheetPlacement {
  /** A view of the window, such as its toolbar, that stays usable. The sheet hangs under it. */
  readonly below?: View | null;
}

const aPlacement = shapeOf<SheetPlacement>({ below: orNull(aView) });

const CANVAS_MARGIN = 8;

/** The share of the spare height that lies above a sheet. */
const ELEVATION = 0.35;

/**
 * A window that keeps the user from another until it closes, and is as large as its content view
 * asks. On `app.window` it keeps the user from every window.
 */
export class Sheet<Result = void> extends ChildWindow<Result> {
  /** @internal */ static override readonly name: string = 'Sheet';

  /** True by default. A cancel button in the sheet gets Escape first. */
  declare closesOnEscape: boolean;

  readonly #scrim: Scrim;
  readonly #body = new DialogBody('windowBackground', () => this[DESCRIBE]());
  readonly #content = new FittedContent(() => this.#follow());

  static {
    defineProperties(this, { closesOnEscape: { initial: true, check: aBoolean } });
  }

  constructor(options: SheetOptions = {}) {
    const scrim = new Scrim();
    super(scrim);
    this.#scrim = scrim;
    this.#content.view.cornerRadius = DIALOG_RADIUS - 1;
    this.#body.addSubview(this.#content.view);
    scrim.addSubview(this.#body);
    this.#body.onResize((size) => this.emit('resize', size));
    this[INSTALL_CONTENT](this.contentView);
    this.configure(options, Sheet);
  }

  /** @internal */
  get [KIND](): WindowKind {
    return 'sheet';
  }

  get frame(): Rect {
    return this.#body.convertRectTo(this.#body.bounds, null);
  }

  /** @internal */
  override get [OWN_FOCUS](): View {
    return this.#body;
  }

  /**
   * Opens the sheet on a window, or on the window of a view, over any sheet that is there. Resolves
   * to what `close` is given, or to null if it is dismissed. The keyboard then goes back.
   */
  show(parent: Window | View, placement: SheetPlacement = {}): Promise<Result | null> {
    if (!(parent instanceof Window || parent instanceof View)) {
      throw invalidValue(
        `The parent of ${this}`,
        'a window, such as app.window, or a view',
        parent,
      );
    }
    const { below } = aPlacement(placement, () => `The options of ${this}.show`);
    const window = parent instanceof View ? parent.window : parent;
    window?.[STAGE]?.requireRunning(`show ${this}`);
    if (!window?.isOpen) {
      const message = `Cannot show ${this} on ${parent}, which is not on screen. Show that first.`;
      throw new PralineError('not-in-window', message);
    }
    const { stage } = window.app;
    const line = stage.windows.lineOf(window);
    const host = line[line.length - 1];
    const owner = line.find(({ [KIND]: kind }) => kind !== 'popover') ?? host;
    const attachment = { owner, host, exempt: below?.window === host ? below : null };
    return this[OPEN](stage, { attachment, makesKey: true }, () => {
      this.#follow();
      fadeIn(this.#scrim);
      return [this.on('update', () => this.#follow()), host.on('resize', () => this.#follow())];
    });
  }

  /** @internal */
  protected [DESCRIBE](): Semantics {
    const { host, exempt } = this.app.stage.windows.attachmentOf(this) ?? {};
    // Under a sheet on a framed window, the other windows must stay within a screen reader's reach.
    return {
      role: 'dialog',
      name: this.title || undefined,
      isModal: host?.[KIND] === 'root' && !exempt,
    };
  }

  /** @internal */
  protected get [MAY_USER_CLOSE](): boolean {
    return this.closesOnEscape;
  }

  /** @internal */
  protected [INSTALL_CONTENT](view: View): void {
    this.#content.install(view);
  }

  #follow(): void {
    const { host, exempt } = this[STAGE]?.windows.attachmentOf(this) ?? {};
    if (!host) return;
    const scrim = this.#scrim;
    scrim.frame = host[ROOT_VIEW].bounds;
    scrim.cornerRadius = host[ROOT_VIEW].cornerRadius;
    const room = scrim.convertRectFrom(insetRect(this.app.window.frame, CANVAS_MARGIN), null);
    const natural = this.#content.measure(insetRect(room, 1));
    if (!this.isOpen) return;
    const hole =
      exempt?.isShowing && exempt.window === host
        ? exempt.convertRectTo(exempt.bounds, scrim)
        : null;
    scrim.hole = hole ?? ZERO_RECT;

    const [right, bottom] = [room.x + room.width, room.y + room.height];
    const top = hole
      ? clamp(hole.y + hole.height + CANVAS_MARGIN, room.y, room.y + room.height / 2)
      : room.y;
    const width = Math.min(natural.width + 2, room.width);
    const height = Math.min(natural.height + 2, bottom - top);
    const over = hole ?? scrim.bounds;
    const x = over.x + (over.width - width) / 2;
    const highest = host[KIND] === 'root' ? 0 : TITLE_BAR_HEIGHT + CANVAS_MARGIN;
    const y = hole ? top : Math.max(highest, (over.height - height) * ELEVATION);
    this.#body.frame = {
      x: Math.round(clamp(x, room.x, right - width)),
      y: Math.round(clamp(y, top, bottom - height)),
      width,
      height,
    };
    this.#content.place(insetRect(this.#body.bounds, 1));
  }
}
