import type { Conventions, Decoder } from '../../grader/model/exercise/index.ts';
import type { List } from './inputs.ts';

/** Many courses ask for the places of the subsequence, and not for its values. */
function byPlaces(first: number): Decoder<List> {
  return {
    description: `the values at the places that it gives, counted from ${first}`,
    from: 'text',
    decode(places, [a]) {
      if (!Array.isArray(places)) return places;
      const isPlace = (place: number, i: number): boolean => place - first in a && !(place <= places[i - 1]);
      return places.every((place, i) => typeof place === 'number' && isPlace(place, i))
        ? places.map((place) => a[place - first])
        : places;
    },
  };
}

export const SEQUENCE_CONVENTIONS: Conventions<List> = { decoders: [0, 1].map(byPlaces) };
