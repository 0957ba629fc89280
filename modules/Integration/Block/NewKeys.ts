import { db } from '#framework/db';
import { session } from '#framework/http';
import { Block } from '#framework/layout';
import { KEYS_TO_SHOW, keysOf, type IntegrationKeys } from '../Model/integrations';

/** Shows keys once, to the user who has just had them made. */
export default class NewKeys extends Block {
  static template = 'Cerise_Integration::new-keys';

  async load(): Promise<{ name?: string; keys?: IntegrationKeys }> {
    const current = await session();
    const id = current.get<number>(KEYS_TO_SHOW);
    current.delete(KEYS_TO_SHOW);
    const integration = id === undefined ? null : await db().integration.findUnique({ where: { id } });
    return integration ? { name: integration.name, keys: keysOf(integration) } : {};
  }
}
