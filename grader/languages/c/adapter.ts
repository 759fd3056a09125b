// The code that is added to a submission, so that the harness can call its functions. No line of the student's moves.

import type { Dialect } from './dialect.ts';
import type { Definition, Parameter } from './outline.ts';

/** The compiler's errors name it, and its line n + 1 is about function n. */
export const ADAPTER_FILE = 'grade-adapter';

export const required = ({ parameters }: Definition): Parameter[] => parameters.filter(({ hasDefault }) => !hasDefault);
export const needsInstance = ({ isMethod, head }: Definition): boolean => isMethod && !head.includes('static');
/** libc++ keeps the code of `std::string` in its shared part, where nothing is counted, unless it is asked for here. */
const OWN_STRINGS = '#ifdef _LIBCPP_STRING\ntemplate class std::basic_string<char>;\n#endif';
const STORAGE = /^(const|volatile|register|restrict|__restrict|static|inline|extern)$/;

function cppEntry(definition: Definition, id: number): string {
  const { name, scope } = definition;
  const owner = scope.map((one) => `::${one}`).join('');
  const adapter = `grade_adapter::Adapter<void(${required(definition).map(({ tokens }) => tokens.join(' '))})>`;
  const [instance, callee] = needsInstance(definition)
    ? [`grade_adapter::Instance< ${owner}> grade_it;`, `(*grade_it).${name}`]
    : ['', `${owner}::${name}`];
  const lambda = `[&](auto &&...grade_a) -> decltype(auto) { return ${callee}(static_cast<decltype(grade_a)>(grade_a)...); }`;
  return `static void grade_describe${id}() { ${adapter}::describe(); } static void grade_call${id}() { ${instance} ${adapter}::call(${lambda}); }`;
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
  // The types of the parameters have had their macros expanded already, as with `#define int long long int`.
  const plainTypes = 'int long short char float double signed unsigned'.split(' ').map((name) => `#undef ${name}`);
  const ending = dialect === 'cpp' ? [OWN_STRINGS] : [];
  return ['', '', ...plainTypes, `#line 1 "${ADAPTER_FILE}"`, ...entries, table, ...ending, ''].join('\n');
}

/** Makes `main` standard in the first file, and has each of `watched` say what it is called with. */
export function edited(code: string, all: Definition[], watched: (Definition | undefined)[]): string {
  const definitions = all.filter(({ bodyAt }) => bodyAt?.file === 0);
  const edits = definitions.flatMap(({ name, head, parameters, nameAt, bodyAt, isMethod }): [number, string][] => {
    if (name === 'main' && nameAt && !isMethod && head.length === 0) return [[nameAt.at, 'int ']];
    if (name === 'main' && nameAt && !isMethod && head.includes('void')) return [[nameAt.at, 'grade_void_']];
    const id = watched.findIndex((one) => one?.bodyAt === bodyAt);
    // A macro that writes several functions has one brace for them all.
    const isShared = definitions.some((other) => other.bodyAt !== bodyAt && other.bodyAt?.at === bodyAt?.at);
    if (!bodyAt || id < 0 || isShared || head.includes('constexpr')) return [];
    const given = parameters.flatMap((one) =>
      one.name && !one.tokens.includes('register') ? `grade_given(&${one.name}, sizeof ${one.name});` : [],
    );
    return [[bodyAt.at + 1, `if (grade_is_watching) { ${given.join('')} grade_entered(${id}); }`]];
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
  // A prototype of that `main` must go by its new name too.
  const renamed = voidMain ? text.replace(/(?<=\bvoid\s+)main(?=\s*\([^)]*\)\s*;)/g, 'grade_void_main') : text;
  // Optimising would change what is counted.
  return renamed.replace(/^[ \t]*#[ \t]*pragma[ \t]+(GCC[ \t]+(optimi[sz]e|target)|comment)\b.*/gm, '') + main;
}
