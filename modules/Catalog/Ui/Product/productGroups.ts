import { resolve } from '#framework/context';
import { appliesToType, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { IMAGE_ROLES, PRODUCT } from '../../Api/product';
import type { ProductFormState } from '../../Api/ProductFormSection';
import { formGroups, type FormGroup } from '../Form/groups';

/** The groups of the form's attribute set, with the attributes that its product type has. */
export async function productGroups({ set, typeId }: ProductFormState): Promise<FormGroup[]> {
  const all = await resolve(Attributes).list(PRODUCT);
  return formGroups(
    set,
    all.filter((attribute) => appliesToType(attribute, typeId)),
  );
}

export async function groupWith(code: string, form: ProductFormState): Promise<FormGroup | undefined> {
  return (await productGroups(form)).find(({ attributes }) => attributes.some((one) => one.code === code));
}

/** The gallery edits these. */
export function isImageRole({ code }: Attribute): boolean {
  return IMAGE_ROLES.some((role) => role === code);
}
