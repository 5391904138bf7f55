const ODD_VALUES = [
  ...[null, true, false, '', 'x', '0', '__proto__', 'constructor', '\n', '\ud800', '\ufffc'],
  ...[0, -0, 1, -1, 2, 0.5, 1e-9, 5e-324, 1e4, 1e9, -1e9, 2 ** 53, 1e39, 1e308, -1e308],
  ...[[], {}, [null], [[]], { toString: 1 }, { length: 1e9 }, JSON.parse('{"__proto__":{"x":1}}')],
];

/** A copy of some JSON data with a few values replaced, dropped, doubled or moved. */
export function mutatedData(data, { between, chance, pick }) {
  const top = { data: structuredClone(data) };
  const slotsIn = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(Object(value) === value ? slotsIn(value) : []),
    ]);
  for (let changes = between(1, 3); changes > 0; changes--) {
    const slots = slotsIn(top);
    const [holder, key] = pick(slots);
    const others = [...ODD_VALUES, ...slots.map(([other, name]) => other[name])];
    // A value of the same type gets past the first checks, to the code that uses it.
    const alike = others.filter((other) => typeof other === typeof holder[key]);
    const isInList = Array.isArray(holder);
    if (isInList && chance(0.5)) holder.splice(key, ...(chance(0.5) ? [1] : [0, holder[key]]));
    else if (holder !== top && !isInList && chance(0.1)) delete holder[key];
    else holder[key] = structuredClone(pick(chance(0.75) ? alike : others));
  }
  return top.data;
}

const ODD_TEXTS = [
  ...'"\'<>&\\/.,:;-+%()[]{}?#=e0 \t\n\r\0\u00a0\u200f\ufeff٣²💌',
  ...['\ud800', '\r\n', '""', '1e999', '99999999999999999999', 'NaN', '__proto__', 'constructor'],
];

/** A copy of a text with a few stretches cut, repeated, or replaced by odd ones or by `words`. */
export function mutatedText(text, { below, between, pick }, words = []) {
  for (let changes = between(1, 4); changes > 0; changes--) {
    const start = below(text.length + 1);
    const end = start + below(6);
    const [head, middle, tail] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    text = pick([
      () => head,
      () => head + tail,
      () => head + middle.repeat(pick([2, 3, 300])) + tail,
      () => head + pick([...ODD_TEXTS, ...words]) + tail,
      () => head + pick([...ODD_TEXTS, ...words]) + middle + tail,
    ])();
  }
  return text;
}

/** A copy of a file, cut short or with a few bytes changed in one of some `[start, length]` regions. */
export function mutatedBytes(bytes, { below, between, chance, pick }, regions) {
  if (chance(0.1)) return bytes.slice(0, below(bytes.length));
  const copy = new Uint8Array(bytes);
  const [start, length] = pick(regions);
  for (let changes = between(1, 6); changes > 0; changes--) {
    // Counts and offsets come first in a table.
    const at = start + below(Math.min(length, pick([16, 64, 512, length])));
    copy.fill(pick([0, 0x7f, 0x80, 0xff, below(256)]), at, at + pick([1, 1, 2, 4]));
  }
  return copy;
}
