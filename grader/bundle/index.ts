import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../errors.ts';
import { isWithin } from '../files/paths.ts';
import { starterFor } from '../languages/starters.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { CaseSet } from '../model/cases/types.ts';
import { makeKit } from './kit.ts';
import type { BundleName } from './names.ts';
import { classroom50 } from './targets/classroom50.ts';
import { github } from './targets/github.ts';
import { gradescope } from './targets/gradescope.ts';
import { prairieLearn } from './targets/prairielearn.ts';
import { student } from './targets/student.ts';
import type { Contents, Target } from './types.ts';
import { writeFiles, zipOf } from './write.ts';

const TARGETS: Record<BundleName, Target> = { student, gradescope, prairielearn: prairieLearn, classroom50, github };

export interface BundleOptions {
  out: string;
  cases?: string;
  /** The value of `--lang`. */
  language?: string;
  /** Replace files that are in the way. */
  force: boolean;
}

export interface WrittenBundle {
  graded: CaseSet;
  replaced: string[];
  advice: string[];
}

function isZip(name: BundleName, out: string): boolean {
  const { shape } = TARGETS[name];
  if (shape === 'folder' && /\.(zip|ya?ml|py|json)$/i.test(out))
    throw new UsageError(`The ${name} bundle is a folder, with the grader in it. Give --out a folder, not ${out}.`);
  return shape === 'zip' || /\.zip$/i.test(out);
}

/** A folder is handed out whole, with whatever was in it before. */
function refuseSecretsIn(folder: string, secrets: string[], exposure: string): void {
  const secret = existsSync(folder) && secrets.find((path) => isWithin(realpathSync(folder), realpathSync(path)));
  if (secret) throw new UsageError(`${folder} holds ${secret}, but ${exposure}. Choose another --out.`);
}

export async function writeBundle(
  name: BundleName,
  assignment: Assignment,
  { out, cases, language: asked, force }: BundleOptions,
): Promise<WrittenBundle> {
  const target = TARGETS[name];
  const zipped = isZip(name, out);
  const language = starterFor(asked, assignment);
  const kit = await makeKit(assignment, cases, target.exposure);
  if (target.exposure && !zipped) refuseSecretsIn(out, kit.withheld, target.exposure);
  const contents: Contents = { assignment, kit: kit.files, gradedCases: kit.gradedCases, language };
  const files = target.files(contents);
  const [folder, written] = zipped ? [dirname(out), { [basename(out)]: zipOf(files) }] : [out, files];
  const isAssignment = (path: string): boolean =>
    existsSync(path) && realpathSync(path) === realpathSync(assignment.path);
  if (Object.keys(written).some((file) => isAssignment(join(folder, file))))
    throw new UsageError(`The bundle would replace ${assignment.path}, which it is made from. Choose another --out.`);
  const replaced = writeFiles(folder, written, force);
  const warnings = kit.shared.map(
    (path) => `Students get ${path}, which a reference imports too. Make sure that it holds no solver.`,
  );
  return { graded: kit.sets.graded, replaced, advice: [...target.advice(contents), ...warnings] };
}
