/** @api */
export const GUEST_GROUP_ID = 0;

/** The group that new customers join, unless a setting names another. @api */
export const GENERAL_GROUP_ID = 1;

/** @api */
export interface CustomerGroup {
  id: number;
  code: string;
  taxClassId: number;
}

/** Reads come from memory. Changes dispatch `customer_group_save_after` and `customer_group_delete_before`. @api */
export abstract class CustomerGroups {
  abstract list(): Promise<readonly CustomerGroup[]>;
  /** @throws NotFoundError */
  abstract get(id: number): Promise<CustomerGroup>;
  abstract save(group: { id?: number; code: string; taxClassId?: number }): Promise<CustomerGroup>;
  abstract delete(id: number): Promise<void>;
}
