// One pass over what the compiler made: it keeps the hooks that count, and points the library's names at the harness.

import { siteAt } from '../../sandbox/site.ts';

const namesFor = (target: string, names: string): [string, string][] => names.split(' ').map((name) => [name, target]);
const SAME_NAME =
  `main malloc calloc realloc free memmove memset bzero memcmp memchr strlen strcpy strncpy strdup strcat strncat
  strcmp strncmp strchr strstr fopen freopen fclose gets fgets getc getchar ungetc getline getdelim fread read write
  setlocale srand exit`.split(/\s+/);

/** The functions of child/, without their `grade_`. */
const STAND_INS = new Map([
  ...SAME_NAME.map((name): [string, string] => [name, name]),
  ...['scanf', 'fscanf', 'vscanf', 'vfscanf'].flatMap((name) =>
    namesFor(name, `${name} __isoc99_${name} __isoc23_${name}`),
  ),
  ...['getchar', 'fgets', 'fread'].flatMap((name) => namesFor(name, `${name}_unlocked`)),
  ...['fopen', 'freopen'].flatMap((name) => namesFor(name, `${name}64`)),
  ...namesFor('getc', 'fgetc _IO_getc getc_unlocked fgetc_unlocked'),
  ...namesFor('memmove', 'memcpy'),
  ...namesFor('memcmp', 'bcmp'),
  ...namesFor('exit', '_exit _Exit quick_exit'),
  ...namesFor(
    'nothing',
    'system sleep usleep nanosleep getch atexit __cxa_atexit signal _ZNSt8ios_base15sync_with_stdioEb',
  ),
  ...namesFor('nothing', 'setbuf setvbuf setbuffer setlinebuf setrlimit setrlimit64'),
  ...namesFor('overflow', ['add', 'sub', 'mul', 'negate'].map((name) => `__ubsan_handle_${name}_overflow`).join(' ')),
  ['__ubsan_handle_divrem_overflow', 'division'],
  ['__ubsan_handle_out_of_bounds', 'out_of_bounds'],
  ['__ubsan_handle_missing_return', 'missing_return'],
  ['_ZSt21__glibcxx_assert_failPKciS0_S0_', 'library_check'],
  ['__assert_fail', 'failed_assertion'],
  ['__assert_rtn', 'failed_assertion_on_macos'],
  ['__cyg_profile_func_enter', 'enter'],
  ['__cyg_profile_func_exit', 'leave'],
]);

/** `>>`, `get` and `getline` on a stream of `char`, as libstdc++ and libc++ spell them. A manipulator is none. */
const EXTRACTOR =
  /^_Z(N(Si|St3__113basic_istreamIc\w+?EEE)(rs|3get|7getline)(B\w+?)?E(?!PF)|(St|NSt3__1)(rs|7getline)(B\w+?)?Ic\w*basic_istream|St17__istream_extractRSi)/;
/** child/extractors.cpp has this many. */
const MAX_EXTRACTORS = 32;

const BLOCK_HOOK = /_?__sanitizer_cov_trace_pc/;
const CALL_HOOK = /__cyg_profile_func_/;
const LABEL = /^([\w.$]+):/;
const WORK = /^\s+(?!nop\b)[a-z]/;
const SYMBOL = /(?<![\w.$%])[A-Za-z_][\w.$]*/g;

