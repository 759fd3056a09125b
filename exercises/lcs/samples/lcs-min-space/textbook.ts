// expect {"verdict":"accepted","time":"n^2","space":"n"}
export function lcsMinSpace(x: string, y: string): number {
  const [long, short] = x.length >= y.length ? [x, y] : [y, x];
  let previous = new Array<number>(short.length + 1).fill(0);
  let current = new Array<number>(short.length + 1).fill(0);
  for (let i = 1; i <= long.length; i++) {
    for (let j = 1; j <= short.length; j++) {
      current[j] = long[i - 1] === short[j - 1] ? previous[j - 1] + 1 : Math.max(previous[j], current[j - 1]);
    }
    [previous, current] = [current, previous];
  }
  return previous[short.length];
}
