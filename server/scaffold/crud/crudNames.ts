import { OperatorError } from '../../OperatorError';
import { checkModuleName } from '../checkModuleName';

const LONGEST_POSTGRES_NAME = 63;

function wordsOf(name: string): string[] {
  return name.split(/_|(?<=[a-z0-9])(?=[A-Z])/).map((word) => word.toLowerCase());
}

function pluralOf(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

export type CrudNames = Record<
  | 'module'
  | 'namespace'
  | 'Entity'
  | 'noun'
  | 'plural'
  | 'Plural'
  | 'table'
  | 'route'
  | 'controller'
  | 'resource'
  | 'migration',
  string
>;

/** What each `{{name}}` in the templates and their paths stands for. */
export function crudNames(module: string, entity: string, route: string): CrudNames {
  checkModuleName(module);
  if (!/^[A-Z][A-Za-z0-9]*$/.test(entity)) {
    throw new OperatorError(`"${entity}" is not an entity name. Write it in the singular, such as BlogPost.`);
  }
  const table = wordsOf(`${module}_${entity}`).join('_');
  if (table.length > LONGEST_POSTGRES_NAME) {
    throw new OperatorError(`The table name ${table} is too long. Choose a shorter entity name.`);
  }
  const noun = wordsOf(entity).join(' ');
  const plural = pluralOf(noun);
  return {
    module,
    namespace: module.replace('_', '\\'),
    Entity: entity,
    noun,
    plural,
    Plural: plural.charAt(0).toUpperCase() + plural.slice(1),
    table,
    route,
    controller: entity.toLowerCase(),
    resource: `${module}::${wordsOf(entity).join('_')}`,
    migration: `${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_create_${table}`,
  };
}
