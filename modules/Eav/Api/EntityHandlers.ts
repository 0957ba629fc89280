import { pool, type Deps } from '#framework/di';
import type { UserError } from '#framework/error';

/** Data that other modules attach to an entity, by code. @api */
export type ExtensionValues = Record<string, unknown>;

/** @api */
export interface Extensible {
  id: number;
  extensionAttributes: ExtensionValues;
}

/** Fills in `extensionAttributes` for a batch of entities, in the current store view. @api */
export interface ReadHandler<Entity extends Extensible = Extensible> {
  execute(entities: readonly Entity[]): Promise<void>;
}

/** An entity whose own row and values have just been written. @api */
export interface SavedEntity {
  id: number;
  isNew: boolean;
  /** As the caller gave them, unchecked. A code that is absent means "leave it as it is". */
  extensionAttributes: Readonly<ExtensionValues>;
  /** Undoes this entity's whole save, and reports why. The rest of the batch is saved again without it. */
  refuse(error: UserError): void;
}

/** Stores `extensionAttributes` for a batch of entities, in the transaction that saves them. @api */
export interface SaveHandler<Entity extends SavedEntity = SavedEntity> {
  execute(entities: readonly Entity[]): Promise<void>;
}

/** Runs the handlers that `di.xml` lists under an entity type's code. @api */
export class EntityHandlers {
  static inject = {
    readHandlers: pool<Record<string, ReadHandler | null>>(),
    saveHandlers: pool<Record<string, SaveHandler | null>>(),
  };
  constructor(private readonly deps: Deps<typeof EntityHandlers>) {}

  async read(entityType: string, entities: readonly Extensible[]): Promise<void> {
    if (entities.length === 0) return;
    for (const handler of Object.values(this.deps.readHandlers[entityType] ?? {})) {
      await handler?.execute(entities);
    }
  }

  async save(entityType: string, entities: readonly SavedEntity[]): Promise<void> {
    if (entities.length === 0) return;
    for (const handler of Object.values(this.deps.saveHandlers[entityType] ?? {})) {
      await handler?.execute(entities);
    }
  }
}
