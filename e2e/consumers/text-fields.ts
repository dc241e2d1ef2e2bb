// Coerced fields keep an object's keys in the types of a form library and of a client, without casts.
import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { Hono } from "hono";
import { hc, type InferRequestType } from "hono/client";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { useForm } from "react-hook-form";
import { v as root } from "vetlet";
import * as rootCoerce from "vetlet/coerce";
import * as v from "vetlet/mini";
import * as coerce from "vetlet/mini/coerce";
import { same } from "./same.js";

const Small = v.object({
  page: coerce.number().int().min(1),
  all: coerce.boolean().default(false),
  since: coerce.date().optional(),
});
const Large = root({
  page: rootCoerce.number().int().min(1),
  all: rootCoerce.boolean().default(false),
  since: rootCoerce.date().optional(),
});
type Parsed = { page: number; all: boolean; since?: Date | undefined };

export async function reactHookForm() {
  const defaultValues = { page: "", all: "", since: "" };
  const useForms = () => ({
    small: useForm({ resolver: standardSchemaResolver(Small), defaultValues }),
    large: useForm({ resolver: standardSchemaResolver(Large), defaultValues }),
  });
  let forms!: ReturnType<typeof useForms>;
  renderToString(createElement(() => ((forms = useForms()), null)));
  same<typeof forms.small, typeof forms.large>(true);
  for (const form of [forms.small, forms.large]) {
    const seen: unknown[] = [];
    const submit = form.handleSubmit(
      (values) => {
        same<typeof values, Parsed>(true);
        seen.push([values.page, values.all, values.since]);
      },
      (errors) => seen.push(errors.page?.message),
    );
    await submit();
    form.setValue("page", "2");
    await submit();
    form.setValue("page", 3);
    form.setValue("since", "2030-01-31");
    await submit();
    assert.deepEqual(seen, ["Required", [2, false, undefined], [3, false, new Date("2030-01-31")]]);
    // @ts-expect-error the form has no such field
    form.getValues("pages");
    // @ts-expect-error a page is text or a number
    form.setValue("page", true);
  }
}

export async function honoClient() {
  const app = new Hono()
    .get("/small", sValidator("query", Small), (c) => {
      const query = c.req.valid("query");
      same<typeof query, Parsed>(true);
      return c.json(query);
    })
    .get("/large", sValidator("query", Large), (c) => c.json(c.req.valid("query")));
  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  same<keyof InferRequestType<typeof client.small.$get>["query"], "page" | "all" | "since">(true);
  same<keyof InferRequestType<typeof client.large.$get>["query"], "page" | "all" | "since">(true);
  for (const route of [client.small, client.large]) {
    const response = await route.$get({ query: { page: "2", all: "yes", since: "" } });
    assert.deepEqual(await response.json(), { page: 2, all: true });
    assert.equal((await route.$get({ query: { page: "0x10" } })).status, 400);
    // @ts-expect-error the page is required
    assert.equal((await route.$get({ query: { all: "yes" } })).status, 400);
  }
}
