import { currentContext } from '#framework/context';
import { canonicalClassName } from '#framework/module';
import { didYouMean, SourceError } from '#framework/xml';
import { isOfDisabledModule } from './Check';
import { AREAS, everyElement } from './xmlFiles';

const CLASS_NAME = /^(\\?[A-Z]\w*(?:\\[A-Za-z]\w*)+)(?:::(\w+))?$/;

/** Anything in any XML file that is spelled like a class must be one. That covers a module's own files too. */
export function checkClassNames(): SourceError[] {
  const { runtime } = currentContext();
  const { classes } = runtime.container('global').config;
  const names = new Set(AREAS.flatMap((area) => runtime.container(area).config.names()));
  const exists = (name: string): boolean => names.has(classes.normalize(name));

  return everyElement().flatMap((node) =>
    [node.text, ...Object.values(node.attributes)].flatMap((value) => {
      const [, written, member] = CLASS_NAME.exec(value) ?? [];
      if (!written) return [];
      const name = canonicalClassName(written);
      if (isOfDisabledModule(name)) return [];
      if (!exists(name) && !exists(name.replace(/(\\Proxy|Factory)$/, ''))) {
        return [
          new SourceError(node, `There is no class or virtual type "${name}".${didYouMean(name, names)}`),
        ];
      }
      const type = classes.find(name);
      const isKnownMember =
        !type || !member || member === 'class' || member in type || member in type.prototype;
      return isKnownMember ? [] : [new SourceError(node, `${name} has no member "${member}".`)];
    }),
  );
}
