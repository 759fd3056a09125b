// expect {"verdict":"accepted","time":"n^2","space":"n"}
// One row of the table as a bit vector: a zero bit marks a column where the row steps up.
export default function lcsLength(x, y) {
  const words = (y.length + 31) >>> 5;
  const masks = new Map();
  for (let j = 0; j < y.length; j++) {
    if (!masks.has(y[j])) masks.set(y[j], new Uint32Array(words));
    masks.get(y[j])[j >>> 5] |= 1 << (j & 31);
  }
  const v = new Uint32Array(words).fill(0xffffffff);
  for (const ch of x) {
    const mask = masks.get(ch);
    if (!mask) continue;
    let carry = 0;
    for (let w = 0; w < words; w++) {
      const sum = v[w] + ((v[w] & mask[w]) >>> 0) + carry;
      carry = sum > 0xffffffff ? 1 : 0;
      v[w] = sum | (v[w] & ~mask[w]);
    }
  }
  let zeros = 0;
  for (let j = 0; j < y.length; j++) zeros += ~(v[j >>> 5] >>> (j & 31)) & 1;
  return zeros;
}
