// The compiler itself, for the syntax that stripping types cannot handle. It is large, so it is loaded only for that.

import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { SourceError } from './source-error.ts';

/** CommonJS, and for each of its lines the student's. Throws `SourceError`. */
export function transpile(text: string, experimentalDecorators: boolean): { code: string; lines: number[] } {
  const {
    outputText,
    sourceMapText,
    diagnostics: [fault] = [],
  } = ts.transpileModule(text, {
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      sourceMap: true,
      experimentalDecorators,
    },
  });
  if (fault) {
    const line = text.slice(0, fault.start).split('\n').length;
    throw new SourceError(
      `syntax error: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ').replace(/\.$/, '')}`,
      line,
    );
  }
  const lines: number[] = [];
  eachMapping(new TraceMap(sourceMapText ?? ''), ({ generatedLine, originalLine }) => {
    if (originalLine !== null) lines[generatedLine] ??= originalLine;
  });
  return { code: outputText, lines };
}
