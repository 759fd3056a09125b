import { isPlainText } from '../embedded-code.ts';
import type { Language } from '../language.ts';
import { NODE } from './engine.ts';
import { isBuiltFrom, isPage, isScript, isTooling } from './file-names.ts';
import { spellCall, spellRun } from './spelling.ts';
import { scriptStarter } from './starter.ts';

export const JAVASCRIPT: Language = {
  name: 'javascript',
  titles: ['JavaScript', 'TypeScript'],
  endings: ['.js', '.ts'],
  engine: NODE,
  starters: { ts: (exercise) => scriptStarter(exercise, 'ts'), js: (exercise) => scriptStarter(exercise, 'js') },
  isSource: isScript,
  isTooling,
  isBuiltFrom,
  mayHoldCode: (name) => isPlainText(name) || isPage(name),
  // The parser is loaded only by commands that grade.
  open: async (file, sources, runner) => (await import('./open.ts')).openScript(JAVASCRIPT, file, sources, runner),
  spellCall,
  spellRun,
};
