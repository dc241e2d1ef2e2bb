const user = { name: "Zoë", contact: "z@example.com", news: true };

/** What `runtimes/smoke.js` must give everywhere. */
export const expected = {
  parsed: [user, user, user],
  issues: Array(3).fill(["name", "contact"]),
  form: [user, "é.txt", "abc"],
  query: { at: "2024-02-29T00:00:00.000Z", on: false },
  legacy: { a: "€" },
  utf16: 7,
  status: 400,
  formats: [true, true, true],
  cycle: ["too_deep"],
  isGenerated: true,
  mini: "a[1]: Must be an email address",
  late: 3,
  inflated: 7,
  required: ["a"],
};
