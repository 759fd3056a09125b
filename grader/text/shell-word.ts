/** Text as one word of a command that a student may type. */
export function shellWord(text: string): string {
  if (/^[\w,][\w,./-]*$|^-\d[\d,-]*$/.test(text)) return text;
  // Double quotes work in every shell, as long as nothing in them is special.
  return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
