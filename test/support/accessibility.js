const STATES =
  `focused disabled readonly invalid busy modal selected checked pressed expanded hasPopup level
  multiselectable keyshortcuts valuetext`.split(/\s+/);

/** Of these, "false" says something. */
const TWO_WAY = new Set(['checked', 'pressed', 'expanded']);

const UNSPOKEN = new Set(['none', 'generic', 'InlineTextBox', 'LineBreak', 'RootWebArea']);

/**
 * Chromium's own accessibility tree, in order and without its wrappers. Each node has a `role`, `name`,
 * `value`, `description`, `depth`, its other properties, and as `active` its active descendant.
 */
export async function accessibleNodes(page) {
  const session = await page.puppeteer.createCDPSession();
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const found = [];
  const visit = (raw, parent) => {
    const [role, name, value, description] = ['role', 'name', 'value', 'description'].map(
      (key) => raw[key]?.value,
    );
    const properties = Object.fromEntries(
      (raw.properties ?? []).map(({ name, value }) => [
        name,
        value.relatedNodes?.[0]?.backendDOMNodeId ?? value.value,
      ]),
    );
    const repeatsParent = role === 'StaticText' && [parent?.name, parent?.value].includes(name);
    const isSpoken =
      !raw.ignored &&
      !repeatsParent &&
      (!UNSPOKEN.has(role) ||
        (role === 'generic' && (name || properties.focused || properties.live)));
    const depth = parent ? parent.depth + 1 : 0;
    const node = {
      ...properties,
      role,
      name,
      value,
      description,
      depth,
      parent,
      element: raw.backendDOMNodeId,
    };
    if (isSpoken) found.push(node);
    if (properties.editable) return;
    for (const id of raw.childIds ?? [])
      if (byId.has(id)) visit(byId.get(id), isSpoken ? node : parent);
  };
  visit(nodes[0]);
  for (const node of found)
    node.active = found.find(({ element }) => element === node.activedescendant);
  return found;
}

/** One node in words, such as `checkbox "Keep" [focused, checked=true]`. */
export function describeNode(node) {
  const states = STATES.filter((key) => node[key] !== undefined && node[key] !== '')
    .filter((key) => TWO_WAY.has(key) || String(node[key]) !== 'false')
    .map((key) => (String(node[key]) === 'true' ? key : `${key}=${node[key]}`));
  return [
    node.role,
    node.name && JSON.stringify(node.name),
    (node.value ?? '') !== '' && `= ${JSON.stringify(node.value)}`,
    states.length > 0 && `[${states.join(', ')}]`,
    node.description && `(${node.description})`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The nodes in words, each followed by its active descendant. */
export const accessibleLines = async (page) =>
  (await accessibleNodes(page)).map(
    (node) => describeNode(node) + (node.active ? ` > ${describeNode(node.active)}` : ''),
  );

/** Clicks the element of the first node whose description starts with some words, as a screen reader would. */
export async function activate(page, words) {
  const node = (await accessibleNodes(page)).find((each) => describeNode(each).startsWith(words));
  if (!node) throw new Error(`No ${words} among:\n${(await accessibleLines(page)).join('\n')}`);
  const session = await page.puppeteer.createCDPSession();
  const { object } = await session.send('DOM.resolveNode', { backendNodeId: node.element });
  await session.send('Runtime.callFunctionOn', {
    objectId: object.objectId,
    functionDeclaration: 'function () { this.click(); }',
  });
  await session.detach();
  await page.idle();
}

/** What has come into the announcing regions since the last call. What interrupts starts with "!". */
export const takeSpoken = (page) =>
  page.run(() =>
    [...document.querySelectorAll('[aria-live] > *')].map((line) => {
      const mark = line.parentElement.ariaLive === 'assertive' ? '!' : '';
      line.remove();
      return mark + line.textContent;
    }),
  );
