// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
class Solution {
    longestCommonSubsequence(text1, text2) {
        const w = text2.length + 1;
        this.grid = new Uint16Array((text1.length + 1) * w);
        for (let i = text1.length - 1; i >= 0; i--) {
            for (let j = text2.length - 1; j >= 0; j--) {
                const at = i * w + j;
                if (text1[i] === text2[j]) this.grid[at] = 1 + this.grid[at + w + 1];
                else this.grid[at] = Math.max(this.grid[at + 1], this.grid[at + w]);
            }
        }
        return this.grid[0];
    }
}
