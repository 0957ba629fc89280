import { resolve } from '#framework/context';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import type { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';

/** A whole-number parameter of a form's page. */
export function idFrom(value: unknown): number | undefined {
  return /^\d{1,9}$/.test(String(value)) ? Number(value) : undefined;
}

/** The store view that the scope switcher chose. A new record is always in the default scope. */
export function editedStore({ params, recordId }: FormDataProvider): Promise<Store> {
  return resolve(Stores).get(recordId === undefined ? 0 : (idFrom(params['store']) ?? 0));
}
