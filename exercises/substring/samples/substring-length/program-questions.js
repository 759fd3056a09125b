// expect {"verdict":"accepted","time":"n^2","space":"n"}
const rl = require('readline').createInterface({ input: process.stdin, output: process.stdout });
rl.question('String 1: ', (s) => {
  rl.question('String 2: ', (t) => {
    const started = Date.now();
    let best = 0, above = [];
    for (const c of s) {
      above = [...t].map((d, j) => (c === d ? (above[j - 1] || 0) + 1 : 0));
      best = Math.max(best, ...above);
    }
    console.log('Length of the longest common substring:', best);
    console.log(`Took ${Date.now() - started} ms`);
    rl.close();
  });
});
