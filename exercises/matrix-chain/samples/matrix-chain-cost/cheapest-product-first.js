// expect {"verdict":"wrong-answer","mistake":"greedy"}
function matrixChainMultiplication(dimensions) {
  const d = [...dimensions];
  const price = (k) => d[k - 1] * d[k] * d[k + 1];
  let total = 0;
  while (d.length > 2) {
    let pick = 1;
    for (let k = 2; k < d.length - 1; k++) if (price(k) < price(pick)) pick = k;
    total += price(pick);
    d.splice(pick, 1);
  }
  return total;
}
