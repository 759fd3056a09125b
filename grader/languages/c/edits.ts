import type { EditSyntax } from '../edits/types.ts';

const HAS_LIMITS = /#\s*include\s*<(limits\.h|climits|bits\/stdc\+\+\.h)>/;

function infinities(type: string, text: string): [string, string] {
  const isLong = /long|ll|64/.test(type);
  if (HAS_LIMITS.test(text)) return isLong ? ['LLONG_MAX', 'LLONG_MIN'] : ['INT_MAX', 'INT_MIN'];
  const largest = isLong ? '9223372036854775807' : '2147483647';
  return [largest, `-${largest}`];
}

function isEmpty(name: string, type: string): string | undefined {
  if (/^(int|size_t)$/.test(type)) return `${name} == 0`;
  if (type === 'char[]') return `${name}[0] == 0`;
  return /^(string|vector<.*>)$/.test(type) ? `${name}.empty()` : undefined;
}

/** The streams of C++ bring in `fill_n`, and need not bring in `memset`. */
const clearing = (name: string, text: string): string =>
  /<iostream>/.test(text) && !/<(string\.h|cstring)>/.test(text)
    ? `std::fill_n((char *) ${name}, sizeof ${name}, 0);`
    : `memset(${name}, 0, sizeof ${name});`;

function cleared(code: string): string | undefined {
  if (/^malloc\s*\(/.test(code)) return code.replace(/^malloc\s*\(/, 'calloc(1, ');
  return /^new\b[^*]*\]$/.test(code) ? `${code}()` : undefined;
}

export const EDITS: EditSyntax = {
  nodes: {
    simple: 'ExpressionStatement BreakStatement ContinueStatement',
    returns: 'ReturnStatement',
    frozen: 'SizeofExpression TemplateArgumentList CaseStatement EnumSpecifier PreprocDirective',
  },
  isTyped: true,
  or: '||',
  infinities,
  isEmpty,
  clearing,
  cleared,
  emptyAnswers: (type) =>
    /^(string$|(vector|pair)<)/.test(type) ? ['{}'] : /^(int|long|size_t)\b[^[]*$/.test(type) ? ['0'] : [],
  variant: () => 'grade_variant',
};
