// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export class Solution {
  private cache = new Int16Array(0);

  lcs(a: string, b: string): number {
    this.cache = new Int16Array(a.length * b.length).fill(-1);
    return this.visit(a, b, 0, 0);
  }

  private visit(a: string, b: string, i: number, j: number): number {
    if (i === a.length || j === b.length) return 0;
    const slot = i * b.length + j;
    if (this.cache[slot] === -1) {
      this.cache[slot] =
        a[i] === b[j]
          ? this.visit(a, b, i + 1, j + 1) + 1
          : Math.max(this.visit(a, b, i + 1, j), this.visit(a, b, i, j + 1));
    }
    return this.cache[slot];
  }
}
