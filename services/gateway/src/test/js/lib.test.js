// The dashboard's numbers and words. Run with `node --test services/gateway/src/test/js/*.test.js`.
import { deepEqual, equal, ok } from "node:assert/strict";
import { test } from "node:test";
import { csv } from "../../main/resources/META-INF/resources/js/lib/csv.js";
import {
  age,
  percent,
  range,
  when,
  years,
} from "../../main/resources/META-INF/resources/js/lib/format.js";
import {
  isUnrated,
  rarerPeak,
  rarityWords,
} from "../../main/resources/META-INF/resources/js/lib/rarity.js";
import {
  flowMeasure,
  measure,
  setUnits,
  volumeMeasure,
} from "../../main/resources/META-INF/resources/js/lib/units.js";
import { worstFirst } from "../../main/resources/META-INF/resources/js/views/gauge-rows.js";

const interval = (estimate, lower = estimate, upper = estimate) => ({ estimate, lower, upper });

function live(level, returnPeriods = {}, more = {}) {
  const alertFlows = { watch: null, warning: null, severe: null };
  return {
    level,
    returnPeriods,
    alertFlows,
    scenario: "or",
    fingerprint: "f",
    staleAt: "9999-01-01",
    ...more,
  };
}

test("text that a spreadsheet would run is guarded, and a negative number is not", () => {
  const cells = ["=1+1", "+1", "-1", "@A1", " =1", "\tx", -1.5, null, 'a "b", c'];
  equal(csv([cells]), `'=1+1,'+1,'-1,'@A1,' =1,"'\tx",-1.5,,"a ""b"", c"\r\n`);
});

test("US units follow the international foot", (t) => {
  setUnits("us");
  t.after(() => setUnits("metric"));
  ok(Math.abs(flowMeasure().metric(1) - 0.028316846592) < 1e-15);
  ok(Math.abs(volumeMeasure().of(0.00123348183754752) - 1) < 1e-12);
  equal(measure({ name: "duration", unit: "h" }).text(72), "72 h");
});

test("an estimate keeps the digits that its interval supports", () => {
  equal(range(interval(4531.2, 3712.9, 6044.4)), "4,500 (3,700 to 6,000)");
  equal(range(interval(4531.2, 4512.9, 4544.4)), "4,531 (4,513 to 4,544)");
  equal(range(interval(12.34, 0.456, 987.6)), "12 (0.46 to 990)");
});

test("rounding makes no chance look impossible or certain", () => {
  deepEqual([0.00004, 0.004, 0.254, 0.9996].map(percent), ["<0.1%", "0.4%", "25%", ">99%"]);
});

test("an unbounded return period is never shown as a number", () => {
  equal(years(interval(25.3, 11.8, 60.4)), "25 years (12 to 60)");
  equal(years(interval(900, 80, null)), "900 years (80 to over 10,000)");
  equal(years(interval(null, 420, null)), "beyond the model's range (lower bound 420 years)");
  equal(rarityWords(interval(null)).phrase, "a flood beyond the model's range");
});

test("a running flood is at least as rare as its estimate", () => {
  const phrases = [25, 8.3, 11, 110, 1800, 1e6].map((t) => rarityWords(interval(t)).phrase);
  const expected = ["a 25", "an 8.3", "an 11", "a 110", "a 1,800", "a 10,000"];
  deepEqual(
    phrases,
    expected.map((words) => `at least ${words}-year flood`),
  );
});

test("a peak much rarer than the alert scenario says is pointed out", () => {
  ok(rarerPeak(live("watch", { or: interval(2.8), peak: interval(120) })));
  ok(rarerPeak(live("watch", { or: interval(2.8), peak: interval(null) })));
  ok(rarerPeak(live("watch", { or: interval(9.2), peak: interval(11) }, { peakLevel: "warning" })));
  equal(rarerPeak(live("watch", { or: interval(9.2), peak: interval(9.7) })), null);
});

test("a gauge that nothing judges is not called normal", () => {
  ok(isUnrated(live("normal", {}, { fingerprint: "" })));
  ok(!isUnrated(live("normal", {}, { fingerprint: "", alertFlows: { warning: 80 } })));
  ok(!isUnrated(live("normal")));
});

test("gauges go by level, then by the rarer of flood and peak, then by silence", () => {
  const gauges = Object.entries({
    calm: live("normal"),
    empty: null,
    silent: live("normal", {}, { staleAt: "2000-01-01" }),
    broad: live("watch", { or: interval(9), peak: interval(10) }),
    sharp: live("watch", { or: interval(3), peak: interval(null) }),
    warned: live("warning", { or: interval(11), peak: interval(12) }),
  }).map(([id, state]) => ({ id, live: state, status: { state: "ready" } }));
  const order = worstFirst(gauges).map(({ id }) => id);
  deepEqual(order, ["warned", "sharp", "broad", "silent", "calm", "empty"]);
});

test("a daily value has a date and an age in days, and a reading has a time", () => {
  const now = Date.parse("2026-03-02T06:45:00Z");
  deepEqual(
    [when("1955-08-19"), when("2026-03-01T06:15:00Z")],
    ["19 Aug 1955", "1 Mar 2026, 06:15 UTC"],
  );
  const ages = ["2026-03-01", "2026-03-02T06:15:00Z", "2062-03-01"].map((time) => age(time, now));
  deepEqual(ages, ["yesterday", "30 min ago", "dated in the future"]);
});
