import { afterAll, expect, it, vi } from 'vitest';
import { execute, sql } from 'cerise-commerce/framework/db';
import { dispatch } from 'cerise-commerce/framework/event';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();
const heartbeat = () => shop.command('example:heartbeat');

afterAll(() => void vi.unstubAllEnvs());

it('fails until cron has run, and again when it has been silent', async () => {
  expect(await heartbeat()).toMatchObject({
    exitCode: 1,
    output: expect.stringContaining('Cron has not run'),
  });

  await shop.command('cron:run', ['example_heartbeat']);
  await shop.command('cron:run', ['example_heartbeat']);
  expect(await heartbeat()).toMatchObject({ exitCode: 0, output: expect.stringContaining('cron: 2 in all') });

  await shop.run(() => execute(sql`UPDATE example_heartbeat SET last_at = now() - interval '5 minutes'`));
  expect((await heartbeat()).exitCode).toBe(1);
});

it('notes a start of the server', async () => {
  // The same event would load the demo shop.
  vi.stubEnv('CERISE_DEMO', '0');
  await shop.run(() => dispatch('server_start_before', { progress() {}, announce() {} }));
  expect((await heartbeat()).output).toContain('start: 1 in all');
});
