// expect {"verdict":"accepted","time":"n^2","space":"n"}
interface Match {
  end: number;
  size: number;
}

export class StringTools {
  public static longestCommonSubstring(source: string, target: string): string[] {
    const runs = [new Uint16Array(target.length + 1), new Uint16Array(target.length + 1)];
    let found: Match = { end: 0, size: 0 };
    for (let i = 1; i <= source.length; i++) {
      for (let j = 1; j <= target.length; j++) {
        const size = source[i - 1] === target[j - 1] ? runs[(i - 1) % 2][j - 1] + 1 : 0;
        runs[i % 2][j] = size;
        if (size >= found.size) found = { end: j, size };
      }
    }
    return Array.from(target.substring(found.end - found.size, found.end));
  }
}
