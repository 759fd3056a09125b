// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function lis(arr) {
  const chains = [];
  for (const value of arr) {
    let extend = [];
    for (const chain of chains) {
      if (chain[chain.length - 1] < value && chain.length > extend.length) extend = chain;
    }
    chains.push(extend.concat(value)); // copy once, after the winner is known
  }
  return chains.reduce((p, q) => (q.length > p.length ? q : p), []);
}
