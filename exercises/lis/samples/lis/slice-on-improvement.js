// expect {"verdict":"too-slow","time":"n^3","space":"n^2","mistake":"copy-in-loop"}
function longestIncreasingSubsequence(input) {
    const chains = input.map(v => [v]);
    let longest = [];
    for (let i = 0; i < input.length; i++) {
        for (let j = 0; j < i; j++) {
            if (input[j] < input[i] && chains[j].length + 1 > chains[i].length) {
                chains[i] = chains[j].slice();
                chains[i].push(input[i]);
            }
        }
        if (chains[i].length > longest.length) longest = chains[i];
    }
    return longest;
}
