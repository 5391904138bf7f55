/** Seeded choices, for runs in which each depends on what the one before did. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  /** From 0 up to 1. The state is a Weyl sequence, and the rest is MurmurHash3's finaliser. */
  function next() {
    let bits = (state = (state + 0x9e3779b9) >>> 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(next() * limit);
  return {
    next,
    below,
    between: (least, most) => least + below(most - least + 1),
    chance: (share) => next() < share,
    pick: (choices) => choices[below(choices.length)],
  };
}

/** `SEED=7` tries other cases, and `EFFORT=50` fifty times as many. */
export const RUN_SEED = Number(process.env.SEED ?? 20261219);
export const EFFORT = Number(process.env.EFFORT ?? 1);
