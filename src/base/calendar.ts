/** Whether text starts as a date does, with a day that only other months or years have. `Date` would roll it over. */
export function lacksDay(text: string): boolean {
  const [day] = /^\d{4}-(?:0[1-9]|1[0-2])-(?:29|30|31)/.exec(text) ?? [];
  return !!day && !new Date(day).toJSON()?.startsWith(day);
}
