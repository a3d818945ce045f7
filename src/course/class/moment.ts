// Dates as people and course systems write them. The machine's own time zone plays no part.
import { quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";

/** A reading of a clock in minutes since 1970, and how far that clock is ahead of UTC, if it says. */
export interface Moment {
  readonly clock: number;
  readonly offset?: number;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TIME = /(?<hour>\d\d?):(?<minute>\d\d)(:\d\d(\.\d+)?)? ?(?<half>am|pm)?/.source;
const ZONE = /(?<zone>z|utc|(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d))/.source;
const DAYS = [
  /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/,
  /([a-z]+, )?(?<day>\d\d?) (?<month>[a-z]+) (?<year>\d{4})/,
  /([a-z]+, )?(?<month>[a-z]+) (?<day>\d\d?), (?<year>\d{4})/,
];
const FORMS = DAYS.map((day) => new RegExp(`^${day.source}((t|,? )${TIME} ?${ZONE}?)?$`));

/** "2027-02-01 17:00", with or without "+01:00", or Moodle's "Monday, 1 February 2027, 5:00 PM". */
export function momentOf(text: string): Moment {
  const plain = text.trim().toLowerCase().replace(/\s+/g, " ");
  const parts = FORMS.map((form) => form.exec(plain)?.groups).find(Boolean) ?? {};
  // A day without a time lasts to its end.
  const {
    year,
    month = "",
    day,
    hour = "23",
    minute = "59",
    half,
    zone,
    sign,
    hours = 0,
    minutes = 0,
  } = parts;
  const monthIndex = /^\d/.test(month) ? +month - 1 : MONTHS.indexOf(month.slice(0, 3));
  const hourOfDay = half ? (+hour % 12) + (half === "pm" ? 12 : 0) : +hour;
  const date = new Date(Date.UTC(+year, monthIndex, +day, hourOfDay, +minute));
  if (date.getUTCMonth() !== monthIndex || date.getUTCDate() !== +day || +minute > 59) {
    throw new InputError(`${quoted(text)} is not a time such as 2027-02-01 17:00.`);
  }
  const offset = zone ? (sign === "-" ? -1 : 1) * (60 * +hours + +minutes) : undefined;
  return { clock: date.getTime() / 60_000, offset };
}

/** The minutes from `due` to a moment. One that names no zone is on the clock of `due`. */
export function minutesAfter(due: Moment, { clock, offset }: Moment): number {
  if (offset === undefined) return clock - due.clock;
  if (due.offset !== undefined) return clock - offset - (due.clock - due.offset);
  throw new InputError(
    'this time names its zone, so "due" must too, as in 2027-02-01 17:00+01:00.',
  );
}
