import type { Rect } from '../core/geometry.js';
import type { MountedApp } from '../host/test-hook.js';
import type { SemanticNode, SemanticProperties } from '../view/accessibility/semantics.js';

/** A view, or a part of one, as a test sees it. Its rectangles are in the page's viewport. */
export interface FoundView extends Omit<SemanticProperties, 'press' | 'textInput' | 'clipboard'> {
  readonly id?: string;
  readonly isFocused: boolean;
  /** How many nodes of the semantic tree it lies within. */
  readonly depth: number;
  readonly frame: Rect;
  readonly visibleFrame: Rect;
}

/**
 * What an app's semantic tree holds, in order, and the view with an id even if it has no semantics.
 * It is also sent to pages as text, so it uses only its arguments.
 */
export function viewsIn({ app, toClient }: MountedApp, id?: string): FoundView[] {
  const from = toClient({ x: 0, y: 0 });
  const unit = toClient({ x: 1, y: 1 });
  const [scaleX, scaleY] = [unit.x - from.x, unit.y - from.y];
  const place = ({ x, y, width, height }: Rect): Rect => ({
    x: from.x + x * scaleX,
    y: from.y + y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  });
  const hidden = ['key', 'controlledKey', 'children', 'press', 'focus', 'textInput', 'clipboard'];
  const flatten = (node: SemanticNode, depth: number): FoundView[] => {
    const data = Object.fromEntries(Object.entries(node).filter(([key]) => !hidden.includes(key)));
    const view = {
      ...data,
      depth,
      frame: place(node.frame),
      visibleFrame: place(node.visibleFrame),
    };
    return [view as FoundView, ...node.children.flatMap((child) => flatten(child, depth + 1))];
  };
  const found = app.semanticTree().flatMap((node) => flatten(node, 0));
  const plain =
    id && !found.some((view) => view.id === id) ? app.stage.root.view.viewWithId(id) : null;
  if (!plain?.isShowing) return found;
  const [frame, visibleFrame] = [plain.bounds, plain.visibleRect].map((rect) =>
    place(plain.convertRectTo(rect, null)),
  );
  return [...found, { role: 'group', id, isFocused: false, depth: 0, frame, visibleFrame }];
}

/** Each with its word for true and, where that says something, for false. */
const STATES = {
  isFocused: ['focused'],
  isDisabled: ['disabled'],
  isReadOnly: ['read-only'],
  isInvalid: ['invalid'],
  isBusy: ['busy'],
  isSelected: ['selected'],
  isChecked: ['checked', 'unchecked'],
  isPressed: ['pressed', 'not pressed'],
  isExpanded: ['expanded', 'collapsed'],
} as const;

/** One indented line for each view, with no positions, so that it changes only when meaning does. */
export function outlineOf(views: readonly FoundView[], top?: FoundView): string {
  const start = top ? views.indexOf(top) : 0;
  const end = top ? views.findIndex((view, at) => at > start && view.depth <= top.depth) : -1;
  const lines = views.slice(start, end < 0 ? undefined : end).map((view) => {
    const states = Object.entries(STATES).flatMap(([key, words]): string[] => {
      const state = view[key as keyof typeof STATES];
      return state === undefined
        ? []
        : state === 'mixed'
          ? [state]
          : words.slice(Number(!state), Number(!state) + 1);
    });
    const value = view.value ?? view.range?.now;
    const notes = [...states, ...(view.sortOrder ? [view.sortOrder] : [])];
    const parts = [
      view.role,
      view.name && JSON.stringify(view.name),
      value !== undefined && value !== '' && `= ${JSON.stringify(value)}`,
      notes.length > 0 && `[${notes.join(', ')}]`,
    ];
    return '  '.repeat(view.depth - (top?.depth ?? 0)) + parts.filter(Boolean).join(' ');
  });
  return lines.join('\n');
}
