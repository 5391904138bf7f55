import { Crosshair, X, Zap } from 'lucide';
import { ancestry } from '../input/input-host.js';
import type { FrameReport } from '../view/app/stage.js';
import { View } from '../view/tree/view.js';
import { SplitView } from '../widgets/containers/index.js';
import { Button, Label } from '../widgets/controls/index.js';
import { OutlineView, TableView } from '../widgets/table/index.js';
import { describeView, type Fact } from './describe-view.js';

function titleOf(view: View): string {
  const name =
    view.accessibilityLabel ??
    (view as { text?: unknown }).text ??
    (view as { title?: unknown }).title;
  return typeof name === 'string' && name ? `${view}  “${name.slice(0, 40)}”` : String(view);
}

const milliseconds = (time: number): string => time.toFixed(1);

/** What the inspector shows: its buttons, the view tree, the facts of one view, and what the last frame cost. */
export class InspectorPanel {
  readonly pickButton = new Button({ type: 'toggle', title: 'Pick', icon: Crosshair });
  readonly flashButton = new Button({ type: 'toggle', title: 'Flash redraws', icon: Zap });
  readonly closeButton = new Button({
    icon: X,
    accessibilityLabel: 'Close inspector',
    variant: 'borderless',
  });
  readonly outline: OutlineView<View>;
  readonly view: View;
  readonly #cost = new Label({
    id: 'frame-cost',
    text: 'No frame yet',
    font: { size: 12 },
    color: 'secondaryText',
    maxLines: 2,
  });
  readonly #facts = new TableView<Fact>({
    accessibilityLabel: 'Facts of the view',
    showsHeader: false,
    showsStripes: false,
    emptyText: 'Pick a view',
    columns: [
      {
        id: 'name',
        title: 'Name',
        width: 130,
        value: ([name]) => name,
        color: () => 'secondaryText',
      },
      { id: 'value', title: 'Value', flex: 1, value: ([, value]) => value },
    ],
  });

  constructor(root: View) {
    this.outline = new OutlineView<View>({
      accessibilityLabel: 'View tree',
      showsHeader: false,
      showsStripes: false,
      source: {
        loadChildren: (view) => (view ?? root).subviews,
        isExpandable: (view) => view.subviews.length > 0,
      },
      columns: [
        {
          id: 'view',
          title: 'View',
          value: titleOf,
          color: (view) => (view.isShowing ? null : 'secondaryText'),
        },
      ],
    });
    const buttons = [
      this.pickButton,
      this.flashButton,
      new View({ layout: { flex: 1 } }),
      this.closeButton,
    ];
    this.view = new View({
      borderColor: 'separator',
      subviews: [
        new View({ layout: { flexDirection: 'row', gap: 8, padding: 8 }, subviews: buttons }),
        new SplitView({
          orientation: 'vertical',
          layout: { flex: 1 },
          subviews: [this.outline, this.#facts],
        }),
        new View({
          layout: { paddingInline: 8, paddingBlock: 4, height: 40 },
          subviews: [this.#cost],
        }),
      ],
    });
  }

  select(view: View | null): void {
    const { outline } = this;
    outline.reloadData();
    for (const above of ancestry(view).slice(1, -1).reverse()) outline.expand(above);
    outline.selectedItems = view ? [view] : [];
    if (outline.selectedRow >= 0) outline.scrollRowToVisible(outline.selectedRow);
  }

  showFacts(): void {
    const view = this.outline.selectedItem;
    this.#facts.sections = view?.window ? describeView(view) : null;
  }

  showCost(
    { layoutTime, drawTime, semanticsTime, recorded }: FrameReport,
    drawCalls: number,
  ): void {
    const times = [layoutTime, drawTime, semanticsTime].map(milliseconds);
    this.#cost.text =
      `Layout ${times[0]} ms, drawing ${times[1]} ms, semantics ${times[2]} ms\n` +
      `Views drawn afresh: ${recorded.length}. Draw calls: ${drawCalls}`;
  }
}
