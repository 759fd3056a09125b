// expect {"verdict":"accepted","time":"n^2","space":"n"}
function findLIS(seq) {
  startsAt = [];
  need = 0;
  for (i = seq.length - 1; i >= 0; i--) {
    startsAt[i] = 1;
    for (j = i + 1; j < seq.length; j++)
      if (seq[j] > seq[i] && startsAt[j] >= startsAt[i]) startsAt[i] = startsAt[j] + 1;
    if (startsAt[i] > need) need = startsAt[i];
  }
  picked = [];
  for (i = 0; i < seq.length; i++) {
    if (startsAt[i] == need && (picked.length == 0 || seq[i] > picked[picked.length - 1])) {
      picked.push(seq[i]);
      need--;
    }
  }
  return picked;
}
console.log(findLIS([4, 1, 5, 2, 3]));
