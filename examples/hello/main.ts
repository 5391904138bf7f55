import { Button, Label, mount, TextField, View } from 'praline-ui';

const app = await mount(document.querySelector('canvas')!);

const name = new TextField({ placeholder: 'Your name', accessibilityLabel: 'Name' });
const greeting = new Label({ text: 'Who is there?' });
const greet = new Button({
  title: 'Greet',
  isDefault: true,
  action: () => (greeting.text = `Hello, ${name.value}!`),
});

app.window.contentView = new View({
  layout: { padding: 12, gap: 8, alignItems: 'flex-start' },
  subviews: [name, greet, greeting],
});
