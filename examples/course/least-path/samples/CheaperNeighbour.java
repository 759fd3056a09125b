// expect {"verdict":"wrong-answer"}
class CheaperNeighbour {
    static long leastPath(int[][] grid) {
        int i = 0, j = 0, m = grid.length - 1, n = grid[0].length - 1;
        long sum = grid[0][0];
        while (i < m || j < n) {
            if (j == n || (i < m && grid[i + 1][j] < grid[i][j + 1])) i++;
            else j++;
            sum += grid[i][j];
        }
        return sum;
    }
}
