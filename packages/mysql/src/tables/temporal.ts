// The server does not simply find nothing for a date or time that a column cannot have. It fails the statement, or cuts
// the value down and locks the row that has the rest.

const DATE = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T](\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?(?:Z|([+-]\d\d:\d\d))?)?$/
const PACKED_DATE = /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d))?$/
const OFFSET = /^[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00)$/
const TIME = /^-?(?:(\d\d?) )?(\d{1,3}):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?$/

const MAX_TIME_SECONDS = (838 * 60 + 59) * 60 + 59

/** Whether `text` is a value of a DATE column, or with `hasTime` of a DATETIME or TIMESTAMP with `scale` places. */
export function isDate(text: string, hasTime: boolean, scale: number): boolean {
  const match = DATE.exec(text) ?? PACKED_DATE.exec(text)
  if (!match) return false
  const [year = 0, month = 0, day = 0, hours = 0, minutes = 0, seconds = 0] = numbersIn(match.slice(1, 7))
  const [fraction = '', offset] = match.slice(7)
  if (month > 12 || day > daysIn(year, month) || hours > 23 || minutes > 59 || seconds > 59) return false
  if (placesIn(fraction) > scale) return false
  // Whether it is midnight then depends on the session's time zone.
  if (offset !== undefined) return OFFSET.test(offset)
  return hasTime || hours + minutes + seconds === 0
}

/** Whether `text` is a value of a TIME column with `scale` places. */
export function isTime(text: string, scale: number): boolean {
  const match = TIME.exec(text)
  if (!match) return false
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = numbersIn(match.slice(1, 5))
  const whole = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
  return minutes <= 59 && seconds <= 59 && whole <= MAX_TIME_SECONDS && placesIn(match[5] ?? '') <= scale
}

/** Under some values of `sql_mode` a month may be 0, for unknown. */
function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

function placesIn(fraction: string): number {
  let places = fraction.length
  while (fraction[places - 1] === '0') places--
  return places
}

function numbersIn(parts: readonly (string | undefined)[]): number[] {
  return parts.map((part) => Number(part ?? 0))
}
