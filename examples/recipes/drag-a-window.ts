import { FramedWindow, Label, View, type App, type PralineMouseEvent, type Rect } from 'praline-ui';

// Any view can hand a press to its window.
class Handle extends Label {
  override mouseDown(event: PralineMouseEvent): void {
    this.window?.performDrag(event);
  }
}

export default function recipe(app: App): void {
  const content = (label: Label): View =>
    new View({ layout: { justifyContent: 'center', alignItems: 'center' }, subviews: [label] });
  const at = (x: number): Rect => ({ x, y: 40, width: 200, height: 140 });

  new FramedWindow({
    title: 'Hidden bar',
    frame: at(20),
    titleBar: 'hidden',
    contentView: content(new Handle({ text: 'Drag this label', cursor: 'grab' })),
  }).show(app);

  new FramedWindow({
    title: 'Clear bar',
    frame: at(240),
    titleBar: 'transparent',
    movesByBackground: true,
    contentView: content(new Label({ text: 'Drag anywhere' })),
  }).show(app);

  new FramedWindow({
    title: 'With Shift',
    frame: at(460),
    movesByBackground: 'shiftKey',
    contentView: content(new Label({ text: 'Hold Shift and drag' })),
  }).show(app);
}
