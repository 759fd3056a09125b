import { NOT_STARTED, statementComment } from '../../model/exercise/statement.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { SPELLING } from './spelling.ts';

export function javaStarter(exercise: Exercise): { name: string; text: string } {
  const name = exercise.id.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase()).replace(/^\d/, '_$&');
  const lines = [
    // The compiler reads an escape of a character even in a comment.
    ...statementComment(exercise, '//', SPELLING).map((line) => line.replaceAll('\\u', '\\ u')),
    '',
    `public class ${name} {`,
    `    public ${SPELLING.signature(exercise)} {`,
    `        throw new UnsupportedOperationException("${NOT_STARTED}");`,
    '    }',
    '}',
    '',
  ];
  return { name: `${name}.java`, text: lines.join('\n') };
}