/** The labels that a later instruction of the function jumps back to. */
function loopHeads(lines: string[]): Set<string> {
  const [passed, heads] = [new Set<string>(), new Set<string>()];
  for (const line of lines) {
    const label = LABEL.exec(line)?.[1];
    const target = /^\s+(?:j\w+|b(?:\.?\w\w)?|[ct]bn?z)\s.*?(\.?L\w+)\s*(?:[#;/].*)?$/.exec(line)?.[1];
    if (label) passed.add(label);
    if (target && passed.has(target)) heads.add(target);
  }
  return heads;
}

/** `fileIndexOf` tells the student's files by the names that the compiler gives them. */
export function metered(assembly: string, fileIndexOf: (name: string) => number | undefined): string {
  const lines = assembly.split('\n');
  const prefix = process.platform === 'darwin' ? '_' : '';
  const heads = loopHeads(lines);
  const defined = new Set(
    lines.flatMap((line) => (LABEL.exec(line) ?? /^\s*\.l?comm\s+([\w.$]+)/.exec(line))?.[1] ?? []),
  );
  const renamed = (symbol: string): string => {
    const name = symbol.startsWith(prefix) ? symbol.slice(prefix.length) : '';
    return STAND_INS.has(name) && (name === 'main' || !defined.has(symbol))
      ? `${prefix}grade_${STAND_INS.get(name)}`
      : symbol;
  };
  const extractors: string[] = [];
  const watched = (symbol: string): string => {
    if (!EXTRACTOR.test(symbol.slice(prefix.length))) return renamed(symbol);
    if (!extractors.includes(symbol)) extractors.push(symbol);
    const index = extractors.indexOf(symbol);
    return index < MAX_EXTRACTORS ? `${prefix}grade_extract_${index.toString(8).padStart(2, '0')}` : symbol;
  };
  const files = new Map<string, number | undefined>();
  const [places, constructors, out]: string[][] = [[], [], []];
  const mark = (site: number): void => {
    out.push(`Lgrade_${places.length}:`);
    places.push(`.quad Lgrade_${places.length}, ${site}`);
  };
  let [isOwn, isStepDue, isAmongConstructors] = [undefined as boolean | undefined, false, false];
  let emptySince = '';
  const anyHook = lines.find((line) => BLOCK_HOOK.test(line)) ?? '';
  const stepAt = (hook: string): string =>
    hook.replace(BLOCK_HOOK, `${prefix}grade_${isOwn ? 'step' : 'library_step'}`);
  for (const line of lines) {
    const [, directive = '', rest = ''] = /^\s*(\.\w+)(?!\w*:)\s*(.*)/.exec(line) ?? [];
    if (directive === '.file') files.set(rest.split(/\s/)[0], fileIndexOf(/"([^"]*)"[^"]*$/.exec(rest)?.[1] ?? ''));
    if (/^\.(section|text|data|bss)$/.test(directive)) isAmongConstructors = /init_array|mod_init_func/.test(rest);
    if (isAmongConstructors) {
      if (/^\.(quad|xword)$/.test(directive)) constructors.push(line);
      continue;
    }
    if (directive === '.loc') {
      const [file, number] = rest.split(/\s+/);
      const index = files.get(file);
      isOwn ??= index !== undefined;
      if (isOwn && index !== undefined && number !== '0') mark(siteAt(index, Number(number)));
    } else if (directive === '.cfi_endproc') {
      if (isOwn) mark(0);
      isOwn = undefined;
    }
    isStepDue ||= heads.has(LABEL.exec(line)?.[1] ?? '');
    // GCC puts no hook in an empty block, and so none in `for (;;);`. In any other loop, a call would spoil registers.
    if (isStepDue && /^\s+(jmp|b)\s+(\S+)$/.exec(line)?.[2] === emptySince) out.push(stepAt(anyHook));
    emptySince = LABEL.exec(line)?.[1].match(/^\.?L(BB)?\d.*/)?.[0] ?? (WORK.test(line) ? '' : emptySince);
    if (BLOCK_HOOK.test(line) && !directive) {
      if (isStepDue) out.push(stepAt(line));
      isStepDue = false;
    } else if (/^\.(file|string|asci[iz]|ident)$/.test(directive)) out.push(line);
    // The student's names stay its own, so that none takes the place of one that the harness uses.
    else if (directive === '.globl' && !/^_?(main|grade_functions)\b/.test(rest)) continue;
    else if (!directive.startsWith('.addrsig') && (isOwn || directive || !CALL_HOOK.test(line)))
      out.push(line.replace(SYMBOL, WORK.test(line) ? watched : renamed));
  }
  const table = (name: string, rows: string[]): string[] => [
    `.globl ${prefix}${name}`,
    `${prefix}${name}:`,
    ...rows,
    '.quad 0, 0',
  ];
  const noMain = defined.has(`${prefix}main`) ? [] : table('grade_main', []);
  return [
    ...out,
    '.data',
    '.p2align 3',
    ...table('grade_places', places),
    ...table('grade_constructors', constructors),
    ...table(
      'grade_extractors',
      extractors.map((symbol) => `.quad ${symbol}`),
    ),
    ...noMain,
    '',
  ].join('\n');
}
