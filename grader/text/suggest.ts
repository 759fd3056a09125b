import { distance } from 'fastest-levenshtein';

/** " Did you mean x?" where one option is a near miss, and otherwise nothing. */
export function didYouMean(word: string, options: readonly string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const [best] = options
    .map((option) => ({ option, edits: distance(plain(word), plain(option)) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, Math.floor(word.length / 3)) ? ` Did you mean "${best.option}"?` : '';
}
