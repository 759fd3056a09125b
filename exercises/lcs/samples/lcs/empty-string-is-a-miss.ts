// expect {"verdict":"too-slow","time":"exponential","space":"n^2","mistake":"falsy-memo"}
const longer = (p: string, q: string): string => (p.length >= q.length ? p : q);

export function lcs(x: string, y: string): string {
  const known: string[][] = Array.from({ length: x.length }, () => new Array(y.length));
  const upTo = (i: number, j: number): string => {
    if (i < 0 || j < 0) return '';
    if (!known[i][j]) {
      known[i][j] = x[i] === y[j] ? upTo(i - 1, j - 1) + x[i] : longer(upTo(i - 1, j), upTo(i, j - 1));
    }
    return known[i][j];
  };
  return upTo(x.length - 1, y.length - 1);
}
