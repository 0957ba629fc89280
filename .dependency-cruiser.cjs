const { readdirSync, readFileSync } = require('node:fs');

const TESTS = '/Test/';

/** One rule for each core module, from the `<sequence>` of its module.xml. */
const declaredDependencyRules = readdirSync('modules').map((name) => {
  const xml = readFileSync(`modules/${name}/etc/module.xml`, 'utf8');
  const listed = [...xml.matchAll(/<module name="Cerise_(\w+)"/g)];
  return {
    name: `${name}-imports-only-its-sequence`,
    comment: 'A module that imports another must list it, so that disabling either is safe.',
    severity: 'error',
    from: { path: `^(modules|components/(base|frontend|adminhtml))/${name}/`, pathNot: TESTS },
    to: {
      path: '^(modules|components/(base|frontend|adminhtml))/',
      pathNot: `^(modules|components/\\w+)/(${listed.map((match) => match[1]).join('|')})/`,
    },
  };
});

const rule = (name, comment, from, to) => ({
  name,
  comment,
  severity: 'error',
  from: { ...from, pathNot: [TESTS, ...(from.pathNot ?? [])] },
  to,
});

module.exports = {
  forbidden: [
    ...declaredDependencyRules,
    rule(
      'framework-knows-no-commerce',
      'Imports run one way: app and server, then modules, then the framework.',
      { path: '^framework/' },
      { path: '^(modules|components|server|app|web)/' },
    ),
    rule(
      'server-imports-no-module',
      'The server reaches modules only through the built application, so any of them can be disabled.',
      { path: '^(server|app)/' },
      { path: '^(modules|components)/' },
    ),
    rule(
      'modules-do-not-know-the-process',
      'The same modules run in the server, the command line and tests.',
      { path: '^(modules|components|extensions|themes)/' },
      { path: '^(server|app|testing)/' },
    ),
    rule(
      'other-modules-only-through-api',
      "A module's other folders are free to change.",
      { path: '^modules/([^/]+)/' },
      { path: '^modules/', pathNot: ['^modules/$1/', '^modules/[^/]+/Api/'] },
    ),
    rule(
      'templates-are-pure',
      'A template is a function of what its block loaded. From a module it takes types and Api helpers only.',
      { path: '^components/' },
      { path: ['^modules/[^/]+/(?!Api/)', '^framework/db/'], dependencyTypesNot: ['type-only'] },
    ),
    rule(
      'framework-through-its-indexes',
      'An index lists what a part of the framework offers. The rest is private.',
      { path: '^(modules|components|extensions|themes)/' },
      { path: '^framework/', pathNot: '^framework/[^/]+/index\\.ts$' },
    ),
    rule(
      'browser-code-stays-in-the-browser',
      'Server code must never be bundled for the browser. Its types may be shared.',
      { path: '^web/' },
      { path: '^(framework|modules|components|server)/', dependencyTypesNot: ['type-only'] },
    ),
    rule(
      'no-cycles',
      'A cycle makes the order of loading matter.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
  ],
  options: {
    doNotFollow: { path: ['node_modules', '^generated/'] },
    exclude: { path: TESTS },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
