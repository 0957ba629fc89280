/** @api */
export interface AttributeGroup {
  name: string;
  /** In order. */
  attributeCodes: string[];
}

/** @api */
export interface AttributeSet {
  id: number;
  entityType: string;
  name: string;
  isDefault: boolean;
  groups: AttributeGroup[];
}

/** @api */
export interface AttributeSetInput {
  id?: number;
  entityType: string;
  name: string;
  /** The set whose groups a new set starts with. The default is the entity type's default set. */
  basedOn?: number;
  /** The whole arrangement. It must keep every system attribute. */
  groups?: AttributeGroup[];
}

/** Which attributes an entity's form shows, and in which groups. Reads come from memory. @api */
export abstract class AttributeSets {
  abstract list(entityType: string): Promise<readonly AttributeSet[]>;
  /** @throws NotFoundError */
  abstract get(id: number): Promise<AttributeSet>;
  abstract getDefault(entityType: string): Promise<AttributeSet>;
  abstract save(input: AttributeSetInput): Promise<AttributeSet>;
  /** Appends the attributes that the set lacks to a group, which is created if need be. */
  abstract assign(setId: number, attributeCodes: readonly string[], groupName: string): Promise<void>;
  /** Refused for a default set, and for one that is in use. */
  abstract delete(id: number): Promise<void>;
}
