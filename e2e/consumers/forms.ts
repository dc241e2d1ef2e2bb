// Form libraries and response schemas, without casts.
import assert from "node:assert/strict";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { Elysia } from "elysia";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { type FieldValues, useForm, type UseFormReturn } from "react-hook-form";
import { type Infer, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { withOptions } from "vetlet/extras";
import * as mini from "vetlet/mini";

/** What a hook gives inside a real component. */
function rendered<T>(useIt: () => T): T {
  let result!: T;
  renderToString(createElement(() => ((result = useIt()), null)));
  return result;
}

async function submitted<T extends object>(form: UseFormReturn<T>): Promise<unknown> {
  let outcome: unknown;
  await form.handleSubmit(
    (values) => (outcome = values),
    (errors) => (outcome = errors),
  )();
  return outcome;
}

export async function reactHookForm() {
  const Large = v({ mail: v.email().unbranded().trim() });
  const Small = mini.object({ mail: mini.email().unbranded().trim() });
  const forms = rendered(() => [
    useForm<Infer<typeof Large>>({ resolver: standardSchemaResolver(Large), defaultValues: { mail: "" } }),
    useForm<Infer<typeof Small>>({ resolver: standardSchemaResolver(Small), defaultValues: { mail: "" } }),
  ]);
  for (const form of forms) {
    assert.match(JSON.stringify(await submitted(form)), /Must be an email address/);
    form.setValue("mail", " ada@example.com ");
    assert.deepEqual(await submitted(form), { mail: "ada@example.com" });
  }
}

export async function inputsThatWereLeftEmpty() {
  const Order = coerce(
    v({ count: v.number().default(1), due: v.date().optional(), ship: v({ city: v.string() }).optional() }),
  );
  let given: FieldValues = {};
  const Watched = v
    .record(v.string(), v.unknown())
    .transform((values) => (given = values))
    .pipe(Order);
  const form = rendered(() =>
    useForm<FieldValues>({ resolver: standardSchemaResolver<FieldValues, unknown, FieldValues>(Watched) }),
  );
  const fields = [
    form.register("count", { valueAsNumber: true }),
    form.register("due", { valueAsDate: true }),
    form.register("ship.city"),
  ];
  for (const { name } of fields) form.setValue(name, "");
  assert.deepEqual(await submitted(form), { count: 1 });
  assert.deepEqual([given.count, String(given.due), given.ship], [NaN, "Invalid Date", { city: "" }]);
}

export async function aChecklistInTwoLanguages() {
  let language: "en" | "de" = "en";
  const password = v
    .string()
    .min(8)
    .regex(/\d/, () => ({ en: "A digit", de: "Eine Ziffer" })[language]);
  const Form = withOptions(v({ password }), {
    allRules: true,
    messages: ({ code }) => (code === "min" && language === "de" ? "Zu kurz" : undefined),
  });
  const form = rendered(() =>
    useForm({ resolver: standardSchemaResolver(Form), defaultValues: { password: "a" }, criteriaMode: "all" }),
  );
  const checklist = async () =>
    Object.values(((await submitted(form)) as typeof form.formState.errors).password!.types!);
  assert.deepEqual(await checklist(), ["Must have at least 8 characters", "A digit"]);
  language = "de";
  assert.deepEqual(await checklist(), ["Zu kurz", "Eine Ziffer"]);
}

export async function elysiaWithARowAsItsResponse() {
  const row: { mail: string } = { mail: "ada@example.com" };
  const app = new Elysia()
    .get("/root", () => row, { response: v({ mail: v.email().unbranded() }) })
    .get("/mini", () => row, { response: mini.object({ mail: mini.email().unbranded() }) });
  for (const path of ["root", "mini"]) {
    const get = () => app.handle(new Request(`http://localhost/${path}`));
    row.mail = "ada@example.com";
    assert.deepEqual(await (await get()).json(), row);
    row.mail = "nobody";
    assert.equal((await get()).ok, false);
  }
}
