import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { NODE } from '../grader/languages/javascript/engine.ts';
import { bubblewrapCommand, cpuSecondsOf, prlimitCommand, readIfPresent } from '../grader/sandbox/os-layer.ts';
import { folderWith, grade, gradeFiles, start, startGrade, until } from './support/cli.ts';
import { lcsLength } from './support/code.ts';
import { need } from './support/needs.ts';

/** A PATH on which there is no bubblewrap. */
const BARE = { PATH: folderWith() };

describe('the OS layer by itself, as if the inner ones had been escaped', () => {
  test('hides files, processes and the network, and lets nothing be written', async (context) => {
    const outside = folderWith({ 'secret.txt': 'secret' });
    let connections = 0;
    const server = createServer((socket) => socket.destroy(void connections++));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const script = `const fs = require('fs'), code = (act) => { try { act(); return 'worked' } catch (error) { return error.code } };
      const seen = {
        read: code(() => fs.readFileSync(${JSON.stringify(join(outside, 'secret.txt'))})),
        write: code(() => fs.writeFileSync(${JSON.stringify(join(outside, 'written.txt'))}, 'x')),
        writeRoot: code(() => fs.writeFileSync('/written.txt', 'x')),
        signal: code(() => process.kill(${process.pid}, 0)),
        shell: require('child_process').spawnSync('/bin/sh').error?.code,
      };
      const report = (connect) => { console.log(JSON.stringify({ ...seen, connect })); process.exit() };
      require('net').connect(${server.address().port}, '127.0.0.1', () => report('worked')).on('error', (error) => report(error.code));`;
    const [program, ...args] = bubblewrapCommand(
      need(context, 'bwrap'),
      [process.execPath, '-e', script],
      NODE.readablePaths(),
    );
    const child = spawn(program, args, { env: {}, stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
    const seen = JSON.parse(await text(child.stdout));
    server.close();
    expect(seen).toEqual({
      read: 'ENOENT',
      write: 'ENOENT',
      writeRoot: 'EROFS',
      signal: 'ESRCH',
      shell: 'ENOENT',
      connect: 'ECONNREFUSED',
    });
    expect([connections, existsSync(join(outside, 'written.txt'))]).toEqual([0, false]);
  });

  test('caps memory outside the heap', async (context) => {
    const [program, ...args] = [
      ...prlimitCommand(need(context, 'prlimit'), 64),
      process.execPath,
      '-e',
      'new Uint8Array(2 ** 31)',
    ];
    expect((await start(program, args).finished).stderr).toMatch(/allocation failed/);
  });
});

describe('--isolation', () => {
  test('strict runs inside bubblewrap, and the report and doctor say so', async (context) => {
    need(context, 'bwrap');
    const { report } = await gradeFiles({ 'lcs.js': lcsLength() }, ['--isolation', 'strict']);
    expect(report.isolation).toEqual(['context', 'process', 'permission', 'bubblewrap', 'prlimit']);
    expect((await grade(['doctor'])).stdout).toMatch(/^on +bubblewrap/m);
  });

  test('without bubblewrap, auto grades, strict refuses, and doctor gives the way out', { tags: 'slow' }, async () => {
    const { report, code } = await gradeFiles({ 'lcs.js': lcsLength() }, [], BARE);
    expect([code, report.isolation]).toEqual([0, ['context', 'process', 'permission']]);
    expect(await gradeFiles({ 'lcs.js': lcsLength() }, ['--isolation', 'strict'], BARE)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/needs bubblewrap/),
    });
    expect((await grade(['doctor'], { env: BARE })).stdout).toMatch(
      /^off +bubblewrap.*install\s+the\s+package.*AppArmor.*seccomp/ms,
    );
  });

  test.runIf(process.platform === 'linux')(
    "the child gets the loader's folders, and no other variable",
    { tags: 'slow' },
    async () => {
      const [bin, libraries] = [folderWith(), folderWith()];
      // It stands where prlimit would, on the way to the child, and fails as the loader does without its folder.
      const script = `#!/bin/sh
      [ "$LD_LIBRARY_PATH$SECRET" = '${libraries}' ] || exit 127
      while [ "$1" != -- ]; do shift; done; shift; exec "$@"`;
      writeFileSync(join(bin, 'prlimit'), script, { mode: 0o755 });
      const env = { PATH: bin, LD_LIBRARY_PATH: `.:${libraries}`, SECRET: 'x' };
      const { code, report } = await gradeFiles({ 'lcs.js': lcsLength() }, [], env);
      expect([code, report.isolation.includes('prlimit')]).toEqual([0, true]);
    },
  );

  test('a bubblewrap that does not work is not claimed', { tags: 'slow' }, async (context) => {
    const PATH = folderWith();
    symlinkSync(need(context, 'false'), join(PATH, 'bwrap'));
    const { report, code } = await gradeFiles({ 'lcs.js': lcsLength() }, [], { PATH });
    expect([code, report.isolation.includes('bubblewrap')]).toEqual([0, false]);
  });
});

describe.runIf(process.platform === 'linux')('children', { tags: 'slow' }, () => {
  const statOf = (pid) =>
    readIfPresent(`/proc/${pid}/stat`)
      ?.replace(/^.*\) /s, '')
      .split(' ');
  const isAlive = (pid) => !['Z', 'X', undefined].includes(statOf(pid)?.[0]);
  const descendants = (parent) =>
    readdirSync('/proc')
      .map(Number)
      .filter((pid) => pid && Number(statOf(pid)?.[1]) === parent)
      .flatMap((pid) => [pid, ...descendants(pid)]);

  /** Starts a grading, and waits until its child is at work. */
  async function busyGrading(code, args, env) {
    const run = startGrade(['--exercise', 'lcs-length', '--format', 'json', ...args], {
      cwd: folderWith({ 'lcs.js': code }),
      env,
    });
    const busy = () => descendants(run.child.pid).find((pid) => cpuSecondsOf(pid) > 0.4);
    await until(busy);
    return { ...run, worker: busy(), family: descendants(run.child.pid) };
  }

  test.for([
    ['SIGKILL', {}],
    ['SIGINT', {}],
    ['SIGKILL', BARE],
  ])('none outlives grade after %s, even inside a regular expression (%#)', async ([signal, env]) => {
    const { child, finished, family, worker } = await busyGrading(
      lcsLength('/(a+)+$/.test("a".repeat(60) + "b");'),
      ['--time-limit', '600'],
      env,
    );
    expect(readFileSync(`/proc/${worker}/environ`, 'utf8').replace(/\b(PWD|OLDPWD|SHLVL|_)=[^\0]*/g, '')).not.toContain(
      '=',
    );
    child.kill(signal);
    await finished;
    await until(() => !family.some(isAlive));
  });

  const unhurried = lcsLength('for (let i = 0; i < 2e5; i++);');

  test('a child that gets no processor for longer than the time limit does not fail right code', async () => {
    const { worker, finished } = await busyGrading(unhurried, ['--time-limit', '1']);
    process.kill(worker, 'SIGSTOP');
    await new Promise((later) => setTimeout(later, 2500));
    process.kill(worker, 'SIGCONT');
    expect(await finished).toMatchObject({ code: 0 });
  });

  test('a child that is killed from outside is replaced', async () => {
    const { worker, finished } = await busyGrading(unhurried, []);
    process.kill(worker, 'SIGKILL');
    expect(await finished).toMatchObject({ code: 0 });
  });
});
