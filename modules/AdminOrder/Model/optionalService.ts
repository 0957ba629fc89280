import { isModuleEnabled, resolve } from '#framework/context';
import { Container } from '#framework/di';

/** A contract of a module that may be disabled, and so cannot be imported. */
export function optionalService<Service extends object>(
  module: string,
  contract: string,
): Service | undefined {
  if (!isModuleEnabled(`Cerise_${module}`)) return undefined;
  return resolve(Container).getNamed<Service>(`Cerise\\${module}\\Api\\${contract}`);
}
