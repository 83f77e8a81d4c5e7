const [log, form, answer, status] = ["log", "form", "answer", "status"].map((id) => document.getElementById(id));
const RETRY_MS = 2000;
const POLL_MS = 5000;

// A message stays here, across reloads too, until the server has it.
const unsent = JSON.parse(localStorage.getItem("unsent") ?? "[]");
let lastId = 0;
let words = {};
let limit = Infinity;
let sending = false;
let anchor = null;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function studentBubble(typed, className = "student") {
  return element("div", { className }, element("div", { className: "bubble", textContent: typed }));
}

function tutorBubble({ markup, picture, buttons }) {
  // The server escapes every value; its markup holds only b, i and code.
  const bubble = element("div", { className: "bubble", innerHTML: markup });
  const body = picture
    ? element("a", { href: picture, target: "_blank" }, element("img", { src: picture, alt: bubble.textContent, onload: scroll }))
    : bubble;
  const rows = buttons.map((row) =>
    element("div", { className: "row" }, ...row.map(({ label, data }) =>
      element("button", { type: "button", textContent: label, onclick: () => send("button", data, label) }))));
  return element("div", { className: "tutor" }, body, ...rows);
}

// A long reply is read from its top, where the verdict is.
function scroll() {
  log.scrollTop = anchor ? anchor.offsetTop - 8 : log.scrollHeight;
}

function showUnsent() {
  localStorage.setItem("unsent", JSON.stringify(unsent));
  log.querySelectorAll(".unsent").forEach((bubble) => bubble.remove());
  log.append(...unsent.map((message) => studentBubble(message.label ?? message.text, "student unsent")));
}

function show(state) {
  ({ words, limit } = state);
  document.documentElement.lang = state.language;
  document.title = document.getElementById("title").textContent = words.title;
  document.getElementById("menu").textContent = words.menu;
  document.getElementById("send").ariaLabel = words.send;
  answer.placeholder = answer.ariaLabel = words.placeholder;
  for (const message of state.messages.filter(({ id }) => id > lastId)) {
    const bubble = "typed" in message ? studentBubble(message.typed) : tutorBubble(message);
    if ("typed" in message) anchor = bubble;
    log.append(bubble);
    lastId = message.id;
  }
  showUnsent();
  scroll();
}

async function exchange(message) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(message) };
  for (;;) {
    try {
      const response = await fetch(`/messages?after=${lastId}`, message ? post : {});
      if (response.status === 401) await fetch("/");
      if (response.ok) {
        status.hidden = true;
        return await response.json();
      }
    } catch {
      // No connection: said below, then tried again.
    }
    status.textContent = words.offline ?? "…";
    status.hidden = false;
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
}

async function flush() {
  if (sending) return;
  sending = true;
  while (unsent.length) {
    const state = await exchange(unsent[0]);
    unsent.shift();
    show(state);
  }
  sending = false;
}

function send(kind, typed, label) {
  // One character over the limit is enough for the tutor to say that it is too long.
  const text = new TextDecoder().decode(new TextEncoder().encode([...typed].slice(0, limit + 1).join("")));
  if (kind === "button" && unsent.some((message) => message.text === text)) return;
  unsent.push({ id: crypto.randomUUID(), kind, text, label });
  showUnsent();
  log.scrollTop = log.scrollHeight;
  flush();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (answer.value.trim()) send("text", answer.value);
  answer.value = "";
});
answer.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    form.requestSubmit();
  }
});
document.getElementById("menu").addEventListener("click", () => send("button", "|/menu", words.menu));

// Reminders and the end of an exam come unasked.
async function poll() {
  if (!document.hidden && !sending) {
    const state = await exchange();
    if (state.messages.some(({ id }) => id > lastId)) {
      anchor = null;
      show(state);
    }
  }
  setTimeout(poll, POLL_MS);
}

show(await exchange());
setTimeout(poll, POLL_MS);
if (lastId === 0 && unsent.length === 0) send("text", "/start");
flush();
