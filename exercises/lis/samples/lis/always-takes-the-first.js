// expect {"verdict":"wrong-answer","mistake":"fixed-end"}
function lis(a) {
  if (a.length === 0) return [];
  const ending = new Map([[0, { size: 1, value: a[0] }]]);
  let best = ending.get(0);
  for (let i = 1; i < a.length; i++) {
    let from = null;
    for (const node of ending.values()) if (node.value < a[i] && (!from || node.size > from.size)) from = node;
    ending.set(i, from ? { size: from.size + 1, value: a[i], from } : { size: -1, value: a[i] });
    if (ending.get(i).size > best.size) best = ending.get(i);
  }
  const found = [];
  for (; best; best = best.from) found.push(best.value);
  return found.reverse();
}
