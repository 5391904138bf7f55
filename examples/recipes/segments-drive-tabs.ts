import { Button, Label, SegmentedControl, TabView, Toolbar, View, type App } from 'praline-ui';

export default function recipe(app: App): void {
  const page = (subview: View): View =>
    new View({ layout: { padding: 16, alignItems: 'flex-start' }, subviews: [subview] });
  const pay = new Button({
    title: 'Go to payment',
    action: () => (tabView.selectedId = 'Payment'),
  });
  const tabView: TabView = new TabView({
    showsTabs: false,
    tabs: [
      { label: 'Basket', view: page(pay) },
      { label: 'Payment', view: page(new Label({ text: 'Nothing is due.' })) },
    ],
  });
  const toolbar = new Toolbar({
    accessibilityLabel: 'Shop',
    items: [
      { id: 'page', label: 'Page', isCentered: true, view: new SegmentedControl({ tabView }) },
    ],
  });
  app.window.contentView = new View({ subviews: [toolbar, tabView] });
}
