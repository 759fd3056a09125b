import { allowedLanguages, languageOfStarter } from '../../languages/starters.ts';
import { hashOf } from '../../model/cases/case-set.ts';
import { fullStatement } from '../../model/exercise/statement.ts';
import { markupText } from '../../report/platforms/escape.ts';
import { inWords } from '../../text/show-value.ts';
import { containerScript } from '../container-script.ts';
import { inFolder, jsonFile } from '../files.ts';
import { INSTALL_SCRIPT, installFiles } from '../install-languages.ts';
import { starters } from '../starters.ts';
import { allows, languagesToInstall } from '../toolchains.ts';
import type { Contents, Files, Target } from '../types.ts';

const MAX_TIMEOUT_SECONDS = 600;
const SECONDS_AN_EXERCISE = 120;
const SLIM_IMAGE = 'node:22-trixie-slim';
/** It has GCC 14, and Python 3.13 without numpy. Nothing can be installed while a question is graded. */
const FULL_IMAGE = 'node:22-trixie';
/** No image can have capitals in its name, so this never fetches a stranger's. */
const IMAGE_TO_BUILD = 'BUILD-THE-DOCKERFILE-AND-NAME-ITS-IMAGE-HERE';

function imageFor({ assignment }: Contents): string {
  if (assignment.file.languages && allows(assignment, 'java')) return IMAGE_TO_BUILD;
  return languagesToInstall(assignment).length > 0 ? FULL_IMAGE : SLIM_IMAGE;
}

function dockerFiles({ assignment }: Contents): Files {
  if (languagesToInstall(assignment).length === 0) return {};
  const Dockerfile = `# Written by \`grade bundle prairielearn\`.
FROM ${SLIM_IMAGE}
COPY ${INSTALL_SCRIPT} /tmp/
RUN sh /tmp/${INSTALL_SCRIPT}
`;
  return { Dockerfile, ...installFiles(assignment), '.gitattributes': `${INSTALL_SCRIPT} text eol=lf\n` };
}

function imageAdvice(contents: Contents): string[] {
  const { assignment } = contents;
  const wayOut = 'Build and push the Dockerfile, and name that image in info.json.';
  if (imageFor(contents) === IMAGE_TO_BUILD)
    return [`No image of Node has Java, so the question cannot grade yet. ${wayOut}`];
  const lacking = [...(allows(assignment, 'python') ? ['numpy'] : []), ...(allows(assignment, 'java') ? ['Java'] : [])];
  const advice = `The image ${FULL_IMAGE} lacks ${inWords(lacking, 'and')}, and work that needs what is lacking is ungraded. ${wayOut}`;
  return lacking.length > 0 ? [advice] : [];
}

/** The same for the same title and exercises, so that a question which is bundled again keeps its history. */
function questionUuid({ assignment: { title, tasks } }: Contents): string {
  const digits = hashOf([title, tasks.map(({ exercise }) => exercise.id)]);
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

function info(contents: Contents): string {
  const { title, tasks } = contents.assignment;
  return jsonFile({
    uuid: questionUuid(contents),
    type: 'v3',
    title: title ?? tasks[0].exercise.title,
    topic: 'Dynamic programming',
    singleVariant: true,
    showCorrectAnswer: false,
    gradingMethod: 'External',
    externalGradingOptions: {
      image: imageFor(contents),
      // Through the shell, because a commit from Windows loses the script's executable bit.
      entrypoint: ['/bin/sh', '/grade/tests/run.sh'],
      timeout: Math.min(MAX_TIMEOUT_SECONDS, SECONDS_AN_EXERCISE * tasks.length),
    },
  });
}

/** The page is a Mustache template, in which two braces start a tag. */
const pageText = (text: string): string => markupText(text).replaceAll('{', '&#123;');

function page(contents: Contents): string {
  const languages = allowedLanguages(contents.assignment);
  const { spelling } = languageOfStarter(contents.language);
  const names = Object.keys(starters(contents));
  const sections = contents.assignment.tasks.map(
    ({ exercise, points }, i) => `  <h2 class="h4">${pageText(exercise.title)} (${points} points)</h2>
  <pre>${pageText(fullStatement(exercise, 90, spelling))}</pre>
  <p><pl-file-download file-name="${names[i]}" directory="clientFilesQuestion"></pl-file-download></p>`,
  );
  return `<pl-question-panel>
${sections.join('\n')}
  <p>Upload your ${inWords(
    languages.flatMap(({ titles }) => titles),
    'or',
  )} files. Every exercise is graded afresh, so upload all of them each time.</p>
  <pl-file-upload optional-file-patterns="${[...new Set(languages.flatMap(({ patterns }) => patterns))].join()}"></pl-file-upload>
</pl-question-panel>

<pl-submission-panel>
  <pl-external-grader-results></pl-external-grader-results>
  <pl-file-preview></pl-file-preview>
</pl-submission-panel>
`;
}

export const prairieLearn: Target = {
  shape: 'folder',
  files: (contents) => ({
    'info.json': info(contents),
    ...dockerFiles(contents),
    'question.html': page(contents),
    ...inFolder('clientFilesQuestion', starters(contents)),
    ...inFolder('tests/grader', contents.kit),
    // A shell cannot read a script with the line ends of Windows.
    'tests/.gitattributes': 'run.sh text eol=lf\n',
    'tests/run.sh': containerScript({
      format: 'prairielearn',
      prelude: 'root=$(cd "$(dirname "$0")/.." && pwd)',
      bundleFolder: 'tests',
      submissionFolder: 'student',
      gradedCases: contents.gradedCases,
      ungraded: (message) => ({ gradable: false, format_errors: [message] }),
    }),
  }),
  advice: (contents) => [
    "Commit it as a folder in your course's questions/, and keep that repository private.",
    ...imageAdvice(contents),
  ],
};
