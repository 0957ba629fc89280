import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { resolve } from 'cerise-commerce/framework/context';
import { Container } from 'cerise-commerce/framework/di';
import { CustomerName } from 'cerise-commerce/modules/Customer/Api/CustomerName';
import { createCustomer, signedInCustomer } from 'cerise-commerce/modules/Customer/Test/fixtures';
import { useShop } from 'cerise-commerce/testing/shop';
import { withModule } from 'cerise-commerce/testing/withModule';
import ShortNames from '../Model/ShortNames';
import { startNameService } from './nameService';

/** A busy machine must not turn a good reply into a late one. */
const PATIENT = String.raw`<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Example\ShortName\Model\ShortNames"><arguments>
    <argument name="timeoutMs" xsi:type="number">60000</argument>
  </arguments></type></config>`;

const service = await startNameService();
beforeAll(() => void vi.stubEnv('EXAMPLE_SHORT_NAME_URL', service.url));
afterAll(() => {
  vi.unstubAllEnvs();
  service.stop();
});

const shop = useShop({ registry: (built) => withModule(built, 'Acme_Patient', { 'etc/di.xml': PATIENT }) });

async function accountPageOf(firstname: string): Promise<string> {
  const visitor = await signedInCustomer(shop, await createCustomer(shop, { firstname }));
  return visitor.html('/customer/account');
}

it('shows the first short name in the account, as text', async () => {
  expect(await accountPageOf('Robert')).toContain('Bob Byron');
  expect(await accountPageOf('Mary & Ann')).toContain('&lt;Mae&gt; Byron');
});

it('leaves the customer as they are, and the name outside the storefront', async () => {
  const customer = await createCustomer(shop, { firstname: 'Robert' });
  expect(await shop.service(CustomerName, { store: 'default' }).execute(customer)).toBe('Bob Byron');
  expect(await shop.service(CustomerName).execute(customer)).toBe('Robert Byron');
});

it('keeps the full name after any bad reply', async () => {
  const customer = await createCustomer(shop);
  const names = shop.service(CustomerName, { store: 'default' });
  for (const firstname of ['Unknown', 'Failing', 'Garbled', 'Misshapen', 'Blank', 'Dropped']) {
    expect(await names.execute({ ...customer, firstname })).toBe(`${firstname} Byron`);
  }
});

it('gives up on a service that never answers', async () => {
  const ask = () => resolve(Container).create(ShortNames, { timeoutMs: 50 }).find('Silent');
  expect(await shop.run(ask)).toBeUndefined();
});
