import { Label, View, type LayoutStyle } from 'praline-ui';

/** One page of the gallery. Each file in `sections` exports one as `section`. */
export interface Section {
  readonly title: string;
  build(): View[];
}

export function row(subviews: View[], layout: LayoutStyle = {}): View {
  return new View({
    layout: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: 12, ...layout },
    subviews,
  });
}

export function captioned(caption: string, content: View): View {
  const label = new Label({ text: caption, color: 'secondaryText', font: { size: 12 } });
  return new View({ layout: { gap: 8 }, subviews: [label, content] });
}

export function panel(subviews: View[], layout: LayoutStyle = {}): View {
  return new View({
    layout: { padding: 12, gap: 8, ...layout },
    background: 'contentBackground',
    borderColor: 'separator',
    cornerRadius: 6,
    subviews,
  });
}

/** A small landscape, painted here so that the gallery needs no image file. */
export function landscape(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 240, height: 144 });
  const context = canvas.getContext('2d')!;
  const sky = context.createLinearGradient(0, 0, 0, 144);
  sky.addColorStop(0, '#5b8def');
  sky.addColorStop(1, '#ffd9a8');
  const shapes: [string | CanvasGradient, string][] = [
    [sky, 'M0 0H240V144H0Z'],
    ['#fff3c4', 'M150 44a18 18 0 1 0 36 0a18 18 0 1 0-36 0'],
    ['#51608f', 'M0 144V104L70 48L128 104L170 76L240 124V144Z'],
    ['#2f6b57', 'M0 144V126Q80 100 150 126T240 122V144Z'],
  ];
  for (const [fill, path] of shapes) {
    context.fillStyle = fill;
    context.fill(new Path2D(path));
  }
  return canvas;
}
