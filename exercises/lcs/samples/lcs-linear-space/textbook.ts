// expect {"verdict":"accepted","time":"n^2","space":"n"}
function lastRow(x: string, y: string): number[] {
  let previous = new Array<number>(y.length + 1).fill(0);
  let current = new Array<number>(y.length + 1).fill(0);
  for (let i = 0; i < x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      current[j] = x[i] === y[j - 1] ? previous[j - 1] + 1 : Math.max(previous[j], current[j - 1]);
    }
    [previous, current] = [current, previous];
  }
  return previous;
}

function reverse(text: string): string {
  return text.split("").reverse().join("");
}

function bestCut(top: string, bottom: string, y: string): number {
  const forward = lastRow(top, y);
  const backward = lastRow(reverse(bottom), reverse(y));
  let cut = 0;
  for (let k = 1; k <= y.length; k++) {
    if (forward[k] + backward[y.length - k] > forward[cut] + backward[y.length - cut]) cut = k;
  }
  return cut;
}

export function lcsLinearSpace(x: string, y: string): string {
  if (x.length === 0 || y.length === 0) return "";
  if (x.length === 1) return y.includes(x) ? x : "";
  const top = x.slice(0, x.length >> 1);
  const bottom = x.slice(x.length >> 1);
  const cut = bestCut(top, bottom, y);
  return lcsLinearSpace(top, y.slice(0, cut)) + lcsLinearSpace(bottom, y.slice(cut));
}
