/** What built-in widgets use although it is not public. `uses` is tested against "file name". */
export const EXCEPTIONS = [
  {
    uses: /^core\/(?!internal-keys)|^\S+ (an?|some)[A-Z]\w+$| (ancestry|isSameValue|isIcon|isImageSource|sizeOfImage|alignmentShare|allItems|textOf|stateOf|performAction|findHandler|handlerIn|slopOf|(matches|format)Shortcut|placeFloating|FloatingRules|isVertical|Side)$/,
    reason: 'Checks of values and other plain functions, which reach nothing that a user cannot',
  },
  {
    uses: /^core\/internal-keys| (toolkitText|announceText|titleOfStep|trackConfigurable|BindingBehaviour|Absence|BINDING\w+)$/,
    reason:
      "Plumbing that the built-in widgets share: the toolkit's own strings, the order of options, and how bindings meet an edit",
  },
  {
    families: ['controls'],
    uses: / (QUICK_MEASURE|NODE)$/,
    reason: 'A label of one line knows its height without shaping, which a large form needs',
  },
  {
    families: ['text'],
    uses: /^text\/| (passage|line|keepsDefault)$/,
    reason: 'The text controls are the public face of the editing engine',
  },
  {
    families: ['windows', 'menu', 'toolbar'],
    uses: /^view\/(windows\/|internal-keys|app\/app\.ts stage|interaction\/menu-model)/,
    reason:
      'Windows, sheets, popovers and menus are the public face of the list of windows, which has no other kinds',
  },
  {
    families: ['table'],
    uses: /^model\//,
    reason:
      'A table reads and follows a million rows of a controller without making each observable',
  },
  {
    families: ['containers', 'table'],
    uses: /^view\/tree\/(clip-moves|hierarchy|coordinates)| (NODE|followsScroll|isLasting|OPEN_FOR_CONTEXT)$/,
    reason:
      "Scroll views move pixels for every widget in them, and a table's frozen columns and cell views take part in that",
  },
];
