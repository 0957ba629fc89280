import { configValue, deleteConfig, saveConfig } from '#framework/config';
import { transaction } from '#framework/db';
import { Container, type Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { noteChange } from '#modules/Backend/Api/changes';
import { ConfigWriter, type BackendModel } from '../Api/ConfigWriter';
import { ownValues, type Scope } from '../Api/scope';
import { checkValue } from './fieldRules';
import { unknownPath, knownPaths, masked } from './paths';
import { MASK, structure } from './structure';

type Values = Readonly<Record<string, string | undefined>>;

async function blaming<T>(path: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof UserError ? new FieldError(path, '%1', error.message) : error;
  }
}

export default class CheckedWriter extends ConfigWriter {
  static inject = { container: Container };
  constructor(private readonly deps: Deps<typeof CheckedWriter>) {
    super();
  }

  save(values: Values, scope: Scope): Promise<void> {
    return transaction(async () => {
      const own = await ownValues(scope);
      const changed = new Map<string, string | undefined>();
      const before = new Map<string, string>();
      for (const [path, given] of Object.entries(values)) {
        const value =
          given === undefined ? undefined : await blaming(path, () => this.toStored(path, given, scope));
        if (value === own.get(path)) continue;
        changed.set(path, value);
        before.set(path, configValue(path, scope.store) ?? '');
        await (value === undefined ? deleteConfig(path, scope) : saveConfig(path, value, scope));
      }
      for (const path of changed.keys()) {
        await blaming(path, () =>
          this.backendOf(path)?.afterSave?.(configValue(path, scope.store) ?? '', scope),
        );
      }
      if (changed.size > 0) await announce(before, scope);
    });
  }

  private async toStored(path: string, value: string, scope: Scope): Promise<string> {
    const field = structure().fieldsByPath.get(path);
    if (!field && !knownPaths().includes(path)) {
      throw unknownPath(path);
    }
    if (field?.isSecret && value === MASK) return configValue(path, scope.store) ?? '';
    if (field) await checkValue(field, value);
    return (await this.backendOf(path)?.beforeSave?.(value, scope)) ?? value;
  }

  private backendOf(path: string): BackendModel | undefined {
    const field = structure().fieldsByPath.get(path);
    return field?.backendModel ? this.deps.container.getNamed(field.backendModel, field.node) : undefined;
  }
}

/** @param earlier What each changed path was, as the scope saw it. */
async function announce(earlier: ReadonlyMap<string, string>, scope: Scope): Promise<void> {
  const before: Record<string, string> = {};
  const after: Record<string, string> = {};
  const pathsBySection = new Map<string, string[]>();
  for (const [path, value] of earlier) {
    before[path] = masked(path, value);
    const now = masked(path, configValue(path, scope.store) ?? '');
    after[path] = now === MASK ? `${MASK} (new)` : now;
    const [section = ''] = (structure().fieldsByPath.get(path)?.key ?? path).split('/');
    pathsBySection.set(section, [...(pathsBySection.get(section) ?? []), path]);
  }
  await noteChange({ entity: 'configuration', label: scope.name || 'default', before, after });
  for (const [section, changedPaths] of pathsBySection) {
    await dispatch(`admin_system_config_changed_section_${section}`, { changedPaths, scope });
  }
}
