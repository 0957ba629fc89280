import { dirname, join } from 'node:path';
import { displayPath } from '../project/files';

interface Place {
  packageDirectory: string;
  /** The new module's or theme's folder. */
  folder: string;
}

/** An XML file whose root names its schema, so that an editor can complete it. */
function xmlFile(
  place: Place,
  path: string,
  root: string,
  schema: string,
  body: string,
): Record<string, string> {
  const schemaFile = join(place.packageDirectory, 'framework/schema', `${schema}.xsd`);
  const location = displayPath(dirname(join(place.folder, path)), schemaFile);
  const content = `<?xml version="1.0"?>
<${root} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:noNamespaceSchemaLocation="${location}">
${body}
</${root.split(' ')[0]}>
`;
  return { [path]: content };
}

/** A module with one storefront page: route, controller, layout, block and template. */
export function moduleFiles(place: Place, name: string, frontName: string): Record<string, string> {
  const namespace = name.replace('_', '\\');
  const declaration = `  <module name="${name}">
    <sequence>
      <module name="Cerise_Theme"/>
    </sequence>
  </module>`;
  const route = `  <router id="standard">
    <route id="${frontName}" frontName="${frontName}">
      <module name="${name}"/>
    </route>
  </router>`;
  const layout = `  <body>
    <referenceContainer name="content">
      <block name="${frontName}.welcome" class="${namespace}\\Block\\Welcome"/>
    </referenceContainer>
  </body>`;
  return {
    ...xmlFile(place, 'etc/module.xml', 'config', 'module', declaration),
    ...xmlFile(place, 'etc/frontend/routes.xml', 'config', 'routes', route),
    ...xmlFile(
      place,
      `view/frontend/layout/${frontName}_index_index.xml`,
      'page layout="1column"',
      'layout',
      layout,
    ),
    'Controller/Index/Index.ts': `import { Controller, type Result } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { page } from 'cerise-commerce/framework/layout';

export default class Index extends Controller {
  execute(): Result {
    return page({ title: __('${name.split('_')[1]}') });
  }
}
`,
    'Block/Welcome.ts': `import { configValue } from 'cerise-commerce/framework/config';
import { Block } from 'cerise-commerce/framework/layout';

export default class Welcome extends Block {
  static template = '${name}::welcome';

  load(): { shopName: string } {
    return { shopName: configValue('general/store_information/name') ?? '' };
  }
}
`,
    'view/frontend/templates/welcome.tsx': `import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type WelcomeBlock from '../../../Block/Welcome';

export default function Welcome({ shopName }: PropsOf<WelcomeBlock>): ReactNode {
  return <p>{__('Welcome to %1.', shopName)}</p>;
}
`,
  };
}

export function themeFiles(place: Place, id: string, parent: string): Record<string, string> {
  const declaration = `  <title>${id.replace('/', ' ')}</title>\n  <parent>${parent}</parent>`;
  return {
    ...xmlFile(place, 'theme.xml', `theme id="${id}"`, 'theme', declaration),
    'web/css/styles.css': `/* This file follows the parent theme's styles. A token that is set here changes everywhere. */
@theme {
}
`,
  };
}
