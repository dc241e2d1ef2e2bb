// Every input goes through JSON.parse, so it has the hidden classes and strings that a request body has.
const POOL = 64;
const pool = (make) => Array.from({ length: POOL }, (_, n) => JSON.parse(JSON.stringify(make(n))));

const flat = (n) => ({
  id: n,
  score: n + 0.5,
  delta: -n,
  name: `name ${n}`,
  bio: `A line or two about person number ${n}, long enough not to be interned.`,
  active: n % 2 === 0,
  owner: { name: `owner ${n}`, age: 20 + n, admin: n % 3 === 0 },
});

const signUp = (n) => ({
  username: `user_${n}`,
  email: `user.${n}@example.com`,
  password: `correct horse ${n}`,
  age: 18 + n,
  ...(n % 2 && { website: `https://example.com/${n}` }),
});

const order = (n) => ({
  id: `order-${n}`,
  status: ["open", "paid", "sent"][n % 3],
  customer: { name: `Customer ${n}`, email: `customer${n}@example.com` },
  lines: Array.from({ length: 20 }, (_, line) => ({ sku: `SKU-${n}-${line}`, quantity: 1 + line, price: 0.99 + line })),
});

/** The tags of the discriminated union. Each option has one number field, named after its tag. */
export const TAGS = ["click", "hover", "scroll", "focus", "blur", "drag", "drop", "zoom"];

export const inputs = {
  flat: pool(flat),
  signUp: pool(signUp),
  faultySignUp: pool((n) => ({ ...signUp(n), password: "short", age: "old" })),
  order: pool(order),
  event: pool((n) => ({ kind: TAGS[n % 8], target: `node ${n}`, [TAGS[n % 8]]: n })),
  faulty: pool((n) => {
    const value = order(n);
    value.customer.email = "nobody";
    value.lines[n % 10].quantity = 0;
    value.lines[10 + (n % 10)].price = "free";
    return value;
  }),
  reordered: pool((n) => ({ trace: n, ...Object.fromEntries(Object.entries(flat(n)).reverse()), source: "web" })),
  invalid: pool((n) => ({ ...flat(n), [["score", "active", "owner"][n % 3]]: "wrong" })),
};
