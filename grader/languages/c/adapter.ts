// The code that is added to a submission, so that the harness can call its functions. No line of the student's moves.

import type { Definition, Parameter } from './scan.ts';

export type Dialect = 'c' | 'cpp';

/** The compiler's errors name it, and its line n + 1 is about function n. */
export const ADAPTER_FILE = 'grade-adapter';

export const required = ({ parameters }: Definition): Parameter[] => parameters.filter(({ hasDefault }) => !hasDefault);
export const needsInstance = ({ isMethod, head }: Definition): boolean => isMethod && !head.includes('static');
const STORAGE = /^(const|volatile|register|restrict|__restrict|static|inline|extern)$/;

function cppEntry(definition: Definition, id: number): string {
  const { name, scope, head } = definition;
  const owner = scope.map((one) => `::${one}`).join('');
  // A template is called on numbers.
  const types = head.flatMap((word, i) =>
    head[0] === 'template' && /^(class|typename)$/.test(word) ? `typedef int ${head[i + 1]};` : [],
  );
  const adapter = `grade_adapter::Adapter<void(${required(definition).map(({ tokens }) => tokens.join(' '))})>`;
  const [instance, callee] = needsInstance(definition)
    ? [`grade_adapter::Instance<${owner}> grade_it;`, `(*grade_it).${name}`]
    : ['', `${owner}::${name}`];
  const lambda = `[&](auto &&...grade_a) -> decltype(auto) { return ${callee}(static_cast<decltype(grade_a)>(grade_a)...); }`;
  return `static void grade_describe${id}() { ${types.join('')} ${adapter}::describe(); } static void grade_call${id}() { ${types.join('')} ${instance} ${adapter}::call(${lambda}); }`;
}

/** `rowLengthOf` gives the code for a name among the sizes of rows. */
function cType(
  tokens: string[],
  name: string,
  rowLengthOf = (word: string): string => word,
): { code: string; depth: number } {
  const [first, ...sizes] = tokens.join(' ').split('[');
  const base = first.split(' ').filter((word) => word !== name && /^\w/.test(word) && !STORAGE.test(word));
  const stars = first.split('*').length - 1;
  const depth = stars + sizes.length;
  const row =
    depth === 2 && (sizes.length === 2 || first.includes('('))
      ? sizes.at(-1)?.replace(']', '').replace(/\w+/g, rowLengthOf)
      : '0';
  return { code: `GRADE_TYPE(${base.join(' ') || 'int'}, ${depth}, ${row})`, depth };
}

function cEntry({ name, head, parameters }: Definition, id: number): string {
  const indexOf = (word: string): number => parameters.findIndex((one) => one.name === word);
  const typesWith = (earlier: (index: number) => string) =>
    parameters.map((one) => cType(one.tokens, one.name, (word) => (indexOf(word) < 0 ? word : earlier(indexOf(word)))));
  const made = typesWith((index) => `grade_a${index}`).map(({ code, depth }, i) =>
    depth > 0
      ? `void *grade_a${i} = grade_raw(grade_next_argument(${code}), ${code});`
      : `__auto_type grade_a${i} = grade_integer(grade_next_argument(${code}));`,
  );
  const call = `${name}(${parameters.map((_, i) => `grade_a${i}`)})`;
  const result = cType(head, name);
  const put =
    result.depth > 0
      ? `grade_put_raw(grade_r, ${result.code})`
      : `${result.code}.family == 'b' ? grade_put_boolean(grade_r) : grade_put_real(grade_r)`;
  const ending = head.includes('void')
    ? `${call}; grade_returned();`
    : `__auto_type grade_r = ${call}; grade_returned(); ${put};`;
  const described = typesWith(() => '1').map(({ code }) => `grade_takes(grade_kinds_of(${code}));`);
  return `static void grade_describe${id}(void) { ${described.join(' ')} } static void grade_call${id}(void) { ${made.join(' ')} grade_calling(); ${ending} }`;
}

/** An entry that is left out keeps its place, and says that it takes nothing. */
export function adapterFor(dialect: Dialect, offered: (Definition | undefined)[]): string {
  const entries = offered.map((one, id) => (one ? (dialect === 'c' ? cEntry : cppEntry)(one, id) : ''));
  const rows = offered.map((one, id) =>
    one ? `{grade_describe${id}, grade_call${id}},` : '{grade_returned, grade_returned},',
  );
  const table = `${dialect === 'c' ? '' : 'extern "C" '}const struct grade_function grade_functions[] = {${rows.join('')} {0, 0}};`;
  return `\n\n#line 1 "${ADAPTER_FILE}"\n${[...entries, table].join('\n')}\n`;
}

/** Makes `main` standard, and with `ids` has each of those functions say what it is called with. */
export function edited(code: string, definitions: Definition[], ids: Map<Definition, number>): string {
  const edits = definitions.flatMap((definition): [at: number, text: string][] => {
    const { name, head, parameters, at, bodyAt, isMethod } = definition;
    if (name === 'main' && !isMethod && head.length === 0) return [[at, 'int ']];
    if (name === 'main' && head.includes('void') && !isMethod) return [[at, 'grade_void_']];
    if (!ids.has(definition) || head.includes('constexpr')) return [];
    const given = parameters.flatMap((one) =>
      one.name && !one.tokens.includes('register') ? `grade_given(&${one.name}, sizeof ${one.name});` : [],
    );
    return [[bodyAt + 1, `if (grade_is_watching) { ${given.join('')} grade_entered(${ids.get(definition)}); }`]];
  });
  const text = edits
    .toSorted(([a], [b]) => b - a)
    .reduce((whole, [at, added]) => whole.slice(0, at) + added + whole.slice(at), code);
  const voidMain = definitions.find(
    ({ name, head, isMethod }) => name === 'main' && !isMethod && head.includes('void'),
  );
  const declared = voidMain?.parameters.map(({ tokens }) => tokens.join(' '));
  const passed = voidMain?.parameters.map(({ name }) => name || 0);
  const main = voidMain ? `\nsigned main(${declared}) { grade_void_main(${passed}); return 0; }` : '';
  // Optimising would change what is counted.
  return text.replace(/^[ \t]*#[ \t]*pragma[ \t]+(GCC[ \t]+(optimi[sz]e|target)|comment)\b.*/gm, '') + main;
}
