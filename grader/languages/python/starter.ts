import { describeExercise, NOT_STARTED } from '../../model/exercise/statement.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { SPELLING } from './spelling.ts';

export function pythonStarter(exercise: Exercise): { name: string; text: string } {
  const statement = describeExercise(exercise, 96, SPELLING)
    .trimEnd()
    .split(/\r\n?|\n/);
  const comment = statement.map((line) => `# ${line}`.trimEnd());
  const definition = [`${SPELLING.signature(exercise)}:`, `    raise NotImplementedError("${NOT_STARTED}")`];
  return { name: `${exercise.id.replaceAll('-', '_')}.py`, text: [...comment, '', '', ...definition, ''].join('\n') };
}
