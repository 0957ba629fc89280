/** A formula, both quotes, markup, a template, a directive and two placeholders. */
const HOSTILE = `=1+1"'></script><x-y>\${ 7*191 }{{config}}$&%1`;

/** The contact form's phone number holds 40 characters. */
const SHORT: Record<string, string> = { phone: `=1+1"'><x-y>\${7*191}{{config}}$&%1` };

/** The text for one field. It ends in the field's name, so that a failure says which one it was. */
export const hostile = (field: string) => `${SHORT[field] ?? HOSTILE} ${field}`;

export const hostileFields = (...fields: string[]) =>
  Object.fromEntries(fields.map((field) => [field, hostile(field)]));
