// expect {"verdict":"wrong-technique","time":"n^2","space":"n"}
function cell(same: boolean, diagonal: number, up: number, left: number): number {
  return same ? diagonal + 1 : Math.max(up, left);
}

export function lcsMemo(x: string, y: string): number {
  let cache: number[] = new Array(y.length + 1).fill(0);
  x.split("").forEach((p) => {
    const fresh = [0];
    y.split("").forEach((q, j) => fresh.push(cell(p === q, cache[j], cache[j + 1], fresh[j])));
    cache = fresh;
  });
  return cache[y.length];
}
