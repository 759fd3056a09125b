// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
let split, pieces;

function emit(i, j) {
  if (i == j) {
    pieces.push('A' + (i + 1));
    return;
  }
  pieces.push('(');
  emit(i, split[i][j]);
  pieces.push('×');
  emit(split[i][j] + 1, j);
  pieces.push(')');
}

function matrixChainMultiplication(d) {
  const count = d.length - 1;
  const cost = [...Array(count)].map(() => Array(count).fill(0));
  split = [...Array(count)].map(() => Array(count).fill(0));
  pieces = [];
  for (let j = 1; j < count; j++)
    for (let i = j - 1; i >= 0; i--)
      for (let k = i; k < j; k++) {
        const c = cost[i][k] + cost[k + 1][j] + d[i] * d[k + 1] * d[j + 1];
        if (k == i || c < cost[i][j]) {
          cost[i][j] = c;
          split[i][j] = k;
        }
      }
  emit(0, count - 1);
  return pieces.join('');
}

console.log(matrixChainMultiplication([30, 35, 15, 5, 10, 20, 25]));
