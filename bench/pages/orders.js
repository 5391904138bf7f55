const CITIES = ['Zürich', 'Århus', 'athens', 'Bogotá', 'Cairo', 'İzmir', 'Lyon', 'Malmö', 'Osaka'];
const WORDS = ['Almond', 'toffee', 'Nougat', 'cocoa', 'Éclair', 'Vanilla', 'honey'];

export const scatter = (index, salt) => Math.imul(index ^ salt, 0x9e3779b1) >>> 4;

export function order(id) {
  const name = [WORDS[scatter(id, 1) % WORDS.length], scatter(id, 2)].join(' ');
  return {
    id,
    name,
    city: CITIES[scatter(id, 3) % CITIES.length],
    day: scatter(id, 4) % 2000,
    total: scatter(id, 5),
  };
}
