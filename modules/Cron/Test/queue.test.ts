import { expect, it } from 'vitest';
import { transaction } from '#framework/db';
import { enqueue } from '#framework/jobs';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

const done: string[] = [];
let isBroken = true;
class Deliver {
  async execute({ parcel }: { parcel: string }) {
    if (isBroken) throw new Error('Failing on purpose.');
    done.push(parcel);
  }
}

const shop = useShop({
  registry: (built) => withModule(built, 'Acme_Demo', { 'Model/Deliver.ts': Deliver }),
});

it('queues a job only if its transaction commits, shows its failure, and retries it on request', async () => {
  const undone = shop.run(() =>
    transaction(async () => {
      await enqueue(Deliver, { parcel: 'never' });
      throw new Error('undo');
    }),
  );
  await expect(undone).rejects.toThrow('undo');
  await shop.run(() => enqueue(Deliver, { parcel: 'kept' }, { maxAttempts: 1 }));
  await shop.runJobs();

  const admin = await signedInAdmin(shop, ['Cerise_Cron::schedule']);
  const { body } = await admin.json(
    'GET',
    '/admin/mui/index/render?namespace=job_queue_listing&search=Deliver',
  );
  expect(body.items).toMatchObject([{ status: 'error', last_error: 'Failing on purpose.' }]);

  isBroken = false;
  await admin.post('/admin/cron/schedule/retry', {
    namespace: 'job_queue_listing',
    selected: [body.items[0].id],
  });
  await shop.runJobs();
  expect(done).toEqual(['kept']);
});
