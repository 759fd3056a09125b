import { fullStatement, NOT_STARTED, signatureOf, typedSignatureOf } from '../../model/exercise/statement.ts';
import type { Exercise } from '../../model/exercise/types.ts';

export function scriptStarter(exercise: Exercise, language: 'ts' | 'js'): { name: string; text: string } {
  const { id, parameters, returns } = exercise;
  const statement = fullStatement(exercise, 96).trimEnd().split('\n');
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
