import { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { hasOptions } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { emptyAsNull, parseFields } from '#modules/UiForm/Api/validation';
import { CUSTOMER } from '../../../Api/Customers';
import { CUSTOMER_INPUTS } from '../../../Model/Source/InputType';
import { attributeById } from '../../../Ui/AttributeForm';

/** Attributes share their forms with these fields. */
const RESERVED =
  /^(email|prefix|suffix|(first|middle|last)name|addresses|group_id|referer|back|store|form_key)$|password/;

const IDENTITY = z.object({ code: z.string(), input: z.enum(CUSTOMER_INPUTS) });
const SETTINGS = z.object({
  label: z.string(),
  note: z.string().default(''),
  position: z.coerce.number().default(0),
  isRequired: z.boolean().default(false),
  isVisibleOnFront: z.boolean().default(false),
  options: z
    .array(z.object({ id: emptyAsNull(z.coerce.number()).optional(), label: z.string() }))
    .default([]),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Customer::attributes';
  static inject = { attributes: Attributes };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'customer_attribute_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const { attributes } = this.deps;
    const before = id === undefined ? undefined : await attributeById(id);
    const { code, input } = before ?? parseFields(IDENTITY, data);
    if (!before && (RESERVED.test(code) || (await attributes.find(CUSTOMER, code)))) {
      throw new FieldError('code', 'The code "%1" is in use. Choose another.', code);
    }
    const { options: rows, ...settings } = parseFields(SETTINGS, data);
    const ownsOptions = hasOptions({ input }) && !before?.sourceModel;
    if (ownsOptions && rows.length === 0) throw new FieldError('input', 'Add at least one choice below.');
    const options = ownsOptions ? rows.map((row) => ({ ...row, id: row.id ?? undefined })) : undefined;

    const after = await attributes.save({ ...settings, entityType: CUSTOMER, code, input, options });
    await noteChange({ entity: 'customer attribute', id: after.id, label: code, before, after });
    return after.id;
  }
}
