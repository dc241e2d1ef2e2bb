import type { FlatErrors } from "vetlet/errors";
import type { FormValues } from "vetlet/http";

const FIELDS = [
  ["username", "User name", "text"],
  ["contact", "Email", "text"],
  ["age", "Age", "text"],
  ["password", "Password", "password"],
  ["confirm", "Password again", "password"],
  ["city", "City (optional)", "text"],
  ["avatar", "Picture (optional)", "file"],
  ["newsletter", "Send me the newsletter", "checkbox"],
];

const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const page = (body: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Sign up</title>
<style>
  body { font: 16px system-ui, sans-serif; max-width: 44rem; margin: 2rem auto; padding: 0 1rem }
  p { display: grid; grid-template-columns: 12rem 14rem 1fr; gap: 0.75rem; align-items: center }
  [type="checkbox"], button { justify-self: start }
  .error { color: #b00020 }
</style>
${body}
</html>`;

/** The attribute that fills an input in again. A password is never sent back, and a file cannot be. */
function refill(type: string, sent: FormValues[string]): string {
  if (typeof sent !== "string" || type === "password" || type === "file") return "";
  return type === "checkbox" ? " checked" : ` value="${escape(sent)}"`;
}

/** The form, with what was typed and each error beside its field. */
export function formPage(errors?: FlatErrors, values?: FormValues): string {
  const rows = FIELDS.map(([name, label, type]) => {
    const error = errors?.fieldErrors[name]?.join(". ") ?? "";
    return `<p><label for="${name}">${label}</label>
  <input id="${name}" name="${name}" type="${type}"${refill(type, values?.[name])} aria-invalid="${!!error}" aria-describedby="${name}-error">
  <span id="${name}-error" class="error">${escape(error)}</span></p>`;
  });
  return page(`<h1>Sign up</h1>
<div class="error" role="alert">${escape(errors?.formErrors.join(". ") ?? "")}</div>
<form method="post" action="/" enctype="multipart/form-data">
${rows.join("\n")}
<p><button>Sign up</button></p>
</form>`);
}

/** Shows what was accepted. */
export const welcomePage = (profile: object): string =>
  page(`<h1>Welcome</h1>\n<pre>${escape(JSON.stringify(profile, null, 2))}</pre>`);
