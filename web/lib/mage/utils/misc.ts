import { serialize } from './paths';

let lastId = 0;

/** An id that no other element of the page has. */
export function uniqueid(): string {
  lastId += 1;
  return `ui-${lastId}`;
}

export function isEmpty(value: unknown): value is '' | null | undefined {
  return value === '' || value === null || value === undefined;
}

/** Leaves the page by posting data as a form would, with the admin's form key. */
export function submit({ url, data = {} }: { url: string; data?: object }, attributes: object = {}): void {
  const form = Object.assign(
    document.createElement('form'),
    { method: 'post', action: url, hidden: true },
    attributes,
  );
  const formKey: unknown = Reflect.get(window, 'FORM_KEY');
  const isOwnSite = new URL(url, location.href).origin === location.origin;
  const fields = serialize({ ...(formKey && isOwnSite ? { form_key: formKey } : {}), ...data });
  const inputs = Object.entries(fields).map(([name, value]) =>
    Object.assign(document.createElement('input'), { type: 'hidden', name, value: String(value) }),
  );
  form.append(...inputs);
  document.body.append(form);
  // A field may be named like the method, and would then hide it.
  HTMLFormElement.prototype.requestSubmit.call(form);
}
