// expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"costly-call"}
export const lisFast = (a: readonly number[]): number => {
  const tails: number[] = [];
  for (const value of a) {
    const slot = tails.findIndex((tail) => tail >= value);
    if (slot === -1) tails.push(value);
    else tails[slot] = value;
  }
  return tails.length;
};
