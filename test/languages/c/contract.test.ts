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
long long outer(long long a) { return echo(a); }`;

const broken = 'int echo(int a) {\n  return (;\n}';

describe('C', () =>
  testContract(C, {
    ending: '.c',
    functions: `${COMMON}
char *echoText(char a[]) { return a; }
int *echoList(int *a, int n) { return memcpy(malloc(n * sizeof *a), a, n * sizeof *a); }
void fail(int a) { abort(); }`,
    broken,
    hidesTables: true,
  }));

describe('C++', () =>
  testContract(CPP, {
    ending: '.cpp',
    functions: `${COMMON}
#include <string>
#include <vector>
std::string echoText(std::string a) { return a; }
std::vector<int> echoList(const std::vector<int> &a) { return a; }
void fail(int a) { throw a; }`,
    broken,
    hidesTables: true,
  }));
