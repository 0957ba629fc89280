import { expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { db } from '#framework/db';
import { Block } from '#framework/layout';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { ConfigWriter } from '#modules/Config/Api/ConfigWriter';
import { DEFAULT_SCOPE } from '#modules/Config/Api/scope';
import type { Cart } from '#modules/Quote/Api/Cart';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { currentOrder } from '#modules/Sales/Api/Order';
import { OrderActions } from '#modules/Sales/Api/OrderActions';
import { OrderPayments } from '#modules/Sales/Api/OrderPayments';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { Shipments } from '#modules/Sales/Api/Shipments';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

class Hosted {
  async paymentUrl() {
    return 'https://pay.example/';
  }
}
class Points extends Block {
  load() {
    return { email: currentOrder.get().customerEmail };
  }
}
let isBroken = false;
const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Pay', {
      'Model/Hosted.ts': Hosted,
      'Block/Points.ts': Points,
      'etc/config.xml':
        '<config><default><payment><hosted><active>1</active></hosted></payment></default></config>',
      'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <type name="Magento\\Payment\\Model\\MethodPool"><arguments><argument name="methods" xsi:type="array">
          <item name="hosted" xsi:type="object">Acme\\Pay\\Model\\Hosted</item>
        </argument></arguments></type></config>`,
      'view/frontend/layout/sales_email_order.xml': `<layout><referenceContainer name="sales.email.additional">
        <block name="points" class="Acme\\Pay\\Block\\Points" template="Acme_Pay::points"/></referenceContainer></layout>`,
      'view/frontend/templates/points.tsx': ({ email }: { email: string }) => {
        if (isBroken) throw new Error('Failing on purpose.');
        return `Points for ${email}`;
      },
    }),
});

async function orderBy(customerEmail: string, values: Partial<Cart> = {}) {
  const product = await createProduct(shop, { attributes: { name: 'Tea <i>pot</i>' } });
  const order = await createOrder(shop, [{ productId: product.id, qty: '2' }], { customerEmail, ...values });
  const mails = async () => {
    await shop.runJobs();
    return mailsTo(shop, customerEmail);
  };
  return { order, mails };
}

it('tells the customer of each step that the merchant asks for, once', async () => {
  const { order, mails } = await orderBy('steps@example.com');
  const [confirmation] = await mails();
  expect(confirmation?.subject).toBe(`Your order #${order.incrementId}`);
  expect(confirmation?.html).toContain('Tea &lt;i&gt;pot&lt;/i&gt;');
  expect(confirmation?.text).toMatch(/Grand Total +\$30\.00/);
  expect(confirmation?.text).toContain('100 Congress Ave');
  expect(confirmation?.text).toContain('Points for steps@example.com');

  const notify = true;
  await shop.service(Invoicing).create(order.id, { notify, comment: 'For staff only' });
  await mails();
  await shop
    .service(Shipments)
    .create(order.id, { notify, tracks: [{ carrierCode: 'ups', trackNumber: '1Z999' }] });
  await mails();
  await shop.service(OrderActions).comment(order.id, { comment: 'Silent', isVisibleOnFront: true });
  await shop.service(OrderActions).comment(order.id, { notify, comment: 'Enjoy!', isVisibleOnFront: true });
  await mails();
  const items = [{ orderItemId: order.items[0]?.id ?? 0, qty: '1' }];
  await shop.service(Refunds).create(order.id, { notify, items, shippingAmount: '0' });

  const texts = (await mails()).slice(1).map(({ text }) => text);
  expect(texts).toEqual(
    ['this invoice is paid', '1Z999 [https://', 'Enjoy!', 'We have refunded $10.00'].map((part) =>
      expect.stringContaining(part),
    ),
  );
  expect(texts.join()).not.toContain('For staff only');
});

it('confirms an order that is paid on another site when it is paid, and an abandoned one never', async () => {
  const payment = { method: 'hosted' };
  const paid = await orderBy('paid@example.com', { payment });
  expect(await paid.mails()).toEqual([]);
  const report = { type: 'capture', reference: 'pi_1', amount: '30', currency: 'USD' } as const;
  await shop.service(OrderPayments).register(paid.order.id, report);
  await shop.service(OrderPayments).register(paid.order.id, report);
  await shop.service(Shipments).create(paid.order.id);
  const confirmations = (await paid.mails()).filter(({ template }) => template.endsWith('/order'));
  expect(confirmations).toHaveLength(1);

  const abandoned = await orderBy('abandoned@example.com', { payment });
  await shop.service(CancelOrder).execute(abandoned.order.id);
  expect(await abandoned.mails()).toEqual([]);
  expect(await shop.run(() => db().salesEmailAwaited.count())).toBe(0);
});

it('follows the settings for copies and for each kind of mail, and resends on request', async () => {
  const copyTo = (value: string) =>
    shop.service(ConfigWriter).save({ 'sales_email/order_cancel/copy_to': value }, DEFAULT_SCOPE);
  await expect(copyTo('a@example.com; b@example.com')).rejects.toThrow('is not an email address');
  await copyTo('boss@example.com,desk@example.com');
  await shop.run(() => saveConfig('sales_email/order/enabled', '0', { scope: 'stores', scopeId: 1 }));
  const { order, mails } = await orderBy('quiet@example.com');
  expect(await mails()).toEqual([]);

  await shop.run(() => saveConfig('sales_email/order/enabled', '1', { scope: 'stores', scopeId: 1 }));
  const admin = await signedInAdmin(shop, ['Cerise_Sales::email']);
  await admin.post(`/admin/sales/order/email/order_id/${order.id}`);
  expect(await mails()).toHaveLength(1);
  await shop.service(CancelOrder).execute(order.id, { notify: true });
  expect((await mails())[1]?.subject).toBe(`Your order #${order.incrementId} was canceled`);
  expect(await mailsTo(shop, 'desk@example.com')).toHaveLength(1);
});

it('places the order even if its mail cannot be rendered', async () => {
  isBroken = true;
  const { order, mails } = await orderBy('broken@example.com');
  expect(await mails()).toEqual([]);
  expect(order.state).toBe('new');
});
