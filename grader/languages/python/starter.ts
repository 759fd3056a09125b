import { NOT_STARTED, statementComment } from '../../model/exercise/statement.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { SPELLING } from './spelling.ts';

export function pythonStarter(exercise: Exercise): { name: string; text: string } {
  const comment = statementComment(exercise, '#', SPELLING);
  const definition = [`${SPELLING.signature(exercise)}:`, `    raise NotImplementedError("${NOT_STARTED}")`];
  return { name: `${exercise.id.replaceAll('-', '_')}.py`, text: [...comment, '', '', ...definition, ''].join('\n') };
}
