// Node's `path`, in a world whose working folder is the root.

function normalize(path: string): string {
  const isAbsolute = path[0] === '/';
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.' && !(part === '..' && isAbsolute)) parts.push(part);
  }
  return `${isAbsolute ? '/' : ''}${parts.join('/')}` || '.';
}

export const resolve = (...paths: string[]): string =>
  normalize(paths.reduce((base, path) => (path[0] === '/' ? path : `${base}/${path}`), '/'));

function basename(path: string, ending = ''): string {
  const name = path.replace(/\/+$/, '').replace(/.*\//, '');
  return ending && name !== ending && name.endsWith(ending) ? name.slice(0, -ending.length) : name;
}

const dirname = (path: string): string => path.replace(/\/*[^/]*\/*$/, '') || (path[0] === '/' ? '/' : '.');
const extname = (path: string): string => /(?<=.)\.[^.]*$/.exec(basename(path))?.[0] ?? '';

export const pathModule = (): object => ({
  sep: '/',
  normalize,
  resolve,
  basename,
  dirname,
  extname,
  join: (...paths: string[]) => normalize(paths.filter(Boolean).join('/')),
  isAbsolute: (path: string) => path[0] === '/',
  parse: (path: string) => ({
    dir: path.includes('/') ? dirname(path) : '',
    base: basename(path),
    ext: extname(path),
    name: basename(path, extname(path)),
  }),
});
