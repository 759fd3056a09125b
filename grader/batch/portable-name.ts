const MAX_NAME_BYTES = 200;

/** A file name that Linux, macOS and Windows all take. A long one keeps its end, which says what kind it is. */
export function portableName(name: string): string {
  const characters = [...name.replace(/[<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}]|[. ]$/gu, '_')].slice(-MAX_NAME_BYTES);
  while (Buffer.byteLength(characters.join('')) > MAX_NAME_BYTES) characters.shift();
  return characters.join('').replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)|\.|$)/i, '_');
}
