// expect {"verdict":"accepted","time":"n^2","space":"n"}
function printLongestCommonSubstring(s, t) {
    let size = 0, stop = 0, above = [];
    for (let i = 0; i < s.length; i++) {
        const here = [];
        for (let j = 0; j < t.length; j++) {
            here[j] = s[i] === t[j] ? (above[j - 1] ?? 0) + 1 : 0;
            if (here[j] > size) [size, stop] = [here[j], i + 1];
        }
        above = here;
    }
    console.log(s.slice(stop - size, stop));
}
