import { missingMethod, type Check } from '#framework/check';
import { childNamed, SourceError, type XmlNode } from '#framework/xml';
import { jobNodes, parseExpression } from './crontab';

function invalidExpression(schedule: XmlNode | undefined): SourceError[] {
  if (!schedule?.text) return [];
  try {
    parseExpression(schedule.text, 'UTC').nextRun();
    return [];
  } catch (error) {
    const reason = (error as Error).message.replace('CronPattern: ', '');
    return [new SourceError(schedule, `"${schedule.text}" is not a cron expression: ${reason}`)];
  }
}

export default class CrontabCheck implements Check {
  execute(): SourceError[] {
    return jobNodes().flatMap(({ node }) => {
      const { instance, method } = node.attributes;
      if (!instance || !method) return [new SourceError(node, 'A job needs an "instance" and a "method".')];
      return [
        ...missingMethod('crontab', instance, method, node),
        ...invalidExpression(childNamed(node, 'schedule')),
      ];
    });
  }
}
