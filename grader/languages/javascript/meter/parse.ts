import { type Program as Ast, parse } from 'acorn';
import { isScript, isTypeScript } from '../file-names.ts';
import { SourceError } from './source-error.ts';
import { children, MAX_NESTING, type Node } from './syntax.ts';

export interface ParsedModule {
  /** Plain JavaScript with `require` and `exports`. */
  code: string;
  /** For each line, the student's. Absent where every line is where it was. */
  lines?: number[];
  ast: Ast;
  /** Where the parser put in a semicolon that the student left out. */
  missingSemicolons: Set<number>;
}

const MODULE_SYNTAX = /^(Import|Export)\w*Declaration$/;
const NAMESPACE = /^([ \t]*)(?:export\s+)?(?:namespace|module)\s+([\w$]+)(?=\s*\{)/gm;

const NEEDS_COMPILER = /(^|[\s(])@[\w$(]|\b(accessor|using) +[\w$#]+ *[=:;]/;

/**
 * Strips types, turns ES modules into CommonJS and parses the result. Throws `SourceError`.
 * `hasLegacyDecorators` gives undefined where the submission does not say.
 */
export async function parseModule(
  name: string,
  text: string,
  hasLegacyDecorators: () => boolean | undefined = () => undefined,
): Promise<ParsedModule> {
  const source = text.replace(/^#!/, '//');
  try {
    return await parseInPlace(name, source);
  } catch (error) {
    if (!NEEDS_COMPILER.test(source) || !isScript(name)) throw error;
  }
  const { transpile } = await import('./transpile.ts');
  try {
    // A decorator of the older kind works on a property descriptor.
    const { code, lines } = transpile(source, hasLegacyDecorators() ?? /descriptor|\.value *= *function/i.test(source));
    return { ...parseScript(code), lines };
  } catch (error) {
    throw error instanceof SourceError ? error : SourceError.from(error);
  }
}

async function parseInPlace(name: string, source: string): Promise<ParsedModule> {
  const hasTypes = isTypeScript(name);
  if (!hasTypes) {
    const parsed = parseScript(source);
    const hasModuleSyntax = parsed.ast.body.some(({ type }) => MODULE_SYNTAX.test(type));
    if (!hasModuleSyntax && !/\.mjs$/i.test(name)) return parsed;
  }
  const { transform } = await import('sucrase');
  let code: string;
  try {
    code = transform(hasTypes ? namespacesAsBlocks(source) : source, {
      transforms: hasTypes ? ['typescript', 'imports'] : ['imports'],
      disableESTransforms: true,
    }).code;
  } catch (error) {
    throw SourceError.from(error);
  }
  // The transform makes all code strict, but a TypeScript file that is no module is a sloppy script.
  const isModule = !hasTypes || /\.mts$/i.test(name) || /^[ \t]*(import|export)\b(?!\s*[=(])/m.test(source);
  return parseScript(isModule ? code : code.replace('"use strict";', ''));
}

/** The type stripper drops a namespace with all its code. As a labelled block it is kept, and its exports are the file's. */
function namespacesAsBlocks(source: string): string {
  return source.replace(NAMESPACE, '$1var $2 = exports; $2:');
}

function parseScript(code: string): ParsedModule {
  const missingSemicolons = new Set<number>();
  let ast: Ast;
  try {
    ast = parse(code, {
      ecmaVersion: 'latest',
      locations: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: /\bawait\s*[\w$([]/.test(code),
      allowImportExportEverywhere: true,
      onInsertedSemicolon: (position) => missingSemicolons.add(position),
    });
  } catch (error) {
    throw SourceError.from(error);
  }
  checkNesting(ast, 0);
  return { code, ast, missingSemicolons };
}

function checkNesting(node: Node, depth: number): void {
  if (depth > MAX_NESTING) throw SourceError.tooDeep(node.loc?.start.line);
  for (const child of children(node)) checkNesting(child, depth + 1);
}
