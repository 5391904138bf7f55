import { Button, Label, mount, View } from 'praline-ui';

const app = await mount(document.querySelector('canvas'), {
  renderer: location.search.slice(1) || 'auto',
});
app.window.contentView = new View({
  subviews: [new Label({ text: 'Hello' }), new Button({ title: 'OK' })],
});
await app.idle();
window.firstFrame = performance.now();
