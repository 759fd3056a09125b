// expect {"verdict":"accepted","time":"n log n","space":"n"}
class MaxTree {
  constructor(size) {
    this.cells = new Int32Array(size + 1);
  }
  raise(at, value) {
    for (; at < this.cells.length; at += at & -at) this.cells[at] = Math.max(this.cells[at], value);
  }
  upTo(at) {
    let most = 0;
    for (; at > 0; at -= at & -at) most = Math.max(most, this.cells[at]);
    return most;
  }
}

function lengthOfLIS(nums) {
  const rank = new Map([...new Set(nums)].sort((a, b) => a - b).map((v, i) => [v, i + 1]));
  const tree = new MaxTree(rank.size);
  for (const v of nums) tree.raise(rank.get(v), tree.upTo(rank.get(v) - 1) + 1);
  return tree.upTo(rank.size);
}
