// Chooses the view for the address, and keeps it up to date.
//
// A view has an `element`, an async `refresh()` that resolves to the page's title, and
// `concerns(topic, id)`, which says whether an event calls for a refresh. It may also ask for one
// by dispatching a "refresh" event.
import { el, show } from "../lib/dom.js";
import { sentence, when } from "../lib/format.js";
import { addView } from "../views/add.js";
import { basinView } from "../views/basin.js";
import { gaugeView } from "../views/gauge.js";
import { overviewView } from "../views/overview.js";
import { ApiError, now } from "./api.js";
import { placeholder } from "./pieces.js";
import { preferences } from "./preferences.js";
import { account, currentSession, mayRead, restoreAddress, signInPage } from "./session.js";
import { listen } from "./stream.js";

const LEAST_PAUSE = 300;
const RETRY = 3000;
/** Ages grow and gauges fall silent without any event. */
const TICK = 30_000;

const main = document.querySelector("main");
const trouble = { lost: null, cause: null, failed: null };
let refresh = () => {};
let view = null;
let stopListening = null;
let shutOut = false;

function showTrouble() {
  const text = trouble.lost ? `${trouble.lost} ${trouble.cause ?? ""}`.trim() : trouble.failed;
  const banner = document.getElementById("trouble");
  if (banner.textContent !== (text ?? "")) {
    show(banner, text);
  }
}

function notFound(reason) {
  return placeholder("Not found", reason, { action: el("a", { href: "#/" }, "See all gauges") });
}

function viewAt(address) {
  try {
    const [kind, id, part] = address.replace(/^#\/?/, "").split("/").map(decodeURIComponent);
    const views = new Map([
      ["", overviewView],
      ["add", addView],
      ["gauges", id && gaugeView],
      ["basins", id && basinView],
    ]);
    return (views.get(kind) || (() => null))(id, part);
  } catch (failure) {
    if (failure instanceof URIError) {
      return null;
    }
    throw failure;
  }
}

/** Shows a view. A keyboard that was in the last one keeps its place among the tabs. */
function enter(element) {
  const focused = main.contains(document.activeElement) && document.activeElement;
  show(main, element);
  if (focused) {
    const tab = focused.closest(".tabs") && main.querySelector(".tabs [aria-current]");
    (tab || main).focus({ preventScroll: true });
  }
}

/** Refreshes a view once, and resolves to whether it should be tried again. */
async function present(opened) {
  const outcome = await opened.refresh().catch((failure) => failure);
  if (opened !== view) {
    return false;
  }
  const shown = opened.element.isConnected;
  trouble.failed = null;
  if (!(outcome instanceof Error)) {
    document.title = `${outcome} · Freshet`;
    if (!shown) {
      enter(opened.element);
    }
  } else if (outcome.status === 404) {
    show(main, notFound(outcome.message));
  } else if (shown) {
    trouble.failed = `This page could not be updated, so it may be out of date. ${sentence(outcome.message)}`;
  } else {
    show(
      main,
      placeholder("This page could not be loaded", `${sentence(outcome.message)} Trying again.`),
    );
  }
  main.removeAttribute("aria-busy");
  showTrouble();
  if (outcome instanceof Error && !(outcome instanceof ApiError)) {
    reportError(outcome);
  }
  return outcome instanceof Error && outcome.status !== 404;
}

/** One refresh at a time, with pauses that grow with their cost, however many events come. */
function refresher(opened) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) {
      return;
    }
    running = true;
    while (wanted && opened === view) {
      wanted = false;
      const start = performance.now();
      const again = await present(opened);
      const pause = Math.min(RETRY, Math.max(LEAST_PAUSE, 2 * (performance.now() - start)));
      wanted ||= again;
      await new Promise((resume) => setTimeout(resume, again ? RETRY : pause));
    }
    running = false;
  };
}

function open() {
  if (shutOut) {
    return;
  }
  for (const link of document.querySelectorAll(".masthead nav a")) {
    link.ariaCurrent = link.hash === (location.hash || "#/") ? "page" : null;
  }
  view = viewAt(location.hash);
  if (view) {
    main.setAttribute("aria-busy", true);
    refresh = refresher(view);
    refresh();
  } else {
    show(main, notFound("there is no page at this address")).removeAttribute("aria-busy");
  }
}

function onConnection(state) {
  const mark = document.getElementById("connection");
  if (mark.dataset.state !== state) {
    show(mark, state === "live" ? "Live" : "Offline").dataset.state = state;
    const since = when(new Date(now()).toISOString());
    trouble.cause = null;
    trouble.lost =
      state === "lost"
        ? `No connection to Freshet since ${since}. What you see may be out of date. Trying again.`
        : null;
    showTrouble();
  }
  if (state === "live") {
    refresh();
  } else {
    checkSession();
  }
}

/** Shows who is signed in. If nobody is, nothing that was on the page may stay or look live. */
async function checkSession() {
  const session = await currentSession().catch((failure) => {
    trouble.cause = failure.status === 503 ? sentence(failure.message) : null;
    showTrouble();
  });
  if (!session || shutOut) {
    return;
  }
  show(document.getElementById("account"), account(session));
  if (!mayRead(session)) {
    shutOut = true;
    view = null;
    stopListening?.();
    Object.assign(trouble, { lost: null, failed: null });
    showTrouble();
    document.getElementById("connection").hidden = true;
    document.title = "Sign in · Freshet";
    show(main, signInPage(session, stopListening !== null)).removeAttribute("aria-busy");
    main.querySelector("input, button")?.focus();
  }
}

show(document.getElementById("preferences"), preferences(open));
show(main, placeholder("Loading", null, { busy: true }));
addEventListener("hashchange", () => {
  scrollTo(0, 0);
  open();
});
main.addEventListener("refresh", () => refresh());
addEventListener("unauthenticated", checkSession);
restoreAddress();
await checkSession();
if (!shutOut) {
  open();
  stopListening = listen((topic, id) => view?.concerns(topic, id) && refresh(), onConnection);
  setInterval(() => document.hidden || refresh(), TICK);
}
