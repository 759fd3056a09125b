import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../errors.ts';
import { parseJson, readText } from '../../files/json.ts';
import { validateCases, validateManifest } from '../../files/validators.ts';
import { writeWhole } from '../../files/write.ts';
import { hashesOf, hashOf, makeCaseSet } from './case-set.ts';
import type { CaseFile, CaseSet, Manifest } from './types.ts';

const MANIFEST = 'manifest.json';
const MAKE_IT_AGAIN = 'Restore the set, or make it again with `grade cases generate`.';

/** One case a line, so that a set can be read and compared. */
function caseFileText({ version, exercise, cases, sweeps = [] }: CaseFile): string {
  const lines = (items: unknown[]): string => items.map((item) => JSON.stringify(item)).join(',\n');
  return `{"version":${version},"exercise":${JSON.stringify(exercise)},"cases":[\n${lines(cases)}\n],"sweeps":[\n${lines(sweeps)}\n]}\n`;
}

/** The files of a stored set, by name. The manifest comes last, so that a set that was cut short does not verify. */
export function caseSetTexts({ files, hidden }: CaseSet, seed?: string): Record<string, string> {
  const manifest: Manifest = { version: 1, seed: hidden ? undefined : seed, hidden, hashes: hashesOf(files) };
  return {
    ...Object.fromEntries(Object.entries(files).map(([id, file]) => [`${id}.json`, caseFileText(file)])),
    [MANIFEST]: `${JSON.stringify(manifest, null, 2)}\n`,
  };
}

export function writeCaseSet(folder: string, set: CaseSet, seed: string): void {
  const texts = caseSetTexts(set, seed);
  for (const name of Object.keys(texts)) {
    const path = join(folder, name);
    if (existsSync(path) && !/"(hashes|cases)"\s*:/.test(readText(path, 'the file'))) {
      throw new UsageError(
        `${path} is not part of a case set, and would be overwritten. Choose another folder with --out.`,
      );
    }
  }
  for (const [name, text] of Object.entries(texts)) writeWhole(join(folder, name), text);
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  if (!existsSync(path)) {
    const problem = existsSync(folder) ? `has no ${MANIFEST}` : 'does not exist';
    throw new UsageError(`The case set ${folder} ${problem}. Name a folder that \`grade cases generate\` wrote.`);
  }
  return parseJson(readText(path, 'the manifest'), path, validateManifest);
}

/** Files in the folder that look like cases but that the manifest does not list. */
export function unlistedFiles(folder: string, { hashes }: Manifest): string[] {
  return readdirSync(folder).filter(
    (name) => name.endsWith('.json') && name !== MANIFEST && !Object.hasOwn(hashes, name.slice(0, -5)),
  );
}

/** Reads the files of these exercises, and checks their schema and hashes. */
export function readCaseSet(folder: string, ids: string[]): CaseSet {
  const { hashes, hidden } = readManifest(folder);
  const read = (id: string): CaseFile => {
    if (!Object.hasOwn(hashes, id)) {
      throw new UsageError(
        `The case set ${folder} has no cases for ${id}, only for ${Object.keys(hashes).join(', ')}. Make one that has, with \`grade cases generate\`.`,
      );
    }
    const path = join(folder, `${id}.json`);
    const file = parseJson<CaseFile>(readText(path, 'the case file'), path, validateCases);
    if (file.exercise !== id || hashOf(file) !== hashes[id]) {
      throw new UsageError(
        `${path} does not match its hash in ${MANIFEST}: it was changed after it was made. ${MAKE_IT_AGAIN}`,
      );
    }
    return file;
  };
  return makeCaseSet(Object.fromEntries(ids.map((id) => [id, read(id)])), hidden, hashes);
}
