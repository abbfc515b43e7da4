// The gateway's server-sent events.

const TOPICS = [
  "gauges",
  "flood-status",
  "flood-series",
  "daily-flows",
  "marginal-fits",
  "joint-models",
  "assessments",
  "partitions",
  "live-risk",
  "forecast-risk",
  "alerts",
  "problems",
  "basins",
  "synchrony",
  "outlooks",
];
/** Two missed heartbeats, which come every 15 seconds. */
const SILENCE = 35_000;
const RETRY = 3000;

/**
 * Calls `onUpdate(topic, id)` at each event, and `onState("live" or "lost")` as the connection
 * comes and goes. A hidden page lets go of its stream: a browser allows only six to a host.
 * Returns the function that ends it.
 */
export function listen(onUpdate, onState) {
  let source = null;
  let timer = null;
  const stop = () => {
    clearTimeout(timer);
    source?.close();
  };
  const lose = () => {
    stop();
    onState("lost");
    timer = setTimeout(connect, RETRY);
  };
  const expectMore = () => {
    clearTimeout(timer);
    timer = setTimeout(lose, SILENCE);
  };
  const connect = () => {
    stop();
    if (document.hidden) {
      return;
    }
    source = new EventSource("api/v1/stream");
    source.addEventListener("open", () => onState("live"));
    source.addEventListener("error", lose);
    source.addEventListener("heartbeat", expectMore);
    for (const topic of TOPICS) {
      source.addEventListener(topic, ({ data }) => {
        expectMore();
        onUpdate(topic, JSON.parse(data).id);
      });
    }
    expectMore();
  };
  document.addEventListener("visibilitychange", connect);
  connect();
  return () => {
    document.removeEventListener("visibilitychange", connect);
    stop();
  };
}
