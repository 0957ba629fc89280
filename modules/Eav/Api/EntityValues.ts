import type { StoreView } from '#framework/context';
import type { Sql } from '#framework/db';
import type { UserError } from '#framework/error';
import type { Attribute, AttributeValues } from './attribute';

/** What to change in one scope. Attributes that it does not name stay as they are. @api */
export interface ValueChange {
  /** Checked and converted by each attribute's type. `null` or '' empties one. */
  attributes?: Readonly<Record<string, unknown>>;
  /** Codes whose override is removed, so that they inherit again. */
  useDefault?: readonly string[];
}

/** @api */
export interface EntityChange extends ValueChange {
  entityId: number;
  /** 0, the default, is the default scope. Otherwise each value goes to the scope that its attribute has. */
  storeId?: number;
}

/** @api */
export interface ScopedValues {
  default: AttributeValues;
  websites: Record<number, AttributeValues>;
  stores: Record<number, AttributeValues>;
}

/** The values that a store view sees. @api */
export function valuesFor(scoped: ScopedValues | undefined, store: StoreView): AttributeValues {
  return { ...scoped?.default, ...scoped?.websites[store.websiteId], ...scoped?.stores[store.id] };
}

/** The attribute values of any entity type. Each method takes a constant number of statements. @api */
export abstract class EntityValues {
  /** As the current store view sees them. An entity without values is left out. */
  abstract read(entityType: string, ids: readonly number[]): Promise<Map<number, AttributeValues>>;
  /** What each scope holds itself, for forms and exports. `codes` narrows it to some attributes. */
  abstract readScopes(
    entityType: string,
    ids: readonly number[],
    codes?: readonly string[],
  ): Promise<Map<number, ScopedValues>>;
  /** Writes all the changes, or none. @returns Why not, by entity id. It is empty on success. */
  abstract write(entityType: string, changes: readonly EntityChange[]): Promise<Map<number, UserError>>;
  abstract delete(entityType: string, ids: readonly number[]): Promise<void>;
  /** An SQL expression for the value as text in the current store view. A multiselect is comma-joined. */
  abstract expression(attribute: Attribute, entityId: Sql): Sql;
}
