import { beforeEach, describe, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { execute, query, sql } from '#framework/db';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { upcomingRuns } from '../Model/crontab';
import { advanceSchedule } from '../Model/schedule';

const ran: string[] = [];
class Jobs {
  beat({ scheduledAt }: { scheduledAt: Date }) {
    ran.push(scheduledAt.toISOString().slice(11, 16));
  }
  fail() {
    throw new Error('Failing on purpose.');
  }
}

const shop = useShop({
  registry: (built) => {
    const withoutOtherJobs = { ...built, etc: built.etc.filter((file) => file.path !== 'crontab.xml') };
    return withModule(withoutOtherJobs, 'Acme_Demo', {
      'Cron/Jobs.ts': Jobs,
      'etc/cron_groups.xml':
        '<config><group id="acme"><schedule_ahead_for>10</schedule_ahead_for></group></config>',
      'etc/crontab.xml': `<config><group id="acme">
        <job name="beat" instance="Acme\\Demo\\Cron\\Jobs" method="beat">
          <schedule>*/5 * * * *</schedule><config_path>acme/beat/schedule</config_path>
        </job>
        <job name="fail" instance="Acme\\Demo\\Cron\\Jobs" method="fail"/>
      </group></config>`,
    });
  },
});

const tick = (time: string) => shop.run(() => advanceSchedule(new Date(`2030-01-01T${time}:01Z`)));
async function schedule() {
  const rows = await shop.run(() =>
    query<{ row: string }>(
      sql`SELECT to_char(scheduled_at, 'HH24:MI ') || status AS row FROM cron_schedule ORDER BY 1`,
    ),
  );
  return rows.map(({ row }) => row);
}

beforeEach(async () => {
  ran.length = 0;
  await shop.run(() => execute(sql`TRUNCATE cron_schedule`));
});

it('plans ahead, and runs a due job once however many processes tick', async () => {
  await tick('10:01');
  expect(await schedule()).toEqual(['10:05 pending', '10:10 pending']);
  await Promise.all([tick('10:05'), tick('10:05'), tick('10:05')]);
  await Promise.all([shop.runJobs(), shop.runJobs()]);
  await tick('10:06');
  await shop.runJobs();
  expect(ran).toEqual(['10:05']);
  expect(await schedule()).toEqual(['10:05 success', '10:10 pending', '10:15 pending']);
});

it('runs only the latest of several due runs, and none that is stale', async () => {
  await tick('10:01');
  await tick('10:11');
  await shop.runJobs();
  await tick('11:01');
  await shop.runJobs();
  expect(ran).toEqual(['10:10']);
  expect((await schedule()).slice(0, 4)).toEqual([
    '10:05 missed',
    '10:10 success',
    '10:15 missed',
    '10:20 missed',
  ]);
});

it('runs a job again when its worker died', async () => {
  await tick('10:01');
  await tick('10:05');
  await shop.run(async () => {
    await execute(sql`UPDATE cron_schedule SET status = 'running' WHERE scheduled_at = '2030-01-01 10:05Z'`);
    await execute(sql`
      UPDATE graphile_worker._private_jobs SET locked_by = 'dead', locked_at = now() - interval '1 minute', attempts = 1`);
  });
  await shop.runJobs();
  expect(ran).toEqual(['10:05']);
  expect(await schedule()).toContain('10:05 success');
});

it("records a job's error", async () => {
  expect(await shop.command('cron:run', ['fail'])).toEqual({
    exitCode: 1,
    output: 'fail: error: Failing on purpose.',
  });
  expect((await shop.command('cron:list')).output).toMatch(/fail +acme +never +error/);
});

it('lets a configured expression beat the schedule, in the configured time zone, and drops the old plan', async () => {
  await tick('10:01');
  await shop.run(async () => {
    await saveConfig('acme/beat/schedule', '30 21 * * *');
    await saveConfig('general/locale/timezone', 'Asia/Tokyo');
  });
  await tick('10:02');
  expect(await schedule()).toEqual(['12:30 pending']);
});

describe('an expression means what it means in Unix cron', () => {
  const runs = (expression: string, until: string) =>
    upcomingRuns(expression, 'UTC', new Date('2030-01-01T00:00Z'), new Date(until)).map((run) =>
      run.toISOString(),
    );

  it('counts a step from the start of its range', () => {
    expect(runs('5-30/10 * * * *', '2030-01-01T01:00Z').map((run) => run.slice(14, 16))).toEqual([
      '05',
      '15',
      '25',
    ]);
  });
  it('ORs the day of the month and the weekday, and takes 7 for Sunday', () => {
    expect(runs('0 0 3 * 7', '2030-01-08T00:00Z').map((run) => run.slice(8, 10))).toEqual(['03', '06']);
  });
});
