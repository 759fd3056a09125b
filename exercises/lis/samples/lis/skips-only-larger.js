// expect {"verdict":"wrong-answer","mistake":"non-strict"}
function lis(values) {
  const ending = [];
  let winner = [];
  values.forEach((v, i) => {
    let base = [];
    for (let j = 0; j < i; j++) {
      if (values[j] > v) continue;
      if (ending[j].length > base.length) base = ending[j];
    }
    ending[i] = [...base, v];
    if (ending[i].length > winner.length) winner = ending[i];
  });
  return winner;
}
