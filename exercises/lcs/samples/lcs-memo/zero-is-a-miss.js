// expect {"verdict":"too-slow","time":"exponential","space":"n^2","mistake":"falsy-memo"}
var longestCommonSubsequence = function (s, t) {
    const cache = {};
    const dfs = (i, j) => {
        if (i === s.length || j === t.length) return 0;
        const key = `${i}|${j}`;
        if (cache[key]) return cache[key];
        cache[key] = s[i] === t[j] ? 1 + dfs(i + 1, j + 1) : Math.max(dfs(i + 1, j), dfs(i, j + 1));
        return cache[key];
    };
    return dfs(0, 0);
};
