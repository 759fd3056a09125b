// expect {"verdict":"accepted","time":"n^2","space":"n"}
// An increasing subsequence is a common subsequence of the list and its sorted distinct values.
function lis(list) {
  const sorted = [...new Set(list)].sort((p, q) => p - q);
  let above = new Array(sorted.length + 1).fill(0);
  list.forEach((value) => {
    const row = [0];
    sorted.forEach((other, k) => {
      row[k + 1] = value === other ? above[k] + 1 : Math.max(row[k], above[k + 1]);
    });
    above = row;
  });
  return above[sorted.length];
}

if (require.main === module) console.log(lis([3, 1, 2]));
module.exports = { lis };
