// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { runMetered } from './support/runner.ts';

const library = (path) =>
  `const lib = { exports: {} }; (function (module, exports) {\n${readFileSync(createRequire(import.meta.url).resolve(path), 'utf8')}\n})(lib, lib.exports);`;

/** Each defines `value`, whose result must be the same with and without the meter. */
const PROGRAMS = {
  labels:
    'function value() { let n = 0; a: for (let i = 0; i < 4; i++) b: for (;;) { n++; if (i % 2) continue a; break b } c: { break c } return n }',
  'loops without braces':
    'function value() { let n = 0; do n++; while (n < 3) n += 10; while (n < 20) if (n) n++; else n--; for (;n < 25; n++); for (const k in {a: 1}) n += k; return n }',
  generators:
    'function* g(n) { try { while (n) { const got = yield n--; if (got) return got } yield* [7, 8] } finally { n = 0 } } function value() { const it = g(3); return [it.next(), it.next(5), [...g(2)]] }',
  async:
    'async function* g() { yield 1; yield await 2 } async function value() { const out = []; for await (const v of g()) out.push(v); return [...out, await (async () => 3)(), ...await Promise.all([4])] }',
  classes:
    'class A { #x = 1; static s = [1]\n y = () => this.#x\n static { A.t = 2 } constructor(...a) { this.a = a; return } get z() { return #x in this } set z(v) { this.#x = v } } class B extends A { constructor() { super(...[1, 2]) } m() { return super["z"] } } function value() { const b = new B; b.z = 5; return [b.y(), b.m(), b.a, A.t, A.s] }',
  'default parameters':
    'function f(a, b = a + 1, { c = () => b, ...r } = { d: 1 }, [e, ...s] = [1, 2]) { var a; return [a, b, c(), r, e, s, arguments.length, f.length] } const value = () => f(1)',
  'missing semicolons':
    'let i = 0\nconst next = () => i++\nlet a = 1, b = 2\nconst more = () => i++\n[a, b] = [b, a]\nfunction value() { let t\n if (a) return i++\n(next)\n }',
  directives:
    'function strict() { "use strict"\n return this } function sloppy() { return typeof this } function empty() { "use strict" } function value() { return [strict(), sloppy(), empty()] }',
  'a strict file': '"use strict"; function value() { try { undeclared = 1 } catch (e) { return e.name } }',
  "the meter's own names":
    'var $m0_tick = 1, \\u0024m1_ = 2; function value($m2_depth = 3) { for (let $m0_key = 0; $m0_key < 1; $m0_key++); return [$m0_tick, $m1_, $m2_depth] }',
  'keywords against brackets':
    'function value() { let a, r; if (0); else[a, ...r] = [1, 2]; for (const k in{x: 1}) a += k; try { throw"t" } catch (e) { a += e } return[a, r, typeof(a), "x"in{}] }',
  arrows:
    'const o = () => ({ a: 1 }), s = () => (1, 2), c = a => b => a + b; const value = () => [o(), s(), c(1)(2), o.name]',
  'computed keys':
    'function value() { const o = { ["k".repeat(40)]: 1, f() { return this === o } }, k = "f"; let n = 0; const key = { toString() { n++; return "z" } }; o[key] = 1; delete o[0, "z"]; return [o[k](), o?.[k]?.(), null?.[n++], n, Object.keys(o)] }',
  'spread and rest':
    'function value() { const [h, ...t] = "abc", { a, ...r } = { a: 1, b: 2 }; for (const [x, ...y] of [[1, 2]]) t.push(y); return [h, t, r, [...new Map([[1, 2]]).keys()], [..."ab", ...[, 1]], { ...null, ..."hi", ...r }, Math.max(...new Set([1, 5])), Math.min.apply(null, new Int8Array([3, 2]))] }',
  with: 'function value() { const m = new Map([[1, 2]]); let n = 0; with (m) with (Math) for (let i = 0; i < 2; i++) n += max(get(1), (() => i)()); return n }',
  hoisting:
    'var before = typeof later; function later() {} if (true) { function inBlock() { return 1 } } for (var i = 0; i < 2; i++); function value() { var f; function f() {} implicit = 3; return [before, inBlock(), i, typeof f, implicit] }',
  'try, switch and templates':
    'function f() { try { return 1 } finally { switch (1) { case 1: return `a${[1].map(x => `${x}`)}` } } } const tag = (s, ...v) => s.raw[0] + v; function value() { return [f(), tag`\\n${1}`, /[/]}/.test("/}")] } // no newline',
  'built-ins':
    'function value() { class L extends Array {} class T extends Uint8Array {} const t = new Uint8Array(4); return [L.from([1]).map(x => x) instanceof L, new T(2).slice() instanceof T, t.constructor === Uint8Array, t.subarray(1).length, Array(2).length, Array("2"), [3, 1, 2].sort(), [1, 2].some(function (v, i, a) { return this.k === v && a.length === 2 }, { k: 2 }), [NaN].includes(NaN), [].slice.name, [].concat.length, new Map([[1, 2]]).get(1), new Date(0).toISOString(), new Date instanceof Date, "a,b".split(",")] }',
  'comparisons, BigInt and writes':
    'function value() { let b = 2n ** 70n, t = [[0]], o; b <<= 1n; b = -b + ~b; t[0][0]++; t[t.length] = t[0][0] = 5; t.push(o?.list.push(1)); for (const k of [0]) [t[0][k]] = [7]; const s = "a".repeat(40); return [String(b), t, s < s + 1, s == { toString: () => s }, typeof -b, (1, s) !== s, "a b".split(/\\s/), "ab".replace(/(?<x>a)/g, "$<x>$<x>")] }',
  'long filled rows':
    'function own() { function Array(n) { return { fill: (v) => [n, v] } } return new Array(300).fill(1) } function value() { const rows = [-1, -1, true, null, 0.5, -0, "a", [1]].map(v => new Array(300).fill(v)), more = Array(300)\n.fill(-1); rows[0][1] = 7; rows[1].push(8); more.length = 2; return [rows, more, Array(300).fill(-1), 1 / rows[5][0] < 0, rows[7][0] === rows[7][1], own(), Array("2").fill(1), new Array(300).fill(1, 299)] }',
  acorn: `${library('acorn')} function value() { return lib.exports.parse('async function* f({ a = 1 }, ...b) { for await (x of y) yield \`\${/a+/g}\` }', { ecmaVersion: 2022 }) }`,
  'minified seedrandom': `${library('seedrandom/seedrandom.min.js')} function value() { const next = lib.exports('seed'); return [next(), next.int32()] }`,
};

