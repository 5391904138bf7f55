import { rectsEqual, type Point, type Rect } from '../core/geometry.js';
import type { Role, SemanticNode } from '../view/accessibility/semantics.js';
import { TextInputElement, type TextInputDelegate } from './text-input-element.js';

/** Roles whose name is read from their text. Any other takes its name as a label. */
const NAMED_BY_TEXT = new Set<Role>([
  'alert',
  'button',
  'checkbox',
  'columnheader',
  'gridcell',
  'heading',
  'link',
  'listitem',
  'menuitem',
  'menuitemcheckbox',
  'menuitemradio',
  'option',
  'radio',
  'rowheader',
  'status',
  'switch',
  'tab',
  'text',
  'tooltip',
]);

const CONTROLLABLE = new Set<Role>(['dialog', 'group', 'listbox', 'menu', 'region', 'tabpanel']);

/** Laying out more text than this in one element would stall the page. */
const LONGEST_TEXT = 10_000;

/** The page's own rules for `div` and `input` must not reach the mirror. 16px stops phones zooming. */
const ELEMENT_STYLE =
  'all:unset;display:block;position:absolute;box-sizing:border-box;contain:size layout;white-space:pre';
const INPUT_STYLE = `${ELEMENT_STYLE};font-size:16px;caret-color:transparent;overflow:hidden;border-style:solid;border-color:transparent`;

const SIDES = [
  ['left', 'x'],
  ['top', 'y'],
  ['width', 'width'],
  ['height', 'height'],
] as const;

type Attributes = Record<string, string | number | boolean | undefined>;

/** `owner` is the node that this one lies beside and not within. A grid's text input speaks for the active cell until that is opened. */
function attributesOf(node: SemanticNode, hasText: boolean, owner?: SemanticNode): Attributes {
  const { role, range, rowIndex, columnIndex } = node;
  const traits = node.textInput?.traits();
  const grid = traits?.inputMode === 'none' && owner && isGrid(owner) ? owner : undefined;
  const list = grid ?? (traits && node.children.find((child) => child.role === 'listbox'));
  const active = role === 'row' ? undefined : activeWithin(list ?? node);
  const isImplied = role === 'text' || traits?.kind === 'secret';
  return {
    role: isImplied ? undefined : role,
    type: traits && { line: 'text', secret: 'password', lines: undefined }[traits.kind],
    inputmode: traits?.inputMode,
    autocomplete: traits?.autocomplete,
    enterkeyhint: traits?.enterKeyHint,
    'aria-autocomplete': traits && role === 'combobox' ? 'list' : undefined,
    'aria-controls': idOf(list?.key ?? node.controlledKey),
    tabindex: (node.focus && !node.isDisabled) || node.isFocused || node.textInput ? -1 : undefined,
    placeholder: node.textInput && node.placeholder,
    readonly: node.textInput && (node.isReadOnly || node.isDisabled) ? '' : undefined,
    'aria-label': hasText ? undefined : grid?.name || node.name || undefined,
    'aria-description': node.description,
    'aria-keyshortcuts': node.shortcut,
    'aria-disabled': node.isDisabled || undefined,
    'aria-invalid': node.isInvalid || undefined,
    'aria-selected': node.isSelected,
    'aria-checked': node.isChecked,
    'aria-pressed': node.isPressed,
    'aria-expanded': node.isExpanded,
    'aria-haspopup': node.hasMenu ? 'menu' : node.hasDialog ? 'dialog' : undefined,
    'aria-modal': node.isModal || undefined,
    'aria-busy': node.isBusy || undefined,
    'aria-current': node.isCurrent || undefined,
    'aria-multiselectable': node.allowsMultipleSelection || undefined,
    'aria-sort': node.sortOrder,
    'aria-posinset': node.position && node.position.index + 1,
    'aria-setsize': node.position?.count,
    'aria-colspan': node.columnSpan,
    'aria-orientation': node.orientation,
    'aria-level': node.level ?? (role === 'heading' ? 2 : undefined),
    'aria-valuemin': Number.isFinite(range?.min) ? range?.min : undefined,
    'aria-valuemax': Number.isFinite(range?.max) ? range?.max : undefined,
    'aria-valuenow': range?.now,
    'aria-valuetext': range && (node.value ?? fractionOf(node)),
    'aria-rowcount': node.rowCount,
    'aria-colcount': node.columnCount,
    'aria-rowindex': rowIndex === undefined ? undefined : rowIndex + 1,
    'aria-colindex': columnIndex === undefined ? undefined : columnIndex + 1,
    'aria-activedescendant': idOf(active?.key),
    id: node.isActive || CONTROLLABLE.has(role) || isGrid(node) ? idOf(node.key) : undefined,
  };
}

