import { describe } from '../core/errors.js';
import type { Rect } from '../core/geometry.js';
import { chainFrom } from '../input/responder.js';
import { NODE } from '../view/internal-keys.js';
import { bindingsOf } from '../view/tree/view-bindings.js';
import type { View } from '../view/tree/view.js';
import type { TableSection } from '../widgets/table/index.js';

export type Fact = readonly [name: string, value: string];

const round = (value: number): number => Math.round(value * 100) / 100;

const rectText = ({ x, y, width, height }: Rect): string =>
  `${round(x)}, ${round(y)}  ${round(width)} × ${round(height)}`;

function frameFacts(view: View): Fact[] {
  const notable = {
    isHidden: false,
    isFlipped: true,
    clipsToBounds: false,
    opacity: 1,
    scale: 1,
    rotation: 0,
  };
  const names = (Object.keys(notable) as (keyof typeof notable)[]).filter(
    (name) => view[name] !== notable[name],
  );
  return [
    ['frame', rectText(view.frame)],
    ['bounds', rectText(view.bounds)],
    ['in the window', rectText(view.convertRectTo(view.bounds, null))],
    ...names.map((name): Fact => [name, String(view[name])]),
  ];
}

function layoutFacts(view: View): Fact[] {
  const axis = view.superview?.layout.flexDirection?.startsWith('row') ? 'row' : 'column';
  const defaults = Object.entries(view.defaultLayout(axis) ?? {}).filter(
    ([name]) => !(name in view.layout),
  );
  return [
    ['placed by', view[NODE].isPlacedByHand ? 'its frame' : 'flexbox'],
    ...Object.entries(view.layout).map(([name, value]): Fact => [name, String(value)]),
    ...defaults.map(([name, value]): Fact => [name, `${value} (default)`]),
  ];
}

function bindingFacts(view: View): Fact[] {
  return [...(bindingsOf.get(view)?.statuses ?? [])].map(
    ([property, { error, isLocked }]): Fact => {
      const value =
        view.semantics()?.textInput?.traits().kind === 'secret'
          ? 'secret'
          : describe(view[property as keyof View]);
      return [property, [value, error, isLocked && 'locked'].filter(Boolean).join(', ')];
    },
  );
}

/** What the inspector lists for a view. A section with nothing in it is left out. */
export function describeView(view: View): TableSection<Fact>[] {
  const areas = view.trackingAreas.map(({ rect, activeWhen, cursor }): Fact => [
    rect ? rectText(rect) : 'the bounds',
    [activeWhen, cursor].filter(Boolean).join(', '),
  ]);
  const chain = chainFrom(view).map((responder): Fact => {
    const handled = [
      ...Object.keys(responder.actions),
      ...(responder.undoManager ? ['undo', 'redo'] : []),
    ];
    return [
      String(responder),
      [responder === view.window?.firstResponder && 'first responder', ...handled]
        .filter(Boolean)
        .join(', '),
    ];
  });
  const sections = {
    Frame: frameFacts(view),
    Layout: layoutFacts(view),
    Bindings: bindingFacts(view),
    'Tracking areas': areas,
    'Responder chain': chain,
  };
  return Object.entries(sections).flatMap(([title, rows]) =>
    rows.length > 0 ? [{ id: title, title, rows }] : [],
  );
}
