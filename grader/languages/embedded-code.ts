// Code that was saved inside other text. Every line stays where it was, so that messages point into the student's file.

export const isPlainText = (name: string): boolean => /\.(txt|text|md|markdown)$|(^|\/)[^./]+$/i.test(name);

/** The text with all but the first group of each match blanked out. Undefined if nothing matches. */
export function onlyWithin(text: string, pattern: RegExp): string | undefined {
  const blank = (outside: string): string => outside.replace(/[^\n]/g, '');
  let code = '';
  let end = 0;
  for (const { indices } of text.matchAll(pattern)) {
    const [from, to] = indices?.[1] ?? [end, end];
    code += blank(text.slice(end, from)) + text.slice(from, to);
    end = to;
  }
  return end > 0 ? code : undefined;
}

/** What stands between the fences of Markdown. */
export const fencedCode = (text: string): string | undefined =>
  onlyWithin(text, /^ {0,3}```[\w+#-]* *\n(.*?)(?:^ {0,3}``` *$|(?!.))/dgms);

/** A source file that was pasted whole from a chat begins with a fence. Any other file may have one anywhere. */
export const unfenced = (name: string, text: string): string =>
  ((/^\s*```/.test(text) || isPlainText(name)) && fencedCode(text)) || text;
