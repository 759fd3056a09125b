import { JAVASCRIPT } from '../../../grader/languages/javascript/index.ts';
import { testContract } from '../contract.ts';

const TALLY = `class Tally {
constructor(a) { this.total = a; this.spare = 0; this.bump = () => ++this.total }
twice() { this.total *= 2 }
add(a) { this.total += a }
plus(a) { return this.total + a }
}`;

testContract(JAVASCRIPT, {
  ending: '.js',
  functions: `const echo = (a) => a;
const echoText = echo, echoList = echo, echoTable = echo;
function turns(a) { for (let i = 0; i < a; i++); }
const nest = (a) => (a === 0 ? 0 : 1 + nest(a - 1));
function fill(a) { const list = []; for (let i = 0; i < a; i++) list.push(i); return list.length }
function spin(a) { for (;;) try { while (true); } catch {} }
function fail(a) { throw new Error('no') }
let calls = 0;
const count = (a) => ++calls;
function shout(a) { console.log(a) }
function grid(a) { const table = [[1, 2], [3, 4]]; new Map().set('key', a); return table[a][a] }
const outer = (a) => echo(a);
const ask = (a) => require('fs').readFileSync(0, 'utf8');
const scan = (a) => a.toUpperCase().length;
function hoard(a) { const kept = new Array(a).fill(0.5); while (kept[0]); }
function mark(a) { a[0][0] = 7; return a }
const remember = (a) => a.set(a.size, 1).size;
const power = (a) => 2n ** BigInt(a);
${TALLY}`,
  broken: 'function echo(a) {\n  return (;\n}',
  endlessDemo: 'while (true);\nconst echo = (a) => a;',
  failingDemo: 'throw new Error("no");\nconst echo = (a) => a;',
  program: `process.stdout.write('Number: ');
const a = Number(prompt());
globalThis.runs = (globalThis.runs ?? 0) + 1;
console.log(a, runs);`,
  commands: `const fs = require('fs');
const [command, ...words] = process.argv.slice(2);
const firstLine = (name) => fs.readFileSync(name, 'utf8').split('\\n')[0];
if (command === 'words') console.log(words.join(' '));
if (command === 'files') fs.writeFileSync(words[2], firstLine(words[0]) + ' ' + firstLine(words[1]));
if (command === 'lines')
  require('readline').createInterface({ input: process.stdin })
    .on('line', (line) => console.log('[' + line + ']'))
    .on('close', () => console.log('end'));
if (command === 'again') console.log(prompt());
while (command === 'again' || command === 'quiet')
  try {
    if (command === 'again') console.log('Again?');
    prompt().trim();
  } catch {}`,
  paste: (line) => `${TALLY}\nconst pasted = (a) => ${line};`,
});
