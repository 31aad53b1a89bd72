// Passkeys: fetch the options, ask the authenticator, and send its answer in the form.
"use strict";

(() => {
  const form = document.querySelector("[data-passkey]");
  if (!form || !window.PublicKeyCredential) return;
  for (const element of document.querySelectorAll("[data-needs-passkeys]")) element.hidden = false;
  for (const element of document.querySelectorAll("[data-lacks-passkeys]")) element.hidden = true;

  const decode = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const encode = (bytes) => btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const problem = form.querySelector("[data-problem]");
  let pending;

  async function fetchOptions(signal) {
    const answer = await fetch(form.dataset.options, { method: "POST", body: new URLSearchParams(new FormData(form)), signal });
    const options = await answer.json();
    if (!answer.ok) throw Object.assign(new Error(options.error), { name: options.code, fromServer: true });
    options.challenge = decode(options.challenge);
    for (const holder of [options.user, options.excludeCredentials, options.allowCredentials].flat()) {
      if (holder) holder.id = decode(holder.id);
    }
    return options;
  }

  // Some password managers give credentials that have no toJSON.
  function serialize(credential) {
    const response = { transports: credential.response.getTransports?.() };
    for (const name of ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"]) {
      if (credential.response[name]) response[name] = encode(credential.response[name]);
    }
    const { id, type, rawId } = credential;
    return JSON.stringify({ id, type, rawId: encode(rawId), response, clientExtensionResults: credential.getClientExtensionResults() });
  }

  async function ceremony(request) {
    // A browser allows one request at a time, and autofill's is always waiting.
    pending?.abort();
    const { signal } = (pending = new AbortController());
    const publicKey = await fetchOptions(signal);
    form.elements.response.value = serialize(await navigator.credentials[form.dataset.passkey]({ ...request, publicKey, signal }));
    if (form.elements.rememberMe) form.elements.rememberMe.value = document.querySelector("[name=rememberMe]:checked") !== null;
    form.submit();
  }

  let renewal;
  async function autofill() {
    if (form.dataset.passkey !== "get" || !(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
    // A challenge lasts five minutes.
    renewal = setTimeout(autofill, 4 * 60 * 1000);
    // Nobody asked for this one, so its failure is not shown.
    ceremony({ mediation: "conditional" }).catch(() => {});
  }

  function explain(error) {
    if (error.fromServer) return error.message;
    if (error.name === "InvalidStateError") return "This device already has a passkey for your account.";
    if (error.name === "NotAllowedError") return "The request was cancelled or timed out. Try again.";
    return "Passkeys did not work here. Try again, or use another way.";
  }

  form.addEventListener("submit", async (event) => {
    if (event.submitter?.name === "sendCode") return;
    event.preventDefault();
    clearTimeout(renewal);
    problem.hidden = true;
    try {
      await ceremony({});
    } catch (error) {
      if (error.name === "AbortError") return;
      // The session aged while the form was open, and the page now has to ask for more.
      if (error.name === "STEP_UP_REQUIRED" && !form.querySelector(".step-up")) return location.reload();
      problem.textContent = explain(error);
      problem.hidden = false;
      autofill();
    }
  });
  autofill();
})();
