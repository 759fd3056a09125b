// expect {"verdict":"accepted","time":"n^2","space":"n"}
export function lis(arr: number[], n: number): number {
  const heights: number[] = [];
  let tallest = 0;
  for (let i = 0; i < n; i++) {
    heights[i] = 1;
    for (let j = 0; j < i; j++) {
      if (arr[j] < arr[i]) heights[i] = Math.max(heights[i], heights[j] + 1);
    }
    tallest = Math.max(tallest, heights[i]);
  }
  return tallest;
}
