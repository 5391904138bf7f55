import { Label, View, type App, type ViewOptions } from 'praline-ui';

/** Fills the window with some views over a log. Returns the function that writes to the log. */
export function showWithLog(app: App, ...subviews: View[]): (entry: string) => void {
  const log = new Label({
    id: 'log',
    accessibilityRole: 'status',
    maxLines: Infinity,
    color: 'secondaryText',
  });
  app.window.contentView = new View({
    layout: { padding: 16, gap: 12, alignItems: 'flex-start' },
    subviews: [...subviews, log],
  });
  return (entry) =>
    (log.text = [...log.text.split('\n').filter(Boolean).slice(-19), entry].join('\n'));
}

/** The look of something to click on. */
export function pad(name: string): ViewOptions {
  return {
    accessibilityLabel: name,
    layout: { width: 240, height: 120, alignItems: 'center', justifyContent: 'center' },
    background: 'contentBackground',
    borderColor: 'controlBorder',
    cornerRadius: 6,
    subviews: [new Label({ text: name, color: 'secondaryText' })],
  };
}
