import { resolve } from '#framework/context';
import { FieldError } from '#framework/error';
import { ConfigWriter } from '#modules/Config/Api/ConfigWriter';
import { ownValues, type Scope } from '#modules/Config/Api/scope';
import { allowedCurrencies } from '#modules/Directory/Api/currency';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';

/** The settings on the forms of a website and a store view, by field. An empty field inherits. */
const PATHS: Readonly<Record<string, string>> = {
  baseUrl: 'web/unsecure/base_url',
  locale: 'general/locale/code',
  timeZone: 'general/locale/timezone',
  currency: 'currency/options/default',
  theme: 'design/theme/theme_id',
};

export async function loadOwnSettings(scope: Scope): Promise<FormRecord> {
  const own = await ownValues(scope);
  return Object.fromEntries(Object.entries(PATHS).map(([field, path]) => [field, own.get(path) ?? '']));
}

/** Choosing a currency also allows it in the scope. */
export async function saveOwnSettings(scope: Scope, data: FormRecord): Promise<void> {
  const stored = await loadOwnSettings(scope);
  const changed = Object.entries(PATHS).filter(([field]) => field in data && data[field] !== stored[field]);
  const values = Object.fromEntries(
    changed.map(([field, path]) => [path, String(data[field] ?? '') || undefined]),
  );
  const currency = values['currency/options/default'];
  const allowed = allowedCurrencies(scope.store);
  if (currency && !allowed.includes(currency)) {
    values['currency/options/allow'] = [...allowed, currency].join(',');
  }
  try {
    await resolve(ConfigWriter).save(values, scope);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [field] = changed.find(([, path]) => path === error.field) ?? [];
    throw field ? new FieldError(field, '%1', error.message) : error;
  }
}
