// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
export default function matrixChainOrder(dims) {
  const plans = dims.map(() => []);
  const plan = (lo, hi) => {
    if (hi - lo === 1) return { cost: 0, label: hi };
    if (plans[lo][hi]) return plans[lo][hi];
    let best = { cost: Infinity };
    for (let cut = lo + 1; cut < hi; cut++) {
      const left = plan(lo, cut);
      const right = plan(cut, hi);
      const cost = left.cost + right.cost + dims[lo] * dims[cut] * dims[hi];
      if (cost < best.cost) best = { cost, left, right };
    }
    return (plans[lo][hi] = best);
  };
  const show = (node, outermost) => {
    if (node.label) return `A${node.label}`;
    const product = `${show(node.left)} * ${show(node.right)}`;
    return outermost ? product : `(${product})`;
  };
  return show(plan(0, dims.length - 1), true);
}