/** What an element that is named by its text has no attribute for, unless it is active. */
const NOT_TRAITS = new Set(['key', 'name', 'frame', 'visibleFrame', 'children', 'press']);

/** Whether two such elements have the same attributes, as the cells of one column mostly do. */
function haveSameTraits(before: SemanticNode, node: SemanticNode): boolean {
  if (node.isActive || node.textInput || before.children.length + node.children.length > 0)
    return false;
  let unmatched = Object.keys(before).length;
  for (const name in node) {
    const trait = name as keyof SemanticNode;
    if (!(name in before) || (node[trait] !== before[trait] && !NOT_TRAITS.has(name))) return false;
    unmatched--;
  }
  return unmatched === 0;
}

/** The active child or, in a grid, the active cell of one. */
function activeWithin(node: SemanticNode): SemanticNode | undefined {
  for (const child of node.children) {
    const found = (child.role === 'row' && activeWithin(child)) || (child.isActive && child);
    if (found) return found;
  }
  return undefined;
}

export const isGrid = ({ role }: SemanticNode): boolean => role === 'grid' || role === 'treegrid';

const idOf = (key: string | undefined): string | undefined => key && `praline-${key}`;

/** Browsers keep a value in 32 bits, and would have 0.4 read as 0.4000000059604645. Progress is read as a share. */
function fractionOf({ role, range }: SemanticNode): string | undefined {
  if (!range || role === 'progressbar' || Number.isInteger(range.now)) return undefined;
  const digits = Math.max(4, Math.ceil(Math.log10(Math.abs(range.now))) + 2);
  return String(Number(range.now.toPrecision(Math.min(digits, 17))));
}

/** The DOM element that stands for one semantic node. It writes only what has changed. */
export class MirrorElement {
  readonly element: HTMLElement;
  readonly input: TextInputElement | null = null;
  node: SemanticNode;
  children: readonly MirrorElement[] = [];
  #attributes: Attributes = {};
  #text = '';
  #textNode: Text | null = null;
  #rect: Rect | null = null;
  /** Null until the first update. */
  #origin: Point | null = null;

  constructor(document: Document, node: SemanticNode, delegate: TextInputDelegate) {
    this.node = node;
    if (node.textInput) {
      const tag = node.textInput.traits().kind === 'lines' ? 'textarea' : 'input';
      const element = (this.element = document.createElement(tag));
      this.input = new TextInputElement(element, node.textInput, delegate);
    } else {
      this.element = document.createElement('div');
    }
    this.element.style.cssText = this.input ? INPUT_STYLE : ELEMENT_STYLE;
  }

  /** Whether an update would change nothing, here or within. Only a lasting part gives the same node twice. */
  shows(node: SemanticNode, { x, y }: Point): boolean {
    return node === this.node && x === this.#origin?.x && y === this.#origin.y;
  }

  /** `origin` is the top left of the parent element, in window coordinates. */
  update(node: SemanticNode, origin: Point, owner?: SemanticNode): void {
    const before = this.#origin && this.node;
    this.node = node;
    this.#origin = origin;
    const isNamedByText =
      NAMED_BY_TEXT.has(node.role) && (node.children.length === 0 || node.role === 'text');
    const shownValue = this.input || node.range ? undefined : node.value;
    this.#setText((isNamedByText ? node.name : shownValue)?.slice(0, LONGEST_TEXT) ?? '');

    if (!before || !isNamedByText || !haveSameTraits(before, node))
      this.#setAttributes(attributesOf(node, isNamedByText, owner));
    const { x, y, width, height } = node.frame;
    this.#place({ x: x - origin.x, y: y - origin.y, width, height });
    if (this.input && node.textInput) {
      this.input.client = node.textInput;
      this.input.write();
      this.input.aim(node.frame);
    }
  }

  destroy(): void {
    this.input?.destroy();
    for (const child of this.children) child.destroy();
  }

  #setAttributes(attributes: Attributes): void {
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#attributes[name]) continue;
      if (value === undefined) this.element.removeAttribute(name);
      else this.element.setAttribute(name, String(value));
    }
    this.#attributes = attributes;
  }

  #setText(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (this.#textNode) this.#textNode.data = text;
    else this.element.prepend((this.#textNode = this.element.ownerDocument.createTextNode(text)));
  }

  #place(rect: Rect): void {
    const before = this.#rect;
    this.#rect = rect;
    if (before && rectsEqual(rect, before)) return;
    for (const [name, side] of SIDES)
      if (rect[side] !== before?.[side]) this.element.style[name] = `${rect[side]}px`;
  }
}
