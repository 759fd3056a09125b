// From a submission's files to one program that holds it and the harness.

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Runner } from '../../sandbox/runner.ts';
import { runConfined, type ToolResult } from '../../sandbox/tool.ts';
import { firstError } from '../ask-program.ts';
import { CannotLoad, MissingEngine } from '../cannot-load.ts';
import type { Language } from '../language.ts';
import { compilerGaveUp, explainSyntaxError } from '../syntax-errors.ts';
import { ADAPTER_FILE, adapterFor, type Dialect, edited } from './adapter.ts';
import { metered } from './assembly.ts';
import { copyName, type NativeFile } from './link.ts';
import type { Definition } from './scan.ts';
import { engineFor, linkArguments, type Toolchain, wholeLibrary } from './toolchain.ts';

export interface Project {
  language: Language;
  dialect: Dialect;
  files: NativeFile[];
  /** Those of the first file, and of them those that may be called. */
  definitions: Definition[];
  offered: Definition[];
}

type RunCompiler = (...args: string[]) => Promise<ToolResult>;

const COPY = /submission-(\d+)/;
const IS_ABSENT = /No such file|file not found|undefined reference|Undefined symbols/;
const IS_CLASH = /redefinition|conflicting|ambiguous/;
const IS_UNDECLARED = /undeclared|not declared|does not name|unknown type|no member|not a member|incomplete type/;
const USUAL_C_HEADERS = ['limits', 'math', 'stdbool', 'stdio', 'stdlib', 'string', 'time'];
const NEEDS_NEWER_STANDARD = /\b(ranges|views)::|\bssize\b|\bspan\b|\.(contains|starts_with|ends_with)\(|<=>/;

/** The first error, at the last of the student's lines that the compiler names on the way to it. */
function compileError({ language, files }: Project, output: string): CannotLoad {
  const [{ file, text }] = files;
  const error = /^.*?(?:error: |(?=undefined reference|Undefined symbols))(.*)$/m.exec(output);
  if (!error || /internal compiler error|out of memory|Killed|limit exceeded/.test(output)) return compilerGaveUp(file);
  const [, index = 0, line] =
    [...output.slice(0, error.index + error[0].length).matchAll(/submission-(\d+):(\d+)/g)].at(-1) ?? [];
  const at = files[Number(index)] ?? files[0];
  const message = error[1].slice(0, 300).replace(COPY, (_, i) => files[i]?.file ?? '');
  if (language.name === 'c' && /^\s*using namespace\b/m.test(text))
    return new CannotLoad('it looks like C++, so its name should end in .cpp', file, 'needs-review', text);
  const place = line ? { file: at.file, line: Number(line) } : at.file;
  // The author's own build may supply what is absent, and keep apart the files that clash here.
  if (IS_ABSENT.test(message) || (IS_CLASH.test(message) && files.some(({ isBeside }) => isBeside)))
    return new CannotLoad(`it does not compile: ${message}`, place, 'needs-review', at.text);
  return explainSyntaxError(language, `it does not compile: ${message}`, at.text, place).withText(at.text);
}

/** An error is the student's only if the compiler, confined in the same way, can build right code. */
async function checkCompiler(dialect: Dialect, toolchain: Toolchain, folder: string, run: RunCompiler): Promise<void> {
  const source = `probe.${dialect}`;
  writeFileSync(
    join(folder, source),
    `#include <${dialect === 'c' ? 'stdio.h' : 'cstdio'}>\n${adapterFor(dialect, [])}`,
  );
  let result = await run(...toolchain.flags, '-include', toolchain.prelude, '-fsyntax-only', source);
  if (result.isDone) result = await run(...linkArguments(toolchain, join(toolchain.harness, 'empty.s'), 'probe'));
  if (result.isDone) return;
  throw new MissingEngine(
    `${toolchain.command[0]} cannot build even right code in the sandbox (${firstError(result.text)}). Install your system's GCC or Clang, and set CC and CXX to it`,
  );
}

/** Gives the program's path. Throws `CannotLoad` or `MissingEngine`. */
export async function build(project: Project, toolchain: Toolchain, runner: Runner): Promise<string> {
  try {
    return await buildWith(project, toolchain, runner, false);
  } catch (error) {
    if (!(error instanceof CannotLoad && IS_UNDECLARED.test(error.message))) throw error;
    // Which headers bring in which others differs between libraries, so the code may well compile at home.
    return buildWith(project, toolchain, runner, true).catch(() => Promise.reject(error));
  }
}

async function buildWith(
  project: Project,
  toolchain: Toolchain,
  runner: Runner,
  addsHeaders: boolean,
): Promise<string> {
  const { dialect, files, definitions } = project;
  const tools = await runner.workingTools(engineFor(toolchain, join(toolchain.harness, 'empty')));
  const folder = runner.makeFolder();
  const all = files.map(({ code }) => code).join('\n');
  // Online judges that ask for a `Solution` include everything for it.
  const isForJudge = dialect === 'cpp' && /\bclass\s+Solution\b/.test(all) && !/^\s*#\s*include\b/m.test(all);
  const isNewer = dialect === 'cpp' && NEEDS_NEWER_STANDARD.test(all);
  const takesAll = dialect === 'cpp' && (isForJudge || addsHeaders || /include\s*[<"]bits\/stdc\+\+/.test(all));
  const prelude = takesAll && !isNewer ? await wholeLibrary(toolchain) : toolchain.prelude;
  const run: RunCompiler = (...args) =>
    runConfined(
      { command: [...toolchain.command, ...args], readable: [...toolchain.folders, dirname(dirname(prelude))], folder },
      tools,
    );
  const headers = dialect === 'c' ? USUAL_C_HEADERS : ['bits/stdc++'];
  const includes = isForJudge || addsHeaders ? headers.map((name) => `#include <${name}.h>`) : [];
  const opening = [...includes, ...(isForJudge ? ['using namespace std;'] : [])];
  const compile = (offered: (Definition | undefined)[], isWatched: boolean): Promise<ToolResult> => {
    const ids = new Map(offered.flatMap((one, id) => (one && isWatched ? [[one, id] as const] : [])));
    for (const [i, { code }] of files.entries())
      writeFileSync(join(folder, copyName(i)), `${i === 0 ? edited(code, definitions, ids) : code}\n`);
    const parts = files.flatMap(({ isBeside }, i) => (i === 0 || isBeside ? `#include "${copyName(i)}"` : []));
    writeFileSync(join(folder, 'whole'), [...opening, ...parts].join('\n') + adapterFor(dialect, offered));
    const flags = [...toolchain.flags, ...(isNewer ? ['-std=gnu++20'] : []), '-include', prelude];
    return run(...flags, '-x', dialect === 'c' ? 'c' : 'c++', '-S', 'whole', '-o', 'plain.s');
  };
  const fail = async ({ text }: ToolResult): Promise<never> => {
    await checkCompiler(dialect, toolchain, folder, run);
    throw compileError(project, text);
  };
  // What was added may be what does not compile, and that must cost the student nothing.
  let result = await compile(project.offered, true);
  const failing = [...result.text.matchAll(new RegExp(`${ADAPTER_FILE}:(\\d+)`, 'g'))].map(
    ([, line]) => Number(line) - 1,
  );
  const others = project.offered.map((one, id) => (failing.includes(id) ? undefined : one));
  const none = project.offered.map(() => undefined);
  if (!result.isDone && failing.length > 0) result = await compile(others, true);
  if (!result.isDone) result = await compile(others, false);
  if (!result.isDone && result.text.includes(ADAPTER_FILE)) result = await compile(none, false);
  if (!result.isDone) return fail(result);
  const indexOf = (name: string): number | undefined => (COPY.test(name) ? Number(COPY.exec(name)?.[1]) : undefined);
  writeFileSync(join(folder, 'metered.s'), metered(readFileSync(join(folder, 'plain.s'), 'latin1'), indexOf), 'latin1');
  const program = join(folder, 'program');
  result = await run(...linkArguments(toolchain, 'metered.s', program));
  return result.isDone ? program : fail(result);
}
