// expect {"verdict":"too-slow","time":"exponential","space":"n","mistake":"no-memo"}
function lis(arr, index = 0, last = -Infinity) {
  if (index >= arr.length) return 0;
  const skip = lis(arr, index + 1, last);
  const take = arr[index] > last ? 1 + lis(arr, index + 1, arr[index]) : 0;
  return Math.max(skip, take);
}
