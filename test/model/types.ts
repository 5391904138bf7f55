// Compiled by types.test.js, never run. A line under @ts-expect-error fails that test if it compiles.
import { from, map, type Observable } from 'rxjs';
import {
  ArrayController,
  Button,
  computed,
  getValue,
  keyPath,
  Label,
  Localization,
  NumberFormatter,
  setValue,
  signal,
  Slider,
  TableView,
  TextField,
  UserDefaults,
  type Marker,
} from 'praline-ui';

interface Shop {
  id: number;
  name: string;
  isOpen: boolean;
  motto?: string;
  address: { city: string; floor: number } | null;
  tags: string[];
}
declare const shop: Shop;
type Same<A, B> = [A, B] extends [B, A] ? true : false;
export const city = getValue(shop, 'address.city');
const shops = new ArrayController([shop], {
  key: 'id',
  sortDescriptors: [{ key: 'address.city' }],
});
export const selectedFloor = getValue(shops.selection, 'address.floor');
export const exact: [
  Same<typeof city, string | undefined>,
  Same<typeof selectedFloor, number | undefined | Marker>,
] = [true, true];

setValue(shop, 'address.floor', 2);
setValue(shop, 'motto?', 'Sweet');
keyPath(shop, 'tags.0');
// @ts-expect-error: a misspelt name
keyPath(shop, 'nmae');
// @ts-expect-error: a misspelt name further in
keyPath(shop, 'address.town');
// @ts-expect-error: not the object's own
keyPath(shop, 'constructor');
// @ts-expect-error: not the object's own
keyPath(shop, '__proto__.name');
// @ts-expect-error: a string for a number
setValue(shop, 'address.floor', 'two');
// @ts-expect-error: no such key to sort by
shops.sortDescriptors = [{ key: 'address.town' }];

const field = new TextField({
  value: keyPath(shop, 'name'),
  isEnabled: computed(() => shop.isOpen),
});
field.bind('value', keyPath(shops.selection, 'name'), { placeholders: { noSelection: 'None' } });
field.bind('value', keyPath(shop, 'id'), {
  formatter: new NumberFormatter(),
  validate: (id) => (id > 0 ? null : 'Too low'),
});
field.bind('isHidden', keyPath(shop, 'tags'), {
  transform: { toView: (tags) => tags.length === 0 },
});
field.bind('placeholder', () => shop.name);
// @ts-expect-error: a number needs a formatter or a transformer to be text
field.bind('value', keyPath(shop, 'id'));
// @ts-expect-error: no such property
field.bind('vaule', signal(''));
// @ts-expect-error: the transformer gives the wrong type
field.bind('isHidden', signal(1), { transform: { toView: String } });
// @ts-expect-error: text for a boolean
new Button({ isEnabled: keyPath(shop, 'name') });
// @ts-expect-error: a formatter makes text, and a slider takes a number
new Slider().bind('value', signal(new Date()), { formatter: new NumberFormatter() });

export const lengths: Observable<number> = from(field.stream('value')).pipe(
  map((text) => text.length),
);
new Slider().bind('value', lengths);
// @ts-expect-error: a stream of numbers for text
new Label().bind('text', lengths);

new TableView({ rows: shops, columns: [{ id: 'name', value: (item) => item.name }] });

const defaults = new UserDefaults({ name: 'app', defaults: { zoom: 1 } }).register({ title: '' });
defaults.set('title', 'Notes');
// @ts-expect-error: a string for a number
defaults.set('zoom', 'large');
// @ts-expect-error: not registered
defaults.get('zooom');

const strings = new Localization({
  tables: { en: { hello: 'Hello', bye: 'Bye' }, de: { hello: 'Hallo' } },
});
new Label({ text: strings.localized('bye') });
// @ts-expect-error: in no table
strings.text('helo');
