// Formats dates with the tokens of Moment, which Obsidian uses. Foam uses Day.js, which has a subset of them. Depending
// on either library would add it to every plugin's install for this one function.

const day = 86_400_000
const token =
  /\[([^[\]]*)\]|\\(.)|LTS?|L{1,4}|l{1,4}|YYYY|YY?|gggg|gg|GGGG|GG|Mo|M{1,4}|Qo?|DDDo|Do|D{1,4}|do|d{1,4}|[wW][owW]?|hh?|HH?|kk?|mm?|ss?|S{1,3}|ZZ?|[aAeExX]/g

/** The localized formats, as they are defined for English. */
const localized: Record<string, string> = {
  LT: 'h:mm A',
  LTS: 'h:mm:ss A',
  L: 'MM/DD/YYYY',
  l: 'M/D/YYYY',
  LL: 'MMMM D, YYYY',
  ll: 'MMM D, YYYY',
  LLL: 'MMMM D, YYYY h:mm A',
  lll: 'MMM D, YYYY h:mm A',
  LLLL: 'dddd, MMMM D, YYYY h:mm A',
  llll: 'ddd, MMM D, YYYY h:mm A'
}

/** Formats a date with English names. `offset` is the time zone's, in minutes. Text in square brackets stays as it is. */
export function formatDate(
  date: Date,
  format: string,
  offset: number = -date.getTimezoneOffset()
): string {
  const clock = new Date(date.getTime() + offset * 60_000)
  const numbers = numbersOf(clock, date.getTime())
  const words = wordsOf(clock, offset)
  return format.replace(token, (name, literal?: string, escaped?: string) => {
    if (Object.hasOwn(localized, name)) return formatDate(date, localized[name] as string, offset)
    const word = literal ?? escaped ?? words[name]
    if (word !== undefined) return word
    const number = numbers[name.startsWith('DDD') ? 'DDD' : name.charAt(0)] as number
    if (name.endsWith('o')) return ordinal(number)
    if (/^(?:YY|gg|GG)$/.test(name)) return pad(number % 100, 2)
    return pad(number, name === 'DDD' ? 1 : name === 'DDDD' ? 3 : name.length)
  })
}

/** Returns the number for each token's letter. Repeating the letter pads the number with zeros. */
function numbersOf(date: Date, time: number): Record<string, number> {
  const [year, month, hours] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCHours()]
  const weekday = date.getUTCDay()
  const midnight = Date.UTC(year, month, date.getUTCDate())
  // A week belongs to the year of its Thursday by ISO, and to that of its Saturday in the United States.
  const iso = dayInYear(midnight + (4 - (weekday || 7)) * day)
  const local = dayInYear(midnight + (6 - weekday) * day)
  return {
    Y: year,
    Q: Math.floor(month / 3) + 1,
    M: month + 1,
    D: date.getUTCDate(),
    DDD: dayInYear(midnight).count,
    G: iso.year,
    W: Math.ceil(iso.count / 7),
    E: weekday || 7,
    g: local.year,
    w: Math.ceil(local.count / 7),
    e: weekday,
    d: weekday,
    H: hours,
    h: hours % 12 || 12,
    k: hours || 24,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    X: Math.floor(time / 1000),
    x: time
  }
}

function wordsOf(date: Date, offset: number): Record<string, string> {
  const month = date.toLocaleString('en-US', {month: 'long', timeZone: 'UTC'})
  const weekday = date.toLocaleString('en-US', {weekday: 'long', timeZone: 'UTC'})
  const zone = [
    (offset < 0 ? '-' : '+') + pad(Math.floor(Math.abs(offset) / 60), 2),
    pad(Math.abs(offset) % 60, 2)
  ]
  const fraction = pad(date.getUTCMilliseconds(), 3)
  const half = date.getUTCHours() < 12 ? 'am' : 'pm'
  return {
    MMMM: month,
    MMM: month.slice(0, 3),
    dddd: weekday,
    ddd: weekday.slice(0, 3),
    dd: weekday.slice(0, 2),
    a: half,
    A: half.toUpperCase(),
    S: fraction.slice(0, 1),
    SS: fraction.slice(0, 2),
    SSS: fraction,
    Z: zone.join(':'),
    ZZ: zone.join('')
  }
}

function dayInYear(time: number): {year: number; count: number} {
  const year = new Date(time).getUTCFullYear()
  return {year, count: (time - Date.UTC(year, 0, 1)) / day + 1}
}

function pad(number: number, size: number): string {
  return String(number).padStart(size, '0')
}

function ordinal(number: number): string {
  const isTeen = Math.floor((number % 100) / 10) === 1
  return number + ((isTeen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10]) ?? 'th')
}
