import {
  aBoolean,
  arrayOf,
  aString,
  oneOf,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { defineProperties, isLive } from '../../core/configurable.js';
import { anAction, type Action } from '../../input/actions.js';
import type { LayoutStyle } from '../../layout/style.js';
import {
  aText,
  textOf,
  type Live,
  type LiveOptionsOf,
  type Text,
} from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { anIcon, type Icon } from '../../render/icon.js';
import type { Semantics } from '../../view/semantics.js';
import { aView, View, type ViewOptions } from '../../view/view.js';
import { drawBottomRule } from '../controls/button-look.js';
import { Button } from '../controls/button.js';

/** A button or, with `view`, any view. */
export interface ToolbarItem {
  readonly id: string;
  readonly label?: Text;
  readonly icon?: Icon;
  readonly action?: Action<Button>;
  readonly isEnabled?: boolean | Live<boolean>;
  readonly toolTip?: Text;
  readonly view?: View;
}

/** Made by `Toolbar.flexibleSpace` and `Toolbar.fixedSpace`. */
export interface ToolbarSpace {
  readonly space: 'flexible' | 'fixed';
}

export type ToolbarOptions = Omit<ViewOptions, 'subviews'> &
  LiveOptionsOf<Toolbar, 'items' | 'displayMode'>;

const anItem = shapeOf<ToolbarItem>(
  {
    id: aString,
    label: aText,
    icon: anIcon,
    action: anAction,
    isEnabled: (value, what) => (isLive(value) ? (value as Live<boolean>) : aBoolean(value, what)),
    toolTip: aText,
    view: aView,
  },
  ['id'],
);
const aSpace = shapeOf<ToolbarSpace>({ space: oneOf('flexible', 'fixed') });

const isSpace = (entry: unknown): entry is ToolbarSpace => 'space' in Object(entry);

const someEntries: Check<Toolbar['items']> = (value, what) => {
  const entries = arrayOf((entry, where) => (isSpace(entry) ? aSpace : anItem)(entry, where))(
    value,
    what,
  );
  requireUniqueIds(
    entries.filter((entry): entry is ToolbarItem => !isSpace(entry)),
    what,
  );
  return entries;
};

/** A bar of buttons and other views. It is a view like any other, and can head a window or a pane. */
export class Toolbar extends View {
  declare items: readonly (ToolbarItem | ToolbarSpace)[];
  /** An item that lacks what is asked for shows what it has. */
  declare displayMode: 'iconAndLabel' | 'icon' | 'label';

  #views = new Map<string, View>();
  #buttons = new Map<string, Button>();

  static {
    const didChange = (toolbar: Toolbar): void => toolbar.#build();
    defineProperties(this, {
      items: { initial: Object.freeze([]), check: someEntries, didChange },
      displayMode: {
        initial: 'iconAndLabel',
        check: oneOf('iconAndLabel', 'icon', 'label'),
        didChange,
      },
    });
  }

  /** Takes the spare room, shared evenly with other flexible spaces. */
  static flexibleSpace(): ToolbarSpace {
    return { space: 'flexible' };
  }

  static fixedSpace(): ToolbarSpace {
    return { space: 'fixed' };
  }

  constructor(options: ToolbarOptions = {}) {
    super({ background: 'barBackground', clipsToBounds: true });
    this.configure(options, Toolbar);
  }

  viewForItem(id: string): View | null {
    return this.#views.get(id) ?? null;
  }

  override defaultLayout(): LayoutStyle {
    return { flexDirection: 'row', alignItems: 'center', gap: 4, padding: 8, minHeight: 44 };
  }

  override draw(context: DrawingContext): void {
    drawBottomRule(context, this);
  }

  override semantics(): Semantics {
    return { role: 'toolbar' };
  }

  /** Buttons are kept by id, so that one that has the focus or the pointer does not lose it. */
  #build(): void {
    const previous = this.#buttons;
    this.#buttons = new Map();
    this.#views = new Map();
    this.subviews = this.items.map((item) => {
      if (isSpace(item))
        return new View({ layout: item.space === 'fixed' ? { width: 12 } : { flexGrow: 1 } });
      const view = item.view ?? this.#button(item, previous.get(item.id));
      const { label, toolTip } = item;
      if (item.view && label && view.accessibilityLabel === null)
        view.bind('accessibilityLabel', () => textOf(label));
      if (item.view && toolTip) view.bind('toolTip', () => textOf(toolTip));
      this.#views.set(item.id, view);
      return view;
    });
  }

  #button(item: ToolbarItem, button = new Button({ id: item.id, variant: 'borderless' })): Button {
    const { label = '', icon = null, toolTip, isEnabled = true } = item;
    const showsLabel = this.displayMode !== 'icon' || !icon;
    button.icon = this.displayMode === 'label' && label ? null : icon;
    button.action = item.action ?? null;
    button.bind('title', () => (showsLabel ? textOf(label) : ''));
    button.bind('accessibilityLabel', () => textOf(label));
    button.bind('toolTip', () => textOf(toolTip ?? (showsLabel ? '' : label)));
    button.bind('isEnabled', () => (typeof isEnabled === 'boolean' ? isEnabled : isEnabled.value));
    this.#buttons.set(item.id, button);
    return button;
  }
}
