// Runs a probe with no meter in it, and times it from within.

import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Program } from '../../grader/languages/language.ts';

/** Gives the processor's milliseconds for a call of a probe, in the fastest of three rounds. */
export type Timer = (name: string, size: number) => Promise<number>;

interface Probes {
  path: string;
  program: Program;
  /** An empty folder to build in. */
  folder: string;
}

async function run([command, ...args]: string[]): Promise<string> {
  return (await promisify(execFile)(command, args)).stdout;
}

/** A round repeats the call for this many milliseconds, so that compilers warm up and the clock's grain does not count. */
const ROUND = 25;

const SCRIPT = `const [path, name, n] = process.argv.slice(1);
const probe = (await import(url.pathToFileURL(path)))[name];
function round() {
  const start = process.cpuUsage();
  for (let calls = 1; ; calls++) {
    globalThis.kept = probe(Number(n));
    const { user, system } = process.cpuUsage(start);
    if (user + system >= 1000 * ${ROUND}) return (user + system) / 1000 / calls;
  }
}
console.log(String(Math.min(round(), round(), round())));`;

const PYTHON = `import itertools, runpy, sys, time
probe = runpy.run_path(sys.argv[1])[sys.argv[2]]
def one_round():
    start = time.process_time()
    for calls in itertools.count(1):
        probe(int(sys.argv[3]))
        spent = 1000 * (time.process_time() - start)
        if spent >= ${ROUND}:
            return spent / calls
print(min(one_round() for _ in range(3)))`;

// Without the optimising compiler, which joins in at a moment of its own and drops calls whose result is not used.
const JAVA_FLAGS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmn4m'];
const JAVA = `public class Timer { public static void main(String[] args) throws Exception {
  var probe = Probes.class.getDeclaredMethod(args[0].replaceAll(".*[.]", ""), int.class);
  var threads = java.lang.management.ManagementFactory.getThreadMXBean();
  double best = Double.MAX_VALUE;
  for (int i = 0; i < 3; i++) {
    long start = threads.getCurrentThreadCpuTime(), spent = 0, calls = 0;
    for (; spent < 1e6 * ${ROUND}; calls++) {
      probe.invoke(null, Integer.parseInt(args[1]));
      spent = threads.getCurrentThreadCpuTime() - start;
    }
    best = Math.min(best, spent / 1e6 / calls);
  }
  System.out.println(best); } }`;

const nativeMain = (path: string, names: string[]): string => `#include ${JSON.stringify(path)}
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
int main(int count, char **args) {
  double best = 1e18;
  for (int i = 0; i < 3; i++) {
    clock_t start = clock();
    double spent = 0, calls = 0;
    for (; spent < ${ROUND}; calls++) {
      ${names.map((name) => `if (!strcmp(args[1], "${name}")) ${name}(atoi(args[2]));`).join('\n')}
      spent = 1000.0 * (clock() - start) / CLOCKS_PER_SEC;
    }
    if (spent / calls < best) best = spent / calls;
  }
  printf("%f", best);
}`;

/** Builds what needs building, and gives the command that takes a probe's name and a size. */
async function commandFor({ path, program, folder }: Probes): Promise<string[]> {
  const [engine] = program.engine.command(0);
  if (program.language.name === 'javascript') return [process.execPath, '--input-type=module', '-e', SCRIPT, path];
  if (program.language.name === 'python') return [engine, '-c', PYTHON, path];
  if (program.language.name === 'java') {
    writeFileSync(join(folder, 'Timer.java'), JAVA);
    await run([join(dirname(engine), 'javac'), '-d', folder, path, join(folder, 'Timer.java')]);
    return [engine, ...JAVA_FLAGS, '-cp', folder, 'Timer'];
  }
  const [main, built] = [join(folder, `main${extname(path)}`), join(folder, 'main')];
  const names = program.functions.filter(({ parameters }) => parameters === 1).map(({ name }) => name);
  writeFileSync(main, nativeMain(path, names));
  await run([extname(path) === '.c' ? 'cc' : 'c++', '-D_GNU_SOURCE', '-fno-builtin', '-w', '-o', built, main]);
  return [built];
}

export async function plainTimer(probes: Probes): Promise<Timer> {
  const command = await commandFor(probes);
  return async (name, size) => Number(await run([...command, name, String(size)]));
}
