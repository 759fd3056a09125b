// Whole programs for `lcs-length` in each language, around a few statements that say how they take their input.

/**
 * Each template has the texts `x` and `y`, a number `n`, and these functions:
 * `line()` and `number()` read a line of standard input, `fromFile(name)` the first of a file, and `word(i)` gives one
 * of the command line. `say(value)` prints, `ask()` prints a question, and `toFile(name, value)` writes. `solve()` gives
 * the length for `x` and `y`, in a row that `clear()` resets. `more()` tells whether a line is left, by reading it into `x`.
 */
export const TEMPLATES: Record<string, (body: Body) => string> = {
  'lcs.js': ({ braces }) => `const fs = require('fs'), prompt = require('prompt-sync')();
    let x, y, n, row = Array(5001).fill(0);
    const line = () => prompt(''), number = () => parseInt(line()), word = (i) => process.argv[i + 1];
    const fromFile = (name) => fs.readFileSync(name, 'utf8').split('\\n')[0];
    const say = (value) => console.log(value), ask = () => console.log('Again?');
    const toFile = (name, value) => fs.writeFileSync(name, value + '\\n');
    const more = () => (x = line()) !== null, clear = () => { row = Array(y.length + 1).fill(0) };
    function solve() { ${rows('x.length', 'y.length', 'x[i] === y[j]', 'let')} }
    ${braces}`,
  'lcs.py': ({ python }) => `import sys
row = [0] * 5001
line = lambda: input()
number = lambda: int(input())
word = lambda i: sys.argv[i]
fromFile = lambda name: open(name).readline().rstrip("\\n")
say = print
ask = lambda: print("Again?")
def toFile(name, value):
    with open(name, "w") as out:
        print(value, file=out)
def more():
    global x
    x = sys.stdin.readline()
    found, x = bool(x), x.rstrip("\\n")
    return found
def clear():
    global row
    row = [0] * (len(y) + 1)
def solve():
    for letter in x:
        corner = 0
        for j, other in enumerate(y):
            corner, row[j + 1] = row[j + 1], corner + 1 if letter == other else max(row[j], row[j + 1])
    return row[len(y)]
${python}
`,
  'Lcs.java': ({ braces }) => `import java.io.*; import java.nio.file.*; import java.util.*;
    public class Lcs {
      static String x, y; static int n; static int[] row = new int[5001]; static String[] words;
      static Scanner in = new Scanner(System.in);
      static String line() { return in.nextLine(); }
      static int number() { return Integer.parseInt(line()); }
      static String word(int i) { return words[i - 1]; }
      static String fromFile(String name) throws IOException { return Files.readAllLines(Paths.get(name)).get(0); }
      static void say(int value) { System.out.println(value); }
      static void ask() { System.out.println("Again?"); }
      static void toFile(String name, int value) throws IOException { try (PrintWriter out = new PrintWriter(name)) { out.println(value); } }
      static boolean more() { if (!in.hasNextLine()) return false; x = line(); return true; }
      static void clear() { row = new int[y.length() + 1]; }
      static int solve() { ${rows('x.length()', 'y.length()', 'x.charAt(i) == y.charAt(j)', 'int')} }
      public static void main(String[] args) throws IOException { words = args; ${braces} }
    }`,
  'lcs.c': ({ braces }) => `#include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    char *x, *y, **words, texts[4][5003]; int n, turn, row[5001];
    char *next(FILE *from) { char *text = fgets(texts[turn++ % 4], 5003, from); if (text) text[strcspn(text, "\\n")] = 0; return text; }
    #define line() next(stdin)
    #define number() atoi(line())
    #define word(i) words[i]
    #define fromFile(name) next(fopen(name, "r"))
    #define say(value) printf("%d\\n", value)
    #define ask() puts("Again?")
    #define toFile(name, value) fprintf(fopen(name, "w"), "%d\\n", value)
    #define more() (x = line())
    #define clear() memset(row, 0, (strlen(y) + 1) * sizeof *row)
    int solve(void) { int m = strlen(x), k = strlen(y); ${rows('m', 'k', 'x[i] == y[j]', 'int')} }
    int main(int count, char **all) { words = all; ${braces} }`,
  'lcs.cpp': ({ braces }) => `#include <algorithm>
    #include <fstream>
    #include <iostream>
    #include <string>
    std::string x, y; char **words; int n, row[5001];
    std::string next(std::istream &from) { std::string text; std::getline(from, text); return text; }
    #define line() next(std::cin)
    #define number() std::stoi(line())
    #define word(i) std::string(words[i])
    std::string fromFile(std::string name) { std::ifstream in(name); return next(in); }
    #define say(value) std::cout << value << std::endl
    #define ask() std::cout << "Again?\\n"
    #define toFile(name, value) std::ofstream(name) << value << "\\n"
    #define more() std::getline(std::cin, x)
    #define clear() std::fill(row, row + y.size() + 1, 0)
    int solve() { int m = x.size(), k = y.size(); ${rows('m', 'k', 'x[i] == y[j]', 'int')} }
    int main(int count, char **all) { words = all; ${braces} }`,
};

/** The same statements for the languages with braces, and for Python. */
export interface Body {
  braces: string;
  python: string;
}

function rows(m: string, k: string, isMatch: string, type: string) {
  return `for (${type} i = 0; i < ${m}; i++)
      for (${type} j = 0, corner = 0; j < ${k}; j++) {
        ${type} above = row[j + 1];
        row[j + 1] = ${isMatch} ? corner + 1 : above > row[j] ? above : row[j];
        corner = above;
      }
    return row[${k}];`;
}

/** For statements that read the same in every language. */
export const plain = (statements: string): Body => ({ braces: `${statements};`, python: statements });

/** A loop of such statements. */
export const loop = (before: string, condition: string, statements: string): Body => ({
  braces: `${before}; while (${condition}) { ${statements}; }`,
  python: `${before}\nwhile ${condition}:\n    ${statements}`,
});
