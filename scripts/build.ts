// Builds dist/. Libraries are bundled in, so that the command starts fast and a copy of dist/ runs anywhere.
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import standalone from 'ajv/dist/standalone/index.js';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import * as validators from '../grader/files/validators.ts';
import { DIST_FOLDER, PACKAGE_ROOT } from '../grader/installation.ts';
import manifest from '../package.json' with { type: 'json' };

const COMMON: BuildOptions = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

const COMPACT = { minifyWhitespace: true, minifySyntax: true, metafile: true } as const;

/** What the command needs at once: the statements, and the means to start a child while the rest loads. */
const LOADED_AT_ONCE = /(commands\/catalog|sandbox-pool)\.ts$/;

/** Leaves the command's other `import()`s to ES modules, and notes in `entries` which those are. */
function leavingOut(entries: Record<string, string>): Plugin {
  return {
    name: 'leaving-out',
    setup(builder) {
      builder.onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import' || LOADED_AT_ONCE.test(path)) return undefined;
        const entry = join(resolveDir, path);
        const name = entry.split(sep).slice(-2).join('-').replace('.ts', '');
        entries[name] = entry;
        return { path: `./${name}.mjs`, external: true };
      });
    },
  };
}

const compiledValidators: Plugin = {
  name: 'compiled-validators',
  setup(builder) {
    const { ajv, ...exported } = validators;
    const names = Object.fromEntries(Object.keys(exported).map((name) => [name, name]));
    builder.onLoad({ filter: /files[\\/]validators\.ts$/ }, () => ({
      contents: standalone.default(ajv, names),
      resolveDir: PACKAGE_ROOT,
    }));
  },
};

async function runtimeSource(): Promise<string> {
  const { outputFiles = [] } = await build({
    ...COMMON,
    entryPoints: ['grader/languages/javascript/runtime/index.ts'],
    format: 'iife',
    globalName: 'runtime',
    write: false,
  });
  // Strict, so that the student's code cannot reach the runtime's frames through `caller`.
  return `(function(){'use strict';${outputFiles[0].text};return runtime.start})()`;
}

/** The licences of the bundled libraries ask that their notices go with every copy. */
function licenceNotices(inputs: Metafile['inputs']): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const read = (name: string): string => readFileSync(join(PACKAGE_ROOT, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = readdirSync(join(PACKAGE_ROOT, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

rmSync(DIST_FOLDER, { recursive: true, force: true });
await build({
  ...COMMON,
  entryPoints: ['grader/languages/javascript/child/main.ts'],
  outfile: 'dist/child.cjs',
  define: { RUNTIME_SOURCE: JSON.stringify(await runtimeSource()) },
});
await build({
  ...COMMON,
  entryPoints: ['grader/review/browser/main.ts'],
  outfile: 'dist/desk.js',
  platform: 'browser',
  format: 'esm',
  target: 'es2022',
});
for (const language of ['python', 'java', 'c']) {
  const from = join(PACKAGE_ROOT, 'grader/languages', language, 'child');
  cpSync(from, join(DIST_FOLDER, language), { recursive: true, filter: (path) => !/__pycache__|\.mypy/.test(path) });
}
// The command is CommonJS, since starting Node's loader of ES modules would take longer than `--help` does.
const loadedLater: Record<string, string> = {};
const command = await build({
  ...COMMON,
  ...COMPACT,
  entryPoints: ['grader/cli/main.ts'],
  outfile: 'dist/grade.js',
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "'use strict';const moduleUrl = require('node:url').pathToFileURL(__filename);" },
  plugins: [leavingOut(loadedLater)],
});
const modules = await build({
  ...COMMON,
  ...COMPACT,
  entryPoints: {
    ...loadedLater,
    index: 'grader/index.ts',
    reference: 'reference/index.ts',
    'helper-thread': 'grader/authoring/model/main.ts',
    'grading-process': 'grader/batch/processes/main.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  format: 'esm',
  splitting: true,
  mainFields: ['module', 'main'],
  external: Object.keys(manifest.dependencies),
  plugins: [compiledValidators],
  // Bundled CommonJS libraries call `require` for the modules of Node, and ask where they lie.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
});
writeFileSync(join(DIST_FOLDER, 'package.json'), '{ "type": "commonjs" }\n');
chmodSync(join(DIST_FOLDER, 'grade.js'), 0o755);
writeFileSync(
  join(DIST_FOLDER, 'THIRD-PARTY-NOTICES.txt'),
  licenceNotices({ ...command.metafile.inputs, ...modules.metafile.inputs }),
);

const hash = createHash('sha256');
const built = readdirSync(DIST_FOLDER, { recursive: true }).map((name) =>
  `${DIST_FOLDER}/${name}`.replaceAll('\\', '/'),
);
for (const path of built.sort()) if (statSync(path).isFile()) hash.update(readFileSync(path));
writeFileSync(join(DIST_FOLDER, 'build-id.txt'), `${manifest.version}+${hash.digest('hex').slice(0, 16)}\n`);
