import type { Issue } from "vetlet/mini";
import { Booking } from "./booking";

const form = document.forms[0];
const inputs = [...form.querySelectorAll("input")];
const status = form.querySelector("output")!;

/** An empty input is absent, as it is to the server's form reader. */
const valueOf = ({ value, files }: HTMLInputElement) => (files ? files[0] : value || undefined);
const check = () => Booking.safeParse(Object.fromEntries(inputs.map((input) => [input.name, valueOf(input)])));

function show(issues: readonly Issue[] = []): void {
  for (const input of inputs) {
    const issue = issues.find(({ path }) => path[0] === input.name);
    input.ariaInvalid = `${!!issue}`;
    document.getElementById(`${input.name}-error`)!.textContent = issue?.message ?? "";
  }
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { issues } = check();
  show(issues);
  form.oninput = () => show(check().issues);
  if (issues) return;
  const response = await fetch("/api/bookings", { method: "POST", body: new FormData(form) });
  const answer = await response.json();
  show(answer.issues);
  status.value = response.ok ? answer : "";
});
