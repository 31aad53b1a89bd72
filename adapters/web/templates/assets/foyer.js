// Conveniences. Every page works without them.
"use strict";

for (const time of document.querySelectorAll("time[datetime]")) {
  time.title = time.textContent;
  time.textContent = new Date(time.dateTime).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

for (const input of document.querySelectorAll("input[type=password]")) {
  const toggle = Object.assign(document.createElement("button"), { type: "button", className: "link reveal", textContent: "Show" });
  const show = (shown) => {
    input.type = shown ? "text" : "password";
    toggle.textContent = shown ? "Hide" : "Show";
    toggle.setAttribute("aria-label", `${toggle.textContent} password`);
  };
  show(false);
  toggle.addEventListener("click", () => show(input.type === "password"));
  // A browser remembers what was sent from a text field.
  input.form.addEventListener("submit", () => show(false));
  input.after(toggle);
}

// A rough guide from 1 to 4. The server decides what is accepted.
function strength(password) {
  const plain = password.replace(/p[a@]ssw[o0]rd|qwerty|letmein|welcome|admin|iloveyou/gi, "x");
  const points = [...plain].map((c) => c.codePointAt(0));
  const surprising = points.filter((point, i) => i === 0 || Math.abs(point - points[i - 1]) > 1).length;
  const alphabet = [[/[a-z]/, 26], [/[A-Z]/, 26], [/\d/, 10], [/[^a-z\d]/i, 20]].reduce((sum, [kind, size]) => sum + (kind.test(plain) ? size : 0), 0);
  const bits = Math.min(surprising, 2 * new Set(points).size) * Math.log2(alphabet);
  return 1 + [36, 54, 72].filter((bar) => bits >= bar).length;
}

for (const meter of document.querySelectorAll("[data-strength-of]")) {
  const input = document.getElementById(meter.dataset.strengthOf);
  meter.hidden = false;
  input.addEventListener("input", () => {
    const length = [...input.value].length;
    const score = length < 8 ? Math.min(length, 1) : strength(input.value);
    meter.dataset.score = score;
    meter.querySelector("output").value = length > 0 && length < 8 ? "Too short" : ["", "Weak", "Fair", "Good", "Strong"][score];
  });
}

// A page that waits names its state in data-poll, and is loaded again once that has changed.
const waiting = document.querySelector("[data-poll]");
async function poll() {
  try {
    const answer = await fetch(location.href, { redirect: "manual" });
    const fresh = new DOMParser().parseFromString(await answer.text(), "text/html").querySelector("[data-poll]");
    if (answer.type === "opaqueredirect" || (answer.ok && fresh?.dataset.poll !== waiting.dataset.poll)) {
      return location.reload();
    }
  } catch {
    // The network may be back by the next round.
  }
  setTimeout(poll, waiting.dataset.every * 1000);
}
if (waiting) setTimeout(poll, 1000);

// A second click would spend a one-time link twice, and show "already used" in place of success.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented) return;
  if (form.ariaBusy) return event.preventDefault();
  form.ariaBusy = "true";
  // A download or the Back button leaves the page in use.
  setTimeout(() => (form.ariaBusy = null), 2000);
});

document.addEventListener("click", (event) => {
  const menu = document.querySelector(".switcher[open]");
  if (menu && !menu.contains(event.target)) menu.open = false;
});
