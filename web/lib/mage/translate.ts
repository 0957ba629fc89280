/** Values for `%1`, `%2`… in order, or one object for `%name`. */
type PhraseArguments = (string | number)[] | [Readonly<Record<string, string | number>>];

/** Translates a phrase and fills its placeholders. The result is text, never markup. @api */
export default function $t(phrase: string, ...args: PhraseArguments): string {
  const translation = ceriseAmd.phrases.get(phrase) ?? phrase;
  if (args.length === 0 || typeof translation !== 'string') return translation;
  const values: object = typeof args[0] === 'object' ? Object(args[0]) : ['%0', ...args];
  return translation.replace(/%(\d+|[A-Za-z]\w*)/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(Reflect.get(values, name)) : placeholder,
  );
}
