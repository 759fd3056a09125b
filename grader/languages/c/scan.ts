// Finds the functions and variables of a file from its tokens. Types are left to the compiler, which sees through macros.

export interface Token {
  text: string;
  at: number;
}

export interface Parameter {
  name: string;
  /** Without its default. */
  tokens: string[];
  hasDefault: boolean;
}

export interface Definition {
  name: string;
  /** The namespaces and classes around it, outermost first. */
  scope: string[];
  isMethod: boolean;
  isPrivate: boolean;
  /** What stands before its name. */
  head: string[];
  parameters: Parameter[];
  /** Where its name and its opening brace are. */
  at: number;
  bodyAt: number;
  /** The words of its body, in order. */
  words: string[];
}

export interface Scan {
  definitions: Definition[];
  /** Those at the top level that can change. */
  variables: Set<string>;
  macros: Map<string, string[]>;
  tokens: Token[];
}

const TOKEN =
  /\/\/(?:\\\n|.)*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|^[ \t]*#(?:\\\n|\/\*[\s\S]*?\*\/|.)*|"(?:\\[\s\S]|[^"\\\n])*"|\d(?:'?[\w.])*|'(?:\\.|[^'\\\n])*'|[\p{L}_$][\p{L}\d_$]*|::|\S/gmu;
const WORD = /^[\p{L}_$]/u;
const TYPE_WORD =
  /^(const|volatile|register|restrict|signed|unsigned|char|short|int|long|float|double|bool|void|struct)$/;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/** The index of the bracket that closes the one at `from`, or the end. */
function closerOf(tokens: Token[], from: number): number {
  const [opener, closer] = [tokens[from].text, CLOSERS.get(tokens[from].text)];
  let depth = 0;
  for (let i = from; i < tokens.length; i++) {
    depth += Number(tokens[i].text === opener) - Number(tokens[i].text === closer);
    if (depth === 0) return i;
  }
  return tokens.length;
}

function parametersIn(words: string[]): Parameter[] {
  const lists: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    depth += Number(/^[<([{]$/.test(word)) - Number(/^[>)\]}]$/.test(word));
    if (word === ',' && depth === 0) lists.push([]);
    else lists[lists.length - 1].push(word);
  }
  return lists
    .filter((list) => list.length > 0 && list.join() !== 'void')
    .map((list) => {
      const tokens = list.includes('=') ? list.slice(0, list.indexOf('=')) : list;
      const last =
        (tokens.includes('[') ? tokens.slice(0, tokens.indexOf('[')) : tokens)
          .slice(1)
          .findLast((one) => one !== ')') ?? '';
      return { name: WORD.test(last) && !TYPE_WORD.test(last) ? last : '', tokens, hasDefault: tokens !== list };
    });
}

interface Place {
  scope: string[];
  isClass: boolean;
  isPrivate: boolean;
}

function scanLevel(tokens: Token[], place: Place, found: Scan): void {
  let start = 0;
  for (let i = 0; i < tokens.length; i++) {
    const { text } = tokens[i];
    if (text === '(') i = closerOf(tokens, i);
    if (text !== ';' && text !== '{' && text !== ':') continue;
    const head = tokens.slice(start, i);
    const words = head.map((one) => one.text);
    if (text === ':') {
      if (!/^(public|private|protected)$/.test(words.join())) continue;
      place.isPrivate = words[0] !== 'public';
    } else if (text === ';') {
      const isVariable = !place.isClass && !words.some((word) => /^(const|constexpr|typedef|using)$/.test(word));
      const names = words.filter((word, at) => at > 0 && WORD.test(word) && /^[,=[(;]$/.test(words[at + 1] ?? ';'));
      if (isVariable) for (const name of names) found.variables.add(name);
    } else {
      const body = tokens.slice(i + 1, closerOf(tokens, i));
      const isInitialiser = !scanBlock(head, tokens[i].at, body, place, found);
      i += body.length + 1;
      if (isInitialiser) continue;
    }
    start = i + 1;
  }
}

/** Gives whether the braces end a definition. */
function scanBlock(head: Token[], bodyAt: number, body: Token[], place: Place, found: Scan): boolean {
  const words = head.map(({ text }) => text);
  const open = words.findIndex((word, i) => word === '(' && !/^(__attribute__|decltype)$/.test(words[i - 1]));
  const kind = words.findLast((word) => /^(class|struct|namespace|extern)$/.test(word));
  if (open < 0 && kind && !words.includes('=')) {
    const name = words
      .slice(words.lastIndexOf(kind) + 1, words.lastIndexOf(kind) + 2)
      .filter((word) => WORD.test(word));
    const isClass = kind === 'class' || kind === 'struct';
    const inner = { scope: [...place.scope, ...name], isClass, isPrivate: kind === 'class' };
    if (!words.includes('template')) scanLevel(body, inner, found);
    return true;
  }
  if (open < 1 || (words.slice(0, open).includes('=') && !words.includes('operator'))) return false;
  const isOutOfClass = words[open - 2] === '::';
  found.definitions.push({
    name: words.includes('operator') ? '' : words[open - 1],
    scope: [...place.scope, ...(isOutOfClass ? [words[open - 3]] : [])],
    isMethod: place.isClass || isOutOfClass,
    isPrivate: place.isPrivate,
    head: words.slice(0, open - 1),
    parameters: parametersIn(words.slice(open + 1, closerOf(head, open))),
    at: head[open - 1].at,
    bodyAt,
    words: body.map(({ text }) => text).filter((word) => WORD.test(word)),
  });
  return true;
}

export function scan(code: string): Scan {
  const all = [...code.matchAll(TOKEN)].map(({ 0: text, index: at }) => ({ text, at }));
  const defines = all.flatMap(({ text }) => (/^\s*#\s*define\b/.test(text) ? [text.match(/\w+/g) ?? []] : []));
  const found: Scan = {
    definitions: [],
    variables: new Set(),
    macros: new Map(defines.map(([, name, ...words]) => [name, words])),
    tokens: all.filter(({ text }) => !/^(\s*#|\/[/*])/.test(text)),
  };
  scanLevel(found.tokens, { scope: [], isClass: false, isPrivate: false }, found);
  return found;
}
