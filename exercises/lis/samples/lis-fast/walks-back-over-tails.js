// expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"extra-loop"}
function lisFast(nums) {
  const piles = [];
  nums.forEach((card) => {
    let at = piles.length - 1;
    while (at >= 0 && card <= piles[at]) at--;
    piles[at + 1] = card;
  });
  return piles.length;
}
