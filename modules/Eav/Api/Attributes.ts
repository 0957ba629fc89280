import type { Attribute, AttributeOption, AttributeValue, Choice } from './attribute';

/** Without an id, it is a new option. @api */
export type OptionInput = Partial<AttributeOption> & { label: string };

/** What is left out stays as it is. A new attribute is a global text, labelled after its code. @api */
export interface AttributeInput extends Partial<Omit<Attribute, 'id' | 'options'>> {
  entityType: string;
  code: string;
  /** The whole list, in order. An option that is left out is deleted, and so are its uses. */
  options?: OptionInput[];
  /** Adds the attribute to this group of every set that does not have it yet. */
  group?: string;
}

/** Entity types and their attributes. Reads come from memory. @api */
export abstract class Attributes {
  /** Also creates the type's "Default" attribute set. Call it from a data patch. */
  abstract addEntityType(code: string, label: string, defaultSetId?: number): Promise<void>;
  abstract list(entityType: string): Promise<readonly Attribute[]>;
  abstract find(entityType: string, code: string): Promise<Attribute | undefined>;
  /** @throws NotFoundError */
  abstract get(entityType: string, code: string): Promise<Attribute>;
  /** Creates or changes the attribute with this code. @throws FieldError */
  abstract save(input: AttributeInput): Promise<Attribute>;
  /** Appends the options whose labels, ignoring case, the attribute lacks. */
  abstract addOptions(entityType: string, code: string, options: readonly OptionInput[]): Promise<Attribute>;
  /** Deletes its values too. */
  abstract delete(entityType: string, code: string): Promise<void>;
  /** Its own options or its source model's, labelled for the current store view. */
  abstract choices(attribute: Attribute): Promise<Choice[]>;
  /** A value as a shopper reads it. A text editor's value is still HTML, and a price is not formatted. */
  abstract text(attribute: Attribute, value: AttributeValue | undefined): Promise<string>;
}
