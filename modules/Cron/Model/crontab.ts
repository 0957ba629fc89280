import { Cron } from 'croner';
import { configValue } from '#framework/config';
import { mergedEtcFile } from '#framework/context';
import { childNamed, childrenNamed, requiredAttribute, type XmlNode } from '#framework/xml';

/** In minutes. */
const GROUP_DEFAULTS = {
  schedule_ahead_for: 20,
  schedule_lifetime: 15,
  history_success_lifetime: 60,
  history_failure_lifetime: 4320,
};

export interface CronJob {
  code: string;
  group: string;
  /** Empty for a job that is not scheduled. */
  expression: string;
  node: XmlNode;
}

export function jobNodes(): { group: string; node: XmlNode }[] {
  const groups = mergedEtcFile('crontab.xml', { group: 'id', job: 'name' }).children;
  return groups.flatMap((group) =>
    childrenNamed(group, 'job').map((node) => ({ group: requiredAttribute(group, 'id'), node })),
  );
}

export function cronJobs(): CronJob[] {
  return jobNodes().map(({ group, node }) => {
    const path = childNamed(node, 'config_path')?.text;
    const expression = (path && configValue(path)) || childNamed(node, 'schedule')?.text || '';
    return { code: requiredAttribute(node, 'name'), group, expression, node };
  });
}

/** From the stored configuration, else `cron_groups.xml`, else the default. */
export function groupMinutes(group: string, setting: keyof typeof GROUP_DEFAULTS): number {
  const groups = mergedEtcFile('cron_groups.xml', { group: 'id' }).children;
  const declared = groups.find((node) => node.attributes['id'] === group);
  const value = configValue(`system/cron/${group}/${setting}`) || childNamed(declared, setting)?.text;
  return Number(value) || GROUP_DEFAULTS[setting];
}

/** @throws for an expression that Unix cron would refuse. A sixth field is ignored. */
export function parseExpression(expression: string, timezone: string): Cron {
  const fields = expression.trim().split(/\s+/).slice(0, 5);
  return new Cron(fields.join(' '), { timezone });
}

/** The runs after `from` and up to `until`, or else the one next run, however far off it is. */
export function upcomingRuns(expression: string, timezone: string, from: Date, until: Date): Date[] {
  const cron = parseExpression(expression, timezone);
  const runs: Date[] = [];
  let next = cron.nextRun(from);
  while (next && (next <= until || runs.length === 0)) {
    runs.push(next);
    next = cron.nextRun(next);
  }
  return runs;
}
