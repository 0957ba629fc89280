import { z } from 'zod';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { ORDER_TRANSITIONS, type OrderState } from '../../../../Api/orderStates';
import { saveStatus } from '../../../../Model/Admin/statuses';

const STATUS = z.object({
  code: z.string(),
  label: z.string().trim().min(1),
  state: z.enum(Object.keys(ORDER_TRANSITIONS) as OrderState[]),
  isDefault: z.boolean().default(false),
});

export default class Save extends SaveController<string> {
  static resource = 'Cerise_Sales::order_statuses';
  protected readonly form = 'sales_order_status_form';

  protected async save(data: FormRecord, code: string | undefined): Promise<string> {
    const status = parseFields(STATUS, { ...data, code: code ?? data['code'] });
    await saveStatus(status, code === undefined);
    return status.code;
  }
}
