import { z } from 'zod';
import type { ConfigProvider } from '#modules/Checkout/Api/extensionPoints';
import { safeHtml } from '#modules/Theme/Api/richText';
import { activeAgreements } from './activeAgreements';

const agreementSchema = z.object({
  agreementId: z.number(),
  name: z.string(),
  checkboxText: z.string(),
  content: z.string(),
  isActive: z.boolean(),
  isHtml: z.boolean(),
  /** 1 if it must be ticked. */
  mode: z.number(),
});

/** The terms in Magento's shape, for the checkout page and for REST. */
export default class AgreementList implements ConfigProvider {
  static schemas = { getList: { input: z.object({}), output: z.array(agreementSchema) } };

  async getList(): Promise<z.infer<typeof agreementSchema>[]> {
    const agreements = (await activeAgreements()).map(
      async ({ id, name, checkboxText, content, needsTick }) => ({
        agreementId: id,
        name,
        checkboxText,
        content: await safeHtml(content),
        isActive: true,
        isHtml: true,
        mode: Number(needsTick),
      }),
    );
    return Promise.all(agreements);
  }

  async getConfig(): Promise<object> {
    return { checkoutAgreements: { agreements: await this.getList() } };
  }
}
