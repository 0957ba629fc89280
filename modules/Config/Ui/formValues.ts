import { configDefaults, configValue } from '#framework/config';
import { ADMIN_STORE } from '#framework/context';
import { isTrue } from '#framework/xml';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import type { Scope } from '../Api/scope';
import { masked } from '../Model/paths';
import type { Field } from '../Model/structure';

const PREVIEW_WIDTH = 320;

/** The name in the form of the element with this key. */
export function nameOf(key: string): string {
  return key.replaceAll('/', '__');
}

export function canInherit(field: Field, { scope }: Scope): boolean {
  return scope !== 'default' || isTrue(field.node.attributes['canRestore']);
}

/** What the field would be without a value of the scope's own. */
export function inheritedValue({ path }: Field, { scope, store }: Scope): string {
  if (scope === 'default') return configDefaults().get('default')?.get(path) ?? '';
  return configValue(path, scope === 'stores' ? { ...store, id: 0 } : ADMIN_STORE) ?? '';
}

export function toFormValue(field: Field, stored: string): unknown {
  if (field.type === 'multiselect') return stored.split(',').filter(Boolean);
  if (field.type !== 'image') return masked(field.path, stored);
  return stored === ''
    ? []
    : [{ file: stored, name: stored.split('/').at(-1), url: pictureUrl(stored, PREVIEW_WIDTH) }];
}

export function fromFormValue(field: Field, submitted: unknown): string {
  const parts = [submitted ?? ''].flat();
  if (field.type === 'image') return String((parts[0] as { file?: unknown } | undefined)?.file ?? '');
  return parts.join(',');
}
