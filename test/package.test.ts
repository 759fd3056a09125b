// @module-tag slow
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT, start } from './support/cli.ts';
import { lcsLength } from './support/code.ts';
import { need } from './support/needs.ts';

test('the packed package installs elsewhere, grades a file, and can be imported with its types', async (context) => {
  const npm = need(context, 'npm');
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // Packing runs `prepare`, which would rebuild dist/ under the other tests. So a copy is packed, without its scripts.
  const copy = folderWith({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of manifest.files) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const cwd = folderWith({ 'package.json': '{ "type": "module" }' });
  const run = async (program, args, where = cwd) => {
    const env = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };
    const { code, stdout, stderr } = await start(program, args, { cwd: where, env }).finished;
    expect(code, stdout + stderr).toBe(0);
    return stdout;
  };
  await run(npm, ['pack', '--pack-destination', cwd], copy);
  await run(npm, [
    'install',
    '--prefer-offline',
    '--ignore-scripts',
    '--omit=optional',
    `./dp-grader-${manifest.version}.tgz`,
  ]);
  mkdirSync(join(cwd, 'work'));
  writeFileSync(join(cwd, 'work/lcs.js'), lcsLength());
  expect(await run(join(cwd, 'node_modules/.bin/grade'), ['work/lcs.js'])).toContain('accepted');
  const shipped = ['show', 'chains', '--assignment', 'node_modules/dp-grader/examples/own/assignment.json'];
  expect(await run(join(cwd, 'node_modules/.bin/grade'), shipped)).toContain('Case 1: ');

  const program = `import { grade } from 'dp-grader';
    import { lisFast } from 'dp-grader/reference';
    console.log((await grade('work')).results[0].verdict.toUpperCase(), lisFast([2, 1, 3]).toFixed(1));`;
  for (const name of ['use.js', 'use.ts']) writeFileSync(join(cwd, name), program);
  expect(await run(process.execPath, ['use.js'])).toBe('ACCEPTED 2.0\n');
  await run(process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  ]);
});
