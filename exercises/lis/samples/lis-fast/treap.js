// expect {"verdict":"accepted","space":"n"}
function split(node, key) {
  if (!node) return [null, null];
  if (node.key < key) { const [low, high] = split(node.right, key); node.right = low; return [node, high]; }
  const [low, high] = split(node.left, key);
  node.left = high;
  return [low, node];
}
function join(a, b) {
  if (!a || !b) return a || b;
  if (a.rank > b.rank) { a.right = join(a.right, b); return a; }
  b.left = join(a, b.left);
  return b;
}
const withoutLeast = (node) => (node.left ? ((node.left = withoutLeast(node.left)), node) : node.right);

function lisFast(a) {
  let root = null, count = 0;
  for (const key of a) {
    const [low, high] = split(root, key);
    if (!high) count++;
    root = join(join(low, { key, rank: Math.random(), left: null, right: null }), high && withoutLeast(high));
  }
  return count;
}