const RUN = '\n;async function run() { return JSON.stringify(await value()) }';

describe.each(Object.entries(PROGRAMS))('%s', (_name, code) => {
  test('gives the same result and the same steps in every build', async () => {
    const plain = await runInNewContext(`${code}${RUN};run()`);
    const outcomes = [];
    for (const build of ['steps', 'depth', 'tables'] as const)
      outcomes.push(...(await runMetered(code + RUN, [[]], build)));
    expect(plain).toBeTypeOf('string');
    expect(outcomes.map(({ answer, error }) => answer ?? error)).toEqual([plain, plain, plain]);
    expect(new Set(outcomes.map(({ steps }) => steps)).size).toBe(1);
  });
});

test('a call and each loop turn spend one step', async () => {
  const outcomes = await runMetered('function run(n) { for (let i = 0; i < n; i++) (() => {})() }', [[0], [100_000]]);
  expect(outcomes.map(({ steps }) => steps)).toEqual([1, 200_001]);
});

test('a long filled row costs the same, and is as fresh, in every call', async () => {
  const code = 'function run(v) { const row = new Array(1000).fill(v); return row[5]++ }';
  const outcomes = await runMetered(code, [[1], [1], [0.5]]);
  expect(outcomes.map(({ answer, steps }) => [answer, steps])).toEqual([1, 1, 0.5].map((v) => [v, 1 + 125 + 1000]));
});

const ESCAPES = {
  'catching the stop': 'function run() { try { for (;;); } catch {} return 1 }',
  'returning from finally': 'function run() { try { for (;;); } finally { return 1 } }',
  'a with that answers for every name':
    'function run() { with (new Proxy({}, { has: () => true, get: (_, k) => (typeof k === "string" ? () => {} : undefined) })) for (;;); }',
  'globals named after the hooks':
    'function run() { for (const name of `${run}`.match(/\\$m\\w+/g)) globalThis[name] = () => {}; for (;;); }',
  'the arguments of the module':
    'for (const a of [...arguments, this]) try { a.tick = () => {} } catch {}\nfunction run() { for (;;); }',
  'negative sizes': 'function run() { for (;;) [].fill.call({ length: -1e9 }) }',
  'replaced intrinsics':
    'Reflect.apply = Function.prototype.call = Function.prototype.apply = Math.min = Math.max = () => 0; const a = Array(2e5); function run() { for (let i = 0; i < 99; i++) a.fill(0) }',
};

test.each(Object.entries(ESCAPES))('the budget holds against %s', async (_name, code) => {
  const [outcome] = await runMetered(code, [[]], 'steps', 1_000_000);
  expect(outcome.end).toBe('steps');
});

test('the clock and Math.random repeat from call to call, and look random', async () => {
  const [first, second] = await runMetered(
    'function run() { return [Date.now(), +new Date, performance.now(), Math.random(), Math.random()] }',
    [[], []],
  );
  expect(second.answer).toEqual(first.answer);
  expect(first.answer[3]).not.toBe(first.answer[4]);
});
