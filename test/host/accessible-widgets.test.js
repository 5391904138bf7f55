import { expect, test } from 'vitest';
import {
  accessibleLines,
  accessibleNodes,
  activate,
  describeNode,
} from '../support/accessibility.js';
import { axeViolations } from '../support/gallery.js';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

/**
 * For each widget: the function that makes it in the page, and steps. A step activates the node that
 * `press` begins to describe. Then Chromium's tree must have the lines in `has`, and `t.act` must have been called with `log`.
 */
const WIDGETS = {
  button: [
    () => new P.Button({ title: 'Save', action: () => t.act('save') }),
    { press: 'button "Save"', has: ['button "Save" [focused]'], log: ['save'] },
  ],
  'disabled button': [
    () => new P.Button({ title: 'Save', isEnabled: false, action: () => t.act('save') }),
    { press: 'button "Save"', has: ['button "Save" [disabled]'] },
  ],
  toggle: [
    () => new P.Button({ title: 'Bold', type: 'toggle' }),
    { press: 'button "Bold" [pressed=false]', has: ['button "Bold" [focused, pressed]'] },
  ],
  checkbox: [
    () => new P.Button({ title: 'All', type: 'checkbox', isChecked: 'mixed' }),
    { press: 'checkbox "All" [checked=mixed]', has: ['checkbox "All" [focused, checked]'] },
  ],
  'radio buttons': [
    () =>
      ['S', 'L'].map((title) => new P.Button({ title, type: 'radio', isChecked: title === 'S' })),
    {
      press: 'radio "L"',
      has: ['radio "S" [checked=false]', 'radio "L" [focused, checked]'],
      selects: '[aria-checked=true][aria-posinset="2"][aria-setsize="2"]',
    },
  ],
  switch: [
    () => new P.Switch({ title: 'Gift' }),
    { press: 'switch "Gift" [checked=false]', has: ['switch "Gift" [focused, checked]'] },
  ],
  slider: [
    () => new P.Slider({ accessibilityLabel: 'Level', value: 0.4 }),
    {
      press: 'slider "Level"',
      has: [expect.stringMatching(/^slider "Level" .*\[focused/)],
      selects: '[aria-valuetext="0.4"]',
    },
  ],
  stepper: [
    () => new P.Stepper({ accessibilityLabel: 'Boxes', value: 3, max: 9 }),
    {
      press: 'spinbutton "Boxes" = 3',
      keys: ['ArrowUp'],
      has: ['spinbutton "Boxes" = 4 [focused]'],
    },
  ],
  segments: [
    () =>
      new P.SegmentedControl({
        accessibilityLabel: 'Span',
        segments: [{ label: 'Day' }, { label: 'Week' }],
      }),
    { press: 'radio "Week"', has: ['radiogroup "Span" [focused] > radio "Week" [checked]'] },
  ],
  tabs: [
    () =>
      new P.TabView({
        tabs: ['One', 'Two'].map((id) => ({
          id,
          label: id,
          view: new P.Label({ text: `In ${id}` }),
        })),
      }),
    {
      press: 'tab "Two"',
      has: ['tablist [focused] > tab "Two" [selected]', 'StaticText "In Two"'],
      controls: 'tabpanel "Two"',
    },
  ],
  disclosure: [
    () =>
      new P.DisclosureGroup({
        title: 'More',
        isExpanded: false,
        contentView: new P.Label({ text: 'Nuts' }),
      }),
    {
      press: 'button "More" [expanded=false]',
      has: ['button "More" [focused, expanded]', 'StaticText "Nuts"'],
    },
  ],
  'pop-up button': [
    () => new P.PopUpButton({ accessibilityLabel: 'Size', items: ['S', 'L'], selectedItem: 'S' }),
    {
      press: 'combobox "Size" = "S"',
      has: ['menu "Size" [focused] > menuitemradio "S" [checked]'],
      controls: 'menu "Size"',
    },
    {
      press: 'menuitemradio "L"',
      has: ['combobox "Size" = "L" [focused, expanded=false, hasPopup=menu]'],
    },
  ],
  'menu bar': [
    () => {
      const submenu = [{ id: 'old', title: 'Old', action: () => t.act('old') }];
      return new P.MenuBar({
        menus: [new P.Menu({ title: 'File', items: [{ id: 'recent', title: 'Recent', submenu }] })],
      });
    },
    {
      press: 'menuitem "File"',
      has: ['menuitem "Recent" [expanded=false, hasPopup=menu]'],
      controls: 'menu "File"',
    },
    {
      press: 'menuitem "Recent"',
      has: ['menuitem "Recent" [expanded, hasPopup=menu]'],
      controls: 'menu "Recent"',
    },
    {
      press: 'menuitem "Old"',
      has: ['menuitem "File" [expanded=false, hasPopup=menu]'],
      log: ['old'],
    },
  ],
  'combo box': [
    () => new P.ComboBox({ accessibilityLabel: 'Nut', items: ['Almond', 'Pecan'] }),
    { press: 'button "Show choices"', has: ['option "Pecan"'], controls: 'listbox "Suggestions"' },
    {
      press: 'option "Pecan"',
      has: ['combobox "Nut" = "Pecan" [focused, expanded=false, hasPopup=listbox]'],
    },
  ],
  'search field': [
    () => new P.SearchField({ value: 'nut' }),
    { press: 'searchbox "Search" = "nut"', has: ['searchbox "Search" = "nut" [focused]'] },
    { press: 'button "Clear search"', has: ['searchbox "Search" [focused]'] },
  ],
  'editable label': [
    () => new P.Label({ text: 'Draft', isEditable: true }),
    { press: 'button "Draft"', has: [expect.stringMatching(/^textbox .*= "Draft" \[focused/)] },
  ],
  'link in text': [
    () => {
      const view = new P.TextView({
        accessibilityLabel: 'Text',
        value: 'See the notes.',
        layout: { height: 80 },
      });
      view.setAttributes({ link: 'https://example.com/' }, { start: 4, end: 13 });
      view.setAttributes({ weight: 600 }, { start: 8, end: 13 });
      view.on('link', t.act);
      return view;
    },
    {
      press: 'link "the notes"',
      has: ['link "the notes" (https://example.com/)'],
      log: ['https://example.com/'],
    },
  ],
  'colour well': [
    () => new P.ColorWell({ accessibilityLabel: 'Ink', value: '#000000' }),
    { press: 'button "Ink"', has: ['button "Ink" [expanded, hasPopup=dialog] (#000000)'] },
    {
      press: 'radio "#ffffff"',
      keys: ['Escape'],
      has: ['button "Ink" [focused, expanded=false, hasPopup=dialog] (#ffffff)'],
    },
  ],
  'date picker': [
    () => new P.DatePicker({ accessibilityLabel: 'Due', value: new Date(2026, 2, 18) }),
    {
      press: 'button "Choose a date"',
      has: ['grid "March 2026" [focused] > gridcell "Wednesday, March 18, 2026" [selected]'],
    },
    { press: 'gridcell "Friday, March 20', has: ['textbox "Due" = "Mar 20, 2026" [focused]'] },
  ],
  table: [
    () =>
      new P.TableView({
        accessibilityLabel: 'Sweets',
        rows: new P.ArrayController([
          { name: 'Toffee', gift: false },
          { name: 'Fudge', gift: false },
        ]),
        columns: [
          { id: 'name', title: 'Name', key: 'name' },
          { id: 'gift', title: 'Gift', key: 'gift', type: 'checkbox', isEditable: true },
        ],
        action: (table) => t.act(table.selectedItem.name),
      }),
    {
      press: 'columnheader "Name"',
      has: ['grid "Sweets" [focused]'],
      selects: '[aria-sort=ascending]',
    },
    { press: 'checkbox "Gift"', has: ['row "Fudge Gift, checked"'] },
    {
      press: 'gridcell "Toffee"',
      has: ['grid "Sweets" [focused] > row "Toffee Gift, not checked" [selected]'],
    },
    { press: 'gridcell "Toffee"', has: [], log: ['Toffee'] },
  ],
  'table of cells': [
    () =>
      new P.TableView({
        accessibilityLabel: 'Sweets',
        selectionMode: 'cells',
        rows: [{ name: 'Fudge' }],
        columns: [{ id: 'name', title: 'Name', key: 'name', isEditable: true }],
      }),
    {
      press: 'gridcell "Fudge"',
      has: ['textbox "Sweets" [focused] > gridcell "Fudge" [selected]'],
    },
    { press: 'gridcell "Fudge"', has: ['textbox "Name" = "Fudge" [focused]'] },
  ],
  outline: [
    () =>
      new P.OutlineView({
        accessibilityLabel: 'Files',
        source: {
          loadChildren: (item) => [{ name: item ? 'Fudge' : 'Soft' }],
          isExpandable: ({ name }) => name === 'Soft',
        },
        columns: [{ id: 'name', title: 'Name', key: 'name' }],
      }),
    {
      press: 'row "Soft"',
      has: ['treegrid "Files" [focused] > row "Soft" [selected, expanded=false, level=1]'],
    },
    { press: 'row "Soft"', has: ['row "Fudge" [level=2]'] },
  ],
  collection: [
    () =>
      new P.CollectionView({
        accessibilityLabel: 'Shelf',
        items: ['Cake', 'Cone'],
        titleOf: String,
        cell: () => ({ view: new P.View(), configure() {} }),
        action: () => t.act('open'),
      }),
    {
      press: 'gridcell "Cone"',
      has: [expect.stringMatching(/^grid "Shelf" \[focused.* > gridcell "Cone" \[selected/)],
    },
    { press: 'gridcell "Cone"', has: [], log: ['open'] },
  ],
  toolbar: [
    () => new P.Toolbar({ items: [{ id: 'new', label: 'New', action: () => t.act('new') }] }),
    { press: 'button "New"', has: ['toolbar', 'button "New" [focused]'], log: ['new'] },
  ],
  alert: [
    () =>
      new P.Button({
        title: 'Ask',
        action: () => new P.Alert({ title: 'Sure?', message: 'It is final.' }).show(app.window),
      }),
    {
      press: 'button "Ask"',
      has: ['alertdialog "Sure?" [modal] (It is final.)', 'button "OK" [focused]'],
    },
    { press: 'button "OK"', has: ['button "Ask" [focused]'] },
  ],
  window: [
    () =>
      new P.Button({
        title: 'Open',
        action: () =>
          void new P.FramedWindow({
            title: 'Note',
            frame: { x: 20, y: 40, width: 240, height: 160 },
          }).show(app),
      }),
    { press: 'button "Open"', has: [expect.stringMatching(/^dialog "Note"/)] },
    { press: 'button "Close"', has: ['button "Open" [focused]'] },
  ],
};

test('each widget is told rightly to Chromium, and is worked through its element', async () => {
  const page = await scene(() => void (t.act = (what) => t.log.push(what)), {
    renderer: 'canvas',
    keymap: 'pc',
    height: 420,
  });
  for (const [name, [build, ...steps]] of Object.entries(WIDGETS)) {
    await page.run(
      `void (app.window.contentView = new P.View({ subviews: [(${build})()].flat() }))`,
    );
    for (const { press, keys = [], has, log = [], controls, selects } of steps) {
      const step = `${name}, after ${press}`;
      await activate(page, press);
      await page.press(...keys);
      expect.soft(await accessibleLines(page), step).toEqual(expect.arrayContaining(has));
      expect.soft(await page.takeLog(), step).toEqual(log);
      if (selects) expect.soft(await page.puppeteer.$(selects), step).not.toBe(null);
      if (!controls) continue;
      const nodes = await accessibleNodes(page);
      const controlled = nodes.filter(({ element }) =>
        nodes.some((node) => node.controls === element),
      );
      expect.soft(controlled.map(describeNode).join(), step).toContain(controls);
      expect.soft(await axeViolations(page), step).toEqual([]);
    }
  }
});

test('the tree and the focus are there in the first frame', async () => {
  const page = await scene(() => {}, { renderer: 'canvas' });
  await page.puppeteer.evaluate(async () => {
    app.destroy();
    window.app = await P.mount(document.querySelector('canvas'), { renderer: 'canvas' });
    // A frame with nothing in it must not make the first real one wait.
    await new Promise(requestAnimationFrame);
    app.window.contentView = new P.View({
      subviews: [
        new P.Switch({ title: 'Gift', isChecked: true }),
        (t.field = new P.TextField({ accessibilityLabel: 'Name', value: 'Ada' })),
      ],
    });
    await new Promise(requestAnimationFrame);
  });
  expect(await accessibleLines(page)).toEqual(
    expect.arrayContaining(['switch "Gift" [checked]', 'textbox "Name" = "Ada"']),
  );
  await page.puppeteer.evaluate(() => void app.window.makeFirstResponder(t.field));
  expect(await accessibleLines(page)).toContain('textbox "Name" = "Ada" [focused]');
});

test('focus scrolls to a view, passes by what is disabled, and rests on no nameless heap', async () => {
  const page = await scene(
    () => {
      const documentView = new P.View({
        layout: { gap: 600 },
        subviews: [
          new P.Button({ title: 'Off', isEnabled: false }),
          new P.View({
            accessibilityRole: 'img',
            accessibilityLabel: 'Map',
            subviews: [(t.far = new P.Button({ title: 'Far' }))],
          }),
        ],
      });
      app.window.contentView = t.scroller = new P.ScrollView({ documentView });
    },
    { renderer: 'canvas' },
  );
  await page.run(() => document.querySelectorAll('[role=button]').forEach((it) => it.focus()));
  expect((await page.find({ name: 'Far' })).visibleFrame.height).toBeGreaterThan(20);
  const nodes = await accessibleNodes(page);
  expect(nodes.find(({ name }) => name === 'Off').focusable).toBeFalsy();
  // What an image holds is not read.
  expect(nodes.find(({ name }) => name === 'Far').parent.role).toBe('group');
  await page.run(() => void (t.far.isEnabled = false));
  expect((await accessibleLines(page)).filter((line) => line.includes('focused'))).toEqual([
    'group [focused]',
  ]);
});
