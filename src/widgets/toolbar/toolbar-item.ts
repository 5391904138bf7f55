import {
  aBoolean,
  aCount,
  aNumber,
  arrayOf,
  aString,
  checkThat,
  oneOf,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { PralineError } from '../../core/errors.js';
import { anAction, type Action } from '../../input/actions.js';
import { aResponder, type Responder } from '../../input/responder.js';
import { aText, type Text } from '../../model/binding-types.js';
import { anIcon, type Icon } from '../../render/icon.js';
import { aView, type View } from '../../view/tree/view.js';
import { SplitView } from '../containers/split-view.js';
import type { Button } from '../controls/button.js';
import { aFlag, type LiveBoolean } from '../controls/segment.js';
import { Menu } from '../menu/menu.js';

export type ToolbarDisplayMode = 'iconAndLabel' | 'icon' | 'label';

/** A button, by itself or in a group. */
export interface ToolbarButtonItem {
  readonly id: string;
  readonly label?: Text;
  readonly icon?: Icon;
  readonly toolTip?: Text;
  /** A named action also enables the button, and checks a toggle. */
  readonly action?: Action<Button>;
  /** Where a named action starts, if not at the first responder. */
  readonly target?: Responder;
  readonly isEnabled?: LiveBoolean;
  readonly type?: 'push' | 'toggle';
  /** Of a toggle. A signal or key path is bound both ways. */
  readonly isChecked?: LiveBoolean;
  /** Opens under the button, in place of an action. */
  readonly menu?: Menu;
}

/** What the user may do with an item in the palette. */
export interface ToolbarItemRights {
  /** False leaves the item in the palette until the user adds it. */
  readonly isInDefaultSet?: boolean;
  readonly isRemovable?: boolean;
  /** False also keeps the item from being removed. */
  readonly isMovable?: boolean;
}

/** A button or, with `items`, a group of them or, with `view`, any view. */
export interface ToolbarItem extends ToolbarButtonItem, ToolbarItemRights {
  readonly view?: View;
  readonly items?: readonly ToolbarButtonItem[];
  /** The lowest goes to the overflow menu first and, among equals, the last. 0 by default. */
  readonly priority?: number;
  /** Keeps the item, and any between it and other such items, in the middle of its section. */
  readonly isCentered?: boolean;
}

/** Made by `Toolbar.flexibleSpace` and `Toolbar.fixedSpace`. */
export interface ToolbarSpace {
  readonly space: 'flexible' | 'fixed';
}

/** Made by `Toolbar.trackingSeparator`. Unlike other items, it is not removable by default. */
export interface ToolbarTrackingSeparator extends ToolbarItemRights {
  readonly id: string;
  readonly splitView: SplitView;
  /** The index of the divider. 0 by default. */
  readonly divider?: number;
  /** Shows in the palette. */
  readonly label?: Text;
}

export type ToolbarEntry = ToolbarItem | ToolbarSpace | ToolbarTrackingSeparator;
export type NamedEntry = Exclude<ToolbarEntry, ToolbarSpace>;

/** What stands for each space in an arrangement. */
export const SPACE_IDS = {
  flexible: 'praline.flexibleSpace',
  fixed: 'praline.fixedSpace',
} as const;

export const isSpace = (entry: unknown): entry is ToolbarSpace => 'space' in Object(entry);
export const isSpaceId = (id: string): boolean => Object.values<string>(SPACE_IDS).includes(id);
export const isTracking = (entry: unknown): entry is ToolbarTrackingSeparator =>
  'splitView' in Object(entry);

export const aDisplayMode: Check<ToolbarDisplayMode> = oneOf('iconAndLabel', 'icon', 'label');

const anId: Check<string> = (value, what) =>
  checkThat<string>('an id of your own', (id) => !isSpaceId(id as string))(
    aString(value, what),
    what,
  );

const RIGHTS = { isInDefaultSet: aBoolean, isRemovable: aBoolean, isMovable: aBoolean };
const BUTTON = {
  id: anId,
  label: aText,
  icon: anIcon,
  toolTip: aText,
  action: anAction,
  target: aResponder,
  isEnabled: aFlag,
  type: oneOf('push', 'toggle'),
  isChecked: aFlag,
  menu: checkThat<Menu>('a Menu', (value) => value instanceof Menu),
};

/** Refuses an item that is of two kinds. */
function ofOneKind<Item extends ToolbarItem>(check: Check<Item>): Check<Item> {
  return (value, what) => {
    const item = check(value, what);
    const kinds = (['view', 'items', 'menu', 'action'] as const).filter((key) => item[key]);
    if (kinds.length < 2) return item;
    const message = `${what()} has both ${kinds[0]} and ${kinds[1]}. Give it only one of them.`;
    throw new PralineError('invalid-value', message);
  };
}

const anItem = ofOneKind(
  shapeOf<ToolbarItem>(
    {
      ...BUTTON,
      ...RIGHTS,
      view: aView,
      items: arrayOf(ofOneKind(shapeOf<ToolbarButtonItem>(BUTTON, ['id']))),
      priority: aNumber,
      isCentered: aBoolean,
    },
    ['id'],
  ),
);

const aSpace = shapeOf<ToolbarSpace>({ space: oneOf('flexible', 'fixed') }, ['space']);

export const aTrackingSeparator: Check<ToolbarTrackingSeparator> =
  shapeOf<ToolbarTrackingSeparator>(
    {
      ...RIGHTS,
      id: anId,
      splitView: checkThat('a SplitView', (value) => value instanceof SplitView),
      divider: aCount,
      label: aText,
    },
    ['id', 'splitView'],
  );

export const someEntries: Check<readonly ToolbarEntry[]> = (value, what) => {
  const entries = arrayOf<ToolbarEntry>((entry, where) =>
    (isSpace(entry) ? aSpace : isTracking(entry) ? aTrackingSeparator : anItem)(entry, where),
  )(value, what);
  const items = entries.filter((entry) => !isSpace(entry)) as ToolbarItem[];
  requireUniqueIds(
    items.flatMap((item) => [item, ...(item.items ?? [])]),
    what,
  );
  const views = items.flatMap(({ view }) => view ?? []);
  if (new Set(views).size === views.length) return entries;
  throw new PralineError(
    'invalid-value',
    `${what()} holds the same view twice. Give each item its own.`,
  );
};
