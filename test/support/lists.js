/** Applies a list's change to a plain copy of it, as a view would. */
export function replay(copy, change, readAll) {
  const { type, indices, items } = change;
  if (type === 'reset') return [...readAll()];
  if (type === 'move') copy.splice(change.to, 0, ...copy.splice(change.from, 1));
  if (type === 'insert') indices.forEach((index, at) => copy.splice(index, 0, items[at]));
  if (type === 'update') indices.forEach((index, at) => (copy[index] = items[at]));
  if (type === 'remove') {
    if (indices.some((index, at) => copy[index] !== items[at]))
      throw new Error('A removal names the wrong item.');
    return copy.filter((_, index) => !indices.includes(index));
  }
  return copy;
}
