// Each function of one parameter makes one family of calls n times, on a collection of n items.

function repeat(n, collection, call) {
  let kept = 0;
  for (let i = 0; i < n; i++) kept += call(collection, i) ? 1 : 0;
  return kept;
}

function onList(n, call) {
  const list = Array.from({ length: n }, (_, i) => i);
  return repeat(n, list, call);
}

function onTyped(n, call) {
  const list = Int32Array.from({ length: n }, (_, i) => i);
  return repeat(n, list, call);
}

function onText(n, call) {
  const text = Array.from({ length: n }, (_, i) => 'abc'[i % 3]).join('');
  return repeat(n, text, call);
}

function onMap(n, call) {
  const map = new Map(Array.from({ length: n }, (_, i) => [i, i]));
  return repeat(n, map, call);
}

function onObject(n, call) {
  const object = Object.fromEntries(Array.from({ length: n }, (_, i) => [`k${i}`, i]));
  return repeat(n, object, call);
}

export const newArray = (n) => repeat(n, n, () => new Array(n).fill(0).length);
export const newTypedArray = (n) => repeat(n, n, () => new Int32Array(n).length);
export const sliceList = (n) => onList(n, (list) => list.slice().length);
export const sliceFew = (n) => onList(n, (list, i) => list.slice(i, i + 2).length);
export const concatList = (n) => onList(n, (list) => list.concat(1).length);
export const spreadList = (n) => onList(n, (list) => [...list].length);
export const arrayFrom = (n) => onList(n, (list) => Array.from(list).length);
export const fillList = (n) => onList(n, (list, i) => list.fill(i).length);
export const reverseList = (n) => onList(n, (list) => list.reverse()[0]);
export const mapList = (n) => onList(n, (list) => list.map(Math.abs).length);
export const indexOfLast = (n) => onList(n, (list) => list.indexOf(n - 1));
export const indexOfFirst = (n) => onList(n, (list) => list.indexOf(0));
export const includesAbsent = (n) => onList(n, (list) => list.includes(-1));
export const someAbsent = (n) => onList(n, (list) => list.some(Number.isNaN));
export const pushAndPop = (n) => onList(n, (list, i) => list.push(i) + list.pop());
export const unshiftAndPop = (n) => onList(n, (list, i) => list.unshift(i) + list.pop());
export const shiftAndPush = (n) => onList(n, (list, i) => list.shift() + list.push(i));
export const spliceMiddle = (n) => onList(n, (list, i) => list.splice(n >> 1, 0, i).length + list.pop());
export const spliceInPlace = (n) => onList(n, (list, i) => list.splice(n >> 1, 1, i).length);
export const spliceEnd = (n) => onList(n, (list, i) => list.splice(n - 1, 0, i).length + list.pop());
export const sortSorted = (n) => onList(n, (list) => list.sort((a, b) => a - b).length);
export const joinList = (n) => onList(n, (list) => list.join().length);
export const listAsText = (n) => onList(n, (list) => `${list}`.length);
export const flatList = (n) => onList(n, (list) => [list].flat().length);
export const stringifyList = (n) => onList(n, (list) => JSON.stringify(list).length);
export const cloneList = (n) => onList(n, (list) => structuredClone(list).length);
export const setOfList = (n) => onList(n, (list) => new Set(list).size);
export const sliceTyped = (n) => onTyped(n, (list) => list.slice().length);
export const subarray = (n) => onTyped(n, (list) => list.subarray(1).length);
export const sliceBuffer = (n) => onTyped(n, (list) => list.buffer.slice(0).byteLength);
export const typedFrom = (n) => onTyped(n, (list) => Int32Array.from(list).length);
export const copyWithin = (n) => onTyped(n, (list) => list.copyWithin(1, 0).length);
export const sortTyped = (n) => onTyped(n, (list) => list.sort().length);
export const sliceText = (n) => onText(n, (text) => text.slice(1).length);
export const joinTexts = (n) => onText(n, (text, i) => (text + i).length);
export const searchText = (n) => onText(n, (text, i) => text.indexOf('z', i & 1) + 1);
export const searchTextBackwards = (n) => onText(n, (text) => text.lastIndexOf('z') + 1);
export const splitText = (n) => onText(n, (text) => text.split('').length);
export const spreadText = (n) => onText(n, (text) => [...text].length);
export const upperCase = (n) =>
  onText(n, (text, i) =>
    text
      .slice(i & 1)
      .toUpperCase()
      .charCodeAt(i),
  );
export const replaceText = (n) => onText(n, (text) => text.replaceAll('a', 'b').length);
export const matchText = (n) => onText(n, (text) => /[x-z]/.test(text));
export const compareTexts = (n) => onText(n, (text) => text.slice(3) < text);
export const textAsKey = (n) => onText(n, (text, i) => new Set([text.slice(i % 7)]).size);
export const getFromMap = (n) => onMap(n, (map, i) => map.get(i));
export const copyMap = (n) => onMap(n, (map) => new Map(map).size);
export const keysOfMap = (n) => onMap(n, (map) => [...map.keys()].length);
export const keysOfObject = (n) => onObject(n, (object) => Object.keys(object).length);
export const spreadObject = (n) => onObject(n, (object) => ({ ...object }).k0);
export const addBigInts = (n) => repeat(n, 1n << BigInt(16 * n), (big, i) => big + BigInt(i) > 0n);
export const bigIntAsText = (n) => repeat(n, 1n << BigInt(4 * n), (big) => big.toString(2).length);
