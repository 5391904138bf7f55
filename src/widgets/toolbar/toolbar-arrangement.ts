import { arrayOf, aString, oneOf, orNull, requireUniqueIds, shapeOf } from '../../core/checks.js';
import { describe, PralineError, suggestion } from '../../core/errors.js';
import { SavedState } from '../shared/saved-state.js';
import {
  aDisplayMode,
  isSpace,
  isSpaceId,
  isTracking,
  SPACE_IDS,
  type NamedEntry,
  type ToolbarDisplayMode,
  type ToolbarEntry,
} from './toolbar-item.js';

export interface ToolbarState {
  readonly version: 1;
  /** Null follows the default set. */
  readonly arrangement: readonly string[] | null;
  /** Every item that the app had, which tells a new item from one that the user has removed. */
  readonly knownIds: readonly string[];
  readonly displayMode: ToolbarDisplayMode | null;
}

const someIds = arrayOf(aString);
const aState = shapeOf<ToolbarState>(
  {
    version: oneOf(1),
    arrangement: orNull(someIds),
    knownIds: someIds,
    displayMode: orNull(aDisplayMode),
  },
  ['version', 'arrangement', 'knownIds', 'displayMode'],
);

const withoutSpaces = (ids: readonly string[]): string[] => ids.filter((id) => !isSpaceId(id));

/** Beside its nearest neighbour in the default set, looking first on its own side of any space. */
function placeForNew(id: string, ids: readonly string[], defaults: readonly string[]): number {
  const at = defaults.indexOf(id);
  const [before, after] = [defaults.slice(0, at).reverse(), defaults.slice(at + 1)];
  const nearest = (others: readonly string[]): number =>
    ids.indexOf(others.find((other) => isSpaceId(other) || ids.includes(other)) as string);
  const isItem = (index: number): boolean => index >= 0 && !isSpaceId(ids[index]);
  if (isItem(nearest(before))) return nearest(before) + 1;
  if (isItem(nearest(after))) return nearest(after);
  if (!before.some(isSpaceId)) return 0;
  return after.some(isSpaceId) ? nearest(withoutSpaces(before)) + 1 : ids.length;
}

/** Which of a toolbar's items show and in what order: the user's choice, or else the default set. */
export class ToolbarArrangement {
  readonly saved: SavedState<ToolbarState>;
  #items = new Map<string, NamedEntry>();
  #defaults: readonly string[] = [];

  constructor(toolbar: object) {
    this.saved = new SavedState(toolbar, 1, aState);
  }

  get items(): NamedEntry[] {
    return [...this.#items.values()];
  }

  get defaultIds(): readonly string[] {
    return this.#defaults;
  }

  /** The saved order, less what the app has dropped and with what it has added. */
  get ids(): readonly string[] {
    const { arrangement: stored, knownIds = [] } = this.saved.value ?? {};
    if (!stored || this.#items.size === 0) return this.#defaults;
    const named = withoutSpaces(stored);
    const gone = named.filter((id) => !this.#items.has(id));
    const names = gone.map(describe).join(', ');
    if (new Set(named).size < named.length)
      return this.saved.refuse('names an item twice') ?? this.#defaults;
    if (
      gone.some((id) => !knownIds.includes(id)) ||
      (gone.length > 0 && gone.length === named.length)
    )
      return this.saved.refuse(`names unknown items (${names})`) ?? this.#defaults;
    if (gone.length > 0)
      this.saved.warn(`names items that are gone (${names}), which are left out`);

    const ids = stored.filter((id) => !gone.includes(id));
    for (const id of withoutSpaces(this.#defaults)) {
      if (ids.includes(id) || (knownIds.includes(id) && this.isRemovable(id))) continue;
      ids.splice(placeForNew(id, ids, this.#defaults), 0, id);
    }
    return Object.freeze(ids);
  }

  setEntries(entries: readonly ToolbarEntry[]): void {
    const named = entries.filter((entry): entry is NamedEntry => !isSpace(entry));
    this.#items = new Map(named.map((item) => [item.id, item]));
    this.#defaults = Object.freeze(
      entries.flatMap((entry) =>
        isSpace(entry) ? SPACE_IDS[entry.space] : entry.isInDefaultSet === false ? [] : entry.id,
      ),
    );
  }

  isMovable(id: string): boolean {
    return this.#items.get(id)?.isMovable ?? true;
  }

  isRemovable(id: string): boolean {
    const item = this.#items.get(id);
    return this.isMovable(id) && (item?.isRemovable ?? !isTracking(item));
  }

  /** Throws unless the value is an order that could be saved. */
  check(value: unknown, what: () => string): readonly string[] {
    const ids = someIds(value, what);
    const named = withoutSpaces(ids);
    requireUniqueIds(
      named.map((id) => ({ id })),
      what,
    );
    const unknown = named.find((id) => !this.#items.has(id));
    if (unknown === undefined) return ids;
    const remedy = suggestion(unknown, this.#items.keys()) || ' Add it to the items first.';
    throw new PralineError('invalid-value', `${what()} has no item ${describe(unknown)}.${remedy}`);
  }

  /** Null follows the default set again. */
  saveOrder(arrangement: readonly string[] | null): void {
    const before = this.saved.value;
    // An item that is away for now stays removed if the user had removed it.
    const removed = before?.knownIds.filter((id) => !before.arrangement?.includes(id)) ?? [];
    const knownIds = arrangement ? [...new Set([...this.#items.keys(), ...removed])] : [];
    this.#save({ arrangement, knownIds });
  }

  saveDisplayMode(displayMode: ToolbarDisplayMode | null): void {
    this.#save({ displayMode });
  }

  #save(changes: Partial<ToolbarState>): void {
    const blank = { version: 1, arrangement: null, knownIds: [], displayMode: null };
    const state = { ...blank, ...this.saved.value, ...changes };
    this.saved.take(state.arrangement || state.displayMode ? state : null);
  }
}
