import { describeExercise, signatureOf, typedSignatureOf } from '../../model/exercise/statement.ts';
import type { Exercise } from '../../model/exercise/types.ts';

/** A starter throws this, which is how the grader knows one that has not been touched. */
export const NOT_STARTED = 'not started';

export type Language = 'ts' | 'js';

export function starterFile(exercise: Exercise, language: Language): { name: string; text: string } {
  const { id, parameters, returns } = exercise;
  const statement = describeExercise(exercise, 96).trimEnd().split('\n');
  const types =
    language === 'js'
      ? ['', ...parameters.map(({ name, type }) => `@param {${type}} ${name}`), `@returns {${returns}}`]
      : [];
  const comment = [...statement, ...types].map((line) => ` * ${line.replaceAll('*/', '* /')}`.trimEnd());
  const signature =
    language === 'ts' ? `export function ${typedSignatureOf(exercise)}` : `function ${signatureOf(exercise)}`;
  return {
    name: `${id}.${language}`,
    text: ['/**', ...comment, ' */', `${signature} {`, `  throw new Error('${NOT_STARTED}');`, '}', ''].join('\n'),
  };
}
