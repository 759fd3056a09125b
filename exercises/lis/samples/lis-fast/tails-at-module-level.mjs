// expect {"verdict":"wrong-answer","mistake":"stale-state"}
const tails = [];

export function lisFast(a) {
  for (const item of a) {
    let [low, high] = [0, tails.length];
    while (low !== high) {
      const probe = (low + high) >>> 1;
      if (tails[probe] >= item) high = probe;
      else low = probe + 1;
    }
    tails[low] = item;
  }
  return tails.length;
}
