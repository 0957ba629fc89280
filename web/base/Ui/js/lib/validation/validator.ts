import $t from 'mage/translate';
import rules from 'Cerise_Ui/js/lib/validation/rules';
import standard, { type Rule, type Validation } from 'Cerise_Ui/js/lib/validation/standard';

/** @api */
export interface Verdict {
  /** The first rule that failed. */
  rule: string;
  passed: boolean;
  message: string;
}

/**
 * Checks a value against one named rule, or against a field's `validation`.
 * A rule that the browser does not know passes here: the server may know it.
 * @api
 */
function validator(
  wanted: string | Validation,
  value: unknown,
  parameter?: unknown,
  extra?: unknown,
): Verdict {
  const validation = typeof wanted === 'string' ? { [wanted]: parameter ?? true } : wanted;
  for (const [name, own] of standard.activeRules(validation)) {
    const rule = rules[name];
    if (!rule || rule.handler(value, own, typeof wanted === 'string' ? extra : parameter)) continue;
    return { rule: name, passed: false, message: standard.messageOf(rule, own, $t) };
  }
  return { rule: '', passed: true, message: '' };
}

validator.addRule = (name: string, handler: Rule['handler'], message: Rule['message']): void => {
  rules[name] = { handler, message };
};
validator.getRule = (name: string): Rule | undefined => rules[name];
validator.getRules = (): Record<string, Rule> => ({ ...rules });

export default validator;
