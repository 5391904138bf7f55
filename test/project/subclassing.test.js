import { readFileSync } from 'node:fs';
import * as P from 'praline-ui';
import * as model from 'praline-ui/model';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { headlessApp } from '../support/headless.js';

/** The report is checked against the package's declarations, so it stands for them here. */
const report = readFileSync(new URL('../../api/praline-ui.api.md', import.meta.url), 'utf8');
const declared = new Map(
  ts
    .createSourceFile('api.d.ts', report.split(/```\w*/)[1], ts.ScriptTarget.Latest)
    .statements.filter(ts.isClassDeclaration)
    .map((declaration) => [declaration.name.text.replace(/_\d$/, ''), declaration]),
);

function declaredNames(className, isStatic) {
  const declaration = declared.get(className);
  if (!declaration) return [];
  const base = declaration.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  const own = declaration.members
    .filter(
      (member) =>
        isStatic === Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static),
    )
    .map(({ name }) => name?.text);
  return [...own, ...declaredNames(base?.types[0].expression.text.replace(/_\d$/, ''), isStatic)];
}

/** The names along an object's chain of prototypes, up to the language's own. */
function namesOf(object) {
  if (!object || [Object.prototype, Function.prototype, Error, Error.prototype].includes(object))
    return [];
  return [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
}

const CLASSES = Object.entries(P).filter(
  ([name, value]) => typeof value === 'function' && declared.has(name),
);

const table = () => [
  { rows: new P.ArrayController([{ a: 1 }]), columns: [{ id: 'a', key: 'a', isEditable: true }] },
];

/** For the classes that cannot be made from nothing. */
const ARGUMENTS = {
  CollectionView: () => [{ items: ['a'], cell: () => ({ view: new P.Label(), configure() {} }) }],
  KeptParts: () => [new P.View()],
  PagedRows: () => [{ load: async () => [] }],
  PralineError: () => ['invalid-value', 'Some message'],
  TableView: table,
  TreeController: () => [[], { children: () => null }],
  UserDefaults: () => [{ name: 'tried', defaults: {}, storage: { read: () => null, write() {} } }],
};

/** Some members are only assigned once an object is shown, focused or observed. */
async function use(object) {
  if (!(object instanceof P.View)) return;
  const { app, show, key } = await headlessApp();
  const end = P.effect(() => void P.getValue(object, 'isHidden'));
  await show(new P.View({ subviews: [object] }));
  app.window.makeFirstResponder(object);
  key('ArrowDown');
  await app.idle();
  end();
}

test('the report gives the classes that the package exports', () => {
  expect(CLASSES.length).toBeGreaterThan(50);
});

test.each(CLASSES)('%s has no name at run time that its declarations lack', async (name, Class) => {
  const object = new Class(...(ARGUMENTS[name]?.() ?? []));
  await use(object);
  const beyond = (names, known) => names.filter((each) => !known.includes(each));
  const inherited = object instanceof Error ? namesOf(new Error('')) : [];
  expect({
    members: beyond(namesOf(object), ['constructor', ...inherited, ...declaredNames(name, false)]),
    statics: beyond(namesOf(Class), ['name', 'length', 'prototype', ...declaredNames(name, true)]),
  }).toEqual({ members: [], statics: [] });
});

test.each(CLASSES)('%s keeps its name when a minifier renames it', (name, Class) => {
  // A name that the language gives is read-only, and one that the class states is not.
  expect(Object.getOwnPropertyDescriptor(Class, 'name')).toMatchObject({
    value: name,
    writable: true,
  });
});

test("a subclass's own fields leave a table and a text field working", async () => {
  class Orders extends P.TableView {
    status = 'loading';
    body = null;
  }
  class Amount extends P.TextField {
    input = '';
    editor = null;
  }
  const { show, texts, errors } = await headlessApp();
  const orders = Object.assign(new Orders(...table()), { layout: { height: 100 } });
  await show(new P.View({ subviews: [new Amount({ value: 'typed' }), orders] }));
  expect({ texts, errors }).toEqual({ texts: expect.arrayContaining(['typed', '1']), errors: [] });
});

test("typing and resizing go through a text view's own scrollToSelection", async () => {
  let calls = 0;
  class Typewriter extends P.TextView {
    scrollToSelection() {
      calls++;
    }
  }
  const { app, show, key, platform } = await headlessApp();
  await show(new Typewriter());
  app.stage.focus.isKey = true;
  app.window.makeFirstResponder(app.window.contentView);
  key('Enter');
  expect(calls).toBe(1);
  platform.surroundings = { ...platform.surroundings, size: { width: 400, height: 200 } };
  app.readSurroundings();
  expect(calls).toBe(2);
});

test('praline-ui/model has the same classes, and no views', () => {
  expect(Object.entries(model).filter(([name, value]) => P[name] !== value)).toEqual([]);
  expect(model).toHaveProperty('ArrayController');
  expect(model).not.toHaveProperty('View');
});
