// Signing in and out. A token is sent once, in a header, and no script keeps it.
import { card, el, note } from "../lib/dom.js";
import { request } from "./api.js";
import { actionForm, field } from "./pieces.js";

const SESSION = "api/v1/session";
const RETURN_TO = "freshet-return-to";

/** Resolves to `{role, user, methods}`. */
export function currentSession() {
  return request(SESSION);
}

export function mayRead({ role }) {
  return role === "reader" || role === "writer";
}

/** Goes back to the page that was open before a visit to the identity provider. */
export function restoreAddress() {
  try {
    const hash = sessionStorage.getItem(RETURN_TO);
    sessionStorage.removeItem(RETURN_TO);
    if (hash) {
      history.replaceState(null, "", hash);
    }
  } catch {
    // Where storage is refused so are cookies, and nobody can have signed in.
  }
}

function tokenForm(primary) {
  const token = el("input", { type: "password", required: true, autocomplete: "current-password" });
  const submit = async () => {
    if (!/^[!-~]+$/.test(token.value.trim())) {
      throw new Error("a token has no spaces or special letters");
    }
    await request(SESSION, { method: "POST", token: token.value.trim() });
    if (!mayRead(await currentSession())) {
      throw new Error("the token is right, but this browser does not keep Freshet's cookie");
    }
    location.reload();
  };
  return actionForm(
    field("Token", token, "A read token shows everything. A write token also makes changes."),
    el("button", { class: primary ? "primary" : null }, "Sign in"),
    submit,
  );
}

function providerButton() {
  const onclick = () => {
    sessionStorage.setItem(RETURN_TO, location.hash);
    location.assign(`${SESSION}/oidc`);
  };
  return el("button", { type: "button", class: "primary", onclick }, "Sign in with your account");
}

/** What stands in place of every view. `ended` says that the reader was signed in until now. */
export function signInPage({ role, user, methods }, ended) {
  const oidc = methods.includes("oidc");
  const content =
    role === "guest"
      ? card("No access", note(`${user} has no role in this Freshet. Ask its operator for one.`))
      : card(
          "Sign in",
          ended && el("p", { class: "error" }, "Your session has ended. No alerts are shown."),
          oidc && providerButton(),
          methods.includes("token") && tokenForm(!oidc),
        );
  return el("div", { class: "sign-in", "data-testid": "sign-in" }, content);
}

/** Who is signed in, and the way out. Nothing where Freshet asks nobody to sign in. */
export function account({ role, user, methods }) {
  if (methods.length === 0 || role === "stranger") {
    return null;
  }
  const onclick = async () => {
    await request(SESSION, { method: "DELETE" });
    if (user === null) {
      location.reload();
    } else {
      location.assign(`${SESSION}/oidc/sign-out`);
    }
  };
  const words = [user, role === "reader" && "Read only"].filter(Boolean).join(" · ");
  return [
    words && el("span", { class: "note", "data-testid": "account" }, words),
    el("button", { type: "button", class: "quiet", onclick }, "Sign out"),
  ];
}
