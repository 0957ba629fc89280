import { z } from 'zod';
import { __ } from '#framework/i18n';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { TOPIC_NAMES } from '../../../Model/topics';
import { saveWebhook } from '../../../Model/webhooks';

const WEBHOOK = z.object({
  name: z.string().trim().min(1),
  url: z.url({ protocol: /^https?$/ }).max(2_000),
  topics: z.array(z.enum(TOPIC_NAMES)).min(1),
  isActive: z.boolean().default(true),
  replacesSecret: z.boolean().default(false),
});

export default class Save extends SaveController {
  static resource = 'Cerise_Webhook::webhooks';
  protected readonly form = 'webhook_form';

  protected save(data: FormRecord, id: number | undefined): Promise<number> {
    const { replacesSecret, ...input } = parseFields(WEBHOOK, data);
    return saveWebhook(id, input, replacesSecret);
  }

  protected override successMessage(): string {
    return __('The webhook has been saved.');
  }
}
