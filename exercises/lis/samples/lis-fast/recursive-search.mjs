// expect {"verdict":"accepted","time":"n log n","space":"n"}
function lowerBound(sorted, target, from, to) {
  if (from === to) return from
  const half = Math.floor((from + to) / 2)
  return sorted[half] < target ? lowerBound(sorted, target, half + 1, to) : lowerBound(sorted, target, from, half)
}

function lis(numbers) {
  const piles = []
  numbers.forEach(n => {
    if (piles.length === 0 || n > piles.at(-1)) piles.push(n)
    else piles[lowerBound(piles, n, 0, piles.length)] = n
  })
  return piles.length
}

export { lis }
