import { Button, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

declare module 'praline-ui' {
  interface Actions {
    clearAll: true;
  }
}

export default function recipe(app: App): void {
  let isEmpty = true;
  const pressDigit = (sender: Button): void => {
    isEmpty = false;
    const isFound =
      keypad.viewWithTag(sender.tag) === sender && keypad.viewWithId(sender.id!) === sender;
    log(`${sender.id}, tag ${sender.tag}, ${isFound ? 'found' : 'lost'}`);
  };
  const digits = [1, 2, 3].map(
    (tag) => new Button({ id: `key-${tag}`, tag, title: `${tag}`, action: pressDigit }),
  );
  // A name in place of a function goes up the responder chain, whose handler also enables the button.
  const clear = new Button({ title: 'Clear', action: 'clearAll' });
  const keypad = new View({
    layout: { flexDirection: 'row', gap: 8 },
    subviews: [...digits, clear],
  });

  app.window.actions = {
    clearAll: {
      isEnabled: () => !isEmpty,
      perform(sender) {
        isEmpty = true;
        log(`cleared by ${(sender as Button).title}`);
      },
    },
  };
  const log = showWithLog(app, keypad);
}
