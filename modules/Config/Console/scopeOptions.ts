import type { CommandInput } from '#framework/console';
import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { Stores } from '#modules/Store/Api/Stores';
import { DEFAULT_SCOPE, storeScope, websiteScope, type Scope } from '../Api/scope';

export const SCOPE_OPTIONS = {
  '--scope <scope>': 'default, website or store',
  '--scope-code <code>': 'The code of the website or store view',
};

export async function scopeOfOptions({
  scope = 'default',
  scopeCode,
}: CommandInput['options']): Promise<Scope> {
  if (scope === 'default' && scopeCode === undefined) return DEFAULT_SCOPE;
  if (!/^(website|store)s?$/.test(String(scope))) {
    throw new UserError('Use --scope website or --scope store, together with --scope-code.');
  }
  const isStore = String(scope).startsWith('store');
  const owners = await (isStore ? resolve(Stores).list() : resolve(Stores).websites());
  const owner = owners.find(({ code }) => code === scopeCode);
  if (!owner) {
    throw new UserError('--scope-code must be one of: %1.', owners.map(({ code }) => code).join(', '));
  }
  return isStore ? storeScope(owner.id) : websiteScope(owner.id);
}
