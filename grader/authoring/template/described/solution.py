# Students never get this file. It may also be a whole program that reads the input.
def largest_sum(a: list[int]) -> int:
    with_last, without_last = 0, 0
    for value in a:
        with_last, without_last = without_last + value, max(with_last, without_last)
    return max(with_last, without_last)
