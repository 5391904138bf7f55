import { insetRect, intersectRects, rectsTouch, type Rect } from '../../core/geometry.js';
import { compose, IDENTITY, invert, mapRect, type Transform } from '../../core/transform.js';
import { aClipboardClient, aTextInputClient } from '../../input/text-input.js';
import { NODE } from '../internal-keys.js';
import type { ErrorSink } from '../tree/node-host.js';
import type { ViewNode } from '../tree/view-node.js';
import type { View } from '../tree/view.js';
import type { AppWindowList, Window } from '../windows/window.js';
import type { SemanticNode, SemanticPart, Semantics } from './semantics.js';

/** In a window with more views than this, only those near the visible area are described. */
const MOST_VIEWS_IN_FULL = 2000;

/** The nodes of lasting parts, each with the place of its view when it was made. */
const lastingNodes = new WeakMap<SemanticPart, { node: SemanticNode; place: string }>();

export interface SemanticSource extends Pick<ErrorSink, 'guard'> {
  readonly root: ViewNode;
  readonly window: Window;
  readonly windows: AppWindowList;
  readonly viewCount: number;
  readonly focus: { readonly semanticFocus: ViewNode | null };
}

/** Describes the window. Views without semantics of their own give way to their subviews. */
export function buildSemanticTree(stage: SemanticSource): SemanticNode[] {
  const { root, focus, windows } = stage;
  const focused = focus.semanticFocus;
  const focusPath = new Set<ViewNode>();
  for (let node = focused; node; node = node.parent) focusPath.add(node);
  const windowRect = root.placement.frame;
  const nearby =
    stage.viewCount > MOST_VIEWS_IN_FULL
      ? insetRect(windowRect, -windowRect.width / 2, -windowRect.height / 2)
      : null;

  const adopted = new Set<ViewNode>();

  function childrenOf(node: ViewNode, transform: Transform): readonly ViewNode[] {
    if (!nearby) return node.children;
    const near = node.childrenIn(mapRect(invert(transform), nearby));
    const onPath = [...focusPath].find((other) => other.parent === node && !near.includes(other));
    return onPath ? [...near, onPath].sort((a, b) => a.order - b.order) : near;
  }

  function visit(node: ViewNode, outer: Transform, clip: Rect, into: SemanticNode[]): void {
    const { view } = node;
    if (node.isHidden || view.isAccessibilityHidden || adopted.has(node)) return;
    const transform = compose(outer, node.toParent);
    const frame = mapRect(transform, node.placement.bounds);
    const innerClip = node.clips ? intersectRects(clip, frame) : clip;
    const own = describe(node, node === focused, stage);

    const place = own?.parts ? JSON.stringify([transform, innerClip]) : '';
    const partNode = (whole: SemanticPart, parentKey: string): SemanticNode => {
      const known = whole.isLasting ? lastingNodes.get(whole) : undefined;
      if (known?.place === place) return known.node;
      const { parts = [], view: guest, takesFocus = false, controls, isLasting, ...part } = whole;
      const key = `${parentKey}/${part.key}`;
      const placed = mapRect(transform, part.frame);
      const visibleFrame = intersectRects(placed, innerClip);
      const children = parts.map((inner) => partNode(inner, key));
      const inner = guest?.[NODE];
      if (inner?.parent && inner !== node && inner.isWithin(node)) {
        visit(inner, inner.parent.transformTo(null), visibleFrame, children);
        adopted.add(inner);
      }
      const isFocused = takesFocus && focusPath.has(node);
      const controlledKey = keyIfShowing(controls);
      const made = Object.assign(part, {
        key,
        frame: placed,
        visibleFrame,
        isFocused,
        controlledKey,
        children,
      });
      if (isLasting) lastingNodes.set(whole, { node: made, place });
      return made;
    };

    let children = into;
    if (own) {
      const { parts = [], controls, ...properties } = own;
      const key = keyOf(node);
      children = stage.guard(() => parts.map((part) => partNode(part, key))) ?? [];
      into.push({
        ...properties,
        key,
        id: view.id ?? undefined,
        frame,
        visibleFrame: intersectRects(frame, clip),
        isFocused: node === focused,
        focus: view.acceptsFirstResponder ? () => focusOn(view) : undefined,
        controlledKey: keyIfShowing(controls),
        children,
      });
    }
    const sheet = node.rootOf?.blockingSheet;
    if (sheet) return visitBlocked(node, sheet, children);
    if (nearby && node.clips && !rectsTouch(frame, nearby) && !focusPath.has(node)) return;
    for (const child of childrenOf(node, transform)) visit(child, transform, innerClip, children);
  }

  /** Of a window under a sheet, only the sheet, what it leaves usable and what floats over it are told. */
  function visitBlocked(node: ViewNode, sheet: Window, into: SemanticNode[]): void {
    const exempt = windows.attachmentOf(sheet)?.exempt?.[NODE];
    const floating = node === root ? windows.overlaysOf(stage.window) : [];
    const usable = node.children.filter(({ window, view }) =>
      window === node.window ? floating.includes(view) : !window?.blockingSheet,
    );
    for (const shown of exempt?.window === node.window ? [exempt, ...usable] : usable) {
      if (shown.parent?.isShowing) visit(shown, shown.parent.transformTo(null), windowRect, into);
    }
  }

  const nodes: SemanticNode[] = [];
  visit(root, IDENTITY, windowRect, nodes);
  return nodes;
}

const keyOf = (node: ViewNode): string => `v${node.serial}`;

const keyIfShowing = (view: View | undefined): string | undefined =>
  view?.isShowing ? keyOf(view[NODE]) : undefined;

function focusOn(view: View): void {
  const isNew = !view.isFirstResponder;
  if (view.window?.makeFirstResponder(view) && isNew) view.scrollToVisible();
}

/** The view's own account, under what the user has set on it. */
function describe({ view }: ViewNode, isFocused: boolean, stage: SemanticSource): Semantics | null {
  const own = stage.guard(() => checkedSemantics(view)) ?? null;
  const needsNode = view.accessibilityLabel !== null || view.acceptsFirstResponder || isFocused;
  const role = view.accessibilityRole ?? own?.role ?? (needsNode ? 'group' : null);
  if (!role) return null;
  const name = view.accessibilityLabel || own?.name;
  const toolTip = view.toolTip === name ? null : view.toolTip || null;
  const error = view.validationError;
  const description =
    error ?? view.accessibilityDescription ?? own?.description ?? toolTip ?? undefined;
  return { ...own, role, name, description, isInvalid: error !== null || own?.isInvalid };
}

function checkedSemantics(view: View): Semantics | null {
  const own = view.semantics();
  if (own?.textInput) aTextInputClient(own.textInput, () => `${view}.semantics().textInput`);
  if (own?.clipboard) aClipboardClient(own.clipboard, () => `${view}.semantics().clipboard`);
  return own;
}
