import { describe } from 'vitest';
import { C, CPP } from '../../../grader/languages/c/index.ts';
import { testContract } from '../contract.ts';

const COMMON = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
long long echo(long long a) { return a; }
void turns(int a) { for (int i = 0; i < a; i++); }
int nest(int a) { return a == 0 ? 0 : 1 + nest(a - 1); }
int fill(int a) { int list[a]; for (int i = 0; i < a; i++) list[i] = i; return list[0]; }
void spin(int a) { while (a > 0); }
int calls = 0;
int count(int a) { return ++calls; }
void shout(const char *a) { puts(a); }
long long outer(long long a) { return echo(a); }
int ask(int a) { return getchar(); }
int scan(const char *a) { return strlen(a); }
void hoard(int a) { void *kept = malloc(8 * a); while (kept); }
int **mark(int **a) { a[0][0] = 7; return a; }
int base = 0;
int offset(int a) { return base += a; }
int main() { base += 100; puts("demo"); offset(1); base = 5; }
int *firstOf(int *a, int n, int wanted, int *size) { *size = wanted; return n ? (int *)memcpy(malloc(n * sizeof *a), a, n * sizeof *a) : NULL; }
int **rowsOf(int **a, int wanted, long *size) { *size = wanted; return a; }
void printBytes(int *a, int n) { for (int i = 0; i < n; i++) putchar(a[i]); }`;

const broken = 'int echo(int a) {\n  return (;\n}';

describe('C', () =>
  testContract(C, {
    ending: '.c',
    functions: `${COMMON}
char *echoText(char a[]) { return a; }
int *echoList(int *a, int n) { return memcpy(malloc(n * sizeof *a), a, n * sizeof *a); }
int **echoTable(int **a) { return a; }
int *digits(int wanted, size_t *size) { static int all[] = {1, 2, 3}; *size = wanted; return all; }
void fail(int a) { abort(); }`,
    broken,
    program: `#include <stdio.h>
int runs = 0;
int main() { int a; printf("Number: "); scanf("%d", &a); printf("%d %d\\n", a, ++runs); }`,
    commands: `#include <stdio.h>
#include <string.h>
char *line(FILE *from, char *to) { return fgets(to, 99, from) && (to[strcspn(to, "\\n")] = 0, 1) ? to : NULL; }
int main(int count, char **words) {
  char a[99], b[99];
  switch (*words[1]) {
    case 'w': for (int i = 2; i < count; i++) printf(i > 2 ? " %s" : "%s", words[i]); break;
    case 'f':
      line(fopen(words[2], "r"), a);
      line(fopen(words[3], "r"), b);
      fprintf(fopen(words[4], "w"), "%s %s", a, b);
      break;
    case 'l': while (line(stdin, a)) printf("[%s]\\n", a); puts("end"); break;
    case 'a': for (puts(line(stdin, a));; line(stdin, a)) puts("Again?");
    case 'q': for (;;) line(stdin, a);
  }
}`,
  }));

describe('C++', () =>
  testContract(CPP, {
    ending: '.cpp',
    functions: `${COMMON}
#include <map>
#include <string>
#include <vector>
std::string echoText(std::string a) { return a; }
std::vector<int> echoList(const std::vector<int> &a) { return a; }
std::vector<std::vector<int>> echoTable(std::vector<std::vector<int>> a) { return a; }
int remember(std::map<int, int> &a) { a[a.size()] = 1; return a.size(); }
int *digits(int wanted, size_t &size) { static int all[] = {1, 2, 3}; size = wanted; return all; }
void fail(int a) { throw a; }`,
    broken,
    program: `#include <iostream>
int runs = 0;
int main() { int a; std::cout << "Number: "; std::cin >> a; std::cout << a << " " << ++runs << std::endl; }`,
    commands: `#include <fstream>
#include <iostream>
#include <string>
using namespace std;
int main(int count, char **words) {
  string a, b;
  switch (*words[1]) {
    case 'w': for (int i = 2; i < count; i++) cout << (i > 2 ? " " : "") << words[i]; break;
    case 'f':
      getline(ifstream(words[2]), a);
      getline(ifstream(words[3]), b);
      ofstream(words[4]) << a << " " << b;
      break;
    case 'l': while (getline(cin, a)) cout << "[" << a << "]\\n"; cout << "end\\n"; break;
    case 'a': getline(cin, a); for (cout << a << endl;; getline(cin, a)) cout << "Again?\\n";
    case 'q': for (;;) getline(cin, a);
  }
}`,
  }));
