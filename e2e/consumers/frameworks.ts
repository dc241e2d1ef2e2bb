import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { FormApi } from "@tanstack/form-core";
import { type inferRouterInputs, initTRPC, TRPCError } from "@trpc/server";
import { Hono } from "hono";
import { type Email, v, ValidationError } from "vetlet";
import { same } from "./same.js";

const Order = v({
  contact: v.email(),
  lines: v.array({ sku: v.string().min(2) }),
  count: v.string().transform(Number),
});
const good = { contact: "a@example.com", lines: [{ sku: "ab" }], count: "2" };
const bad = { ...good, lines: [{ sku: "a" }] };
type Parsed = { contact: Email; lines: { sku: string }[]; count: number };

export async function hono() {
  const app = new Hono().post("/", sValidator("json", Order), (c) => {
    const order = c.req.valid("json");
    same<typeof order, Parsed>(true);
    return c.json(order.count);
  });
  const post = (body: object) =>
    app.request("/", { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } });
  assert.equal(await (await post(good)).json(), 2);
  const refused = await post(bad);
  assert.deepEqual([refused.status, (await refused.json()).error[0].path], [400, ["lines", 0, "sku"]]);
}

export async function trpc() {
  const t = initTRPC.create();
  const router = t.router({
    order: t.procedure.input(Order.refine(async ({ count }) => count < 9)).mutation(({ input }) => {
      same<typeof input, Parsed>(true);
      return input.count;
    }),
  });
  same<inferRouterInputs<typeof router>["order"], { contact: string; lines: { sku: string }[]; count: string }>(true);
  const caller = router.createCaller({});
  assert.equal(await caller.order(good), 2);
  await assert.rejects(caller.order({ ...good, count: "9" }), { code: "BAD_REQUEST" });
  const error = await caller.order(bad).catch((thrown: unknown) => thrown);
  assert(error instanceof TRPCError && error.cause instanceof ValidationError);
  assert.deepEqual([error.code, error.cause.issues[0].path], ["BAD_REQUEST", ["lines", 0, "sku"]]);
}

export async function tanstackForm() {
  const submitted: unknown[] = [];
  const form = new FormApi({
    defaultValues: bad,
    validators: { onSubmit: Order },
    onSubmit: ({ value }) => submitted.push(value),
  });
  form.mount();
  await form.handleSubmit();
  assert.deepEqual(Object.keys(form.state.errorMap.onSubmit!), ["lines[0].sku"]);
  form.reset(good);
  await form.handleSubmit();
  assert.deepEqual(submitted, [good]);
  // @ts-expect-error the schema does not take these values
  new FormApi({ defaultValues: { contact: 1 }, validators: { onSubmit: Order } });
}
