// Students never get this file. It may also be a whole program that reads the input.
int largest_sum(const int a[], int n) {
  int with_last = 0;
  int without_last = 0;
  for (int i = 0; i < n; i++) {
    int best = with_last > without_last ? with_last : without_last;
    with_last = without_last + a[i];
    without_last = best;
  }
  return with_last > without_last ? with_last : without_last;
}
