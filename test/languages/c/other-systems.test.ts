// The compilers and libraries of other systems, run or imitated on this one.
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { departure } from '../../../grader/authoring/samples.ts';
import { grade, listExercises } from '../../../grader/index.ts';
import { C, CPP } from '../../../grader/languages/c/index.ts';
import { folderWith } from '../../support/cli.ts';
import { need, skipWithout } from '../../support/needs.ts';
import { openProgram, powerOfSteps, powersOfSteps } from '../../support/programs.ts';
import { namedSamples } from '../../support/samples.ts';
import { runProgram } from '../contract/programs.ts';

afterEach(() => vi.unstubAllEnvs());

describe('with Clang and libc++, as on macOS', { tags: 'slow' }, () => {
  function useLibcxx(context) {
    const clang = need(context, 'clang++');
    const { status } = spawnSync(clang, ['-stdlib=libc++', '-x', 'c++', '-E', '-'], { input: '#include <cstddef>' });
    if (status !== 0) skipWithout(context, 'libc++ is not installed');
    vi.stubEnv('CXX', `${clang} -stdlib=libc++`);
  }

  const samples = listExercises().flatMap(({ id, problem }) =>
    namedSamples(problem, id).flatMap((sample) => (CPP.isSource(sample.name) ? { ...sample, id } : [])),
  );

  test.for(samples)('$name', async ({ path, id, declared }, context) => {
    useLibcxx(context);
    const { results } = await grade(path, { exercise: id, search: false });
    // libc++ destroys the old elements one by one in a copy, so the steps are not all those of copying.
    const isBlurred = declared.mistake === 'copy-in-loop' && results[0].diagnosis?.id === 'extra-loop';
    const mistake = isBlurred ? undefined : declared.mistake;
    expect(departure({ ...declared, mistake }, results[0])).toBeUndefined();
  });

  test('the shared part of the library costs what it touches', async (context) => {
    useLibcxx(context);
    const linear = ["s += 'c'", 'this_thread::sleep_for(chrono::hours(1))'];
    const works = [...linear, 't = s', "s.find('c')", "s.rfind('c')", 's.insert(0, "c")', 'sort(a, a + n)'];
    const runs = works.map(
      (work, k) =>
        `void run${k}(int n) { int *a = new int[n](); string s(n, 'a'), t; for (int i = 0; i < n; i++) ${work}; }`,
    );
    const head = '#include <algorithm>\n#include <string>\n#include <thread>\nusing namespace std;\n';
    expect(await powersOfSteps(CPP, 'a.cpp', head + runs.join('\n'), works)).toEqual(
      works.map((work) => [work, linear.includes(work) ? 1 : 2]),
    );
  });
});

test('a copy is charged where the headers would put a checked function in its place', async (context) => {
  need(context, 'cc');
  // This is what Apple's headers do, at any level of optimisation.
  const code = `#include <string.h>
    #if !defined(_FORTIFY_SOURCE) || _FORTIFY_SOURCE > 0
    #define memcpy(to, from, size) __builtin___memcpy_chk(to, from, size, __builtin_object_size(to, 0))
    #endif
    char a[4000], b[4000];
    void run(int n) { for (int i = 0; i < n; i++) memcpy(a, b, n); }`;
  expect(await powerOfSteps(C, 'a.c', code)).toBe(2);
});

test('a compiler that cannot fill variables gets a filled stack', { tags: 'slow' }, async (context) => {
  // GCC before 12 refuses the option.
  const script = `#!/bin/sh\ncase "$*" in *auto-var-init*) exit 1;; esac\nexec ${need(context, 'gcc')} "$@"`;
  const CC = join(folderWith({ 'bin/cc': script }), 'bin/cc');
  chmodSync(CC, 0o755);
  vi.stubEnv('CC', CC);
  vi.stubEnv('GRADE_CACHE', folderWith());
  const code = 'int unset(int n) { int t[90000], seen = t[n]; t[n] = 0; return seen; }';
  const outcomes = await (await openProgram(C, 'a.c', code)).call('unset', [0, 0, 80_000, 80_000]);
  expect(outcomes.map(({ answer }) => answer)).toEqual(Array(4).fill(0xfefefefe | 0));
});

test('with musl, as on Alpine, a program reads and prints', { tags: 'slow' }, async (context) => {
  // Debian's wrapper links an unwinder that wants a function of glibc, which only a failing run would call.
  vi.stubEnv('CC', `${need(context, 'musl-gcc')} -Wl,--defsym=_dl_find_object=abort`);
  const code = `#include <stdio.h>
    int main() { int n; scanf("%d", &n); printf("%d", n); putchar(getchar()); puts("a"); fputs("b", stdout); perror("c"); }`;
  expect(await runProgram(await openProgram(C, 'a.c', code), [['12 ']])).toMatchObject([{ output: '12 a\nb' }]);
});
