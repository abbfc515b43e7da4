// Numbers and times as people read them.

export const NONE = "–";
const LONGEST_PERIOD = 10_000;
const formats = new Map();

export const DAY = 86_400_000;
export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** A number to so many significant digits. */
export function figure(x, digits = 3) {
  if (x === null || x === undefined) {
    return NONE;
  }
  if (x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e12)) {
    return x.toExponential(Math.min(digits, 2) - 1);
  }
  if (!formats.has(digits)) {
    formats.set(digits, new Intl.NumberFormat("en", { maximumSignificantDigits: digits }));
  }
  return formats.get(digits).format(x || 0);
}

/** A number to so many decimals, for columns that are compared by their differences. */
export function fixed(x, decimals) {
  return x === null || x === undefined ? NONE : x.toFixed(decimals);
}

export function count(n, noun) {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/** A probability. Rounding never makes it look impossible or certain. */
export function percent(p) {
  if (p === null || p === undefined) {
    return NONE;
  }
  if (p > 0 && p < 0.001) {
    return "<0.1%";
  }
  if (p >= 0.995) {
    return ">99%";
  }
  return `${p < 0.0095 ? figure(100 * p, 1) : Math.round(100 * p)}%`;
}

export function percentRange({ estimate, lower, upper }) {
  const [least, most] = [percent(lower), percent(upper)];
  return least === most ? percent(estimate) : `${percent(estimate)} (${least} to ${most})`;
}

/** An estimate and its bounds, with no more digits than the interval's width supports. */
export function range({ estimate, lower, upper }) {
  if (estimate === null) {
    return "beyond the model's range";
  }
  const width = lower === null || upper === null ? Math.abs(estimate) : upper - lower;
  if (!(width > 0)) {
    return figure(estimate);
  }
  const place = Math.floor(Math.log10(width / 10));
  const rounded = (x) => {
    const digits = Math.floor(Math.log10(Math.abs(x) || 1)) - place + 1;
    return x === null ? "unbounded" : figure(x, Math.min(5, Math.max(2, digits)));
  };
  return `${rounded(estimate)} (${rounded(lower)} to ${rounded(upper)})`;
}

/** One return period, in years. Null stands for one that is unbounded. */
export function period(t) {
  return t === null || t > LONGEST_PERIOD ? `over ${figure(LONGEST_PERIOD)}` : figure(t, 2);
}

/** A return period's bounds: "12 to 60". */
export function periodBounds({ lower, upper }) {
  if (period(lower) === period(upper)) {
    return period(lower);
  }
  return `${period(lower)} to ${period(upper)}`;
}

/** A return period with its bounds: "25 years (12 to 60)". */
export function years(interval) {
  const { estimate, lower } = interval;
  if (estimate === null) {
    return `beyond the model's range${lower === null ? "" : ` (lower bound ${period(lower)} years)`}`;
  }
  const [middle, bounds] = [period(estimate), periodBounds(interval)];
  return `${middle} year${middle === "1" ? "" : "s"}${bounds === middle ? "" : ` (${bounds})`}`;
}

export function isDate(time) {
  return !time.includes("T");
}

/** A date or an instant: "19 Aug 1955", "1 Mar 2026, 06:15 UTC". */
export function when(time) {
  const at = new Date(time);
  const day = `${at.getUTCDate()} ${MONTH_NAMES[at.getUTCMonth()].slice(0, 3)} ${at.getUTCFullYear()}`;
  return isDate(time) ? day : `${day}, ${at.toISOString().slice(11, 16)} UTC`;
}

/** The date of a moment in milliseconds. */
export function dateOf(moment) {
  return new Date(moment).toISOString().slice(0, 10);
}

/** Where a value stands on a time axis: a day's mean is at its noon. */
export function momentOf(time) {
  return Date.parse(time) + (isDate(time) ? DAY / 2 : 0);
}

/** How long before `now` a reading was. A daily value is counted in days. */
export function age(time, now) {
  const elapsed = now - Date.parse(time);
  const days = Math.floor(elapsed / DAY);
  if (elapsed < (isDate(time) ? -DAY : -600_000)) {
    return "dated in the future";
  }
  if (days >= 730) {
    return `${Math.floor(days / 365.25 + 0.002)} years ago`;
  }
  if (days >= 2) {
    return `${days} days ago`;
  }
  if (isDate(time)) {
    return days === 1 ? "yesterday" : "today";
  }
  const minutes = Math.floor(elapsed / 60_000);
  if (minutes >= 120) {
    return `${Math.floor(minutes / 60)} hours ago`;
  }
  return minutes < 1 ? "just now" : `${minutes} min ago`;
}

export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A reason from the server as a sentence. */
export function sentence(text) {
  return capital(text) + (/[.?!]$/.test(text) ? "" : ".");
}
