import { configFlag, configValue } from '#framework/config';

/** The members of a pool that are switched on at `<section>/<code>/active`, by their `sort_order`. */
export function activeMethods<Method>(
  section: 'carriers' | 'payment',
  methods: Readonly<Record<string, Method>>,
): [code: string, method: Method][] {
  const order = (code: string): number => Number(configValue(`${section}/${code}/sort_order`)) || 0;
  return Object.entries(methods)
    .filter(([code, method]) => method && configFlag(`${section}/${code}/active`))
    .sort(([first], [second]) => order(first) - order(second));
}
