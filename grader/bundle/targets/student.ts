import { languageOfStarter, STARTERS } from '../../languages/starters.ts';
import { describeDeadline, readDeadline } from '../../late/deadline.ts';
import { readMoment } from '../../late/moment.ts';
import { ASSIGNMENT_FILE } from '../../model/assignment/locate.ts';
import type { Assignment } from '../../model/assignment/types.ts';
import { markdownLine } from '../../report/platforms/escape.ts';
import { inFolder } from '../files.ts';
import { assignmentBeside, DOT_FOLDER } from '../kit.ts';
import { starters } from '../starters.ts';
import { toolchainOf } from '../toolchains.ts';
import type { Contents, Target } from '../types.ts';

const COMMAND = `node ${DOT_FOLDER}/dist/grade.js`;

/** A file of version 1 may hold a date that cannot be read, which only `grade batch` refuses. */
function dueParagraph(assignment: Assignment): string {
  const { due } = assignment.file;
  const deadline = due !== undefined && readMoment(due) && readDeadline(assignment);
  return due === undefined ? '' : `\n${deadline ? describeDeadline(deadline) : `Due ${markdownLine(due)}.`}\n`;
}

function readme({ assignment, language }: Contents): string {
  const rows = assignment.tasks.map(
    ({ exercise, points }) =>
      `| \`${STARTERS[language](exercise).name}\` | ${markdownLine(exercise.title)} | ${points} |`,
  );
  const written = languageOfStarter(language);
  const needs = toolchainOf(written) ? `the ${written.titles[0]} that you write with` : 'nothing else';
  return `# ${markdownLine(assignment.title ?? 'Assignment')}
${dueParagraph(assignment)}
Write the function in each file. Its statement is at the top.

| File | Exercise | Points |
|---|---|--:|
${rows.join('\n')}

To check your work, run this in this folder. It needs Node 20.18 or later, and ${needs}.

\`\`\`sh
${COMMAND}
\`\`\`

Add \`--watch\` to check again on every save. These are the public cases: your grade may also use hidden ones.

The grader is in \`${DOT_FOLDER}\`, which your file manager may hide. Keep it with these files, but hand in only your code.
`;
}

export const student: Target = {
  exposure: 'students get every file of the handout',
  files: (contents) => ({
    ...inFolder(DOT_FOLDER, contents.kit),
    ...starters(contents),
    [ASSIGNMENT_FILE]: assignmentBeside(contents.kit, DOT_FOLDER),
    'README.md': readme(contents),
  }),
  advice: () => [`Hand it out whole, with its ${DOT_FOLDER} folder. Students run: ${COMMAND}`],
};
