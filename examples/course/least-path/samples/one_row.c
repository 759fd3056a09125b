// expect {"verdict":"accepted","time":"n^2","space":"n"}
long long leastPath(int **grid, int grid_rows, int grid_columns) {
    int least[grid_columns];
    for (int i = 0; i < grid_rows; i++) {
        for (int j = 0; j < grid_columns; j++) {
            int before = i == 0 && j == 0 ? 0 : i == 0 || (j > 0 && least[j - 1] < least[j]) ? least[j - 1] : least[j];
            least[j] = before + grid[i][j];
        }
    }
    return least[grid_columns - 1];
}
