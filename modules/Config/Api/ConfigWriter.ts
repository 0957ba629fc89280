import type { Scope } from './scope';

/** The `backend_model` of a field. Either method may throw a `UserError`, which is shown on the field. @api */
export interface BackendModel {
  /** Gives what to store. */
  beforeSave?(value: string, scope: Scope): string | Promise<string>;
  /** Runs in the transaction, once every value of the save is stored. */
  afterSave?(value: string, scope: Scope): void | Promise<void>;
}

/** Saves settings as the configuration screens do: validated, and through their backend models. @api */
export abstract class ConfigWriter {
  /**
   * Saves all of the values or none. `undefined` makes the scope inherit.
   * Dispatches `admin_system_config_changed_section_<id>` with `changedPaths` and `scope`.
   * @throws FieldError, whose field is the path.
   */
  abstract save(values: Readonly<Record<string, string | undefined>>, scope: Scope): Promise<void>;
}
