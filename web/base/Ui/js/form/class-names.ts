/** `additionalClasses` as XML may give it. */
export type ClassNames = string | Record<string, boolean>;

export default function classNames(names: ClassNames): Record<string, boolean> {
  if (typeof names !== 'string') return names;
  return Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, true]));
}
