import $t from 'mage/translate';

/** What HugeRTE shows in its toolbar, its menus and the dialogs for links and pictures. @phrases */
const PHRASES = [
  ['Paragraph', 'Preformatted', 'Heading 1', 'Heading 2', 'Heading 3', 'Heading 4', 'Heading 5', 'Heading 6'],
  ['Bold', 'Italic', 'Bullet list', 'Numbered list', 'Clear formatting', 'Rich Text Area'],
  ['Insert/edit link', 'Text to display', 'Title', 'Open link in...', 'Current window', 'New window'],
  ['Insert/edit image', 'Source', 'Alternative description', 'Width', 'Height', 'Constrain proportions'],
  ['Table', 'Table properties', 'Delete table', 'Cell', 'Cell properties', 'Merge cells', 'Split cell'],
  ['Row', 'Row properties', 'Insert row before', 'Insert row after', 'Delete row'],
  ['Column', 'Insert column before', 'Insert column after', 'Delete column'],
  ['Save', 'Cancel', 'Close', 'Reveal or hide additional toolbar items'],
];

export default Object.fromEntries(PHRASES.flat().map((phrase) => [phrase, $t(phrase)]));
