// expect {"verdict":"wrong-answer","mistake":"reversed"}
function getLIS(numbers) {
  const nodes = [];
  let top = null;
  for (const value of numbers) {
    let link = null;
    for (const node of nodes) {
      if (node.value < value && (!link || node.depth > link.depth)) link = node;
    }
    const mine = { value, link, depth: link ? link.depth + 1 : 1 };
    nodes.push(mine);
    if (!top || mine.depth > top.depth) top = mine;
  }
  const answer = [];
  for (; top; top = top.link) answer.push(top.value);
  return answer;
}
