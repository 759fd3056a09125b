/** Minutes ahead of UTC, or a name such as Europe/Paris. */
export type Zone = number | string;

const MINUTE = 60_000;

/** What may be a zone. An offset counts only after a time, since a date has dashes too. */
export const ZONE_AT_END: RegExp =
  /(?<=:\d\d(?:[.,]\d+)?(?: ?[ap]m)?) ?(?:z|(?:utc|gmt)? ?[+-]\d\d?(?::?\d\d)?)$|[ [(]+[a-z][\w/+-]*[\])]?$/i;

/** People write EST in summer too, and mean the region's clocks. Letters with two meanings, such as CST, are left out. */
const ABBREVIATIONS: [RegExp, Zone][] = [
  [/^(z|utc|gmt)$/i, 0],
  [/^aoe$/i, -12 * 60],
  [/^E[SD]?T$/, 'America/New_York'],
  [/^CD?T$/, 'America/Chicago'],
  [/^MD?T$/, 'America/Denver'],
  [/^P[SD]?T$/, 'America/Los_Angeles'],
  [/^CES?T$/, 'Europe/Paris'],
  [/^JST$/, 'Asia/Tokyo'],
];

const formatIn = (timeZone: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });

function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return sign && Number(hours) <= 14 && Number(minutes) < 60
    ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes))
    : undefined;
}

export function zoneNamed(written: string): Zone | undefined {
  const name = written.replace(/[ [\]()]/g, '');
  if (/^(utc|gmt)?[+-]/i.test(name)) return offsetIn(name);
  if (!name.includes('/')) return ABBREVIATIONS.find(([form]) => form.test(name))?.[1];
  try {
    formatIn(name);
    return name;
  } catch {
    return undefined;
  }
}

const offsetAt = (instant: number, zone: Zone): number =>
  MINUTE * (typeof zone === 'number' ? zone : (offsetIn(formatIn(zone).format(instant)) ?? 0));

/** What the clocks of `target` showed at that moment. Where either zone is unknown, the two are taken to be one. */
export function clockIn(target: Zone | undefined, { clock, zone }: { clock: number; zone?: Zone }): number {
  if (target === undefined || zone === undefined || zone === target) return clock;
  const instant = clock - offsetAt(clock - offsetAt(clock, zone), zone);
  return instant + offsetAt(instant, target);
}

export function zoneText(zone: Zone): string {
  if (typeof zone === 'string') return zone;
  const size = new Date(Math.abs(zone) * MINUTE).toISOString().slice(11, 16);
  return zone === 0 ? 'UTC' : `${zone < 0 ? '-' : '+'}${size}`;
}
