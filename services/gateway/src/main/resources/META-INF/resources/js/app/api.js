// Requests to the gateway. Paths are relative, so a proxy may serve Freshet under any prefix.

let clockError = 0;

/** A refusal, with the gateway's reason. Its status is 0 if nothing answered. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function gaugePath(id) {
  return `api/v1/gauges/${encodeURIComponent(id)}`;
}

export function basinPath(id) {
  return `api/v1/basins/${encodeURIComponent(id)}`;
}

/** Sends a `json` document or a `file`, and resolves to the JSON of the answer. */
export async function request(path, { method = "GET", query = {}, json, file, token } = {}) {
  const search = new URLSearchParams(query).toString();
  const body = file ?? JSON.stringify(json);
  const headers = body
    ? { "Content-Type": file ? "application/octet-stream" : "application/json" }
    : {};
  if (token) {
    headers.Authorization = `Bearer ${token}`;
  }
  // A hung read would stop a page from ever refreshing. An upload may rightly take long.
  const signal = method === "GET" ? AbortSignal.timeout(60_000) : null;
  const response = await fetch(search ? `${path}?${search}` : path, {
    method,
    headers,
    body,
    signal,
  }).catch(() => {
    throw new ApiError(0, "Freshet does not answer");
  });
  if (response.status === 401 && !token) {
    dispatchEvent(new Event("unauthenticated"));
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(
      response.status,
      problem.detail ?? `Freshet answered with status ${response.status}`,
    );
  }
  const answer = response.status === 204 ? null : await response.json();
  if (answer?.now) {
    clockError = Date.now() - Date.parse(answer.now);
  }
  return answer;
}

/** The time by the gateway's clock, in milliseconds. */
export function now() {
  return Date.now() - clockError;
}

/** Changes some of a gauge's settings, and keeps the others as they are at this moment. */
export async function changeSettings(id, changes) {
  const { settings } = await request(gaugePath(id));
  return request(gaugePath(id), { method: "PUT", json: { ...settings, ...changes } });
}
