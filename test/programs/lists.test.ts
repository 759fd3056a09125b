// Programs that read each text as a count and then its items, in every language.
import { describe, expect, test } from 'vitest';
import { gradeWork } from '../attempts/code.ts';

/** `items` are letters or integers, and `answer` is an expression of the lengths `m` and `n` and the optimum `best`. */
type Template = (items: 'letters' | 'integers', answer: string) => string;

const fill = (type: string, answer: string) => `
  for (${type} i = 0; i < m; i++)
    for (${type} j = 0, corner = 0; j < n; j++) {
      ${type} above = row[j + 1];
      row[j + 1] = x[i] == y[j] ? corner + 1 : above > row[j] ? above : row[j];
      corner = above;
    }
  ${type} best = row[n], answer = ${answer};`;

const TEMPLATES: Record<string, Template> = {
  'lcs.js': (items, answer) => `const prompt = require('prompt-sync')();
    const list = (count) => prompt().split(' ').slice(0, count).map(${items === 'letters' ? '(word) => word[0]' : 'BigInt'});
    const m = Number(prompt()), x = list(m), n = Number(prompt()), y = list(n), row = Array(n + 1).fill(0);
    ${fill('let', answer)} console.log(answer);`,
  'lcs.py': (items, answer) => `m = int(input())
x = [${items === 'letters' ? 'ord' : 'int'}(word) for word in input().split()]
n = int(input())
y = [${items === 'letters' ? 'ord' : 'int'}(word) for word in input().split()]
row = [0] * (n + 1)
for i in range(m):
    corner = 0
    for j in range(n):
        corner, row[j + 1] = row[j + 1], corner + 1 if x[i] == y[j] else max(row[j], row[j + 1])
best = row[n]
print(${answer})
`,
  'Lcs.java': (items, answer) => `public class Lcs {
    public static void main(String[] args) {
      java.util.Scanner in = new java.util.Scanner(System.in);
      java.util.function.IntSupplier item = () -> ${items === 'letters' ? 'in.next().charAt(0)' : 'in.nextInt()'};
      int m = in.nextInt(), x[] = java.util.stream.IntStream.generate(item).limit(m).toArray();
      int n = in.nextInt(), y[] = java.util.stream.IntStream.generate(item).limit(n).toArray(), row[] = new int[n + 1];
      ${fill('int', answer)} System.out.println(answer);
    }
  }`,
  'lcs.c': (items, answer) => `#include <stdio.h>
    int m, n, x[5000], y[5000], row[5001];
    #define READ(count, list) scanf("%d", &count); \\
      for (int i = 0; i < count; i++) { char word[9]; ${items === 'letters' ? 'scanf("%8s", word); list[i] = *word' : 'scanf("%d", &list[i])'}; }
    int main(void) { READ(m, x) READ(n, y) ${fill('int', answer)} printf("%d\\n", answer); }`,
  'lcs.cpp': (items, answer) => `#include <iostream>
    #include <string>
    int m, n, x[5000], y[5000], row[5001];
    #define READ(count, list) std::cin >> count; \\
      for (int i = 0; i < count; i++) { std::string word; ${items === 'letters' ? 'std::cin >> word; list[i] = word[0]' : 'std::cin >> list[i]'}; }
    int main() { READ(m, x) READ(n, y) ${fill('int', answer)} std::cout << answer; }`,
};

describe.each(Object.keys(TEMPLATES))('%s', { tags: 'slow' }, (name) => {
  const graded = async (context, items, answer) =>
    (await gradeWork(context, { [name]: TEMPLATES[name](items, answer) }, 'lcs-length'))[0];

  test.for([
    ['letters', /a space between the letters/],
    ['integers', /each letter as a number/],
  ])('is accepted where the items are %s', async ([items, note], context) => {
    const result = await graded(context, items, 'best');
    expect(result, result.message).toMatchObject({ verdict: 'accepted' });
    expect(result.notes.join('\n')).toMatch(note);
  });

  test('is not excused a count of 0', async (context) => {
    const result = await graded(context, 'integers', name === 'lcs.py' ? 'best if m else 1' : 'm > 0 ? best : 1');
    expect(result, result.message).toMatchObject({ verdict: 'wrong-answer', diagnosis: { id: 'empty-input' } });
  });

  test('is fed as it reads where it is never right', async (context) => {
    const result = await graded(context, 'integers', 'best + m + 1');
    expect(result, result.message).toMatchObject({ verdict: 'wrong-answer', time: { growth: 'n^2' } });
    expect(result.counterexample.call).toMatch(/^[\d\s]+$/);
  });
});
