import type { Deps } from '#framework/di';
import { Controller } from '#framework/http';
import { IMPORT_RESOURCE } from './task';
import Tasks from './Tasks';

export abstract class TaskController extends Controller {
  static resource = IMPORT_RESOURCE;
  static inject = { tasks: Tasks };
  declare protected readonly deps: Deps<typeof TaskController>;
}
