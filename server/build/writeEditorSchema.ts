import { join } from 'node:path';
import { etcRoots } from '#framework/module';
import { enabledModules, type Project } from '../project/Project';
import { etcFiles } from '../project/sources';
import { editorSchema } from '../../framework/ui-component/editorSchema';
import { writeAtomically } from './stamp';

/** Any module may add UI tags and settings, so their schema is part of the build. */
export function writeEditorSchema(project: Project): void {
  const definitions = etcRoots({ etc: etcFiles(project, enabledModules(project)) }, 'ui_definition.xml');
  writeAtomically(join(project.generatedDirectory, 'ui_component.xsd'), editorSchema(definitions));
}
