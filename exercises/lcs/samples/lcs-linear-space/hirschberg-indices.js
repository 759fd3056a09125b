// expect {"verdict":"accepted","time":"n^2","space":"n"}
function hirschberg(a, b) {
  const head = new Int32Array(b.length + 1);
  const tail = new Int32Array(b.length + 1);
  const out = [];
  const todo = [[0, a.length, 0, b.length]];
  while (todo.length) {
    const [a0, a1, b0, b1] = todo.pop();
    if (a0 === a1 || b0 === b1) continue;
    if (a1 - a0 === 1) {
      let j = b0;
      while (j < b1 && b[j] !== a[a0]) j++;
      if (j < b1) out.push(a[a0]);
      continue;
    }
    const mid = (a0 + a1) >> 1;
    for (let j = b0; j <= b1; j++) head[j] = tail[j] = 0;
    for (let i = a0; i < mid; i++) {
      for (let j = b0 + 1, diag = 0; j <= b1; j++) {
        const old = head[j];
        head[j] = a[i] === b[j - 1] ? diag + 1 : Math.max(old, head[j - 1]);
        diag = old;
      }
    }
    for (let i = a1 - 1; i >= mid; i--) {
      for (let j = b1 - 1, diag = 0; j >= b0; j--) {
        const old = tail[j];
        tail[j] = a[i] === b[j] ? diag + 1 : Math.max(old, tail[j + 1]);
        diag = old;
      }
    }
    let cut = b0;
    for (let j = b0; j <= b1; j++) if (head[j] + tail[j] >= head[cut] + tail[cut]) cut = j;
    todo.push([mid, a1, cut, b1], [a0, mid, b0, cut]); // left half comes off first
  }
  return out;
}
