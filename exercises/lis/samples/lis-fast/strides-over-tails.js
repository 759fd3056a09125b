// expect {"verdict":"too-slow","time":"n^1.5","space":"n","mistake":"extra-loop"}
function lisFast(nums) {
  const piles = [], stride = Math.ceil(Math.sqrt(nums.length));
  for (const card of nums) {
    let at = 0;
    while (at + stride <= piles.length && piles[at + stride - 1] < card) at += stride;
    while (at < piles.length && piles[at] < card) at++;
    piles[at] = card;
  }
  return piles.length;
}
