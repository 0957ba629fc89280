import { z } from 'zod';
import { configValue } from '#framework/config';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { baseUrl } from '#framework/http';
import { baseCurrency } from '#modules/Directory/Api/money';
import { Stores, type Store } from '#modules/Store/Api/Stores';

const named = z.object({ id: z.number(), code: z.string(), name: z.string() });
const websiteSchema = named.extend({ defaultGroupId: z.number().nullable() });
const groupSchema = named.extend({
  websiteId: z.number(),
  rootCategoryId: z.number(),
  defaultStoreId: z.number().nullable(),
});
const viewSchema = named.extend({ websiteId: z.number(), storeGroupId: z.number(), isActive: z.number() });

const configSchema = z.object({
  id: z.number(),
  code: z.string(),
  websiteId: z.number(),
  locale: z.string(),
  baseCurrencyCode: z.string(),
  defaultDisplayCurrencyCode: z.string(),
  timezone: z.string(),
  baseUrl: z.string(),
  baseLinkUrl: z.string(),
  baseMediaUrl: z.string(),
  secureBaseUrl: z.string(),
  secureBaseLinkUrl: z.string(),
  secureBaseMediaUrl: z.string(),
});

const none = z.object({});

function configOf(store: Store): z.infer<typeof configSchema> {
  const address = baseUrl(store);
  const media = new URL('/media/', address).href;
  return {
    ...store,
    locale: configValue('general/locale/code', store) ?? '',
    timezone: configValue('general/locale/timezone', store) ?? '',
    baseCurrencyCode: baseCurrency(store),
    defaultDisplayCurrencyCode: configValue('currency/options/default', store) || baseCurrency(store),
    baseUrl: address,
    baseLinkUrl: address,
    baseMediaUrl: media,
    secureBaseUrl: address,
    secureBaseLinkUrl: address,
    secureBaseMediaUrl: media,
  };
}

/** As in Magento, the lists of websites, stores and store views end with the admin's, whose id is 0. */
function adminLast<Row extends { id: number }>(rows: Row[]): Row[] {
  return rows.sort((first, second) => (first.id || Infinity) - (second.id || Infinity));
}

export default class StoreService {
  static schemas = {
    getWebsites: { input: none, output: z.array(websiteSchema) },
    getGroups: { input: none, output: z.array(groupSchema) },
    getViews: { input: none, output: z.array(viewSchema) },
    getConfigs: {
      input: z.object({ storeCodes: z.array(z.string()).optional() }),
      output: z.array(configSchema),
    },
  };
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreService>) {}

  async getWebsites(): Promise<z.infer<typeof websiteSchema>[]> {
    return adminLast(await db().website.findMany());
  }

  async getGroups(): Promise<z.infer<typeof groupSchema>[]> {
    return adminLast(await db().storeGroup.findMany());
  }

  async getViews(): Promise<z.infer<typeof viewSchema>[]> {
    const views = [...(await this.deps.stores.list()), await this.deps.stores.get(0)];
    return views.map((view) => ({ ...view, storeGroupId: view.groupId, isActive: Number(view.isActive) }));
  }

  async getConfigs(codes?: string[]): Promise<z.infer<typeof configSchema>[]> {
    return (await this.deps.stores.list()).filter(({ code }) => !codes || codes.includes(code)).map(configOf);
  }
}
