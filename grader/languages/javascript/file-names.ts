export const isScript = (name: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/i.test(name);

export const isTypeScript = (name: string): boolean => /\.([cm]?ts|tsx)$/i.test(name);

export const isPage = (name: string): boolean => /\.html?$/i.test(name);

export const isTooling = (name: string): boolean => /^node_modules$|\.d\.[cm]?ts$|\.config\.[cm]?[jt]s$/i.test(name);

const withoutEnding = (name: string): string => name.replace(/\.\w+$/, '');

export function isBuiltFrom(file: string, other: string): boolean {
  return !isTypeScript(file) && isTypeScript(other) && withoutEnding(file) === withoutEnding(other);
}
