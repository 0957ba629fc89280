import { log, settings } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { didYouMean } from '#framework/xml';
import type { FormRecord } from '../Api/FormDataProvider';
import type { ValidationRule } from '../Api/validation';
import { standard } from './standard';

export default class ValidationRules {
  static inject = { rules: pool<ValidationRule>() };
  constructor(private readonly deps: Deps<typeof ValidationRules>) {}

  async check(
    validation: Readonly<Record<string, unknown>>,
    value: unknown,
    record: FormRecord,
  ): Promise<string | undefined> {
    for (const [name, parameter] of standard.activeRules(validation)) {
      const added = this.deps.rules[name];
      const builtIn = standard.rules[name];
      const rule = added ?? builtIn;
      if (!rule) {
        this.warnOfUnknown(name);
        continue;
      }
      const isValid = added
        ? await added.isValid(value, parameter, record)
        : builtIn?.handler(value, parameter);
      if (!isValid) return standard.messageOf(rule, parameter, __);
    }
    return undefined;
  }

  /** It may be a rule that only the browser knows, so it does not refuse the value. */
  private warnOfUnknown(name: string): void {
    if (settings().mode !== 'developer') return;
    const hint = didYouMean(name, Object.keys({ ...standard.rules, ...this.deps.rules }));
    log().warn(`The server has no validation rule "${name}", so it is not enforced.${hint}`);
  }
}
