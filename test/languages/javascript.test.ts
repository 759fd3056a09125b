import { JAVASCRIPT } from '../../grader/languages/javascript/index.ts';
import { testContract } from './contract.ts';

testContract(JAVASCRIPT, {
  ending: '.js',
  functions: `const echo = (a) => a;
function turns(a) { for (let i = 0; i < a; i++); }
const nest = (a) => (a === 0 ? 0 : 1 + nest(a - 1));
function fill(a) { const list = []; for (let i = 0; i < a; i++) list.push(i); return list.length }
function spin(a) { for (;;) try { while (true); } catch {} }
function fail(a) { throw new Error('no') }
let calls = 0;
const count = (a) => ++calls;
function shout(a) { console.log(a) }
function grid(a) { const table = [[1, 2], [3, 4]]; return table[a][a] }
const outer = (a) => echo(a);`,
  broken: 'function echo(a) {\n  return (;\n}',
  endlessDemo: 'while (true);\nconst echo = (a) => a;',
});
